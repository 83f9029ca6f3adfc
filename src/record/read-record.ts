import { withRecordings } from "../analysis/changes";
import type { ValuedSlot } from "../analysis/money";
import { keyOf, orProblems, windowOf } from "../common";
import { DEFAULT_SETTINGS } from "../settings/settings";
import { parseSettings } from "../settings/settings-text";
import type { RecordedSlots } from "../slot-list/ids/made-ids";
import { digestOfSlots } from "../slot-list/list-sheet";
import type { KnownMapping } from "../slot-list/mapping";
import type { Workbook } from "../spreadsheet/cells";
import { asSeenByFormat, readAsOlderDraw } from "./formats/older-mapping";
import { readInputSheet } from "./input";
import type { Opened } from "./opened";
import type { RunRecord } from "./state";

/**
 * The workbook with the record of its draw, if it has one. An older draw gets a mapping, which is saved with the next
 * write. Where the hidden sheets are gone, `Run` and the list itself stand in for them.
 */
export function withRecord(opened: Omit<Opened, "record">): Opened {
  const { workbook, state, run } = opened;
  const stored = state.record ?? (run && { ...BARE_RECORD, format: run.format, settings: run.settings });
  if (!stored) return opened;
  const input = readInputSheet(workbook);
  const record: RunRecord = { ...stored, slots: [], totals: [], ...input };
  if (input && record.mapping.headers) return { ...opened, record };

  const settings = orProblems(() => parseSettings(stored.settings)).value ?? DEFAULT_SETTINGS;
  const remembered = { ...state, mapping: stored.mapping, settings, recorded: recordedSlotsOf(record), isOfDraw: true };
  const reading = readAsOlderDraw(
    workbook,
    record.format,
    remembered,
    input && { ...input, slots: slotsAsRecorded(record) },
  );
  if (!reading) return { ...opened, record };
  const mapping = stored.mapping.headers
    ? stored.mapping
    : { ...(reading.source ?? reading).mapping, isMigrated: true };
  const slotsDigest = state.source?.slotsDigest ?? digestOfSlots(reading.source ?? reading.formerSource?.reading);
  const { slots, totals } = input ?? reading;
  return {
    ...opened,
    state: {
      ...state,
      record: state.record && { ...state.record, mapping },
      source: state.source && { ...state.source, slotsDigest },
    },
    record: { ...stored, mapping, slots, totals },
  };
}

const BARE_RECORD = {
  mapping: { answers: {} } as KnownMapping,
  assumptions: {},
  subject: {},
  howRead: [],
  notices: [],
  accepted: [],
  contents: [],
  recordings: [],
};

/** The slots that the list should hold: those that were drawn, with the changes that have been recorded since. */
export function slotsAsRecorded({ slots, recordings }: RunRecord): ValuedSlot[] {
  return withRecordings(slots, recordings);
}

/** What tells which of a draw's slots a row is, if the row has lost its id or shares it. A changed slot keeps what is still known of it. */
export function recordedSlotsOf(record: RunRecord): RecordedSlots {
  const scope = { day: record.subject.day, airport: record.subject.airport };
  if (record.recordings.length === 0) return { scope, slots: record.slots, removed: [] };
  const asDrawn = new Map(record.slots.map((slot) => [keyOf(slot.id), slot]));
  const slots = slotsAsRecorded(record).map((slot) => {
    const { flight, direction, time = slot.time } = asDrawn.get(keyOf(slot.id)) ?? {};
    asDrawn.delete(keyOf(slot.id));
    return { ...slot, flight, direction, time: windowOf(time) === windowOf(slot.time) ? time : slot.time };
  });
  return { scope, slots, removed: [...asDrawn.values()] };
}

/** The workbook's cells as the program that made this draw saw them. */
export function cellsAsDrawSawThem(workbook: Workbook, { format }: RunRecord): Workbook {
  return asSeenByFormat(format, workbook);
}
