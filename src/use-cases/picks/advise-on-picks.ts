import { cheapestPicks, ranked, type PickWishes } from "../../analysis/picks";
import type { KeptSlot } from "../../record/page";
import type { Reading } from "../../slot-list/reading";
import type { Opened } from "../../record/opened";
import { NEEDED_FOR } from "../../settings/assumptions";
import { afterProposal } from "../../sharing/checklist/stages";
import { applyChange } from "../apply-change";
import { assumptionsOf, settingsOf } from "../choices";
import { stateWithSavedChoices } from "../choices-in-force";
import { prepareDestination } from "../destination";
import { resolveChoices } from "../preview-allocation";
import { refuseUnknownValues, timedSlots } from "../read-slots";
import type { ReadTask, WriteTask } from "../task";
import { planPicks } from "./record-picks";

/**
 * The ids of the picks that a carrier owes under the settings in force, in order of rank, and a reserve if Step 1 could
 * take one. They are those that it `prefers`, and then its cheapest.
 */
export function proposePicks({ opened, choices }: ReadTask, carrier: string, wishes?: PickWishes): string[] {
  const { reading, settings } = resolveChoices(opened, choices);
  const assumptions = assumptionsOf(choices, NEEDED_FOR.losses);
  refuseUnknownValues(reading, reading.slots, carrier, settings.groups);
  return cheapestPicks(timedSlots(reading), settings, carrier, assumptions, wishes).map(({ id }) => id);
}

/** Records a proposal that was made for the slots of `reading`, along with the settings that it was made under. */
export async function acceptProposal(
  task: WriteTask,
  reading: Reading,
  carrier: string,
  ids: string[],
  mustKeep?: KeptSlot[],
): Promise<void> {
  const destination = await prepareDestination(task, { expected: reading });
  const state = {
    ...stateWithSavedChoices(destination, task.choices),
    mustKeep: mustKeep ?? destination.state.mustKeep,
    checklist: afterProposal(destination.state.checklist, carrier),
  };
  const { groups } = settingsOf(task.choices);
  const change = planPicks(destination, state, groups, [{ carrier, source: "proposal", picks: ranked(ids) }]);
  await applyChange(task, destination, change);
}

/** What accepting a proposal would do to the carrier's present picks, as a sentence. */
export function costOfProposal({ state }: Opened, carrier: string): string {
  return state.checklist?.answered.includes(carrier)
    ? `They replace the picks from ${carrier}'s own form. That goes into the record, which the carriers will see.`
    : `They go into a column of ours, and replace ${carrier}'s other picks.`;
}
