import { parseBox, reference, sameName, splitReference } from "../a1";
import { ExcelError, type Workbook } from "../model";
import { found, type ApiObject } from "./common";
import { Range } from "./range";

/** A name's formula as desktop Excel gives it: in the user's language and style of references. */
function spelt({ r1c1, german }: Workbook, formula: string) {
  const [row, column] = german ? "ZS" : "RC";
  const styled = formula.replace(/\$[A-Z]+\$\d+/g, (cell) => {
    const { top, left } = parseBox(cell);
    return r1c1 ? `${row}${top + 1}${column}${left + 1}` : cell;
  });
  return german ? styled.replaceAll("#REF!", "#BEZUG!") : styled;
}

export function nameCollection(book: Workbook): ApiObject {
  function nameObject(item: Workbook["names"][number]): ApiObject {
    function range() {
      const target = splitReference(item.formula);
      const sheet = target && book.find(target.sheet);
      return sheet ? new Range(book, sheet, target.box) : null;
    }
    return {
      type: "NamedItem",
      Id: item.name,
      Name: item.name,
      get Formula() {
        return spelt(book, item.formula);
      },
      get Type() {
        return range() ? "Range" : item.formula.includes("#REF!") ? "Error" : "Double";
      },
      GetRangeOrNullObject() {
        if (item.formula.includes("#REF!")) throw new Error("Asking for the range of a broken name has crashed Excel.");
        return range();
      },
      /** No report says which style this takes, so under R1C1 the stand-in refuses A1. */
      set Formula(formula) {
        const target = splitReference(formula);
        const sheet = target && book.find(target.sheet);
        if (!sheet || book.r1c1) throw new ExcelError("InvalidArgument");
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
