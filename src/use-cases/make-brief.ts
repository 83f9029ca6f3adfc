import {
  advisedPicks,
  briefStudy,
  underOption,
  type Brief,
  type CaseRow,
  type FullBriefRequest,
} from "../analysis/brief";
import { casesTable, leadTable, picksTable, whenTables, withNetCost } from "../analysis/brief-tables";
import {
  briefAnswer,
  briefAssumptions,
  describeDifference,
  describePresentPicks,
  describeSetAside,
  describeWinner,
  pickAdvice,
} from "../analysis/brief-wording";
import type { CaseOutcome } from "../analysis/case-outcome";
import { capNotes } from "../analysis/findings";
import { lossesIn } from "../analysis/forecast/losses";
import type { Study } from "../analysis/forecast/study";
import { keyOf, listOf, orProblems, refusal, type Job } from "../common";
import { carrierKeys } from "../engine/carriers";
import type { Host } from "../hosts/host";
import { ownSheet } from "../markers/markers";
import type { Opened } from "../record/opened";
import type { ForecastOrder } from "../record/page";
import type { Scenario } from "../record/scenario";
import { NEEDED_FOR } from "../settings/assumptions";
import { OPTION_NUMBERS } from "../settings/option";
import { DEFAULT_SETTINGS } from "../settings/settings";
import { priceCells } from "../sheets/brief-price";
import { briefSheet, type BriefPage } from "../sheets/brief-sheet";
import { labelBeforeDraw, yearName } from "../sheets/subject";
import { asShare } from "../sheets/what-if/shown";
import { asStored, type Workbook } from "../spreadsheet/cells";
import { assumptionsOf } from "./choices";
import type { NamedFile } from "./open-file";
import { keptIds, ownColumnsOf } from "./picks/kept-slots";
import { refuseUnknownValues, timedSlots } from "./read-slots";
import type { ReadTask } from "./task";
import {
  aboutForecast,
  BASELINE,
  caseOf,
  inputOf,
  runsOf,
  step1SeedNote,
  type Case,
  type RealCase,
} from "./what-if/case";
import { describeChange } from "./what-if/describe-scenario";
import { makeStandaloneFile, type StandaloneSheets } from "./write-standalone";

/** A carrier's brief on the chosen case, with the real list and the what-ifs beside it. */
export interface CaseBrief {
  real: RealCase;
  of: Case;
  order: ForecastOrder;
  brief: Brief;
  /** The ids that the slots which must be kept have now. */
  mustKeep: string[];
  /** The real list, and then each what-if that can be made. */
  rows: (CaseRow & { changes: string[] })[];
  /** For a chosen what-if, its row and the real list's for the same carriers. */
  sides?: { before: CaseRow; after: CaseRow };
  /** What must be read beside the figures: a what-if that is left out, or a cap that is out of reach. */
  caveats: string[];
}

/** A brief runs both options, whichever a what-if chooses, and with no count that is set by hand. */
function setAsideIn({ changes }: Scenario): string[] {
  const setAside = changes.filter(
    (change) => change.kind === "limited" || (change.kind === "setting" && change.name === "option"),
  );
  return setAside.map((change) => `"${describeChange(change)}"`);
}

function setsPercent({ changes }: Scenario): boolean {
  return changes.some((change) => change.kind === "setting" && change.name === "percent");
}

/** `setsPercentAside` runs the chosen case at each option's own percent, even if it sets another. */
export async function workOutBrief(
  { choices, calculate, job }: ReadTask,
  real: RealCase,
  order: ForecastOrder & { setsPercentAside?: boolean },
  soFar?: (made: CaseBrief) => void,
): Promise<CaseBrief> {
  timedSlots(real.reading);
  const { scenario = BASELINE, carrier = "", whatIfs = [] } = order;
  const mustKeep = keptIds(real.reading, order.mustKeep ?? []);
  const of = caseOf(real, scenario);
  refuseUnknownCarrier(carrier, real, of);
  refuseUnknownValues(real.reading, of.slots, carrier, of.settings.groups);
  const runs = runsOf(order);
  const keepsPercent = setsPercent(scenario) && !order.setsPercentAside;
  const request = { carrier, runs, keepsPercent, assumptions: assumptionsOf(choices, NEEDED_FOR.brief) };

  const caveats: string[] = [];
  const cases = [{ of: real as Case, keepsPercent: false }, ...(of === real ? [] : [{ of, keepsPercent }])];
  for (const whatIf of whatIfs.filter(({ name }) => name !== scenario.name)) {
    const { value, error } = orProblems(() => caseOf(real, whatIf));
    if (value) cases.push({ of: value, keepsPercent: setsPercent(whatIf) });
    else caveats.push(`Left out: ${error.message}`);
  }
  const inputs = cases.map(({ of, keepsPercent }) =>
    OPTION_NUMBERS.map((option) => inputOf({ ...of, settings: underOption(of.settings, option, keepsPercent) }, runs)),
  );

  const withWhatIfs = (ofCarrier: Study<Brief>): Study<CaseBrief> => ({
    inputs: [...ofCarrier.inputs, ...inputs.flat()],
    conclude(forecastOf) {
      const forecasts = inputs.map((ofCase) => ofCase.map(forecastOf));
      const rows = cases.map(({ of: { name, changes, settings } }, at) => {
        const key = carrierKeys(settings.groups);
        const members = real.carriers.map((count) => count.carrier).filter((member) => key(member) === key(carrier));
        return { name, changes, members, options: forecasts[at].map((forecast) => lossesIn(forecast, [key(carrier)])) };
      });
      // A merged carrier is compared with all that it is made of.
      const before = ({ members }: CaseRow): (typeof rows)[number] => ({
        ...rows[0],
        ...(members.length > 1 && {
          name: `${real.name}, ${listOf(members)} together`,
          members,
          options: forecasts[0].map((forecast) => lossesIn(forecast, members)),
        }),
      });
      const befores = new Map(rows.map(before).map((row) => [row.name, row]));
      const underOption1 = (at: number): CaseOutcome => ({
        ...cases[at].of,
        settings: forecasts[at][0].odds.settings,
        forecast: forecasts[at][0],
      });
      const onCap =
        of.settings.cap === DEFAULT_SETTINGS.cap ? [] : capNotes(underOption1(of === real ? 0 : 1), underOption1(0));
      const brief = ofCarrier.conclude(forecastOf);
      return {
        real,
        of,
        order,
        mustKeep,
        brief: { ...brief, runs: Math.min(brief.runs, ...forecasts.flat().map(({ odds }) => odds.runs)) },
        rows: [...befores.values(), ...rows.slice(1)],
        sides: of === real ? undefined : { before: before(rows[1]), after: rows[1] },
        caveats: [...(onCap.length > 0 ? [`Under Option 1: ${onCap.join(" ")}`] : []), ...caveats],
      };
    },
  });
  const answer = (more?: Partial<FullBriefRequest>): Promise<CaseBrief> =>
    calculate.study(withWhatIfs(briefStudy(of.slots, of.settings, of.seed, { ...request, ...more })), {
      ...job,
      soFar,
    });

  // Which slot is the next cheapest depends on which picks are advised, so that is settled first.
  const made = await answer();
  return mustKeep.some((id) => made.brief.slots.has(id))
    ? answer({ mustKeep: { ids: mustKeep, earlier: made.brief } })
    : made;
}

function holdsIn({ carriers, settings }: Case, carrier: string): boolean {
  return carriers.some((count) => count.carrier === carrierKeys(settings.groups)(carrier));
}

function refuseUnknownCarrier(carrier: string, before: Case, after: Case): void {
  if (holdsIn(before, carrier) || holdsIn(after, carrier)) return;
  const known = [...new Set([...before.carriers, ...after.carriers].map((count) => count.carrier))];
  const remedy = known.length > 0 ? `Choose one of ${listOf(known, 30)}.` : "No carrier does.";
  throw refusal("unknown-carrier", `"${keyOf(carrier)}" holds no slot in the regulated hours. ${remedy}`);
}

/** The brief on the real list alone, for a carrier that holds a slot there. */
export async function baselineBrief(task: ReadTask, { real, order }: CaseBrief): Promise<Brief | undefined> {
  const { carrier, runs } = order;
  return holdsIn(real, carrier!) ? (await workOutBrief(task, real, { carrier, runs })).brief : undefined;
}

/** All that a brief says, for the sheet, the pane and the command line to show in their own ways. */
export function describeBrief({ real, of, order, brief, mustKeep, rows, sides, caveats }: CaseBrief): BriefPage {
  const { scenario = BASELINE, whatIfs = [], carrier } = order;
  const { currency } = of;
  const isDeal = scenario.changes.every(({ kind }) => ["move", "merge", "held"].includes(kind));
  const showsChange = sides && setAsideIn(scenario).length < scenario.changes.length;
  const leftOut = [...new Set([scenario, ...whatIfs].flatMap(setAsideIn))];
  const asked = carrierKeys(real.settings.groups)(carrier!);
  const hasWhatIfs = rows.length > 1;
  return {
    title: `${asked === brief.carrier ? asked : `${asked}, as part of ${brief.carrier}`}: what each option costs you`,
    about: aboutForecast(of),
    difference: showsChange
      ? [
          describeDifference(sides.before, sides.after, isDeal ? "The deal" : "The change", currency),
          `What changes: ${of.changes.join(" ")} Both sides have your present picks. All that follows is after the change.`,
        ]
      : [],
    answer: briefAnswer(brief, currency),
    winner: describeWinner(brief.options.map(({ net }) => net)),
    caveats: [
      describeSetAside(brief),
      leftOut.length > 0 && `A brief runs both options with no count set by hand, so it leaves out ${listOf(leftOut)}.`,
      ...caveats,
    ].filter((text): text is string => !!text),
    presentPicks: describePresentPicks(brief),
    lead: leadTable(brief, currency),
    cases: hasWhatIfs ? casesTable(rows, currency) : undefined,
    caseNotes: [
      ...rows.flatMap(({ name, changes }) => (changes.length > 0 ? `“${name}”: ${changes.join(" ")}` : [])),
      ...(whatIfs.some(setsPercent)
        ? ["Where a what-if sets the percent, both options take that share of the slots."]
        : []),
      ...(hasWhatIfs ? step1SeedNote(real) : []),
    ],
    when: whenTables(brief, currency, (year) => yearName(year, brief.settings)),
    advice: brief.options.map((option) => pickAdvice(brief, option, currency)),
    picks: picksTable(brief, currency, ownColumnsOf(real.reading), mustKeep),
    assumptions: briefAssumptions(brief, currency),
  };
}

export { advisedPicks, describeSetAside, withNetCost };

/** `workbook` is where the sheet goes, if that may hold an earlier brief. */
export function briefSheets(made: CaseBrief, workbook?: Workbook): StandaloneSheets {
  const { of, brief } = made;
  const sheet = briefSheet(brief, describeBrief(made), of.currency, workbook && ownSheet(workbook, "brief"));
  return { brief: { ...sheet, ...labelBeforeDraw(of.subject, of, brief.settings, OPTION_NUMBERS) } };
}

/** Types an auction price, in percent, into the brief's shaded cell, if the workbook has one. It says whether it did. */
export async function putPriceOnBrief(host: Host, { workbook }: Opened, price: number | undefined): Promise<boolean> {
  const sheet = ownSheet(workbook, "brief");
  const [cell] = sheet ? priceCells(sheet) : [];
  if (!cell) return false;
  const value = price === undefined ? "" : asStored(sheet!.rows[cell.row][cell.column], asShare(price));
  await host.apply({ steps: [{ kind: "writeCell", ...cell, value }] });
  return true;
}

export function makeBriefFile(made: CaseBrief, job?: Job): Promise<NamedFile> {
  return makeStandaloneFile(`${keyOf(made.order.carrier!)} brief`, briefSheets(made), job);
}
