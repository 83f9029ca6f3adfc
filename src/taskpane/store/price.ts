// The auction price is one figure. While the workbook has a brief, that sheet's shaded cell holds it.
import { asInputError, orProblems, withoutUndefined } from "../../common";
import { parseAssumptions } from "../../settings/assumptions";
import type { PaneStore } from "./state";
import { editAssumptions } from "./subject";
import { readWorkbookAnew } from "./workbook";

/** The stores whose price is on its way to the sheet. */
const underWay = new WeakSet<PaneStore>();

/** Takes a price that is typed in the pane, and passes it on to the sheet. Until it has arrived, it is an edit. */
export async function typePrice(store: PaneStore, text: string): Promise<void> {
  editAssumptions(store, { price: text });
  if (underWay.has(store)) return;
  underWay.add(store);
  try {
    while (await passPriceOn(store));
  } catch (error) {
    store.setState({ outcome: { failure: asInputError(error) } });
  }
  underWay.delete(store);
}

/** Says whether another price has been typed meanwhile. */
async function passPriceOn(store: PaneStore): Promise<boolean> {
  const { host, seen, edits } = store.getState();
  const typed = edits.assumptions.price;
  const parsed = orProblems(() => parseAssumptions({ price: typed })).value;
  const { putPriceOnBrief } = await import("../../use-cases/make-brief");
  if (!parsed || !seen.opened || !(await putPriceOnBrief(host, seen.opened, parsed.price))) return false;
  await readWorkbookAnew(store);

  const now = store.getState().edits;
  if (now.assumptions.price !== typed) return now.assumptions.price !== undefined;
  store.setState({ edits: { ...now, assumptions: withoutUndefined({ ...now.assumptions, price: undefined }) } });
  return false;
}
