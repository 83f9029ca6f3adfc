import { listOf, refusal, withoutRepeats } from "../common";
import { ownSheet } from "../markers/markers";
import type { Reading } from "../slot-list/reading";
import { givesSameDraw } from "../slot-list/diff";
import { digestOfSlots, digestOfValues, isListUntouched } from "../slot-list/list-sheet";
import { listSheet } from "../sheets/slot-list";
import { headingOf } from "../sheets/subject";
import { lackOfRoom } from "../writing/column-places";
import { planColumns, type Change } from "../writing/columns";
import { lossesIn, lossOf, type Loss } from "../writing/losses";
import type { Owned } from "../writing/our-cells";
import { writeOurSheet } from "../writing/sheets";
import { applyChange, askConsent, reopen } from "./apply-change";
import { subjectOf } from "./choices";
import { currencyOf } from "./currency";
import { readSlotTable, stateWithMapping } from "./read-slots";
import type { WriteTask } from "./task";

/** The workbook as it is at the moment of a write, and its slots. Its state remembers how they were read. */
export type Destination = Owned & { reading: Reading };

export interface DestinationOptions {
  /** The slots that the write was asked for. If the workbook has others by now, nothing is written. */
  expected?: Reading;
  /** How to read the slots, if not as for a new draw. */
  read?(owned: Owned): Reading;
  /** What the write itself will lose. A list is made only once the user has agreed to that too. */
  lossesNext?(destination: Destination): Loss[];
}

/**
 * Reads the workbook again for a write beside its slots. Slots that come from a grid, or have no room beside them, have
 * no rows for results to stand beside, so this first writes them to our list sheet.
 */
export async function prepareDestination(task: WriteTask, options: DestinationOptions = {}): Promise<Destination> {
  const { expected, lossesNext, read = (owned) => readSlotTable(owned, task.choices) } = options;
  const owned = await reopen(task);
  const reading = read(owned);
  if (expected && !givesSameDraw(reading, expected)) {
    throw refusal("input-changed", "The slots have changed since the preview, so nothing was written. Allocate again.");
  }
  const destination = { ...owned, reading, state: stateWithMapping(owned.state, reading) };
  if (!reading.needsListSheet && !lackOfRoom(owned.workbook, reading)) return destination;

  const label = { pageHeader: headingOf(subjectOf(owned, reading, task.choices)) };
  const list = { ...planListSheet(destination, currencyOf(reading, task.choices)), label };
  const lostWithList = [...editsOnList(owned), ...picksLeftBehind(reading)];
  askConsent(
    task,
    withoutRepeats([...lostWithList, ...lossesIn(owned, list.steps), ...(lossesNext?.(destination) ?? [])]),
  );
  await applyChange(task, owned, list);

  const reread = async (): Promise<Destination> => {
    const made = await reopen(task);
    return { ...made, reading: read(made) };
  };
  const onList = await reread();
  const recorded = new Map(
    reading.slots.flatMap(({ id, recordedPick }) => (recordedPick === undefined ? [] : [[id, recordedPick]])),
  );
  if (recorded.size === 0) return onList;
  await applyChange(
    task,
    onList,
    planColumns(onList, onList.state, onList.reading, { pick: (id) => recorded.get(id) }),
  );
  return reread();
}

/** Writes the slots to our list sheet, and remembers where they came from. */
function planListSheet(destination: Destination, currency: string): Change {
  const { workbook, state, reading } = destination;
  const table = reading.source ?? reading;
  const sheet = listSheet(table, currency);
  const source = { mapping: state.mapping, digest: digestOfValues(sheet.rows), slotsDigest: digestOfSlots(table) };
  return { steps: [writeOurSheet(workbook, "list", sheet)], state: { ...state, source, numbering: table.numbering } };
}

function editsOnList({ workbook, state }: Owned): Loss[] {
  const list = ownSheet(workbook, "list");
  if (!list?.rows.some((cells) => cells?.some(Boolean)) || isListUntouched(workbook, state.source)) return [];
  const message = `${list.name} holds edits of yours, which a new list would replace. To keep them, rename that sheet first.`;
  return [{ code: "typed-on-ours", message, key: `list ${digestOfValues(list.rows)}` }];
}

/** Recorded picks follow their ids onto a new list. Those whose slots are not on it are lost. */
function picksLeftBehind({ slots, outdatedList }: Reading): Loss[] {
  const carried = new Set(slots.flatMap(({ id, recordedPick }) => (recordedPick ? id : [])));
  const lost =
    outdatedList?.slots.flatMap(({ id, recordedPick }) => (recordedPick && !carried.has(id) ? id : [])) ?? [];
  const message = `The picks recorded for ${listOf(lost)} would be lost, since those slots are no longer in your table. Undo that change, or record other picks afterwards.`;
  return lost.length > 0 ? [lossOf({ code: "picks-on-list", message })] : [];
}
