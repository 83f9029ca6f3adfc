import type { CellRef } from "../../engine/problem";
import { columnIndex } from "../../workbook/address";
import type { LiveHost } from "../host";

const PATIENT = { delayForCellEdit: true };

/** Registers with Excel once, at the first subscription. Listeners then come and go without a round trip. */
export function workbookEvents(): Pick<LiveHost, "onSelect" | "onChange"> {
  const selectListeners = new Set<(cell: CellRef) => void>();
  const changeListeners = new Set<() => void>();
  let registration: Promise<void> | undefined;
  let latest: Excel.WorksheetSelectionChangedEventArgs | undefined;

  async function changed(): Promise<void> {
    for (const listener of changeListeners) listener();
  }

  async function selected(event: Excel.WorksheetSelectionChangedEventArgs): Promise<void> {
    if (selectListeners.size === 0) return;
    latest = event;
    const sheet = await sheetName(event.worksheetId);
    if (sheet === undefined || event !== latest) return;
    for (const listener of selectListeners) listener({ sheet, ...firstCell(event.address) });
  }

  function subscribe<T>(listeners: Set<T>, listener: T): () => void {
    // Nobody awaits this, so a failure surfaces as the page's unhandled rejection.
    registration ??= Excel.run(PATIENT, async ({ workbook: { worksheets } }) => {
      worksheets.onChanged.add(changed);
      worksheets.onAdded.add(changed);
      worksheets.onDeleted.add(changed);
      worksheets.onSelectionChanged.add(selected);
    });
    listeners.add(listener);
    return () => void listeners.delete(listener);
  }

  return {
    onSelect: (listener) => subscribe(selectListeners, listener),
    onChange: (listener) => subscribe(changeListeners, listener),
  };
}

function sheetName(id: string): Promise<string | undefined> {
  return Excel.run(PATIENT, async (context) => {
    const sheet = context.workbook.worksheets.getItemOrNullObject(id).load("name");
    await context.sync();
    return sheet.isNullObject ? undefined : sheet.name;
  });
}

/** Of a selection such as `B2:C4,E9`, `C:C` or `7:9`. */
function firstCell(address: string): { row: number; column: number } {
  const [, letters, digits] = /^\$?([A-Z]*)\$?(\d*)/i.exec(address.slice(address.lastIndexOf("!") + 1))!;
  return { row: Number(digits || 1) - 1, column: columnIndex(letters || "A") };
}
