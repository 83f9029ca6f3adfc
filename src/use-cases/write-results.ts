import { refusal, type Problem } from "../common";
import { afterWriting } from "../sharing/checklist/stages";
import { originsOfRun } from "../sharing/pick-origins";
import type { Checklist, PickOrigin } from "../record/state";
import { sheetNameFor } from "../markers/markers";
import { planResults, type Change } from "../writing/results";
import { isSameInput } from "../sheets/input";
import { byHeaders } from "../reading/columns/names";
import { placeOf } from "../reading/find/choose-table";
import type { Mapping } from "../reading/mapping";
import type { Reading } from "../reading/reading";
import { applyChange, askConsent } from "./apply-change";
import { remembering } from "./choices";
import { currencyOf } from "./currency";
import { planListSheet } from "./list-sheet";
import { openWorkbook, type Opened } from "./open-workbook";
import type { Preview } from "./preview-allocation";
import { readSlotTable } from "./read-slots";
import type { WriteTask } from "./task";

/** The workbook as it is at the moment of a write. Its state remembers how the slots were read. */
export interface Destination extends Opened {
  reading: Reading;
}

/**
 * Reads the workbook again, since rows may have moved, and refuses if the slots are no longer those `expected`.
 * Slots that come from a grid have no rows for results to stand beside, so this first writes them to a list sheet.
 * That replaces the last run's results, so it waits until nothing stands in the way of the change that `planNext` gives.
 */
export async function rereadAndMakeList(
  task: WriteTask,
  expected?: Reading,
  planNext?: (destination: Destination) => Change,
): Promise<Destination> {
  const { host, choices, job } = task;
  const opened = await openWorkbook(host, job);
  const reading = readSlotTable(opened, choices);
  if (expected && !isSameInput(reading, expected)) {
    throw refusal("input-changed", "The slots have changed since the preview, so nothing was written. Allocate again.");
  }
  const mapping = mappingToRemember(reading);
  if (!reading.needsListSheet) return { ...opened, reading, state: { ...opened.state, mapping } };

  const list = planListSheet(opened, reading, mapping);
  if (planNext) await askConsent(task, opened, [...list.steps, ...planNext({ ...opened, reading }).steps]);
  await applyChange(task, opened, list);
  const onList = { ...choices, mapping: { sheet: sheetNameFor(opened.workbook, "list") } };
  const destination = await rereadAndMakeList({ ...task, choices: onList });
  return { ...destination, reading: { ...destination.reading, notices: reading.notices } };
}

/** The answers that lead to this reading again. Columns go by their headers, which hold when others are inserted. */
function mappingToRemember({ layout, mapping }: Reading): Mapping {
  return { ...mapping, ...placeOf(layout), columns: byHeaders(layout, mapping.columns) };
}

export interface WriteOptions {
  /** Also write the sheets that come on request, `Slot grid` and `Draws`. */
  audit: boolean;
  /** The checklist that this result completes, in place of the workbook's. */
  checklist?: Checklist;
  /** The user's own seed, if this result has another. The workbook reopens with it. */
  ownSeed?: string;
  /** Where the picks came from, if the workbook itself cannot tell. */
  pickOrigins?: PickOrigin[];
}

/** Writes a previewed result: its columns beside the slots, and its sheets. */
export async function writeResults(task: WriteTask, preview: Preview, options: WriteOptions): Promise<void> {
  const { choices, reading, result } = preview;
  const { allocation } = result;
  const planFor = (destination: Destination): Change => {
    const checklist = afterWriting(options.checklist ?? destination.state.checklist, allocation);
    const remembered = remembering(destination, { ...choices, assumptions: task.choices.assumptions });
    // The run's settings now stand on `Run`, and replace any that were saved before it.
    const state = { ...remembered, checklist, savedSettings: options.ownSeed ? { seed: options.ownSeed } : undefined };
    const origins =
      "pickOrigins" in options ? options.pickOrigins : allocation && originsOfRun(state, reading.slots, allocation);
    const currency = currencyOf(destination.reading, task.choices);
    return planResults({ ...destination, state }, destination.reading, result, origins, options.audit, currency);
  };
  const asking = askingOnce(task);
  const destination = await rereadAndMakeList({ ...asking, choices }, reading, planFor);
  await applyChange(asking, destination, planFor(destination));
}

/** The same task, which does not ask again about a loss that the user has agreed to. */
function askingOnce(task: WriteTask): WriteTask {
  const agreed = new Set<string>();
  const consents = (losses: Problem[]): boolean => {
    const open = losses.filter(({ message }) => !agreed.has(message));
    if (open.length > 0 && !task.consents?.(open)) return false;
    for (const { message } of open) agreed.add(message);
    return true;
  };
  return { ...task, consents };
}
