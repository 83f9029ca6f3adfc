import { problemAt, type CellRef, type Problem } from "../../common";
import { ownSheet } from "../../markers/markers";
import { formulaFault, isFilled } from "../../slot-list/cells/values";
import type { ChangeOf } from "../../record/scenario";
import type { Sheet, Workbook } from "../../spreadsheet/cells";
import { liveCells } from "./formulas";
import { CARRIER_ENTRIES, findLayout, SETTING_COLUMNS, SETTING_ENTRIES, type WhatIfLayout } from "./layout";
import { carrierIn, entryText, percentShown } from "./shown";

/** A figure that a shaded cell can hold. */
export type EntryChange = ChangeOf<"setting" | "held" | "extraBase" | "limited">;

/** What is typed on the What-if sheet: each entry as a change to the baseline, and what cannot even be read as one. */
export interface SheetEntries {
  entries: { change: EntryChange; cell: CellRef }[];
  /** The figures that the sheet's formulas work with and give, typed or not. */
  inUse: EntryChange[];
  problems: Problem[];
}

export function readEntries(workbook: Workbook): SheetEntries {
  const read: SheetEntries = { entries: [], inUse: [], problems: [] };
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
    const text = objection || formulaFault(cell)?.text;
    const value = row === layout.lines.percent ? percentShown(cell) : entryText(cell);
    if (text) fault(row, column, text);
    else read.entries.push({ change: changeTo(value), cell: { sheet: sheet.name, row, column } });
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
  return { ...read, inUse: read.entries.length > 0 ? figuresInUse(sheet, layout) : [] };
}

function figuresInUse(sheet: Sheet, layout: WhatIfLayout): EntryChange[] {
  const { lines, columns } = layout;
  const kinds = new Map([
    [columns.heldInUse, "held"],
    [columns.extraBaseInUse, "extraBase"],
    [columns.result, "limited"],
  ] as const);
  return liveCells(sheet, layout).flatMap(({ row, column, value }): EntryChange[] => {
    if (typeof value !== "number" || row === lines.total) return [];
    const [name, kind] = [SETTING_ENTRIES.find((it) => lines[it] === row), kinds.get(column)];
    if (name) return [{ kind: "setting", name, value: name === "percent" ? percentShown({ value }) : `${value}` }];
    return kind ? [{ kind, carrier: carrierIn(sheet, layout, row), value: `${value}` }] : [];
  });
}
