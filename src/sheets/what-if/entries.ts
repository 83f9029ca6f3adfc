import { keyOf, problemAt, type Area, type CellRef, type Problem } from "../../common";
import { ownSheet } from "../../markers/markers";
import { formulaFault, isFilled, textOf } from "../../reading/cells/values";
import type { ChangeOf } from "../../record/scenario";
import { formatShows, type Cell, type Sheet, type Workbook } from "../../spreadsheet/cells";
import type { BuiltCell } from "../../spreadsheet/sheet-builder";
import { liveCells } from "./formulas";
import { CARRIER_ENTRIES, findLayout, SETTING_COLUMNS, SETTING_ENTRIES, type WhatIfLayout } from "./layout";

/** A figure that a shaded cell can hold. */
export type EntryChange = ChangeOf<"setting" | "held" | "extraBase" | "limited">;

/** What is typed on the What-if sheet: each entry as a change to the baseline, and what cannot even be read as one. */
export interface SheetEntries {
  entries: { change: EntryChange; cell: CellRef }[];
  /** The figures that the sheet's formulas work with and give, typed or not. */
  inUse: EntryChange[];
  problems: Problem[];
}

/** An older format kept 12.5 in its percent cells, and only showed a percent sign after it. This gives those cells. */
export function percentsInPoints(sheet: Pick<Sheet, "rows">): Area | undefined {
  const layout = findLayout(sheet);
  if (!layout) return undefined;
  const [row, left, right] = [
    layout.lines.percent,
    layout.columns[SETTING_COLUMNS.now],
    layout.columns[SETTING_COLUMNS.inUse],
  ];
  return /"%"|\\%/.test(sheet.rows[row][left]?.format ?? "") ? { top: row, bottom: row, left, right } : undefined;
}

/** The percent that a cell shows, as text: 12.5 for 12.5%. In a cell that is `inPoints`, a plain 12.5 shows that too. */
export function percentShown(cell: Cell | undefined, inPoints: boolean): string {
  const text = entryText(cell);
  if (text.endsWith("%")) return text.slice(0, -1).trim();
  const isShare = !inPoints || formatShows(cell?.format).percent;
  return isShare && text !== "" && !Number.isNaN(Number(text))
    ? `${Number((Number(text) * 100).toPrecision(12))}`
    : text;
}

/** A cell in points as the true percent that it showed. A formula is divided by 100. */
export function asTruePercent(cell: Cell): BuiltCell {
  const points = Number(percentShown(cell, true));
  const isInPoints = !formatShows(cell.format).percent;
  const formula = cell.formula && isInPoints ? `=(${cell.formula.slice(1)})/100` : cell.formula;
  return {
    value: Number.isNaN(points) || !isFilled(cell) ? cell.value : Number((points / 100).toPrecision(12)),
    formula,
  };
}

/** An entry as text. A formula's result is cut to the 15 digits that a spreadsheet works with. */
export function entryText(cell: Cell | undefined): string {
  return typeof cell?.value === "number" ? `${Number(cell.value.toPrecision(15))}` : textOf(cell);
}

export function carrierIn({ rows }: Pick<Sheet, "rows">, { columns }: WhatIfLayout, row: number): string {
  return keyOf(textOf(rows[row]?.[columns.carrier]));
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
    const value = row === layout.lines.percent ? percentShown(cell, !!percentsInPoints(sheet)) : entryText(cell);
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
    if (name)
      return [
        {
          kind: "setting",
          name,
          value: name === "percent" ? percentShown({ value }, !!percentsInPoints(sheet)) : `${value}`,
        },
      ];
    return kind ? [{ kind, carrier: carrierIn(sheet, layout, row), value: `${value}` }] : [];
  });
}
