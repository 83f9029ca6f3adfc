import { bareInput, hasTimes, type Result } from "../analysis/input";
import type { Job } from "../common/job";
import { refusal } from "../common/problem";
import { clean } from "../common/text";
import type { Host } from "../hosts/host";
import { parseSettings, type SettingsText } from "../settings/settings-text";
import { goBack, voidsDraw } from "../sharing/checklist/stages";
import type { Checklist, State } from "../workbook/formats/state";
import { markedSheet } from "../workbook/ours";
import { planResults } from "../workbook/plans/results";
import { isSameInput } from "../workbook/sheets/input";
import { byHeaders } from "../workbook/slot-table/choose-columns";
import { placeOf } from "../workbook/slot-table/choose-table";
import type { Reading } from "../workbook/slot-table/reading";
import type { Engine } from "./calculations";
import { planListSheet } from "./list-sheet";
import { mappingFor, open, readingOf, type Opened, type ReadChoices } from "./open";

/** A result that is not written yet. */
export interface Preview {
  choices: ReadChoices;
  reading: Reading;
  result: Result;
}

export interface Request extends Omit<ReadChoices, "groups"> {
  /** A blank seed stands for a fresh one. */
  settings: SettingsText;
}

/** 60 bits, in groups that are easy to read out. */
export function freshSeed(): string {
  const symbols = [...crypto.getRandomValues(new Uint8Array(12))].map(
    (byte) => "0123456789abcdefghjkmnpqrstvwxyz"[byte % 32],
  );
  return symbols.join("").replace(/(....)(?!$)/g, "$1-");
}

export function now(): string {
  return `${new Date().toISOString().slice(0, 16).replace("T", " ")} UTC`;
}

/** The settings, the seed and the slots that a request comes to. A fault in a stored setting names its cell. */
export function resolve(
  opened: Opened,
  request: Request,
): Omit<Preview, "result"> & { settings: Result["settings"]; seed: string } {
  const { run } = opened;
  const stored = Object.entries(run?.cells ?? {}).filter(([name]) => {
    const setting = name as keyof SettingsText;
    return run!.settings[setting] === request.settings[setting];
  });
  const settings = parseSettings(request.settings, Object.fromEntries(stored));
  const choices = { mapping: request.mapping, assumeIds: request.assumeIds, groups: settings.groups };
  return {
    choices,
    reading: readingOf(opened, choices),
    settings,
    seed: clean(request.settings.seed ?? "") || freshSeed(),
  };
}

export async function preview(opened: Opened, request: Request, engine: Engine, job?: Job): Promise<Preview> {
  const { choices, reading, settings, seed } = resolve(opened, request);
  return { choices, reading, result: await engine("compute", [bareInput(reading), settings, seed], job) };
}

/** The workbook as it is now, ready to be written to. Its state remembers how the slots were read. */
export interface Target extends Opened {
  reading: Reading;
}

/** Reads the workbook again, since rows may have moved, and makes the list sheet if the slots come from a grid. */
export async function target(
  host: Host,
  choices: ReadChoices,
  expected: Reading | undefined,
  job?: Job,
): Promise<Target> {
  const opened = await open(host, job);
  const reading = readingOf(opened, choices);
  if (expected && !isSameInput(reading, expected)) {
    throw refusal("input-changed", "The slots have changed since the preview, so nothing was written. Allocate again.");
  }
  const place = placeOf(reading.layout);
  const onList = reading.layout.sheet === markedSheet(opened.workbook, "list");
  const { source } = opened.state;
  const remembered =
    source?.mapping.sheet === place.sheet && !choices.mapping.sheet
      ? source!.mapping
      : mappingFor(opened, choices.mapping);
  const mapping = onList ? place : { ...remembered, ...place, columns: byHeaders(reading.layout, remembered.columns) };
  if (!hasTimes(reading) || !reading.needsListSheet) return { ...opened, reading, state: { ...opened.state, mapping } };

  const plan = planListSheet(opened, reading, mapping);
  await host.apply(plan, job);
  const sheet = plan.steps.findLast((step) => step.kind === "writeSheet")!.name;
  const made = await target(host, { ...choices, mapping: { sheet } }, undefined, job);
  return { ...made, reading: { ...made.reading, notices: reading.notices } };
}

export interface WriteOptions {
  /** Also write `Slot grid` and `Draws`. */
  audit: boolean;
  /** The checklist that this result completes. */
  checklist?: Checklist;
}

/** Gives the workbook as it was just before the write. */
export async function write(
  host: Host,
  { choices, reading, result }: Preview,
  options: WriteOptions,
  job?: Job,
): Promise<Target> {
  const at = await target(host, choices, reading, job);
  const checklist = options.checklist ?? at.state.checklist;
  const state: State = {
    ...at.state,
    since: undefined,
    checklist: voidsDraw(checklist, result.allocation)
      ? goBack(checklist, now(), "Another result was written")
      : checklist,
  };
  await host.apply(planResults(at.workbook, at.reading, result, state, options.audit), job);
  return { ...at, state };
}
