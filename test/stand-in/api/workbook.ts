import { reference, sameName, splitReference } from "../a1";
import { ExcelError, type Workbook, type WorkbookEvent } from "../model";
import { found, type ApiObject } from "./common";
import type { Range } from "./range";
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
      _RegisterSelectionChangedEvent: () => void listening.add("selected"),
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

function nameCollection(book: Workbook): ApiObject {
  function nameObject(item: Workbook["names"][number]): ApiObject {
    return {
      type: "NamedItem",
      Id: item.name,
      Name: item.name,
      get Formula() {
        return item.formula;
      },
      set Formula(formula) {
        const target = splitReference(formula);
        const sheet = target && book.find(target.sheet);
        if (!sheet) throw new ExcelError("InvalidArgument");
        item.formula = reference(sheet.name, target.box);
      },
      Delete: () => void (book.names = book.names.filter((other) => other !== item)),
    };
  }

  function byName(name: string) {
    const item = book.names.find((one) => sameName(one.name, name));
    return item ? nameObject(item) : null;
  }

  return {
    type: "NamedItemCollection",
    items: () => book.names.map(nameObject),
    GetItem: (name: string) => found(byName(name)),
    GetItemOrNullObject: byName,
    Add(name: string, { sheet, box }: Range) {
      const valid = /^[A-Za-z_\\][\w.]{0,254}$/.test(name) && !/^([A-Z]{1,3}\d+|[RC])$/i.test(name);
      if (!valid) throw new ExcelError("InvalidArgument");
      if (byName(name)) throw new ExcelError("ItemAlreadyExists");
      book.names.push({ name, formula: reference(sheet.name, box) });
      return byName(name);
    },
  };
}
