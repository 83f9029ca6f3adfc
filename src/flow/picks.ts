import type { PickSet } from "../analysis/picks";
import { carrierKeys } from "../engine/carriers";
import { refusal } from "../engine/problem";
import { keyOf } from "../engine/text";
import type { Host } from "../hosts/host";
import type { Job } from "../hosts/job";
import type { Scalar } from "../workbook/cells";
import type { Reading, SlotList } from "../workbook/read/reading";
import type { State } from "../workbook/state";
import { planColumns } from "../workbook/write/columns";
import { stateSteps } from "../workbook/write/results";
import type { Target } from "./allocate";
import type { ReadChoices } from "./open";

export function needsTimes(reading: Reading): SlotList {
  if (reading.kind === "list") return reading;
  throw refusal(
    "needs-times",
    `${reading.layout.sheet.name} has totals alone, which give Section 1's counts. The rest needs a list of slots with times.`,
  );
}

/**
 * Writes picks into our own column, which overrides the user's for those carriers, and stores the state.
 * A carrier's other slots get 0, so that "no picks" overrides too. A carrier that is given `undefined` is cleared.
 */
export async function recordPicks(
  host: Host,
  { workbook, reading }: Target,
  { groups }: ReadChoices,
  picks: Map<string, PickSet | undefined>,
  state: State,
  job?: Job,
): Promise<void> {
  const list = needsTimes(reading);
  const carrierKey = carrierKeys(groups);
  const marks = new Map([...picks.values()].flatMap((set) => set ?? []).map(([id, pick]) => [keyOf(id), pick]));
  const values = new Map(
    list.slots.flatMap(({ id, carrier }): [string, Scalar][] => {
      const key = carrierKey(carrier);
      return picks.has(key) ? [[id, picks.get(key) ? (marks.get(keyOf(id)) ?? 0) : ""]] : [];
    }),
  );
  const { steps, guards } = planColumns(workbook, list, picks.size > 0 ? { pick: (id) => values.get(id) } : {});
  await host.apply({ guards, steps: [...steps, ...stateSteps(workbook, state)] }, job);
}
