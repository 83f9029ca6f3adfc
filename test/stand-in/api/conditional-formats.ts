import { overlaps, type Box } from "../a1";
import { ExcelError, type ConditionalFormat, type Sheet, type Workbook } from "../model";
import { color, found, oneOf, type ApiObject } from "./common";

/** The rules that meet a range. As the reference says, a rule's id is its priority, so it changes when others go. */
export function conditionalFormats(book: Workbook, sheet: Sheet, box: Box): ApiObject {
  function meeting() {
    const formats = sheet.conditionalFormats.filter((format) => overlaps(format.box, box));
    if (book.hasFragileRules && (formats.length > 1 || book.hasUndone)) throw new ExcelError("GeneralException");
    return formats;
  }
  return {
    type: "ConditionalFormatCollection",
    items: () => meeting().map((format) => formatObject(sheet, format)),
    GetItem: (id: string) => formatObject(sheet, found(meeting().find((it) => it === sheet.conditionalFormats[id]))),
    Add(type: string) {
      sheet.assertWritable();
      sheet.conditionalFormats.unshift({ box, type: oneOf(type, "CellValue") });
      return formatObject(sheet, sheet.conditionalFormats[0]);
    },
  };
}

function formatObject(sheet: Sheet, format: ConditionalFormat): ApiObject {
  const others = () => sheet.conditionalFormats.filter((other) => other !== format);
  const fill = {
    type: "ConditionalRangeFill",
    get Color() {
      return format.fill ?? null;
    },
    set Color(value) {
      format.fill = color(value);
    },
  };
  const cellValue = {
    type: "CellValueConditionalFormat",
    Format: { type: "ConditionalRangeFormat", Fill: fill },
    get Rule() {
      return format.rule ?? null;
    },
    set Rule(rule) {
      format.rule = rule;
    },
  };
  return {
    type: "ConditionalFormat",
    Id: `${sheet.conditionalFormats.indexOf(format)}`,
    CellValue: cellValue,
    CellValueOrNullObject: format.type === "CellValue" ? cellValue : null,
    /** Only to the back. */
    set Priority(priority: number) {
      oneOf(`${priority}`, "-1");
      sheet.conditionalFormats = [...others(), format];
    },
    Delete() {
      sheet.assertWritable();
      sheet.conditionalFormats = others();
    },
  };
}
