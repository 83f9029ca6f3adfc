import { columnIndex } from "../../common";
import type { Scalar } from "../../spreadsheet/cells";
import type { LiveHost, SelectListener } from "../host";
import { Batch } from "./batch";
import { explain } from "./errors";

/** Has a batch wait while the user edits a cell, instead of failing. */
const WAIT_FOR_EDIT = { delayForCellEdit: true };
/** How many cells of a selected row are read. */
const ROW_WIDTH = 256;

/** Registers with Excel once, at the first subscription. Listeners then come and go without a round trip. */
export function workbookEvents(): Pick<LiveHost, "onSelect" | "onChange"> {
  const selectListeners = new Set<SelectListener>();
  const changeListeners = new Set<() => void>();
  let registration: Promise<void> | undefined;
  let latest: Excel.WorksheetSelectionChangedEventArgs | undefined;

  async function changed(): Promise<void> {
    for (const listener of changeListeners) listener();
  }

  async function selected(event: Excel.WorksheetSelectionChangedEventArgs): Promise<void> {
    if (selectListeners.size === 0) return;
    latest = event;
    const cell = firstCell(event.address);
    const found = await readRow(event.worksheetId, cell.row);
    if (!found || event !== latest) return;
    for (const listener of selectListeners) listener({ sheet: found.sheet, ...cell }, found.values);
  }

  function subscribe<T>(listeners: Set<T>, listener: T, onFailure?: (error: unknown) => void): () => void {
    registration ??= Excel.run(WAIT_FOR_EDIT, async ({ workbook: { worksheets } }) => {
      worksheets.onChanged.add(changed);
      worksheets.onAdded.add(changed);
      worksheets.onDeleted.add(changed);
      worksheets.onSelectionChanged.add(selected);
    });
    registration.catch((error) => {
      // The next subscriber asks Excel again.
      registration = undefined;
      if (listeners.has(listener)) onFailure?.(explain(error, "report changes to the workbook"));
    });
    listeners.add(listener);
    return () => void listeners.delete(listener);
  }

  return {
    onSelect: (listener) => subscribe(selectListeners, listener),
    onChange: (listener, onFailure) => subscribe(changeListeners, listener, onFailure),
  };
}

/** The name of a sheet and what one of its rows holds, unless the sheet has been deleted since the event. */
function readRow(sheetId: string, row: number): Promise<{ sheet: string; values: Scalar[] } | undefined> {
  return Excel.run(WAIT_FOR_EDIT, async (context) => {
    const sheet = context.workbook.worksheets.getItemOrNullObject(sheetId).load("name");
    await context.sync();
    if (sheet.isNullObject) return undefined;
    const batch = new Batch();
    const range = batch.range(sheet.name, { top: row, bottom: row, left: 0, right: ROW_WIDTH - 1 }).load("values");
    await batch.send();
    return { sheet: sheet.name, values: range.values[0] };
  });
}

/** The first cell of a selection such as `B2:C4,E9`, `C:C` or `7:9`. */
function firstCell(address: string): { row: number; column: number } {
  const [, letters, digits] = /^\$?([A-Z]*)\$?(\d*)/i.exec(address.slice(address.lastIndexOf("!") + 1))!;
  return { row: Number(digits || 1) - 1, column: columnIndex(letters || "A") };
}
