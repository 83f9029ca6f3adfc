import { hasTimes } from "../analysis/input";
import type { PickSet } from "../analysis/picks";
import type { Job } from "../common/job";
import { refusal } from "../common/problem";
import { keyOf } from "../common/text";
import { carrierKeys } from "../engine/carriers";
import type { Host } from "../hosts/host";
import type { Scalar } from "../workbook/cells";
import type { State } from "../workbook/formats/state";
import { planColumns } from "../workbook/plans/columns";
import { stateSteps } from "../workbook/plans/results";
import type { Reading } from "../workbook/slot-table/reading";
import type { Target } from "./allocate";
import type { ReadChoices } from "./open";

export function needsTimes(reading: Reading): Reading {
  if (hasTimes(reading)) return reading;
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
