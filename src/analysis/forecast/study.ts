import { Runner } from "./batch";
import type { ForecastInput } from "./input";
import { RunTotals, type Forecast } from "./odds";

/** The most runs in one batch. It bounds the memory that a batch takes. */
export const MOST_RUNS_IN_BATCH = 2000;

/**
 * A question that forecasts answer, such as the odds or a brief. It says nothing of who makes the runs: `carryOut` makes
 * them here, and `ForecastCache` makes only those that it lacks.
 */
export interface Study<Answer> {
  inputs: ForecastInput[];
  /** The answer from the runs so far. Until all are made, some forecasts may have more runs than others. */
  conclude(forecastOf: (input: ForecastInput) => Forecast): Answer;
}

/** Makes all the runs, one forecast after another. `onProgress` is told now and then what share of them is done. */
export function carryOut<Answer>(study: Study<Answer>, onProgress?: (fraction: number) => void): Answer {
  const totals = new Map(study.inputs.map((input) => [input, new RunTotals(new Runner(input))]));
  [...totals].forEach(([{ runs }, total], forecastsDone) => {
    const stride = Math.ceil(runs / 200);
    const afterRun = (run: number): void => {
      if (run % stride === 0) onProgress?.((forecastsDone + run / runs) / totals.size);
    };
    for (let first = 1; first <= runs; first += MOST_RUNS_IN_BATCH) {
      total.add(total.runner.batch(first, Math.min(runs, first + MOST_RUNS_IN_BATCH - 1), afterRun));
    }
  });
  return study.conclude((input) => totals.get(input)!.forecast());
}
