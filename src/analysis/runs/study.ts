import { refusal } from "../../common";
import { cleanSeed } from "../../engine/run";
import { Runner, type Case } from "./batch";
import { RunTotals } from "./odds";

const MAX_RUNS = 100_000;

/** The most runs in one batch. It bounds the memory that a batch takes. */
export const MOST_RUNS_IN_BATCH = 2000;

/**
 * A question that many runs answer, such as the odds or a brief. Each of its cases is run equally often. It says nothing
 * of who makes the runs: `carryOut` makes them here, and `spreadRuns` shares them among workers.
 */
export interface Study<Answer> {
  cases: Case[];
  runs: number;
  /** The answer from the runs so far, which are given in the order of `cases`. */
  conclude(totals: RunTotals[]): Answer;
}

/** Empty totals for each case. Whatever would be refused before the first run is refused here. */
export function startStudy({ cases, runs }: Study<unknown>): RunTotals[] {
  const totals = cases.map((subject) => new RunTotals(new Runner(subject)));
  if (!Number.isInteger(runs) || runs < 1 || runs > MAX_RUNS) {
    throw refusal("runs", "The number of runs must be a whole number from 1 to 100,000.");
  }
  for (const { seed } of cases) cleanSeed(seed);
  return totals;
}

/** Makes all the runs, one case after another. `onProgress` is told now and then what share of them is done. */
export function carryOut<Answer>(study: Study<Answer>, onProgress?: (fraction: number) => void): Answer {
  const { runs, cases } = study;
  const totals = startStudy(study);
  const stride = Math.ceil(runs / 200);
  totals.forEach((total, casesDone) => {
    const afterRun = (i: number): void => {
      if (i % stride === 0) onProgress?.((casesDone + i / runs) / cases.length);
    };
    for (let first = 1; first <= runs; first += MOST_RUNS_IN_BATCH) {
      total.add(total.runner.batch(first, Math.min(runs, first + MOST_RUNS_IN_BATCH - 1), afterRun));
    }
  });
  return study.conclude(totals);
}
