// Giving a holder to a slot that has reverted is a sale at auction. A trade under the wrong date looks just the same.
import type { Recording } from "../../analysis/changes";
import { auctionSales, type AuctionSale } from "../../analysis/holdings";
import { plural, type Problem } from "../../common";
import type { Allocation } from "../../engine/allocate";
import type { Drawn } from "../../record/drawn";

export const REVERTED_SLOT = "reverted-slot";

/**
 * Asks about the sales at auction that a draw would have with this allocation's date and these recordings. While its effective date stays, those are
 * the sales in a new recording. A new effective date moves every reversion, so it asks about earlier recordings too.
 */
export function revertedSlotQuestion(
  before: Drawn,
  allocation: Allocation,
  recordings: Recording[],
): Problem | undefined {
  const { effectiveDate } = allocation.settings;
  const isNewDate = effectiveDate !== before.settings.effectiveDate;
  const firstUnasked = isNewDate ? 0 : before.record.recordings.length;
  if (recordings.length <= firstUnasked) return undefined;
  const sales = auctionSales({ slots: before.record.slots, allocation, recordings }).filter(
    ({ recording }) => recording >= firstUnasked,
  );
  if (sales.length === 0) return undefined;

  const isOne = sales.length === 1;
  const meaning = isOne
    ? `That is a sale at auction: ${sales[0].buyer} keeps the slot for good.`
    : "Those are sales at auction: the buyers keep the slots for good.";
  const remedy = isNewDate
    ? `If not, check the effective date, ${effectiveDate}, and the date of the changes.`
    : `If the ${isOne ? "trade was" : "trades were"} made earlier, give that date.`;
  return { code: REVERTED_SLOT, message: `${describeSales(sales)} ${meaning} ${remedy}` };
}

const MOST_SALES_NAMED = 8;

function describeSales(sales: AuctionSale[]): string {
  const named = sales
    .slice(0, MOST_SALES_NAMED)
    .map(
      ({ id, buyer, soldOn, revertedOn }) =>
        `${id} goes to ${buyer} on ${soldOn}, but it reverted to the FAA on ${revertedOn}.`,
    );
  const others = sales.length - named.length;
  return [...named, ...(others > 0 ? [`The same holds for ${plural(others, "more slot")}.`] : [])].join(" ");
}
