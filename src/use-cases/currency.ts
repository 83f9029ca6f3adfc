import { amountIn, clean, DOLLARS } from "../common";
import { readCurrency } from "../slot-list/cells/values";
import type { Reading } from "../slot-list/reading";
import type { Choices } from "./choices";

/** The sign of the user's money: that of the Value column, or else of a value typed as an assumption, or else dollars. */
export function currencyOf({ layout, columns, slots }: Reading, { assumptions = {} }: Choices): string {
  const { value } = columns;
  const inColumn = value === undefined ? [] : slots.map(({ row }) => readCurrency(layout.sheet.rows[row]?.[value]));
  const typed = [assumptions.peakValue, assumptions.offPeakValue].map((text = "") => amountIn(clean(text))?.currency);
  return [...inColumn, ...typed].find(Boolean) ?? DOLLARS;
}
