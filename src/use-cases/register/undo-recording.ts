// A recording is made with answers on reading, a date, a title and other choices. Taking it back restores those too.
import type { Recording } from "../../analysis/changes";
import { listOf, mapValues, orProblems, plural, refusal } from "../../common";
import type { DrawnSlots } from "../../record/drawn";
import type { RecordingUndo, State, TextChange } from "../../record/state";
import { ASSUMPTIONS } from "../../settings/assumptions";
import { FIELDS, normalSettings } from "../../settings/settings-text";
import { SEE_ALL } from "../../slot-list/answers";
import type { Owned } from "../../writing/our-cells";
import { applyChange, reopen } from "../apply-change";
import type { Choices } from "../choices";
import { choicesInForce } from "../choices-in-force";
import { prepareDestination } from "../destination";
import { readListOfDraw } from "../read-slots";
import type { WriteTask } from "../task";
import { amended, drawToAmend, planAmended } from "./amend-draw";

type Texts = Record<string, string>;

function textsOfDraw({ settings, record }: DrawnSlots): Texts {
  return { effectiveDate: settings.effectiveDate ?? "", title: record.subject.title ?? "" };
}

function textsOfChoices({ settings, assumptions = {}, title = "" }: Choices): Texts {
  return {
    ...mapValues(FIELDS, (_, name) => settings[name] ?? ""),
    ...mapValues(ASSUMPTIONS, (_, name) => assumptions[name] ?? ""),
    title,
  };
}

/** A default is the same setting whether it is written out or left blank. */
function comparableTexts(choices: Choices): Texts {
  const settings = orProblems(() => normalSettings(choices.settings)).value ?? choices.settings;
  return textsOfChoices({ ...choices, settings });
}

function choicesWithTexts(choices: Choices, texts: Texts): Choices {
  const settings = mapValues(FIELDS, (_, name) => texts[name]);
  return { ...choices, settings, assumptions: mapValues(ASSUMPTIONS, (_, name) => texts[name]), title: texts.title };
}

function changesFrom(before: Texts, after: Texts): TextChange[] {
  const names = Object.keys(before).filter((name) => before[name] !== after[name]);
  return names.map((name) => ({ name, before: before[name], after: after[name] }));
}

/** Takes changes back. A text that the user has changed again since then stays as it is. */
function withoutChanges(texts: Texts, changes: TextChange[] = []): Texts {
  const standing = changes.filter(({ name, after }) => texts[name] === after);
  return { ...texts, ...Object.fromEntries(standing.map(({ name, before }) => [name, before])) };
}

const isSame = (one: unknown, other: unknown): boolean => JSON.stringify(one) === JSON.stringify(other);

/** What it will take to undo a recording that turns the workbook's draw into `next`, and saves these choices. */
export function undoOfRecording(owned: Owned, next: DrawnSlots, choices: Choices): RecordingUndo {
  const drawn = drawToAmend(owned);
  const ifReplaced = (mapping: State["mapping"]): State["mapping"] | undefined =>
    isSame(mapping, next.record.mapping) ? undefined : mapping;
  return {
    recording: drawn.record.recordings.length,
    mappingOfDraw: ifReplaced(drawn.record.mapping),
    mapping: ifReplaced(owned.state.mapping),
    ofDraw: changesFrom(textsOfDraw(drawn), textsOfDraw(next)),
    ofChoices: changesFrom(textsOfChoices(choicesInForce(owned)), textsOfChoices(choices)),
  };
}

/** Takes back the last recording, and all that was saved with it. The list stays as it is. It says what it did. */
export async function undoRecording(task: WriteTask): Promise<string> {
  const owned = await reopen(task);
  const kept = drawToAmend(owned);
  const recording = kept.record.recordings.at(-1);
  if (!recording) throw refusal("not-kept", "This draw has no recorded changes, so there is nothing to take back.");
  const recordings = kept.record.recordings.slice(0, -1);
  // Where no undo was stored, as in a clean copy, only the recording itself is taken back.
  const undo = owned.state.undo?.find((entry) => entry.recording === recordings.length);

  const drawn = amended(kept, {
    ...withoutChanges(textsOfDraw(kept), undo?.ofDraw),
    mapping: undo?.mappingOfDraw ?? kept.record.mapping,
    recordings,
  });
  const choices = choicesWithTexts(task.choices, withoutChanges(textsOfChoices(task.choices), undo?.ofChoices));
  const destination = await prepareDestination(task, {
    read: (now) => {
      const asKept = readListOfDraw(now, kept.record, task.choices.answers);
      // The answers that are taken back are not asked for again here. The earlier mapping may not fit at all any more.
      return orProblems(() => readListOfDraw(now, drawn.record, SEE_ALL)).value ?? asKept;
    },
  });
  const { mapping } = owned.state;
  const state = {
    ...destination.state,
    mapping: (isSame(mapping.answers, kept.record.mapping.answers) && undo?.mapping) || mapping,
    undo: owned.state.undo?.filter((entry) => entry !== undo),
  };
  // A row that was added or copied gets its id when that is recorded, so no id is written or used up here.
  const list = { ...destination.reading, numbering: state.numbering };
  const untouchedIds = list.madeIds ? { id: () => undefined } : {};
  await applyChange(task, destination, planAmended({ ...destination, state }, choices, drawn, list, untouchedIds));

  const restoredTexts = [
    ...changesFrom(textsOfDraw(kept), textsOfDraw(drawn)),
    ...changesFrom(comparableTexts(task.choices), comparableTexts(choices)),
  ];
  const hasOtherRows = !isSame(drawn.record.mapping.answers.only ?? [], kept.record.mapping.answers.only ?? []);
  return describeUndone(recording, [
    ...(hasOtherRows ? ["which rows count"] : []),
    ...new Set(restoredTexts.map(({ name }) => `the setting ${LABELS[name].label}`)),
  ]);
}

const LABELS: Record<string, { label: string }> = { ...FIELDS, ...ASSUMPTIONS, title: { label: "Title" } };

function describeUndone({ on, changes }: Recording, restored: string[]): string {
  const undone = `The recording of ${on} is taken back. It had ${changes.length > 0 ? plural(changes.length, "change") : "no change"}. Your list is as it was.`;
  return restored.length === 0 ? undone : `${undone} Also restored: ${listOf(restored)}.`;
}
