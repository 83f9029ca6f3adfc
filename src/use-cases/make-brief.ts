import { beforeAndAfter, describeDifference, describeEntry, type BeforeAndAfter } from "../analysis/before-and-after";
import { atPrice, BRIEF_RUNS, briefStudy, rivalsOf, type Brief } from "../analysis/brief";
import {
  briefAnswer,
  briefAssumptions,
  describePicks,
  describeSetAside,
  pickAdvice,
  type BriefInWords,
} from "../analysis/brief-wording";
import { capNotes } from "../analysis/comparison";
import { together } from "../analysis/runs/study";
import { countIn, listOf, type Job } from "../common";
import { carrierKeys } from "../engine/carriers";
import { FileHost } from "../hosts/file/file-host";
import type { Host } from "../hosts/host";
import { ownSheet } from "../markers/markers";
import type { Opened } from "../record/opened";
import type { Scenario, ScenarioChange } from "../record/scenario";
import { NEEDED_FOR } from "../settings/assumptions";
import { OPTION_NUMBERS } from "../settings/option";
import { DEFAULT_SETTINGS } from "../settings/settings";
import { fileNames } from "../sharing/file-names";
import { priceCells, pricesInPoints } from "../sheets/brief-price";
import { briefSheet } from "../sheets/brief-sheet";
import { headingOf, labelBeforeDraw, STILL_TO_COME, type PageLabel } from "../sheets/subject";
import { asShare } from "../sheets/what-if/shown";
import type { Sheet } from "../spreadsheet/cells";
import type { BuiltSheet } from "../spreadsheet/sheet-builder";
import { writeOurSheet } from "../writing/sheets";
import { assumptionsOf } from "./choices";
import type { NamedFile } from "./open-file";
import { refuseUnknownValues } from "./read-slots";
import { makeFiles } from "./share/make-files";
import type { ReadTask, WriteTask } from "./task";
import { BASELINE, caseOf, type Case, type RealCase } from "./what-if/case";
import { workOutCases } from "./what-if/compare-cases";
import { describeChange } from "./what-if/describe-scenario";
import { writeStandaloneSheets } from "./write-standalone";

/** A carrier's brief on a case. A what-if's has the real list's beside it, unless the carrier holds no slot there. */
export interface CaseBrief {
  of: Case;
  brief: Brief;
  before?: Brief;
  scenario: Scenario;
  /** What a cap other than the proposal's does to the hours. */
  capNotes?: string[];
  /** More runs are under way. */
  isEarly?: boolean;
}

export interface BriefOrder {
  real: RealCase;
  scenario?: Scenario;
  carrier: string;
  /** As the user wrote it. */
  runs?: string;
  /** The same carrier's brief on the real list, from as many runs, if that is known already. */
  known?: Brief;
}

export async function workOutBrief(
  { choices, calculate, job }: Omit<ReadTask, "opened">,
  { real, scenario = BASELINE, carrier, runs = `${BRIEF_RUNS}`, known }: BriefOrder,
  soFar?: (brief: CaseBrief) => void,
): Promise<CaseBrief> {
  const of = caseOf(real, scenario);
  refuseUnknownValues(real.reading, of.slots, carrier, of.settings.groups);
  const request = { carrier, runs: countIn(runs), assumptions: assumptionsOf(choices, NEEDED_FOR.brief) };
  const holdsToday = real.carriers.some((it) => it.carrier === carrierKeys(real.settings.groups)(carrier));
  const cases = of !== real && holdsToday && !known ? [of, real] : [of];
  const answer = ([brief, before]: Brief[]): CaseBrief => ({
    of,
    scenario,
    brief,
    before: of === real ? undefined : (before ?? known),
  });
  const study = together(cases.map(({ slots, settings, seed }) => briefStudy(slots, settings, seed, request)));
  const briefs = await calculate.study(study, {
    ...job,
    soFar: soFar && ((briefs) => soFar({ ...answer(briefs), isEarly: true })),
  });
  if (of.settings.cap === DEFAULT_SETTINGS.cap) return answer(briefs);

  const underOption1 = (it: Case): Case => ({
    ...it,
    settings: { ...it.settings, option: 1, percent: undefined, limited: {} },
  });
  const compared = (of === real ? [real] : [real, of]).map(underOption1);
  const [baseline, outcome = baseline] = await workOutCases({ choices, calculate, job }, real, compared);
  return { ...answer(briefs), capNotes: capNotes(outcome, baseline) };
}

/** A brief runs both options, each at its own percent, whatever these changes say. */
export function isSetAside(change: ScenarioChange): boolean {
  return change.kind === "limited" || (change.kind === "setting" && ["option", "percent"].includes(change.name));
}

/** The two sides of a what-if's brief. There are none for a carrier that is new, or if the brief cannot show any change. */
function sidesOf({ brief, before, scenario: { changes } }: CaseBrief): BeforeAndAfter | undefined {
  const setsPicks = changes.some((it) => it.kind === "picks" && it.carrier === brief.carrier);
  return before && !changes.every(isSetAside) ? beforeAndAfter(before, brief, setsPicks) : undefined;
}

export { atPrice };

/** All that the sheet says, for the pane and the command line to show in their own ways. */
export function describeBrief(made: CaseBrief): BriefInWords {
  const { of, brief, scenario, capNotes = [] } = made;
  const { currency, changes } = of;
  const called = scenario.changes.every(({ kind }) => ["move", "merge", "held"].includes(kind))
    ? "The deal"
    : "The change";
  const [sides, setAside] = [sidesOf(made), scenario.changes.filter(isSetAside).map((it) => `"${describeChange(it)}"`)];
  const isShown = setAside.length < scenario.changes.length;
  return {
    difference: sides
      ? describeDifference(sides, called, brief.runs, currency)
      : isShown
        ? describeEntry(brief, called)
        : [],
    caveats: [
      setAside.length > 0 &&
        `These figures leave out ${listOf(setAside)}, since a brief runs each option at its own percent. A comparison of cases shows what that costs.`,
      sides?.isAsPicked &&
        brief.options.some(({ picks }) => picks.length > 0) &&
        "Before and after are with your picks as they are given. The other figures are with your cheapest picks, which lose less than those.",
      capNotes.length > 0 && `Under Option 1: ${capNotes.join(" ")}`,
    ].filter((text): text is string => !!text),
    changes,
    answer: briefAnswer(brief, currency),
    picks: brief.options.map((option) => ({
      advice: pickAdvice(brief, option, currency),
      slots: describePicks(option),
    })),
    rivals: rivalsOf(brief),
    assumptions: briefAssumptions(brief, currency),
    setAside: describeSetAside(brief),
  };
}

const labelOf = ({ of, brief }: CaseBrief): PageLabel =>
  labelBeforeDraw(of.subject, of, { ...brief.settings, option: of.settings.option }, OPTION_NUMBERS);

function sheetOf(given: CaseBrief, existing?: Sheet): BuiltSheet {
  return briefSheet(
    {
      brief: given.brief,
      sides: sidesOf(given),
      about: `${headingOf(given.of.subject)}. ${STILL_TO_COME}`,
      currency: given.of.currency,
      words: describeBrief(given),
    },
    existing,
  );
}

export function writeBriefSheet(task: WriteTask, given: CaseBrief): Promise<void> {
  return writeStandaloneSheets(task, labelOf(given), ({ workbook }) => ({
    brief: sheetOf(given, ownSheet(workbook, "brief")),
  }));
}

/** Types an auction price, in percent, into the brief's shaded cell, if the workbook has one. It says whether it did. */
export async function putPriceOnBrief(host: Host, { workbook }: Opened, price: number | undefined): Promise<boolean> {
  const sheet = ownSheet(workbook, "brief");
  const [cell] = sheet ? priceCells(sheet) : [];
  if (!cell) return false;
  const value = price === undefined ? "" : pricesInPoints(sheet!) ? price : asShare(price);
  await host.apply({ steps: [{ kind: "writeCell", ...cell, value }] });
  return true;
}

/** The brief as a workbook of its own, which holds nothing else. */
export async function makeBriefFile(given: CaseBrief, job?: Job): Promise<NamedFile> {
  const sheet = writeOurSheet(await FileHost.blank().read(), "brief", { ...sheetOf(given), ...labelOf(given) });
  const [file] = await makeFiles(fileNames([`${given.brief.carrier} brief`]), () => ({ steps: [sheet] }), job);
  return file;
}
