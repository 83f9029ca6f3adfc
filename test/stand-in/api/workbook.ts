import type { Workbook, WorkbookEvent } from "../model";
import { found, type ApiObject } from "./common";
import { nameCollection } from "./names";
import { tableCollection } from "./tables";
import { worksheet } from "./worksheet";

/** The root of the object model. `listening` collects the events that this page has registered for. */
export function workbookObject(book: Workbook, listening: Set<WorkbookEvent["type"]>): ApiObject {
  function sheetOrNull(key: string) {
    const sheet = book.find(key);
    return sheet ? worksheet(book, sheet) : null;
  }

  return {
    type: "Workbook",
    Protection: { type: "WorkbookProtection", Protected: book.structureProtected },
    Tables: tableCollection(book),
    Names: nameCollection(book),
    Worksheets: {
      type: "WorksheetCollection",
      items: () => book.sheets.map((sheet) => worksheet(book, sheet)),
      GetItem: (key: string) => found(sheetOrNull(key)),
      GetItemOrNullObject: sheetOrNull,
      Add(name: string) {
        book.assertFocused();
        book.assertStructureOpen();
        const sheet = book.addSheet(name);
        book.events.push({ type: "added", sheet });
        return worksheet(book, sheet);
      },
      _RegisterDataChangedEvent: () => void listening.add("changed"),
      _RegisterAddedEvent: () => void listening.add("added"),
      _RegisterDeletedEvent: () => void listening.add("deleted"),
      _RegisterRowSortedEvent: () => void listening.add("sorted"),
      _RegisterSelectionChangedEvent: () => {
        book.canUndo = false;
        listening.add("selected");
      },
    },
    Application: {
      type: "Application",
      CreateWorkbook: (base64: string) => ({
        type: "WorkbookCreated",
        Open: () => void book.created.push(new Uint8Array(Buffer.from(base64, "base64"))),
      }),
    },
  };
}
