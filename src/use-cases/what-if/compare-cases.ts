import { proceedsNotes } from "../../analysis/brief-wording";
import { limitedOf, lossesOf, type CaseOutcome } from "../../analysis/case-outcome";
import { airportRows, capNotes, carrierTables } from "../../analysis/comparison";
import { hasTimes } from "../../analysis/input";
import { whereAssumed } from "../../analysis/picks";
import { together, type Study } from "../../analysis/runs/study";
import { differenceOf } from "../../analysis/runs/tally";
import { plural } from "../../common";
import type { Scenario } from "../../record/scenario";
import { NEEDED_FOR } from "../../settings/assumptions";
import { OPTION_NUMBERS } from "../../settings/option";
import type { Settings } from "../../settings/settings";
import { comparisonSheet } from "../../sheets/comparison";
import { labelBeforeDraw, STILL_TO_COME } from "../../sheets/subject";
import { assumptionsOf } from "../choices";
import type { ReadTask, WriteTask } from "../task";
import { describeMoney, describeSamplingError } from "../work-out-odds";
import { writeStandaloneSheets } from "../write-standalone";
import { caseOf, comparableWith, realCase, type Case } from "./case";

/** How many runs a scenario's means rest on. */
export const SCENARIO_RUNS = 1000;

/** The most cases that stand beside the real list on one page. */
export const MOST_COMPARED = 4;

/** The counts of each case and, if the slots have times, its means. All cases are run on the same seeds. */
export async function workOutCases(
  { choices, calculate, job }: Omit<ReadTask, "opened">,
  real: Case,
  cases: Case[],
  soFar?: (outcomes: CaseOutcome[]) => void,
): Promise<CaseOutcome[]> {
  if (!hasTimes(real)) return cases;
  const { retire, peakHours, peakValue, offPeakValue, discount } = assumptionsOf(choices, NEEDED_FOR.airportAndLosses);
  const studies = cases.map(({ name, carriers, slots, seed, ...it }): Study<CaseOutcome> => {
    const settings = it.changes.length > 0 ? it.settings : comparableWith(real, it.settings);
    return {
      experiments: [{ slots, settings, seed, peakHours, money: { peakValue, offPeakValue, discount }, retire }],
      runs: SCENARIO_RUNS,
      conclude: ([totals]) => ({ name, settings, carriers, odds: totals.odds(), airport: totals.airport() }),
    };
  });
  return calculate.study(together(studies), { ...job, soFar });
}

/** The real list under the option that is not chosen, at that option's own percent. */
export function otherOption({ option }: Settings): Scenario {
  const other = OPTION_NUMBERS.find((it) => it !== option);
  return { name: `Option ${other}`, changes: [{ kind: "setting", name: "option", value: `${other}` }] };
}

/** The real list and then the scenarios, with what came of each. */
export interface Compared {
  cases: Case[];
  outcomes: CaseOutcome[];
}

export async function compareCases(task: ReadTask, scenarios: Scenario[]): Promise<Compared> {
  const real = realCase(task.opened, task.choices);
  const cases = [real, ...scenarios.map((scenario) => caseOf(real, scenario))];
  return { cases, outcomes: await workOutCases(task, real, cases) };
}

export function writeComparisonSheet(task: WriteTask, { cases, outcomes }: Compared, carrier?: string): Promise<void> {
  const [{ subject, settings, currency }] = cases;
  const odds = outcomes.flatMap((it) => it.odds ?? []);
  const { retire } = assumptionsOf(task.choices, NEEDED_FOR.airport);
  const basis = odds
    .slice(0, 1)
    .flatMap(({ runs, seed, peakHours }) => [
      `Means are over ${plural(runs, "draw")}, with the seeds ${seed}#1 and on.`,
      `${describeSamplingError(odds, currency)} A change that it could explain is left blank.`,
      `Peak hours: ${peakHours.join(", ")}. We assume that Option 1 retires the slots of Step 1, and ${retire}% of the others.`,
      ...(odds.some(({ assumed }) => assumed > 0)
        ? [`Picks that the list does not mark are assumed ${whereAssumed(cases[0].slots, settings, peakHours)}.`]
        : []),
    ]);
  const notes = [basis, [describeMoney(odds, currency) ?? "", ...proceedsNotes(odds)]].map((it) => it.join(" "));

  const sheet = comparisonSheet({
    outcomes,
    changes: cases.map(({ changes }) => changes),
    carrier,
    about: STILL_TO_COME,
    currency,
    notes,
  });
  const options = cases.map((it) => it.settings.option);
  return writeStandaloneSheets(
    task,
    labelBeforeDraw({ ...subject, isHypothetical: true }, cases[0], settings, options),
    () => ({ comparison: sheet }),
  );
}

export { airportRows, capNotes, carrierTables, differenceOf, limitedOf, lossesOf };
