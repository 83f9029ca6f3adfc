import { cheapestPicks, pickStudy, ranked, withPicks, type PickComparison } from "../../analysis/picks";
import { entriesOf } from "../../common";
import { parseAssumptions } from "../../settings/assumptions";
import type { Reading } from "../../workbook/slot-table/reading";
import { remembering } from "../choices";
import { resolveChoices } from "../preview-allocation";
import { timedSlots } from "../read-slots";
import type { ReadTask, WriteTask } from "../task";
import { runsIn } from "../work-out-odds";
import { rereadAndMakeList } from "../write-results";
import { recordPicks } from "./record-picks";

/** The ids of a carrier's cheapest slots in order of rank: those that it owes, and a reserve if Step 1 could take one. */
export function proposePicks({ opened, choices }: ReadTask, carrier: string): string[] {
  const { reading, settings } = resolveChoices(opened, choices);
  const assumptions = parseAssumptions(choices.assumptions ?? {});
  return cheapestPicks(timedSlots(reading), settings, carrier, assumptions).map(({ id }) => id);
}

/** Records a proposal that was made for the slots of `reading`, along with the settings that it was made under. */
export async function acceptProposal(task: WriteTask, reading: Reading, carrier: string, ids: string[]): Promise<void> {
  const destination = await rereadAndMakeList(task, reading);
  const picks = new Map([[carrier, ranked(ids)]]);
  await recordPicks(task, { ...destination, state: remembering(destination, task.choices) }, picks);
}

/** What a carrier loses under each of two typed sets of picks, one id to a line. A blank set stands for its present picks. */
export function weighPicks(
  task: ReadTask,
  carrier: string,
  sets: string[],
  runs: string,
  soFar?: (compared: PickComparison) => void,
): Promise<PickComparison> {
  const { opened, choices, calculate, job } = task;
  const { reading, settings, seed } = resolveChoices(opened, choices);
  const slots = timedSlots(reading);
  const [first, second] = sets
    .map(entriesOf)
    .map((ids) => (ids.length > 0 ? withPicks(slots, settings, carrier, ranked(ids)) : slots));
  const assumptions = parseAssumptions(choices.assumptions ?? {});
  return calculate.study(pickStudy([first, second], settings, carrier, seed, runsIn(runs), assumptions), {
    ...job,
    soFar,
  });
}
