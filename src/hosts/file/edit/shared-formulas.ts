import { copied } from "../../../spreadsheet/formulas";
import { columnPosition, rowPosition } from "../position";
import type { XmlElement } from "../xml/element";

/** Calls `visit` with each cell of a sheet, and its place. */
export function forEachCell(sheet: XmlElement, visit: (cell: XmlElement, row: number, column: number) => void): void {
  let row = -1;
  for (const element of sheet.all("sheetData", "row")) {
    row = rowPosition(element.get("r"), row);
    let column = -1;
    for (const cell of element.all("c")) visit(cell, row, (column = columnPosition(cell.get("r"), column)));
    element.collapse();
  }
}

/** A formula that was filled over many cells is stored once, in the first of them. */
interface SharedFormula {
  text: string;
  row: number;
  column: number;
}

/** Gives each cell of the affected formulas its own text, so that one can change or go without the others. */
export function spellOutSharedFormulas(sheet: XmlElement, isAffected: (first: SharedFormula) => boolean): void {
  if (!/t=["']shared["']/.test(String(sheet.child("sheetData")))) return;
  const firsts = new Map<string | undefined, SharedFormula>();
  forEachCell(sheet, (cell, row, column) => {
    const formula = cell.child("f");
    if (formula?.get("t") !== "shared") return;
    if (formula.text !== "") firsts.set(formula.get("si"), { text: formula.text, row, column });
    const first = firsts.get(formula.get("si"));
    if (!first || !isAffected(first)) return;
    formula.text = copied(first.text, [first.row, first.column], [row, column]);
    formula.set({ t: undefined, si: undefined, ref: undefined });
  });
}
