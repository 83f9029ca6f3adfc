import type { PickSet } from "../analysis/picks";
import { checkpoint, type Job } from "../common/job";
import { InputError, type Problem } from "../common/problem";
import { listOf } from "../common/text";
import type { Slot } from "../engine/slot";
import { FileHost } from "../hosts/file/file-host";
import type { Host } from "../hosts/host";
import { parseSettings, type SettingsText } from "../settings/settings-text";
import { enterSeed, expectStage, logged, NEW_CHECKLIST, roundOf } from "../sharing/checklist/stages";
import { readPickForm, type PickRound } from "../sharing/pick-form";
import type { Checklist } from "../workbook/formats/state";
import type { Mapping } from "../workbook/slot-table/mapping";
import { now, preview, target, write, type Preview } from "./allocate";
import type { Engine } from "./calculations";
import { open, readingOf, type Opened, type ReadChoices } from "./open";
import { needsTimes, recordPicks } from "./picks";
import type { OutputFile } from "./share";

/** The user's mapping, and the settings whose groups the slots are read with. */
export interface ChecklistRequest {
  mapping: Mapping;
  settings: SettingsText;
}

function choicesOf({ mapping, settings }: ChecklistRequest): ReadChoices {
  return { mapping, groups: parseSettings(settings).groups };
}

export function slotsOf(opened: Opened, request: ChecklistRequest): Slot[] {
  return needsTimes(readingOf(opened, choicesOf(request))).slots;
}

/** Applies one step of the checklist to the workbook as it is now. Picks from forms that become void are cleared. */
export async function changeChecklist(
  host: Host,
  request: ChecklistRequest,
  change: (checklist: Checklist, slots: Slot[], time: string) => Checklist,
  job?: Job,
): Promise<void> {
  const choices = choicesOf(request);
  const at = await target(host, choices, undefined, job);
  const before = at.state.checklist ?? NEW_CHECKLIST;
  const checklist = change(before, needsTimes(at.reading).slots, now());
  const voided = before.answered.filter((carrier) => !checklist.answered.includes(carrier));
  await recordPicks(
    host,
    at,
    choices,
    new Map(voided.map((carrier) => [carrier, undefined])),
    { ...at.state, checklist, since: checklist.settings },
    job,
  );
}

/** A returned form: its picks, or why it is refused. */
export type Form = { name: string } & ({ carrier: string; picks: PickSet } | { problems: Problem[] });

async function readForms(files: OutputFile[], round: PickRound, job?: Job): Promise<Form[]> {
  const forms: Form[] = [];
  for (const { name, bytes } of files) {
    await checkpoint(job, `Reading ${name}`, forms.length / files.length);
    try {
      forms.push({ name, ...readPickForm(await (await FileHost.open(bytes, name)).read(), round) });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      forms.push({ name, problems: error.problems });
    }
  }
  return forms;
}

/** Imports the first good form of each carrier that has not answered. A second form is held back unless `replace`. */
export async function importForms(
  host: Host,
  request: ChecklistRequest,
  files: OutputFile[],
  replace: boolean,
  job?: Job,
): Promise<{ form: Form; file: OutputFile; outcome: "imported" | "refused" | "held back" }[]> {
  const choices = choicesOf(request);
  const at = await target(host, choices, undefined, job);
  const before = at.state.checklist ?? NEW_CHECKLIST;
  expectStage(before, "collecting");
  const forms = await readForms(files, roundOf(before, needsTimes(at.reading).slots), job);

  const picks = new Map<string, PickSet>();
  const outcomes = forms.map((form, index) => {
    const file = files[index];
    if ("problems" in form) return { form, file, outcome: "refused" as const };
    if (!replace && (picks.has(form.carrier) || before.answered.includes(form.carrier))) {
      return { form, file, outcome: "held back" as const };
    }
    picks.set(form.carrier, form.picks);
    return { form, file, outcome: "imported" as const };
  });
  if (picks.size > 0) {
    const text = `${replace ? "Replaced" : "Imported"} the picks of ${listOf([...picks.keys()], Infinity)}.`;
    const checklist = logged(before, now(), text, {
      answered: [...new Set([...before.answered, ...picks.keys()])].sort(),
    });
    await recordPicks(host, at, choices, picks, { ...at.state, checklist }, job);
  }
  return outcomes;
}

/** The last stage: the ordinary allocation, with the checklist's settings and the seed in `given`. */
export async function drawChecklist(
  host: Host,
  request: ChecklistRequest,
  given: SettingsText,
  engine: Engine,
  job?: Job,
): Promise<Preview> {
  const opened = await open(host, job);
  const checklist = enterSeed(opened.state.checklist ?? NEW_CHECKLIST, slotsOf(opened, request), given, now());
  const drawn = await preview(opened, { mapping: request.mapping, settings: checklist.settings }, engine, job);
  await write(host, drawn, { audit: true, checklist }, job);
  return drawn;
}
