import { sum } from "../common";
import { Lottery, type Streams } from "./random";
import type { RunState } from "./run-state";

/** Why a slot has its year. */
export type YearRule = "step1" | "offsets-step1" | "odd-one" | "pair";

export interface LimitedSlot {
  slot: number;
  step: 1 | 2 | 3;
  year: number;
  rule: YearRule;
  /** If its year is one of a pair, the slot that has the other. */
  partner?: number;
}

export const YEARS = [0, 1, 2, 3, 4];

/** The pairs of years that the report cycles through. */
const CYCLE = [
  [1, 3],
  [0, 4],
  [2, 2],
];

/** Section 3 of the report: a reversion year for each Limited slot, such that every carrier's mean year is 2. */
export function assignYears(
  { prepared, audit }: RunState,
  designated: { step1: number[]; step2: number[]; step3: number[] },
  streams: Streams,
): LimitedSlot[] {
  const { carriers, slots, settings } = prepared;
  // The slots of Step 1 are 0-year slots. The others start out like them, and get their own years below.
  const limitedIn = (step: 1 | 2 | 3, own: number[]): LimitedSlot[] =>
    own.map((slot) => ({ slot, step, year: 0, rule: "step1", partner: undefined }));
  const step1 = limitedIn(1, designated.step1);
  const others = [...limitedIn(3, designated.step3), ...limitedIn(2, designated.step2)];

  // A carrier's list has its Step 3 slots and then its Step 2 slots, each by increasing time.
  const lists = carriers.map((): LimitedSlot[] => []);
  for (const limited of others) lists[slots[limited.slot].holder].push(limited);
  for (const list of lists) list.sort((a, b) => b.step - a.step || a.slot - b.slot);

  // If the carrier lost a slot in Step 1, the first on its list gets year 4. If an odd number remain, the next gets 2.
  for (const { slot } of step1) give(lists[slots[slot].holder].shift()!, 4, "offsets-step1");
  const oddLists = lists.filter((list) => list.length % 2 === 1);
  for (const list of oddLists) give(list.shift()!, 2, "odd-one");

  // The rest get years in pairs. The carriers come in random order, and each takes up the cycle where the last left it.
  const pairs = sum(lists.map((list) => list.length / 2));
  // One turn of the cycle or less is not balanced: the report's own example, in its Table 8, has three pairs and gives
  // them the cycle's three kinds, which balancing would not.
  const isBalanced = settings.reversion === "balanced" && pairs > CYCLE.length;
  const cycle = cycleOfPairs(isBalanced ? balancedUses(pairs, step1.length, oddLists.length) : CYCLE.map(() => pairs));
  const losers = [...carriers.keys()].filter((carrier) => carriers[carrier].limited > 0);
  const lottery = new Lottery(streams, "years", audit);
  for (const carrier of lottery.inOrder("year-order", losers, (it) => carriers[it].carrier)) {
    const list = lists[carrier];
    for (let at = 0; at < list.length; at += 2) {
      const [first, second, years] = [list[at], list[at + 1], cycle.next().value!];
      give(first, years[0], "pair", second.slot);
      give(second, years[1], "pair", first.slot);
    }
  }
  return [...step1, ...others];
}

function give(limited: LimitedSlot, year: number, rule: YearRule, partner?: number): void {
  limited.year = year;
  limited.rule = rule;
  limited.partner = partner;
}

/** Goes round the cycle, dropping a pair once it has been used as often as `uses` allows. */
function* cycleOfPairs(uses: number[]): Generator<number[], undefined> {
  for (let round = 0; round < Math.max(...uses); round++) {
    for (const pair of CYCLE.keys()) if (round < uses[pair]) yield CYCLE[pair];
  }
}

/**
 * The report lets pairs be dropped to balance the years. This says how often to use each pair of the cycle. It adds, one
 * at a time, the pair that least raises the sum of the squares of the years' counts, the earlier pair on a tie.
 */
function balancedUses(pairs: number, step1Slots: number, oddOnes: number): number[] {
  let [oneThree, zeroFour, twoTwo] = [0, 0, 0];
  while (oneThree + zeroFour + twoTwo < pairs) {
    // Years 1 and 3 always have as many slots as each other, and so have years 0 and 4. Such a pair takes two counts
    // from n to n + 1, which adds 2 × (2n + 1) to the squares. The pair (2, 2) takes one from n to n + 2, and adds 4n + 4.
    const [inYear1, inYear0, inYear2] = [oneThree, step1Slots + zeroFour, oddOnes + 2 * twoTwo];
    const [costOf13, costOf04, costOf22] = [4 * inYear1 + 2, 4 * inYear0 + 2, 4 * inYear2 + 4];
    if (costOf13 <= costOf04 && costOf13 <= costOf22) oneThree++;
    else if (costOf04 <= costOf22) zeroFour++;
    else twoTwo++;
  }
  return [oneThree, zeroFour, twoTwo];
}
