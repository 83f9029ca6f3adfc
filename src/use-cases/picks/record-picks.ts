import type { PickSet } from "../../analysis/picks";
import type { Job } from "../../common/job";
import { keyOf } from "../../common/text";
import { carrierKeys } from "../../engine/carriers";
import type { Host } from "../../hosts/host";
import { parseSettings, type SettingsText } from "../../settings/settings-text";
import type { Scalar } from "../../workbook/cells";
import { planColumns } from "../../workbook/plans/columns";
import { planState } from "../../workbook/plans/sheets";
import { timedSlots } from "../read-slots";
import type { Destination } from "../write-results";

/**
 * Writes picks into our own column, which overrides the user's for those carriers, and stores the state.
 * A carrier's other slots get 0, so that "no picks" overrides too. A carrier that is given `undefined` is cleared.
 */
export async function recordPicks(
  host: Host,
  { workbook, reading, state }: Destination,
  settings: SettingsText,
  picks: Map<string, PickSet | undefined>,
  job?: Job,
): Promise<void> {
  const carrierKey = carrierKeys(parseSettings({ groups: settings.groups }).groups);
  const marks = new Map([...picks.values()].flatMap((set) => set ?? []).map(([id, pick]) => [keyOf(id), pick]));
  const values = new Map<string, Scalar>();
  for (const { id, carrier } of timedSlots(reading)) {
    const key = carrierKey(carrier);
    if (picks.has(key)) values.set(id, picks.get(key) ? (marks.get(keyOf(id)) ?? 0) : "");
  }
  const { steps, guards } = planColumns(workbook, reading, picks.size > 0 ? { pick: (id) => values.get(id) } : {});
  await host.apply({ guards, steps: [...steps, ...planState(workbook, state)] }, job);
}
