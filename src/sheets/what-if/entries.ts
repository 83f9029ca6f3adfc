import { keyOf, problemAt, type CellRef, type Problem } from "../../common";
import type { Cell, Sheet, Workbook } from "../../spreadsheet/cells";
import type { ChangeOf } from "../../record/scenario";
import { ownSheet } from "../../markers/markers";
import type { PlannedCell } from "../../spreadsheet/plan";
import { formulaFault, isFilled, textOf } from "../../reading/cells/values";
import { CARRIER_ENTRIES, findLayout, isOurCell, SETTING_COLUMNS, SETTING_ENTRIES, type WhatIfLayout } from "./layout";

/** A figure that a shaded cell can hold. */
export type EntryChange = ChangeOf<"setting" | "held" | "extraBase" | "limited">;

/** What is typed on the What-if sheet: each entry as a change to the baseline, and what cannot even be read as one. */
export interface SheetEntries {
  entries: { change: EntryChange; cell: CellRef }[];
  problems: Problem[];
}

/** An entry as text. A formula's result is cut to the 15 digits that a spreadsheet works with. */
export function entryText(cell: Cell | undefined): string {
  return typeof cell?.value === "number" ? `${Number(cell.value.toPrecision(15))}` : textOf(cell);
}

export function carrierIn({ rows }: Pick<Sheet, "rows">, { columns }: WhatIfLayout, row: number): string {
  return keyOf(textOf(rows[row]?.[columns.carrier]));
}

export function readEntries(workbook: Workbook): SheetEntries {
  const read: SheetEntries = { entries: [], problems: [] };
  const sheet = ownSheet(workbook, "whatIf");
  if (!sheet) return read;
  const fault = (row: number, column: number, text: string): number =>
    read.problems.push(problemAt({ sheet: sheet.name, row, column }, "what-if", text));
  const layout = findLayout(sheet);
  if (!layout) {
    fault(0, 0, "This sheet has lost its header row or the row of a setting. Undo that, or write the results again.");
    return read;
  }
  const take = (
    row: number,
    column: number,
    changeTo: (value: string) => EntryChange,
    objection?: string | false,
  ): void => {
    const cell = sheet.rows[row]?.[column];
    if (!isFilled(cell)) return;
    const isShare = typeof cell!.value === "number" && cell!.format?.replace(/"[^"]*"|\\./g, "").includes("%");
    const asShare =
      isShare && `This cell holds ${entryText(cell)}. Clear its percent format, and type the number alone.`;
    const text = objection || formulaFault(cell)?.text || asShare;
    if (text) fault(row, column, text);
    else read.entries.push({ change: changeTo(entryText(cell)), cell: { sheet: sheet.name, row, column } });
  };

  for (const name of SETTING_ENTRIES) {
    take(layout.lines[name], layout.columns[SETTING_COLUMNS.entry], (value) => ({ kind: "setting", name, value }));
  }
  const seen = new Set<string>();
  for (const row of layout.rows) {
    const carrier = carrierIn(sheet, layout, row);
    const objection = carrier
      ? seen.has(carrier) && `${carrier} has a row further up. Type this there.`
      : "Give this row a carrier's name.";
    seen.add(carrier);
    for (const kind of CARRIER_ENTRIES)
      take(row, layout.columns[kind], (value) => ({ kind, carrier, value }), objection);
  }
  return read;
}

/**
 * What the user would lose if the What-if sheet became `next`, given the cells that differ from what we last wrote.
 * Their own cells stay where they are. They are lost with the sheet, and a formula is lost to a count from the pane.
 */
export function lostOnWhatIf(sheet: Sheet, changed: CellRef[], next: (PlannedCell | undefined)[][]): CellRef[] {
  const layout = findLayout(sheet);
  if (!layout) return changed;
  const isListed = (row: number): boolean =>
    layout.rows.includes(row) && isFilled(sheet.rows[row][layout.columns.heldNow]);
  const theirs = sheet.rows
    .flatMap((cells = [], row) => [...cells.keys()].map((column) => ({ sheet: sheet.name, row, column })))
    .filter(({ row, column }) => isFilled(sheet.rows[row][column]) && !isOurCell(layout, { row, column }))
    .filter(({ row, column }) => column !== layout.columns.carrier || !isListed(row));
  const isGone = ({ row, column }: CellRef): boolean =>
    next.length === 0 || (!!sheet.rows[row][column]!.formula && !next[row]?.[column]?.kept);
  const isOverwritten = ({ row, column }: CellRef): boolean =>
    isOurCell(layout, { row, column }) && sheet.rows[row][column]!.value !== next[row]?.[column]?.value;
  return [...changed.filter(isOverwritten), ...theirs.filter(isGone)];
}
