import { createSelector } from "reselect";
import type { ForecastOrder, KeptSlot } from "../../record/page";
import { advisedPicks, makeBriefFile, workOutBrief } from "../../use-cases/make-brief";
import type { NamedFile } from "../../use-cases/open-file";
import { acceptProposal, proposePicks } from "../../use-cases/picks/advise-on-picks";
import { keptIds, keptSlot } from "../../use-cases/picks/kept-slots";
import { performPageWrite, questionSelector, selectCaseOrder, tickedWhatIfs } from "./forecasts";
import type { PaneState, PaneStore } from "./state";
import { selectReading } from "./subject";
import { selectCarrier } from "./what-if";
import { currentOf } from "./workbook";
import { performExport, performSave } from "./write";

const NONE: KeptSlot[] = [];

function selectMustKeep({ mustKeep, seen }: PaneState): KeptSlot[] {
  return mustKeep ?? seen.opened?.state.mustKeep ?? NONE;
}

export const selectKeptIds = createSelector([selectReading, selectMustKeep], (reading, kept) =>
  reading?.value ? keptIds(reading.value, kept) : [],
);

/** Says whether a slot may be among the advised picks. */
export function allowPick(store: PaneStore, id: string, isAllowed: boolean): void {
  const state = store.getState();
  const others = selectMustKeep(state).filter((_, at) => selectKeptIds(state)[at] !== id);
  store.setState({ mustKeep: isAllowed ? others : [...others, keptSlot(selectReading(state)!.value!, id)] });
}

function selectBriefOrder(state: PaneState): ForecastOrder {
  const [carrier, whatIfs, mustKeep] = [selectCarrier(state), tickedWhatIfs(state), selectMustKeep(state)];
  return { ...selectCaseOrder(state), carrier, whatIfs, mustKeep };
}

/** The chosen carrier's brief on the chosen case. */
export const selectBriefQuestion = questionSelector(selectBriefOrder, workOutBrief);

export function makeBrief(store: PaneStore): Promise<void> {
  const order = selectBriefOrder(store.getState());
  return performPageWrite(
    store,
    "brief",
    order,
    `Written: ${order.carrier}'s brief, on a sheet that is ready to print.`,
  );
}

/** Makes the brief a workbook of its own, and hands that to `use`, which saves or opens it. */
export function exportBrief(store: PaneStore, use: (file: NamedFile) => void | Promise<void>): Promise<void> {
  return performExport(store, async ({ state, job }) =>
    use(await makeBriefFile(await selectBriefQuestion(state)(job), job)),
  );
}

/** Records the advised picks of the option in force, on the real list. */
export function recordAdvisedPicks(store: PaneStore): Promise<void> {
  const state = store.getState();
  const { runs, carrier, mustKeep } = selectBriefOrder(state);
  return performSave(store, "Writing the picks", async (task) => {
    const current = currentOf(state, task.job!);
    const ask = questionSelector(() => ({ runs, carrier, mustKeep }), workOutBrief)(state);
    const { real, brief, mustKeep: kept } = await ask(task.job);
    const option = brief.options.find(({ option }) => option === real.settings.option)!;
    const advised = advisedPicks(option).map(({ id }) => id);
    // The brief may have set a percent aside, and the carrier then owes another number of picks.
    const ids =
      brief.setAside.length > 0 ? proposePicks(current, brief.carrier, { prefers: advised, mustKeep: kept }) : advised;
    await acceptProposal(task, real.reading, brief.carrier, ids, mustKeep);
    return `${brief.carrier}'s picks for Option ${option.option} are in the column Recorded pick. Your own columns are unchanged.`;
  });
}
