import { amountIn, clean, currencyInFormat } from "../../common";
import type { Pick } from "../../engine/slot";
import { formatShows, type Cell } from "../../spreadsheet/cells";
import { CELL_WORDS } from "../vocabulary/words";

/** What is wrong with a cell, and the remedy. */
export class Fault {
  constructor(readonly text: string) {}
}

export function textOf(cell: Cell | undefined): string {
  if (cell === undefined) return "";
  const { value } = cell;
  if (typeof value === "string") return clean(value);
  return typeof value === "boolean" ? `${value}`.toUpperCase() : `${value}`;
}

/** `="0700"` is how a CSV file keeps Excel from taking `0700` for a number. Excel shows what is between the quotes. */
export function withoutTextFormula(field: string): string {
  return /^="((?:[^"]|"")*)"$/.exec(field)?.[1].replaceAll('""', '"') ?? field;
}

/** A cell's text in quotes, cut short for a message. */
export function quoted(cell: Cell | undefined): string {
  const text = cell?.text ?? textOf(cell);
  return `"${text.length > 40 ? `${text.slice(0, 40)}…` : text}"`;
}

export function isFilled(cell: Cell | undefined): boolean {
  return cell !== undefined && (typeof cell.value === "number" || cell.uncalculated === true || textOf(cell) !== "");
}

/** A formula that gives no usable result. */
export function formulaFault(cell: Cell | undefined): Fault | undefined {
  if (cell?.uncalculated)
    return new Fault("This formula was saved without its result. Open the file in Excel and save it.");
  if (/^#(N\/A|(REF|VALUE|DIV\/0|NUM|NULL|SPILL|CALC|FIELD|BLOCKED|BUSY)!|NAME\?)$/.test(`${cell?.value}`)) {
    return new Fault(`This cell shows the error ${cell!.value}. Mend its formula.`);
  }
  return undefined;
}

/** An id or a carrier's name. A number counts as it is shown, unless Excel has evidently made it out of text. */
export function readName(cell: Cell | undefined, what: string): string | Fault {
  const fault = formulaFault(cell);
  if (fault) return fault;
  if (typeof cell?.value !== "number") return textOf(cell) || new Fault(`The ${what} is blank. Fill it in.`);
  const { value, format = "" } = cell;
  const shows = formatShows(format);
  const decimals = /^0\.(0+)$/.exec(format)?.[1].length;
  if (decimals && Number(value.toFixed(decimals)) === value && !Number.isInteger(value)) return value.toFixed(decimals);
  const isExact = Number.isInteger(value) && Math.abs(value) < 1e15 && !/E[+-]|\?\/[?\d]/i.test(format);
  const mangled = (into: string): Fault =>
    new Fault(`Excel has turned this ${what} into ${into}. Format the column as Text, and type it again.`);
  if (shows.date || shows.time) return mangled(shows.date ? "a date" : "a time");
  if (!isExact) return mangled(`the number ${value}`);
  return String(value).padStart(/^0+$/.test(format) ? format.length : 0, "0");
}

/** Empty, or a way of writing no. */
export function isNo(cell: Cell | undefined): boolean {
  return ["", "."].includes(textOf(cell)) || CELL_WORDS.no.test(textOf(cell));
}

/** Empty, or what an export writes where it has no value. */
export function isNothing(cell: Cell | undefined): boolean {
  return !isFilled(cell) || CELL_WORDS.nothing.test(textOf(cell));
}

/** `3`, `3.0` and `3E+00`. */
function wholeNumberOf(text: string): number | undefined {
  const plain = text.normalize("NFKC");
  return /^\+?\d+(\.0{1,2}|(\.\d+)?E\+\d+)?$/i.test(plain) && Number.isSafeInteger(Number(plain))
    ? Number(plain)
    : undefined;
}

export function readPick(cell: Cell | undefined): Pick | undefined | Fault {
  const text = textOf(cell);
  const shows = formatShows(cell?.format);
  if (cell?.uncalculated) return formulaFault(cell);
  if (text === "" || CELL_WORDS.no.test(text)) return undefined;
  if (CELL_WORDS.yes.test(text)) return "x";
  const rank = wholeNumberOf(text);
  if (rank !== undefined && !shows.date && !shows.time) return rank || undefined;
  return new Fault(`${quoted(cell)} is not a pick. Use x, a rank such as 1, 2 or 3, or leave it empty.`);
}

export function readUnusedFlag(cell: Cell | undefined): boolean | Fault {
  const text = textOf(cell);
  if (cell?.uncalculated) return formulaFault(cell)!;
  if (CELL_WORDS.yes.test(text) || text === "1" || readStatus(cell) === "unused") return true;
  if (text === "" || CELL_WORDS.no.test(text)) return false;
  return new Fault(`${quoted(cell)} does not say whether the slot is unused. Use yes or no.`);
}

/** What a status says of a slot, if it is one that we know to mean held or unused. */
export function readStatus(cell: Cell | undefined): "unused" | "held" | undefined {
  const text = textOf(cell);
  if (CELL_WORDS.unused.test(text)) return "unused";
  const isUnderWay = CELL_WORDS.progress.test(text) && !CELL_WORDS.gone.test(text);
  return text === "" || CELL_WORDS.held.test(text) || isUnderWay ? "held" : undefined;
}

export function readCount(cell: Cell | undefined): number | Fault {
  const text = textOf(cell);
  const fault = formulaFault(cell);
  if (fault) return fault;
  if (cell?.merged) return new Fault("This number is merged over several rows. Give each row its own.");
  if (/^[-–—]?$/.test(text)) return 0;
  const count = wholeNumberOf(/^\d{1,3}(,\d{3})+$/.test(text) ? text.replaceAll(",", "") : text);
  return count ?? new Fault(`${quoted(cell)} is not a number of slots. Use a whole number from 0.`);
}

/** A slot's worth. Text counts only where it can be read in one way. */
export function readValue(cell: Cell | undefined): number | undefined {
  if (typeof cell?.value === "number") return cell.value;
  return amountIn(textOf(cell))?.amount;
}

/** The currency sign that a value shows, in its number format or its text. */
export function readCurrency(cell: Cell | undefined): string | undefined {
  return typeof cell?.value === "number" ? currencyInFormat(cell.format) : amountIn(textOf(cell))?.currency;
}

export type Direction = "arrival" | "departure";

export function readDirection(cell: Cell | undefined): Direction | undefined {
  const text = textOf(cell);
  if (CELL_WORDS.arrival.test(text)) return "arrival";
  return CELL_WORDS.departure.test(text) ? "departure" : undefined;
}

export function isTotalLabel(cell: Cell | undefined): boolean {
  return typeof cell?.value === "string" && CELL_WORDS.total.test(textOf(cell));
}

/** A formula that sums or counts down one column. */
export function isColumnTotal(cell: Cell | undefined): boolean {
  if (!cell?.formula) return false;
  return /^=(SUBTOTAL\(\d+, ?|SUM\(|COUNTA?\()\$?([A-Z]+)\$?\d+:\$?\2\$?\d+\)$/i.test(cell.formula);
}

/** The airline code at the start of a flight number such as `DL123`, `9E 4011` or `AAL1A`. */
export function carrierOfFlight(text: string): string | undefined {
  return /^([A-Z]{3}|[A-Z][A-Z\d]|\d[A-Z])[ -]?\d{1,4}[A-Z]?$/i.exec(text)?.[1];
}

/** Reads each cell only once. The rows of a CSV file share their equal cells, so this saves much of a large file's time. */
export function oncePerCell<Value>(read: (cell: Cell | undefined) => Value): (cell: Cell | undefined) => Value {
  const known = new WeakMap<Cell, Value>();
  return (cell) => {
    if (!cell) return read(cell);
    if (!known.has(cell)) known.set(cell, read(cell));
    return known.get(cell)!;
  };
}
