import { atPrice, BRIEF_RUNS, briefStudy, rivalsOf, type Brief } from "../analysis/brief";
import { briefAnswer, briefAssumptions, describePicks, describeSetAside, pickAdvice } from "../analysis/brief-wording";
import type { CarrierOdds } from "../analysis/runs/odds";
import { countIn, type Job } from "../common";
import { FileHost } from "../hosts/file/file-host";
import type { Host } from "../hosts/host";
import { ownSheet } from "../markers/markers";
import type { Reading } from "../reading/reading";
import type { Opened } from "../record/opened";
import { parseAssumptions } from "../settings/assumptions";
import { fileNames } from "../sharing/file-names";
import { briefSheet, priceCells, pricesInPoints } from "../sheets/brief-sheet";
import { writeOurSheet } from "../writing/sheets";
import type { NamedFile } from "./open-file";
import { resolveChoices } from "./preview-allocation";
import { timedSlots } from "./read-slots";
import { makeFiles } from "./share/make-files";
import type { ReadTask, WriteTask } from "./task";
import { writeStandaloneSheets } from "./write-standalone";

/** Works out a carrier's brief from the chosen slots, settings and assumptions. `runs` is as the user wrote it. */
export async function workOutBrief(
  { opened, choices, calculate, job }: ReadTask,
  carrier: string,
  runs = `${BRIEF_RUNS}`,
  soFar?: (brief: Brief) => void,
): Promise<{ brief: Brief; reading: Reading }> {
  const { reading, settings, seed } = resolveChoices(opened, choices);
  const request = { carrier, runs: countIn(runs), assumptions: parseAssumptions(choices.assumptions ?? {}) };
  return {
    brief: await calculate.study(briefStudy(timedSlots(reading), settings, seed, request), { ...job, soFar }),
    reading,
  };
}

export { atPrice };

export interface BriefInWords {
  /** A sentence on each option, and then one on which is the better. */
  answer: string[];
  /** For each option, the advice on picks, and each pick with its time and value. */
  picks: { advice: string; slots: string[] }[];
  /** For each carrier that loses a slot, its odds under each option. */
  rivals: CarrierOdds[][];
  /** What the figures rest on, the most important first. */
  assumptions: string[];
  /** Says which of the user's settings the brief did not follow, if any. */
  setAside?: string;
}

/** All that the sheet says, for the pane and the command line to show in their own ways. */
export function describeBrief(brief: Brief, currency: string): BriefInWords {
  return {
    answer: briefAnswer(brief, currency),
    picks: brief.options.map((option) => ({
      advice: pickAdvice(option, currency),
      slots: describePicks(option, currency),
    })),
    rivals: rivalsOf(brief),
    assumptions: briefAssumptions(brief, currency),
    setAside: describeSetAside(brief),
  };
}

export function writeBriefSheet(task: WriteTask, brief: Brief, currency: string): Promise<void> {
  return writeStandaloneSheets(task, ({ workbook }) => ({
    brief: briefSheet(brief, currency, ownSheet(workbook, "brief")),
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
export async function makeBriefFile(brief: Brief, currency: string, job?: Job): Promise<NamedFile> {
  const sheet = writeOurSheet(await FileHost.blank().read(), "brief", briefSheet(brief, currency));
  const [file] = await makeFiles(fileNames([`${brief.carrier} brief`]), () => ({ steps: [sheet] }), job);
  return file;
}
