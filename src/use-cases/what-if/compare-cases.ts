import { underOption } from "../../analysis/brief";
import { proceedsNotes } from "../../analysis/brief-wording";
import { limitedOf, lossesOf, type CaseOutcome } from "../../analysis/case-outcome";
import { changesBetween } from "../../analysis/changes";
import { airportRows, carrierTables, entrantRows, type ActualDraw } from "../../analysis/comparison";
import { capNotes, findingsOf } from "../../analysis/findings";
import { differenceOf, FEWEST_RUNS } from "../../analysis/forecast/tally";
import { hasTimes } from "../../analysis/input";
import { whereAssumed } from "../../analysis/picks";
import { groupBy, hourOf, moneyText, plural, refusal, timeNamed, type Job } from "../../common";
import type { ForecastOrder } from "../../record/page";
import type { Scenario } from "../../record/scenario";
import { NEEDED_FOR } from "../../settings/assumptions";
import { OPTION_NUMBERS } from "../../settings/option";
import { comparisonSheet } from "../../sheets/comparison";
import { labelBeforeDraw } from "../../sheets/subject";
import { assumptionsOf } from "../choices";
import { countsOf } from "../count-limited";
import { drawnFrom } from "../drawn-from";
import type { NamedFile } from "../open-file";
import type { ReadTask } from "../task";
import { describeMoney, describeSamplingError } from "../work-out-odds";
import { makeStandaloneFile, type StandaloneSheets } from "../write-standalone";
import { aboutForecast, caseOf, inputOf, runsOf, step1SeedNote, type Case, type RealCase } from "./case";

/** The most cases that stand beside the real list on one page. */
export const MOST_COMPARED = 4;

/** The counts of each case and, if the slots have times, its forecast. All cases are run on the same seeds. */
export async function workOutCases(
  { choices, calculate, job }: Omit<ReadTask, "opened">,
  cases: Case[],
  runs: number,
  soFar?: (outcomes: CaseOutcome[]) => void,
): Promise<CaseOutcome[]> {
  if (!cases.some(hasTimes)) return cases;
  assumptionsOf(choices, NEEDED_FOR.airportAndLosses);
  const inputs = cases.map((of) => inputOf(of, runs));
  return calculate.study(
    { inputs, conclude: (forecastOf) => cases.map((of, at) => ({ ...of, forecast: forecastOf(inputs[at]) })) },
    { ...job, soFar },
  );
}

/** The real list and the chosen case, if that is another. */
export function workOutWhatIf(
  task: ReadTask,
  real: RealCase,
  order: ForecastOrder,
  soFar?: (outcomes: CaseOutcome[]) => void,
): Promise<CaseOutcome[]> {
  return workOutCases(task, order.scenario ? [real, caseOf(real, order.scenario)] : [real], runsOf(order), soFar);
}

/** Among the cases to compare, this stands for the real list under the option that is not in force. */
export const OTHER_OPTION: Scenario = { name: "The other option", changes: [] };

function underOtherOption(real: Case): Case {
  const option = OPTION_NUMBERS.find((number) => number !== real.settings.option)!;
  const settings = underOption(real.settings, option);
  return { ...real, name: `Option ${option}`, settings, carriers: countsOf(real, settings) };
}

/** The real list and then the other cases, with what came of each. */
export interface Compared {
  cases: Case[];
  outcomes: CaseOutcome[];
  draw?: ActualDraw;
}

/** With no what-if, it compares the two options. */
export async function compareCases(
  task: ReadTask,
  real: RealCase,
  order: ForecastOrder,
  soFar?: (compared: Compared) => void,
): Promise<Compared> {
  const others = order.whatIfs?.length ? order.whatIfs : [OTHER_OPTION];
  const isOtherOption = ({ name, changes }: Scenario): boolean => name === OTHER_OPTION.name && changes.length === 0;
  const cases = [real, ...others.map((other) => (isOtherOption(other) ? underOtherOption(real) : caseOf(real, other)))];
  const draw = await drawOn(task, real);
  const compared = (outcomes: CaseOutcome[]): Compared => ({
    cases,
    outcomes: outcomes.slice(0, cases.length),
    draw: draw && { ...draw, outcome: outcomes.at(-1)! },
  });
  const all = draw ? [...cases, draw.of] : cases;
  return compared(await workOutCases(task, all, runsOf(order), soFar && ((outcomes) => soFar(compared(outcomes)))));
}

/** The workbook's draw, if it was made on this list. It is judged by its own settings and picks. */
async function drawOn(task: ReadTask, real: Case): Promise<(Omit<ActualDraw, "outcome"> & { of: Case }) | undefined> {
  const { record } = task.opened;
  const drawn = record && hasTimes(real) ? (await drawnFrom(task, record)).value : undefined;
  if (!record || !drawn?.allocation || changesBetween(record.slots, real.slots, drawn.settings).length > 0) return;
  const { settings, carriers, allocation } = drawn;
  const inPeak = allocation.slots.filter(
    ({ step, window }) => step && real.assumptions.peakHours.includes(hourOf(timeNamed(window))),
  );
  return {
    name: `The draw${record.writtenOn ? ` of ${record.writtenOn}` : ""}, under Option ${settings.option},`,
    of: { ...real, slots: record.slots, settings, carriers },
    peakLost: new Map([...groupBy(inPeak, ({ carrier }) => carrier)].map(([carrier, own]) => [carrier, own.length])),
  };
}

/** What the figures of a comparison rest on. */
export function comparisonNotes({ cases, outcomes, draw }: Compared): { notes: string[]; moneyNotes: string[] } {
  const [real] = cases;
  const { slots, settings, currency, assumptions } = real;
  const odds = outcomes.flatMap(({ forecast }) => forecast?.odds ?? []);
  if (odds.length === 0) return { notes: [], moneyNotes: [] };
  const [{ runs, seed, peakHours }] = odds;
  const notes = [
    `Peak hours: ${peakHours.join(", ")}. Limited slots are those that carriers lose. Step 1 is Option 1's first step, which takes slots from the hours that are over the cap.`,
    `We assume that Option 1 retires those, and ${assumptions.retire}% of the others. The rest are auctioned, and are still flown.`,
    "Concentration (HHI) is 10,000 where one carrier flies everything, and lower the more evenly slots are shared.",
    `Means are over ${plural(runs, "draw")}, with the seeds ${seed}#1 and on.${draw ? " A range is where 90% of them fall." : ""}`,
    describeSamplingError(odds),
    ...(cases.some(({ changes }) => changes.length > 0) ? step1SeedNote(real) : []),
    ...(odds.some(({ assumed }) => assumed > 0)
      ? [`Picks that the list does not mark are assumed ${whereAssumed(slots, settings, peakHours)}.`]
      : []),
  ];
  const money = describeMoney(odds, currency);
  const error = Math.max(0, ...odds.flatMap(({ carriers }) => carriers.map(({ loss }) => loss?.error ?? 0)));
  const ofSums = runs < FEWEST_RUNS ? [] : [`A sum's sampling error is at most ${moneyText(error, currency, error)}.`];
  return { notes, moneyNotes: money ? [money, ...ofSums, ...proceedsNotes(odds)] : [] };
}

/** The rows of `carrier` are highlighted. */
export function comparisonSheets(compared: Compared, carrier?: string): StandaloneSheets {
  const { cases, outcomes, draw } = compared;
  if (cases.length > MOST_COMPARED + 1) {
    throw refusal("scenario", `One page has room for ${MOST_COMPARED} cases beside the real list. Choose fewer.`);
  }
  const [real] = cases;
  const changes = cases.map((of) => of.changes);
  const about = aboutForecast(real);
  const sheet = comparisonSheet({
    outcomes,
    draw,
    changes,
    carrier,
    about,
    currency: real.currency,
    ...comparisonNotes(compared),
  });
  const subject = { ...real.subject, isHypothetical: cases.some((of) => of.subject.isHypothetical) };
  const options = cases.map(({ settings }) => settings.option);
  // The page may show a draw beside the forecasts, so its footer must not say that there is none.
  return { comparison: { ...sheet, ...labelBeforeDraw(subject, real, real.settings, options, "Forecast") } };
}

export function makeComparisonFile(compared: Compared, job?: Job): Promise<NamedFile> {
  return makeStandaloneFile("Comparison", comparisonSheets(compared), job);
}

export { airportRows, capNotes, carrierTables, differenceOf, entrantRows, findingsOf, limitedOf, lossesOf };
