import type { Input } from "../analysis/input";
import { timeName } from "../common";
import { inSlotOrder } from "../engine/slot";
import type { Scalar } from "../spreadsheet/cells";
import { SheetBuilder, widthFor, type BuiltSheet } from "./sheet-builder";

/** The input as a plain table that we can read back. It has only the columns that it needs, and one to mark picks in. */
export function listSheet(input: Input): BuiltSheet {
  const rows: Record<string, string | number | undefined>[] = [
    ...inSlotOrder(input.slots).map(({ id, carrier, time, direction, unused, pick, value }) => ({
      "Slot ID": id,
      Carrier: carrier,
      Time: timeName(time).replace(/(?=\d\d$)/, ":"),
      "A/D": direction?.[0].toUpperCase(),
      Unused: unused ? "yes" : undefined,
      Pick: pick ?? "",
      Value: value,
    })),
    ...input.totals.map(({ carrier, held }) => ({ Carrier: carrier, Slots: held })),
  ];
  const labels = Object.keys(rows[0]).filter((label) => rows.some((row) => row[label] !== undefined));
  const cells = rows.map((row) => labels.map((label) => row[label] ?? ""));
  return plainTable(labels, cells);
}

/** A header and its rows, with no title. Each column is wide enough for its cells. */
export function plainTable(labels: string[], rows: Scalar[][]): BuiltSheet {
  const columns = labels.map((_, column) => rows.map((row) => `${row[column]}`));
  const sheet = new SheetBuilder(columns.map((texts) => widthFor(texts, 10)));
  const headerRow = sheet.header(labels, [...labels.keys()]);
  for (const row of rows) sheet.row(row);
  return sheet.finish({ headerRow });
}
