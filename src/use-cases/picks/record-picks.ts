import type { PickSet } from "../../analysis/picks";
import { keyOf } from "../../common";
import { carrierKeys } from "../../engine/carriers";
import { parseSettings } from "../../settings/settings-text";
import type { Scalar } from "../../workbook/cells";
import { planColumns } from "../../workbook/plans/columns";
import { planState } from "../../workbook/plans/sheets";
import { timedSlots } from "../read-slots";
import type { WriteTask } from "../task";
import type { Destination } from "../write-results";

type PicksByCarrier = Map<string, PickSet | undefined>;

/**
 * Writes picks into our own column, which overrides the user's for those carriers, and stores the state.
 * A carrier's other slots get 0, so that "no picks" overrides too. A carrier that is given `undefined` is cleared.
 */
export async function recordPicks(task: WriteTask, destination: Destination, picks: PicksByCarrier): Promise<void> {
  const { workbook, reading, state } = destination;
  const carrierKey = carrierKeys(parseSettings({ groups: task.choices.settings.groups }).groups);
  const marks = new Map([...picks.values()].flatMap((set) => set ?? []).map(([id, pick]) => [keyOf(id), pick]));
  const values = new Map<string, Scalar>();
  for (const { id, carrier } of timedSlots(reading)) {
    const key = carrierKey(carrier);
    if (picks.has(key)) values.set(id, picks.get(key) ? (marks.get(keyOf(id)) ?? 0) : "");
  }
  const { steps, guards } = planColumns(workbook, reading, picks.size > 0 ? { pick: (id) => values.get(id) } : {});
  await task.host.apply({ guards, steps: [...steps, ...planState(workbook, state)] }, task.job);
}
