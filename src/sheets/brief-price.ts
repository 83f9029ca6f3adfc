// The one cell of a brief that its reader fills in.
import type { Area, CellRef } from "../common";
import { textOf } from "../reading/cells/values";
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

/** An older format kept 80 in the cells of the break-even and the price, and only showed a percent sign after it. */
export function pricesInPoints(sheet: Sheet): Area | undefined {
  const [{ row = -1 } = {}] = priceCells(sheet);
  const isInPoints = textOf(sheet.rows[row]?.[0]).includes("in % of");
  return isInPoints ? { top: row - 1, bottom: row, left: PRICE_COLUMN, right: PRICE_COLUMN } : undefined;
}

/** The auction price on a brief, in percent and as text. It is undefined if the sheet has no cell for one. */
export function typedPrice(sheet: Sheet | undefined): string | undefined {
  const [cell] = sheet ? priceCells(sheet) : [];
  return cell && percentShown(sheet!.rows[cell.row][cell.column], !!pricesInPoints(sheet!));
}
