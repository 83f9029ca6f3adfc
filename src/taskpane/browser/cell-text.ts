import { format } from "ssf";
import { formatShows, type Cell } from "../../spreadsheet/cells";

/** What a cell shows. A format that ssf cannot read shows the bare value. */
export function shownText({ value, format: code = "General", text }: Cell): string {
  if (typeof value === "boolean") return `${value}`.toUpperCase();
  // The host has worked out a date's day, since only it knows the workbook's date system.
  const serial = text && typeof value === "number" ? serialOf(text) + (value % 1) : value;
  try {
    return format(code, serial);
  } catch {
    return `${value}`;
  }
}

/** The serial number of a day such as `2008-04-17`, in Excel's usual date system. */
function serialOf(day: string): number {
  return (Date.parse(day) - Date.UTC(1899, 11, 30)) / 86_400_000;
}

/** What to type to get a cell's value again. Editing starts from this. */
export function typedText({ value, format: code, text }: Cell): string {
  if (typeof value !== "number") return /^['=]/.test(`${value}`) ? `'${value}` : `${value}`;
  const { time } = formatShows(code);
  const clock = time ? format("hh:mm:ss", value).replace(/:00$/, "") : "";
  if (text) return `${text} ${clock}`.trim();
  if (time && value < 1) return clock;
  return code?.includes("%") ? `${Number((value * 100).toPrecision(15))}%` : `${value}`;
}
