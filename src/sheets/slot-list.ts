import type { Input } from "../analysis/input";
import { DOLLARS, timeName } from "../common";
import { inSlotOrder } from "../engine/slot";
import { LIST_HEADERS } from "../slot-list/list-sheet";
import type { Scalar } from "../spreadsheet/cells";
import { SheetBuilder, widthFor, type BuiltSheet } from "../spreadsheet/sheet-builder";
import { moneyCell } from "./slot-traits";

/** The input as a plain table that we can read back. It has only the columns that it needs, and one to mark picks in. */
export function listSheet(input: Input, currency = DOLLARS): BuiltSheet {
  type Row = Partial<Record<keyof typeof LIST_HEADERS, string | number>>;
  const rows = [
    ...inSlotOrder(input.slots).map(({ id, carrier, time, direction, flight, unused, pick = "", value }): Row => ({
      ...{ id, carrier, flight, pick, value },
      time: timeName(time).replace(/(?=\d\d$)/, ":"),
      direction: direction?.[0].toUpperCase(),
      unused: unused ? "yes" : undefined,
    })),
    ...input.totals.map(({ carrier, held }): Row => ({ carrier, count: held })),
  ];
  const roles = (Object.keys(LIST_HEADERS) as (keyof Row)[]).filter((role) =>
    rows.some((row) => row[role] !== undefined),
  );
  const sheet = plainTable(
    roles.map((role) => LIST_HEADERS[role]),
    rows.map((row) => roles.map((role) => row[role] ?? "")),
  );
  const values = roles.indexOf("value");
  for (const cells of values < 0 ? [] : sheet.rows.slice(1)) cells[values]!.format = moneyCell(0, currency).format;
  return sheet;
}

/** A header and its rows, with no title. Each column is wide enough for its cells. */
export function plainTable(labels: string[], rows: Scalar[][]): BuiltSheet {
  const columns = labels.map((_, column) => rows.map((row) => `${row[column]}`));
  const sheet = new SheetBuilder(columns.map((texts) => widthFor(texts, 10)));
  const headerRow = sheet.header(labels, [...labels.keys()]);
  for (const row of rows) sheet.row(row);
  return sheet.finish({ headerRow });
}
