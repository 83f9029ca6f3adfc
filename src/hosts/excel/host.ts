import type { CellRef } from "../../common/address";
import type { LiveHost } from "../host";
import { applyPlan } from "./apply";
import { cellArea } from "./areas";
import { attempt } from "./attempt";
import { Batch } from "./batch";
import { workbookEvents } from "./events";
import { readWorkbook } from "./read";

/** The workbook that the pane is open in. */
export function excelHost(): LiveHost {
  return {
    read: (job) => readWorkbook(job),
    apply: applyPlan,
    select,
    ...workbookEvents(),
    openWorkbook: (bytes) => attempt("open a new workbook", undefined, () => Excel.createWorkbook(base64(bytes))),
    selfCheck: async (job) => (await import("./self-check")).selfCheck(job),
  };
}

function select({ sheet, row, column }: CellRef): Promise<void> {
  return attempt(`go to the sheet "${sheet}"`, undefined, () => {
    const batch = new Batch();
    batch.sheet(sheet).activate();
    batch.range(sheet, cellArea(row, column)).select();
    return batch.send();
  });
}

function base64(bytes: Uint8Array): string {
  const PIECE = 0x2000;
  let binary = "";
  for (let at = 0; at < bytes.length; at += PIECE) binary += String.fromCharCode(...bytes.subarray(at, at + PIECE));
  return btoa(binary);
}
