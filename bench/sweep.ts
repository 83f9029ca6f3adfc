import type { CaseOutcome } from "../src/analysis/case-outcome";
import { simulate } from "../src/analysis/simulate";
import { ILLUSTRATIVE_VALUES } from "../src/settings/assumptions";
import { calculateHere, studiesOver } from "../src/use-cases/calculations";
import { openHost } from "../src/use-cases/open-file";
import { openWorkbook } from "../src/use-cases/open-workbook";
import { realCase } from "../src/use-cases/what-if/case";
import { PERCENT_SWEEP, SWEEP_RUNS, sweepPoints, sweepTable, workOutSweep } from "../src/use-cases/what-if/sweep";
import { median, report, SLOTS, SYNTHETIC, timed } from "./measure";

const ROUNDS = 3;

/** The percent from 0 to 25 with money, on one thread and with its answers on the way, against `simulate` at each point. */
export async function benchSweep(): Promise<void> {
  const assumptions = {
    peakValue: `${ILLUSTRATIVE_VALUES.peakValue}`,
    offPeakValue: `${ILLUSTRATIVE_VALUES.offPeakValue}`,
  };
  const choices = { answers: {}, settings: { seed: "S" }, assumptions };
  const host = await openHost(new TextEncoder().encode(SYNTHETIC), "Slots.csv");
  const real = realCase(await openWorkbook(host), choices);
  const count = () => sweepPoints(real, choices.settings, [], PERCENT_SWEEP);
  const percents = count().map(({ name }) => name);

  const rounds = [];
  for (let round = 0; round < ROUNDS; round++) {
    const bare = await timed(() => percents.map((percent) => simulate(SLOTS, { percent }, "S", { runs: SWEEP_RUNS })));
    const whole = await timed(async () => {
      const show = (points: CaseOutcome[]): unknown => sweepTable(PERCENT_SWEEP, points, real.currency);
      const calculate = { ...calculateHere, study: studiesOver() };
      show(await workOutSweep({ choices, calculate }, real, { sweep: PERCENT_SWEEP }, show));
    });
    rounds.push({ counts: await timed(count), whole, ratio: whole / bare });
  }
  report("The counts of a sweep of 26 points", median(rounds.map(({ counts }) => counts)), "ms");
  report("That sweep, with 1,000 runs at each point", median(rounds.map(({ whole }) => whole)), "ms");
  report("That sweep, against its bare simulations", median(rounds.map(({ ratio }) => ratio)), "times", 1.3);
}
