import { describeCell, refusal, type CellRef } from "../../common";

/** What Excel itself can hold. A file that goes past these is one that it offers to repair. */
export const SHEET_ROWS = 1_048_576;
export const SHEET_COLUMNS = 16_384;
export const CELL_CHARACTERS = 32_767;

const NAME_CHARACTERS = 31;
const HEADER_CHARACTERS = 255;

/** Refuses text that is too long to head a table's column. */
export function checkTableHeader(cell: CellRef, header: string): void {
  if (header.length <= HEADER_CHARACTERS) return;
  const message = `${describeCell(cell)} is a table's header, which holds at most ${HEADER_CHARACTERS} characters. Shorten it.`;
  throw refusal("text-too-long", message, cell);
}

/** The nearest name that Excel accepts for a sheet. */
export function legalSheetName(wanted: string): string {
  const name = wanted
    .replace(/[\\/?*[\]:\p{Cc}]/gu, "_")
    .slice(0, NAME_CHARACTERS)
    .replace(/[\p{Cs}\uFFFE\uFFFF]/gu, "")
    .replace(/^['\s]+|['\s]+$/g, "");
  return /^history$/i.test(name) ? `${name}_` : name || "Sheet1";
}
