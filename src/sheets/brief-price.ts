// The one cell of a brief that its reader fills in.
import type { CellRef } from "../common";
import { textOf } from "../slot-list/cells/values";
import type { Sheet } from "../spreadsheet/cells";
import { percentShown } from "./what-if/shown";

/** How the label starts beside the one cell that the reader fills in. */
export const PRICE_LABEL = "Auction price";

export const PRICE_COLUMN = 6;

/** The shaded cell of a brief, if it has one. It is the one place that holds the auction price while the sheet exists. */
export function priceCells(sheet: Sheet): CellRef[] {
  const row = sheet.rows.findIndex((cells) => textOf(cells?.[0]).startsWith(PRICE_LABEL));
  return row < 0 ? [] : [{ sheet: sheet.name, row, column: PRICE_COLUMN }];
}

/** The auction price on a brief, in percent and as text. It is undefined if the sheet has no cell for one. */
export function typedPrice(sheet: Sheet | undefined): string | undefined {
  const [cell] = sheet ? priceCells(sheet) : [];
  return cell && percentShown(sheet!.rows[cell.row][cell.column]);
}
