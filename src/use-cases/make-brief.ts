import { atPrice, BRIEF_RUNS, briefStudy, rivalsOf, type Brief } from "../analysis/brief";
import {
  beforeAndAfter,
  briefAnswer,
  briefAssumptions,
  describePicks,
  describeSetAside,
  pickAdvice,
  type BriefInWords,
} from "../analysis/brief-wording";
import { together } from "../analysis/runs/study";
import { countIn, type Job } from "../common";
import { carrierKeys } from "../engine/carriers";
import { FileHost } from "../hosts/file/file-host";
import type { Host } from "../hosts/host";
import { ownSheet } from "../markers/markers";
import type { Opened } from "../record/opened";
import type { Scenario } from "../record/scenario";
import { parseAssumptions } from "../settings/assumptions";
import { OPTION_NUMBERS } from "../settings/option";
import { fileNames } from "../sharing/file-names";
import { priceCells, pricesInPoints } from "../sheets/brief-price";
import { briefSheet } from "../sheets/brief-sheet";
import { headingOf, labelBeforeDraw, STILL_TO_COME, type PageLabel } from "../sheets/subject";
import type { Sheet } from "../spreadsheet/cells";
import type { BuiltSheet } from "../spreadsheet/sheet-builder";
import { writeOurSheet } from "../writing/sheets";
import type { NamedFile } from "./open-file";
import { makeFiles } from "./share/make-files";
import type { ReadTask, WriteTask } from "./task";
import { BASELINE, caseOf, type Case } from "./what-if/case";
import { writeStandaloneSheets } from "./write-standalone";

/** A carrier's brief on a case. A what-if's has the real list's beside it, unless the carrier holds no slot there. */
export interface CaseBrief {
  of: Case;
  brief: Brief;
  before?: Brief;
  /** What a sentence calls the what-if. The real list has no such name. */
  called?: string;
  /** More runs are under way. */
  isEarly?: boolean;
}

export interface BriefOrder {
  real: Case;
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
  const request = { carrier, runs: countIn(runs), assumptions: parseAssumptions(choices.assumptions ?? {}) };
  const holdsToday = real.carriers.some((it) => it.carrier === carrierKeys(real.settings.groups)(carrier));
  const cases = of !== real && holdsToday && !known ? [of, real] : [of];
  const isDeal = scenario.changes.every(({ kind }) => ["move", "merge", "held"].includes(kind));
  const answer = ([brief, before]: Brief[]): CaseBrief =>
    of === real ? { of, brief } : { of, brief, before: before ?? known, called: isDeal ? "The deal" : "The change" };
  const study = together(cases.map(({ slots, settings, seed }) => briefStudy(slots, settings, seed, request)));
  return answer(
    await calculate.study(study, { ...job, soFar: soFar && ((briefs) => soFar({ ...answer(briefs), isEarly: true })) }),
  );
}

export { atPrice };

/** All that the sheet says, for the pane and the command line to show in their own ways. */
export function describeBrief({ of, brief, before, called }: CaseBrief): BriefInWords {
  const { currency, changes } = of;
  return {
    difference: called ? beforeAndAfter(before, brief, called, currency) : [],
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
      ...given,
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
  const value = price === undefined ? "" : pricesInPoints(sheet!) ? price : Number((price / 100).toPrecision(12));
  await host.apply({ steps: [{ kind: "writeCell", ...cell, value }] });
  return true;
}

/** The brief as a workbook of its own, which holds nothing else. */
export async function makeBriefFile(given: CaseBrief, job?: Job): Promise<NamedFile> {
  const sheet = writeOurSheet(await FileHost.blank().read(), "brief", { ...sheetOf(given), ...labelOf(given) });
  const [file] = await makeFiles(fileNames([`${given.brief.carrier} brief`]), () => ({ steps: [sheet] }), job);
  return file;
}
