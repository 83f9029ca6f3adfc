import { cheapestPicks, ranked, withPicks, type PickComparison } from "../../analysis/picks";
import type { Job } from "../../common/job";
import { entriesOf } from "../../common/text";
import type { Host } from "../../hosts/host";
import type { Reading } from "../../workbook/slot-table/reading";
import type { Calculator } from "../calculations";
import { remembering, type Choices } from "../choices";
import type { Opened } from "../open-workbook";
import { resolveChoices } from "../preview-allocation";
import { timedSlots } from "../read-slots";
import { simulationOptions } from "../work-out-odds";
import { rereadAndMakeList } from "../write-results";
import { recordPicks } from "./record-picks";

/** The ids of a carrier's cheapest slots in order of rank: those that it owes, and a reserve if Step 1 could take one. */
export function proposePicks(opened: Opened, choices: Choices, carrier: string): string[] {
  const { reading, settings } = resolveChoices(opened, choices);
  return cheapestPicks(timedSlots(reading), settings, carrier);
}

/** Records a proposal that was made for the slots of `reading`, along with the settings that it was made under. */
export async function acceptProposal(
  host: Host,
  choices: Choices,
  reading: Reading,
  proposal: { carrier: string; ids: string[] },
  job?: Job,
): Promise<void> {
  const destination = await rereadAndMakeList(host, choices, reading, job);
  const picks = new Map([[proposal.carrier, ranked(proposal.ids)]]);
  await recordPicks(host, { ...destination, state: remembering(destination, choices) }, choices.settings, picks, job);
}

/** What a carrier loses under each of two typed sets of picks, one id to a line. A blank set stands for its present picks. */
export function compareTypedPicks(
  opened: Opened,
  choices: Choices,
  { carrier, sets, runs }: { carrier: string; sets: string[]; runs: string },
  calculate: Calculator,
  job?: Job,
): Promise<PickComparison> {
  const { reading, settings, seed } = resolveChoices(opened, choices);
  const slots = timedSlots(reading);
  const [first, second] = sets
    .map(entriesOf)
    .map((ids) => (ids.length > 0 ? withPicks(slots, settings, carrier, ranked(ids)) : slots));
  return calculate(
    "comparePickSets",
    [[first, second], settings, carrier, seed, simulationOptions(choices, runs)],
    job,
  );
}
