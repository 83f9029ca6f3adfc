import { cellName, describeCell, refusal, type CellRef } from "../../../common";
import type { PlannedCell } from "../../../spreadsheet/plan";
import { CELL_CHARACTERS, SHEET_COLUMNS, SHEET_ROWS } from "../excel-limits";
import { encodeCodes, escapeText } from "../xml";

const ERROR_VALUE = /^#(?:NULL!|DIV\/0!|VALUE!|REF!|NAME\?|NUM!|N\/A)$/;

/** A `<c>` element. Text is written in the cell itself, which leaves the workbook's shared strings alone. */
export function cellMarkup(at: CellRef, { value, formula }: PlannedCell, style: number): string {
  checkCell(at, value);
  const start = `<c r="${cellName(at.row, at.column)}"${style ? ` s="${style}"` : ""}`;
  const calculation = formula ? `<f>${textMarkup(formula.replace(/^=/, ""))}</f>` : "";
  if (typeof value === "number") return `${start}>${calculation}<v>${value}</v></c>`;
  if (typeof value === "boolean") return `${start} t="b">${calculation}<v>${value ? 1 : 0}</v></c>`;
  const space = /^\s|\s$|[\t\n]/.test(value) ? ' xml:space="preserve"' : "";
  if (formula)
    return `${start} t="${ERROR_VALUE.test(value) ? "e" : "str"}">${calculation}<v${space}>${textMarkup(value)}</v></c>`;
  return value === "" ? `${start}/>` : `${start} t="inlineStr"><is><t${space}>${textMarkup(value)}</t></is></c>`;
}

export function textMarkup(text: string): string {
  return escapeText(encodeCodes(text));
}

/** Refuses what a cell cannot hold. */
export function checkCell(at: CellRef, value: PlannedCell["value"]): void {
  if (typeof value === "number" && !Number.isFinite(value))
    throw new RangeError(`${describeCell(at)} cannot hold ${value}.`);
  if (at.row >= SHEET_ROWS || at.column >= SHEET_COLUMNS) {
    throw refusal("sheet-full", `${describeCell(at)} is past the edge of the sheet. Move the slots nearer to A1.`);
  }
  if (typeof value === "string" && value.length > CELL_CHARACTERS) {
    const most = CELL_CHARACTERS.toLocaleString("en-US");
    const message = `The text for ${describeCell(at)} is longer than the ${most} characters that a cell holds. Shorten it.`;
    throw refusal("text-too-long", message, at);
  }
}
