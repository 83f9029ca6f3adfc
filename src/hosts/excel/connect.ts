import { sum } from "../../common";
import type { LiveHost } from "../host";
import { hasApiSet } from "./batch";
import { excelHost } from "./host";

export type Connection = { host: LiveHost; theme: "light" | "dark" | undefined } | { unavailable: string };

const NOT_LOADED =
  "Office's add-in library did not load. Check that this computer can reach Microsoft's servers for add-ins (appsforoffice), " +
  "then press Reload.";
const NOT_EXCEL =
  "This page is an Excel add-in. Open it from the Slot Allocator button in Excel. If you did, press Reload.";
const TOO_OLD =
  "This version of Excel is too old for Slot Allocator, which needs ExcelApi 1.9. " +
  "Use Microsoft 365, Excel 2021 or later, or Excel on the web.";

/** Waits for Office, and gives the open workbook or the reason why there is none. Office may never answer. */
export async function connect(): Promise<Connection> {
  if (typeof Office === "undefined") return { unavailable: NOT_LOADED };
  const ready = await Office.onReady();
  if (!ready.host || ready.host !== Office.HostType.Excel) return { unavailable: NOT_EXCEL };
  if (!hasApiSet("1.9")) return { unavailable: TOO_OLD };
  return { host: excelHost(), theme: officeTheme() };
}

/** Judged by the background colour, which more versions of Office give than `isDarkTheme`. */
function officeTheme(): "light" | "dark" | undefined {
  const match = /^#?(\w\w)(\w\w)(\w\w)$/.exec(Office.context.officeTheme?.bodyBackgroundColor ?? "");
  if (!match) return undefined;
  const mean = sum(match.slice(1).map((hex) => parseInt(hex, 16))) / 3;
  return mean < 128 ? "dark" : "light";
}
