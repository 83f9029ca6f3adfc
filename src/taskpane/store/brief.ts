import { createSelector } from "reselect";
import type { Brief } from "../../analysis/brief";
import { makeBriefFile, atPrice, workOutBrief, writeBriefSheet } from "../../use-cases/make-brief";
import type { NamedFile } from "../../use-cases/open-file";
import { perform } from "./activity";
import { unlessStale, type PaneState, type PaneStore } from "./state";
import { selectAssumptions, selectCarrier, selectCurrency, selectFiguresKey } from "./subject";
import { performOnCurrent } from "./workbook";
import { performSave } from "./write";

const briefKey = (state: PaneState): string => selectFiguresKey(state) + selectCarrier(state)?.carrier;

/** The chosen carrier's brief, at the auction price that is typed now. */
export const selectBrief = createSelector(
  [(state: PaneState) => unlessStale(state.brief, briefKey(state)), selectAssumptions],
  (brief, assumptions): Brief | undefined => brief && atPrice(brief, assumptions.value?.price),
);

/** Shows the answer as soon as there is one, sharpens it, and then writes the sheet. Cancelling writes nothing. */
export async function makeBrief(store: PaneStore): Promise<void> {
  let finishedKey: string | undefined;
  await performOnCurrent(store, "Starting the runs", async ({ state, ...task }) => {
    const key = briefKey(state);
    const show = (value: Brief): void => store.setState({ brief: { key, value } });

    const { brief } = await workOutBrief(task, selectCarrier(state)?.carrier ?? "", state.runs, show);
    show(brief);
    finishedKey = key;
    return "Something was changed during the runs, so no sheet was written. Make the brief again.";
  });
  const state = store.getState();
  if (finishedKey !== briefKey(state)) return;
  const brief = selectBrief(state)!;
  await performSave(store, "Writing the brief", async (task) => {
    await writeBriefSheet(task, brief, selectCurrency(state));
    return `Written: ${brief.carrier}'s brief, on a sheet that prints on one page.`;
  });
}

/** Makes the brief a workbook of its own, and hands that to `use`, which saves or opens it. */
export function exportBrief(
  store: PaneStore,
  brief: Brief,
  use: (file: NamedFile) => void | Promise<void>,
): Promise<void> {
  return perform(store, "Making the file", async (job) =>
    use(await makeBriefFile(brief, selectCurrency(store.getState()), job)),
  );
}
