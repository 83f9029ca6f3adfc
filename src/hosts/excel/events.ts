import { columnIndex } from "../../common";
import type { Scalar } from "../../spreadsheet/cells";
import type { LiveHost, SelectListener } from "../host";
import { Batch, hasApiSet } from "./batch";
import { explain } from "./errors";

/** Has a batch wait while the user edits a cell, instead of failing. */
const WAIT_FOR_EDIT = { delayForCellEdit: true };
/** How many cells of a selected row are read. */
const ROW_WIDTH = 256;

type Subscribe<Listener> = (listener: Listener, onFailure?: (error: unknown) => void) => () => void;

/** Selections are registered for apart from changes, and only once they are wanted, since doing so has cleared Undo. */
export function workbookEvents(): Pick<LiveHost, "onSelect" | "onChange"> {
  const selectListeners = new Set<SelectListener>();
  const changeListeners = new Set<() => void>();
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

  return {
    onSelect: subscribing(selectListeners, (worksheets) => worksheets.onSelectionChanged.add(selected)),
    onChange: subscribing(changeListeners, (worksheets) => {
      worksheets.onChanged.add(changed);
      worksheets.onAdded.add(changed);
      worksheets.onDeleted.add(changed);
      if (hasApiSet("1.10")) worksheets.onRowSorted.add(changed);
    }),
  };
}

/** Registers with Excel once, at the first subscription. Listeners then come and go without a round trip. */
function subscribing<T>(listeners: Set<T>, register: (worksheets: Excel.WorksheetCollection) => void): Subscribe<T> {
  let registration: Promise<void> | undefined;
  return (listener, onFailure) => {
    registration ??= Excel.run(WAIT_FOR_EDIT, async ({ workbook }) => void register(workbook.worksheets));
    registration.catch((error) => {
      // The next subscriber asks Excel again.
      registration = undefined;
      if (listeners.has(listener)) onFailure?.(explain(error, "report changes to the workbook"));
    });
    listeners.add(listener);
    return () => void listeners.delete(listener);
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
