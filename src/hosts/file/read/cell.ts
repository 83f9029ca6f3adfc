import type { Cell } from "../../../spreadsheet/cells";
import { formatOfText, formatShows } from "../../../spreadsheet/number-formats";
import { decodeCodes, isTrue } from "../xml";
import { isoDay, parseIso } from "./dates";
import type { StoredString } from "./strings";

/** A cell as the file spells it. */
export interface StoredCell {
  type: string;
  style: number;
  /** Undefined where there is no value element. */
  value?: string;
  formula?: string;
  /** Part of its own text is struck through. */
  struck?: true;
}

const NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

/** Gives stored cells their meaning, which depends on the workbook's strings, styles and date system. */
export class CellDecoder {
  private readonly dateStyles: boolean[];
  private readonly textFormats: (string | undefined)[];

  constructor(
    private readonly strings: StoredString[],
    private readonly formats: (string | undefined)[],
    private readonly date1904: boolean,
    private readonly struckStyles: boolean[],
    /** The fill colour of each style that has one. */
    readonly fills: (string | undefined)[],
    /** The program that saved the workbook may have put a 0 in the place of each formula's result. */
    readonly mayHaveDummyResults: boolean,
  ) {
    this.dateStyles = formats.map((format) => formatShows(format).date);
    this.textFormats = formats.map(formatOfText);
  }

  /** An empty cell has the value `""`. Undefined where the value is not of the cell's type. */
  decode(stored: StoredCell): Cell | undefined {
    const { type, value, formula } = stored;
    const isText = type === "str" || type === "inlineStr";
    const isAbsent = value === undefined || (!isText && value.trim() === "");
    const cell: Cell | undefined = isAbsent
      ? { value: "" }
      : this.decodeValue(type, isText ? value : value.trim(), stored.style);
    const textFormat = this.textFormats[stored.style];
    if (cell && textFormat && typeof cell.value !== "number" && cell.value !== "") cell.format = textFormat;
    if (cell && (stored.struck || this.struckStyles[stored.style])) cell.struck = true;
    if (!cell || formula === undefined) return cell;
    return { ...cell, formula: `=${formula}`, ...(isAbsent && { uncalculated: true }) };
  }

  private decodeValue(type: string, value: string, style: number): Cell | undefined {
    switch (type) {
      case "s": {
        const text: StoredString | undefined = this.strings[Number(value)];
        return text && { ...text };
      }
      case "str":
        return { value: decodeCodes(value) };
      case "inlineStr":
      case "e":
        return { value };
      case "b":
        return { value: isTrue(value.toLowerCase()) };
      case "d": {
        const date = parseIso(value, this.date1904);
        const format = this.formats[style] ?? date?.format;
        return date && this.number(date.serial, format, formatShows(format).date);
      }
      case "n":
        if (/^(?:nan|-?inf(?:inity)?)$/i.test(value)) return { value: "#NUM!" };
        if (!NUMBER.test(value) || !Number.isFinite(Number(value))) return undefined;
        return this.number(Number(value), this.formats[style], this.dateStyles[style]);
      default:
        return undefined;
    }
  }

  private number(value: number, format: string | undefined, isDate: boolean): Cell {
    if (format === undefined) return { value };
    const text = isDate && value >= 1 ? isoDay(value, this.date1904) : undefined;
    return text ? { value, format, text } : { value, format };
  }
}
