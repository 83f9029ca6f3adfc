import { refusal } from "../../common";
import { cleanSeed } from "../../engine/run";
import { Runner, type Experiment } from "./batch";
import { RunTotals } from "./odds";

const MAX_RUNS = 100_000;

/** The most runs in one batch. It bounds the memory that a batch takes. */
export const MOST_RUNS_IN_BATCH = 2000;

/**
 * A question that many runs answer, such as the odds or a brief. Each of its experiments is run equally often. It says nothing
 * of who makes the runs: `carryOut` makes them here, and `spreadRuns` shares them among workers.
 */
export interface Study<Answer> {
  experiments: Experiment[];
  runs: number;
  /** The answer from the runs so far, which are given in the order of `experiments`. */
  conclude(totals: RunTotals[]): Answer;
}

/** Empty totals for each experiment. Whatever would be refused before the first run is refused here. */
export function startStudy({ experiments, runs }: Study<unknown>): RunTotals[] {
  const totals = experiments.map((subject) => new RunTotals(new Runner(subject)));
  if (!Number.isInteger(runs) || runs < 1 || runs > MAX_RUNS) {
    throw refusal("runs", "The number of runs must be a whole number from 1 to 100,000.");
  }
  for (const { seed } of experiments) cleanSeed(seed);
  return totals;
}

/** Makes all the runs, one experiment after another. `onProgress` is told now and then what share of them is done. */
export function carryOut<Answer>(study: Study<Answer>, onProgress?: (fraction: number) => void): Answer {
  const { runs, experiments } = study;
  const totals = startStudy(study);
  const stride = Math.ceil(runs / 200);
  totals.forEach((total, experimentsDone) => {
    const afterRun = (i: number): void => {
      if (i % stride === 0) onProgress?.((experimentsDone + i / runs) / experiments.length);
    };
    for (let first = 1; first <= runs; first += MOST_RUNS_IN_BATCH) {
      total.add(total.runner.batch(first, Math.min(runs, first + MOST_RUNS_IN_BATCH - 1), afterRun));
    }
  });
  return study.conclude(totals);
}

/** Several studies as one, so that their answers sharpen together. They must have the same number of runs. */
export function together<Answer>(studies: Study<Answer>[]): Study<Answer[]> {
  const experiments = studies.flatMap((study) => study.experiments);
  return {
    experiments,
    runs: studies[0].runs,
    conclude: (totals) =>
      studies.map((study) => study.conclude(study.experiments.map((it) => totals[experiments.indexOf(it)]))),
  };
}
