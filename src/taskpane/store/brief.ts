import { createSelector } from "reselect";
import { refusal } from "../../common";
import { atPrice, makeBriefFile, workOutBrief, writeBriefSheet, type CaseBrief } from "../../use-cases/make-brief";
import type { NamedFile } from "../../use-cases/open-file";
import { realCase } from "../../use-cases/what-if/case";
import { perform, showWhileWorking } from "./activity";
import { unlessStale, type PaneState, type PaneStore } from "./state";
import { selectAssumptionsFor, selectFiguresKey, selectReading } from "./subject";
import { selectCarrier, selectCaseFiguresKey, selectScenario } from "./what-if";
import { performOnCurrent } from "./workbook";
import { performSave } from "./write";

const briefKey = (state: PaneState): string => selectCaseFiguresKey(state) + selectCarrier(state)?.carrier;
const realBriefKey = (state: PaneState): string =>
  `${selectFiguresKey(state)}${selectCarrier(state)?.carrier} ${state.runs}`;

/** The chosen carrier's brief on the chosen case, at the auction price that is typed now. */
export const selectBrief = createSelector(
  [(state: PaneState) => unlessStale(state.brief, briefKey(state)), selectAssumptionsFor.brief],
  (made, assumptions): CaseBrief | undefined =>
    made && { ...made, brief: atPrice(made.brief, assumptions.value?.price) },
);

/** Shows the answer as soon as there is one, sharpens it, and then writes the sheet. Cancelling leaves nothing. */
export async function makeBrief(store: PaneStore): Promise<void> {
  let finishedKey: string | undefined;
  await performOnCurrent(store, "Starting the runs", async ({ state, ...task }) => {
    const key = briefKey(state);
    const order = {
      real: realCase(task.opened, task.choices, selectReading(state)?.value),
      scenario: selectScenario(state),
      carrier: selectCarrier(state)?.carrier ?? "",
      runs: state.runs,
      known: unlessStale(state.realBrief, realBriefKey(state)),
    };
    const show = (value?: CaseBrief): void => store.setState({ brief: value && { key, value } });
    const { of, brief, before } = await showWhileWorking(show, (soFar) => workOutBrief(task, order, soFar));
    const value = of === order.real ? brief : before;
    if (value) store.setState({ realBrief: { key: realBriefKey(state), value } });
    finishedKey = key;
    if (briefKey(store.getState()) !== key)
      throw refusal(
        "input-changed",
        "Something was changed during the runs, so no sheet was written. Make the brief again.",
      );
  });
  const state = store.getState();
  if (finishedKey !== briefKey(state)) return;
  const made = selectBrief(state)!;
  await performSave(store, "Writing the brief", async (task) => {
    await writeBriefSheet(task, made);
    return `Written: ${made.brief.carrier}'s brief, on a sheet that prints on one page.`;
  });
}

/** Makes the brief a workbook of its own, and hands that to `use`, which saves or opens it. */
export function exportBrief(
  store: PaneStore,
  brief: CaseBrief,
  use: (file: NamedFile) => void | Promise<void>,
): Promise<void> {
  return perform(store, "Making the file", async (job) => use(await makeBriefFile(brief, job)));
}
