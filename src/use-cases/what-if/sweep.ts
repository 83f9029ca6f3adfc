import { limitedOf, lossesOf, type CaseOutcome } from "../../analysis/case-outcome";
import type { Input } from "../../analysis/input";
import { countIn, plural, refusal, throwIfAny } from "../../common";
import type { ForecastOrder } from "../../record/page";
import type { Scenario, ScenarioChange } from "../../record/scenario";
import { basisPointsIn } from "../../settings/option";
import { describeOption, type SettingsText } from "../../settings/settings-text";
import { labelBeforeDraw, STILL_TO_COME } from "../../sheets/subject";
import { sweepSheet, type SweepTable } from "../../sheets/sweep";
import type { ReadTask, WriteTask } from "../task";
import { describeMoney, oddsWarnings, proceedsNotes } from "../work-out-odds";
import { writeStandaloneSheets } from "../write-standalone";
import { applyScenario, type AppliedScenario } from "./apply-scenario";
import { applyWhole, caseOf, runsOf, step1SeedNote, type Case } from "./case";
import { workOutCases } from "./compare-cases";
import { describeScenario } from "./describe-scenario";
import { SOURCES, withChange, withoutFigure } from "./edit-scenario";

const MOST_POINTS = 50;

/** A sweep has many points, so their forecasts stop at this many runs. */
export const SWEEP_RUNS = 1000;

/** One figure, taken through a range of values. The range is as the user typed it. */
export interface Sweep {
  of: "percent" | "base" | "cap" | "held";
  /** Whose slots held are swept. */
  carrier?: string;
  from: string;
  to: string;
  step: string;
}

export const PERCENT_SWEEP: Sweep = { of: "percent", from: "0", to: "25", step: "1" };

/** A sweep of this figure, over a range that takes in its present value. */
export function usualSweep(of: Sweep["of"], carrier: string | undefined, now: AppliedScenario): Sweep {
  if (of === "percent") return PERCENT_SWEEP;
  const middle = of === "held" ? (now.held.get(carrier!) ?? 0) : now.settings[of];
  const [reach, step] = of === "cap" ? [10, 1] : [20, 2];
  const from = Math.max(of === "cap" ? 1 : middle % step, middle - reach);
  return { of, carrier, from: `${from}`, to: `${middle + reach}`, step: `${step}` };
}

export function sweptLabel({ of, carrier }: Sweep): string {
  return { percent: "Percent", base: "Base", cap: "Cap", held: `${carrier}'s slots` }[of];
}

/** The values of a sweep. A percent is stepped in whole hundredths, so that no point is lost to rounding. */
function valuesOf(sweep: Sweep): number[] {
  const isPercent = sweep.of === "percent";
  const read = (text: string): number => (isPercent ? basisPointsIn(text.trim().replace(/ ?%$/, "")) : countIn(text));
  const wanted = isPercent ? "a number with at most two decimals" : "a whole number";
  const fields = Object.entries({ Start: sweep.from, End: sweep.to, Step: sweep.step });
  const faulty = fields.filter(([, text]) => Number.isNaN(read(text)));
  throwIfAny(faulty.map(([label]) => ({ code: "sweep", message: `${label} must be ${wanted}.` })));
  const [from, to, step] = fields.map(([, text]) => read(text));
  if (step === 0 || to <= from) throw refusal("sweep", "End must be more than Start, and Step more than 0.");
  const points = Math.floor((to - from) / step) + 1;
  if (points < 2 || points > MOST_POINTS) {
    throw refusal(
      "sweep",
      `That is ${plural(points, "point")}, and a sweep has from 2 to ${MOST_POINTS}. Change the step.`,
    );
  }
  return Array.from({ length: points }, (_, at) => (from + at * step) / (isPercent ? 100 : 1));
}

function changeAt({ of, carrier }: Sweep, value: string): ScenarioChange {
  return of === "held" ? { kind: "held", carrier: carrier!, value } : { kind: "setting", name: of, value };
}

/** Each point of a sweep, on top of these changes. A point is a scenario that is named by its value. */
export function sweepScenarios(changes: ScenarioChange[], sweep: Sweep): Scenario[] {
  return valuesOf(sweep).map((value) => ({
    name: `${value}`,
    changes: withChange(changes, changeAt(sweep, `${value}`)),
  }));
}

/** The counts at each point. */
export function sweepPoints(input: Input, base: SettingsText, changes: ScenarioChange[], sweep: Sweep): CaseOutcome[] {
  return sweepScenarios(changes, sweep).map((scenario) => {
    const { counts, settings } = applyWhole(input, base, {
      ...scenario,
      name: `With ${sweptLabel(sweep)} at ${scenario.name}`,
    });
    return { name: scenario.name, settings, carriers: counts };
  });
}

/** The forecast at each point, on top of the chosen case. */
export function workOutSweep(
  task: Omit<ReadTask, "opened">,
  real: Case,
  order: ForecastOrder & { sweep: Sweep },
  soFar?: (points: CaseOutcome[]) => void,
): Promise<CaseOutcome[]> {
  const cases = sweepScenarios(order.scenario?.changes ?? [], order.sweep).map((point) => caseOf(real, point));
  return workOutCases(task, cases, Math.min(SWEEP_RUNS, runsOf(order)), soFar);
}

/** The figures of a sweep for one carrier or, given none, for all. */
export function sweepTable(sweep: Sweep, points: CaseOutcome[], currency: string, carrier?: string): SweepTable {
  return {
    label: sweptLabel(sweep),
    whose: carrier ?? "all carriers",
    currency,
    rows: points.map((point) => {
      const { peak, money } = lossesOf(point, carrier) ?? {};
      return { value: Number(point.name), limited: limitedOf(point.carriers, carrier), peak, money };
    }),
  };
}

/** What a reader of a sweep must know, beyond its figures. */
export function sweepNotes(input: Input, base: SettingsText, changes: ScenarioChange[], sweep: Sweep): string[] {
  if (sweep.of === "cap") return ["The cap changes which slots are taken under Option 1, and never how many."];
  const { steps } = applyScenario(input, base, sweepScenarios(changes, sweep).at(-1)!.changes);
  const swept = steps.findLast(({ change }) => change.kind === "held" && change.carrier === sweep.carrier);
  const sources = swept?.moves.filter(({ to }) => to === sweep.carrier).map(({ from }) => from) ?? [];
  if (sweep.of !== "held" || sources.length === 0) return [];
  const named = sources.map((from) => new Map(SOURCES).get(from)?.toLowerCase() ?? `${from}'s slots`);
  return [`What ${sweep.carrier} gains is taken to be ${named.join(", and then ")}.`];
}

export function writeSweepSheet(
  task: WriteTask,
  real: Case,
  changes: ScenarioChange[],
  sweep: Sweep,
  points: CaseOutcome[],
  carrier?: string,
): Promise<void> {
  const { currency, subject, settings } = real;
  const others = withoutFigure(changes, changeAt(sweep, ""));
  const all = points.flatMap((point) => point.forecast?.odds ?? []);
  const notes = [
    STILL_TO_COME,
    `It starts from ${describeOption(settings)}.`,
    ...(others.length > 0 ? [`At every point: ${describeScenario(others)}.`] : []),
    ...sweepNotes(real, task.choices.settings, changes, sweep),
    ...all
      .slice(0, 1)
      .map(
        ({ runs, seed, peakHours }) =>
          `Each mean is over ${plural(runs, "run")} from the seed ${seed}, since a sweep stops at ${plural(SWEEP_RUNS, "run")}. Peak hours: ${peakHours.join(", ")}.`,
      ),
    ...step1SeedNote(real),
    ...new Set(all.flatMap(oddsWarnings)),
    ...proceedsNotes(all),
    ...[describeMoney(all, currency) ?? []].flat(),
  ];
  const label = labelBeforeDraw({ ...subject, isHypothetical: true }, real, settings, [points[0].settings.option]);
  return writeStandaloneSheets(task, () => ({
    sweep: { ...sweepSheet(sweepTable(sweep, points, currency, carrier), notes), ...label },
  }));
}
