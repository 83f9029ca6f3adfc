import { recordOrder } from "./audit";
import { randomOrder, type Streams } from "./random";
import type { RunState } from "./run-state";

/** Why a slot has its year. */
export type YearRule = "step1" | "offsets-step1" | "odd-one" | "pair";

export interface LimitedSlot {
  slot: number;
  step: 1 | 2 | 3;
  year: number;
  rule: YearRule;
  /** For a pair: the slot that has its other year. */
  partner?: number;
}

export const YEARS = [0, 1, 2, 3, 4];

const STREAM = "years";
const CYCLE = [
  [1, 3],
  [0, 4],
  [2, 2],
];

/** Section 3 of the report: a reversion year for each Limited slot, such that every carrier's mean is 2. */
export function assignYears(
  { prepared, audit }: RunState,
  designated: { step1: number[]; step2: number[]; step3: number[] },
  streams: Streams,
): LimitedSlot[] {
  const { carriers, slots } = prepared;
  const all: LimitedSlot[] = [];
  const lists = carriers.map((): LimitedSlot[] => []);
  const inStep1 = carriers.map(() => false);
  for (const slot of designated.step1) {
    inStep1[slots[slot].holder] = true;
    all.push({ slot, step: 1, year: 0, rule: "step1", partner: undefined });
  }
  for (const step of [3, 2] as const) {
    for (const slot of step === 3 ? designated.step3 : designated.step2) {
      const limited: LimitedSlot = { slot, step, year: 2, rule: "odd-one", partner: undefined };
      insert(lists[slots[slot].holder], limited);
      all.push(limited);
    }
  }

  const left = lists.map((list, carrier) => list.length - Number(inStep1[carrier]));
  const budget = pairBudget(left, designated.step1.length, prepared.settings.reversion === "balanced");
  const order = randomOrder(
    [...carriers.keys()].filter((carrier) => carriers[carrier].limited > 0),
    streams(STREAM),
    recordOrder(audit, STREAM, "year-order", (carrier) => carriers[carrier].carrier),
  );
  let position = 0;
  for (const carrier of order) {
    const list = lists[carrier];
    if (inStep1[carrier]) give(list[0], 4, "offsets-step1");
    // The odd one, if there is one, keeps the 2 that it started with.
    for (let at = Number(inStep1[carrier]) + (left[carrier] % 2); at < list.length; at += 2) {
      while (budget[position] === 0) position = (position + 1) % CYCLE.length;
      budget[position]--;
      give(list[at], CYCLE[position][0], "pair", list[at + 1].slot);
      give(list[at + 1], CYCLE[position][1], "pair", list[at].slot);
      position = (position + 1) % CYCLE.length;
    }
  }
  return all;
}

/** Keeps a list in slot order within each step. */
function insert(list: LimitedSlot[], limited: LimitedSlot): void {
  let at = list.length;
  for (; at > 0 && list[at - 1].step === limited.step && list[at - 1].slot > limited.slot; at--)
    list[at] = list[at - 1];
  list[at] = limited;
}

function give(limited: LimitedSlot, year: number, rule: YearRule, partner?: number): void {
  limited.year = year;
  limited.rule = rule;
  limited.partner = partner;
}

/**
 * How often each pair of the cycle may be used. Balancing adds the pair that least raises the sum of the squared year
 * counts. `left` is each carrier's number of slots that Step 1 has not settled.
 */
function pairBudget(left: number[], step1Slots: number, balanced: boolean): number[] {
  let pairs = 0;
  let oddOnes = 0;
  for (const count of left) {
    pairs += count >> 1;
    oddOnes += count & 1;
  }
  if (!balanced || pairs <= CYCLE.length) return CYCLE.map(() => pairs);

  let [a, b, c] = [0, 0, 0];
  while (a + b + c < pairs) {
    const costA = 4 * a + 2;
    const costB = 4 * (b + step1Slots) + 2;
    const costC = 8 * c + 4 * oddOnes + 4;
    if (costA <= costB && costA <= costC) a++;
    else if (costB <= costC) b++;
    else c++;
  }
  return [a, b, c];
}
