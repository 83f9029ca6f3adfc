import type { Cell, Sheet } from "../../spreadsheet/cells";
import { isEitherWay, isoDate, orderShownBy, readDateText, SERIAL_OF_1970 } from "../../slot-list/cells/dates";
import { withoutTextFormula } from "../../slot-list/cells/values";
import { roleOf } from "../../slot-list/header-meanings";
import type { DateOrder, Role } from "../../slot-list/roles";

// A CSV file holds only text. A field becomes a number or a date where a format can show it just as it was written.

/** Excel keeps 15 digits of a number. */
const MAX_DIGITS = 15;
const HEADER_ROWS_SEARCHED = 100;
/** Rows share their cells in a column with fewer distinct texts than this, which saves most of a large file's memory. */
export const MOST_SHARED = 2000;

const AMOUNT = /^-?([$€£]?)(0|[1-9]\d*|[1-9]\d{0,2}(?:,\d{3})+)(?:\.(\d+))?$/;
const AMOUNT_WITH_COMMA = /^-?(0|[1-9]\d*|[1-9]\d{0,2}(\.\d{3})+),\d\d?$/;
const THOUSANDS_WITH_DOTS = /^-?[$€£]?[1-9]\d{0,2}(\.\d{3})+$/;
const DECIMAL_WITH_DOT = /^-?[$€£]?[\d,]*\.\d+$/;

const NAMES: (Role | undefined)[] = ["id", "carrier"];
const AMOUNTS_OR_DATES: (Role | undefined)[] = [undefined, "value", "date", "firstDate", "lastDate"];

/** Turns the fields into cells. It empties `records` as it goes, so that a large file is not held twice. */
export function typedRows(records: string[][], delimiter: string): Sheet["rows"] {
  const header = records
    .slice(0, HEADER_ROWS_SEARCHED)
    .find((fields) => fields.filter((value) => roleOf({ value })).length > 1);
  const roles = (header ?? []).map((value) => roleOf({ value })?.role);
  const order = orderShownBy(datesIn(records));
  const dotMarksThousands = delimiter === ";" ? columnsWithoutDecimalDots(records) : [];
  const shared: Map<string, Cell>[] = [];
  const rows: Sheet["rows"] = [];
  for (const [row, fields] of records.entries()) {
    records[row] = [];
    const length = fields.findLastIndex((field) => field !== "") + 1;
    if (length === 0) continue;
    if (length < fields.length) fields.length = length;
    rows[row] = fields.map((field, column) => {
      if (field === "") return undefined;
      const known = (shared[column] ??= new Map());
      const isSharing = known.size < MOST_SHARED;
      const cell =
        (isSharing && known.get(field)) || cellOfField(field, roles[column], order, dotMarksThousands[column]);
      if (isSharing) known.set(field, cell);
      return cell.value === "" ? undefined : cell;
    });
  }
  return rows;
}

function datesIn(records: string[][]): Set<string> {
  const dates = new Set<string>();
  for (const fields of records)
    for (const field of fields) if (field.length > 4 && /^\d\d?[-/.]\d\d?[-/.]\d/.test(field)) dates.add(field);
  return dates;
}

/** Semicolons separate the fields where the comma is the decimal sign, so there a dot marks thousands as a rule. */
function columnsWithoutDecimalDots(records: string[][]): boolean[] {
  const columns: boolean[] = [];
  for (const fields of records) {
    fields.forEach((field, column) => {
      const showsDecimalDot = DECIMAL_WITH_DOT.test(field) && !THOUSANDS_WITH_DOTS.test(field);
      columns[column] = columns[column] !== false && !showsDecimalDot;
    });
  }
  return columns;
}

function cellOfField(
  field: string,
  role: Role | undefined,
  order: DateOrder | undefined,
  dotMarksThousands = false,
): Cell {
  if (field.startsWith("=")) return { value: withoutTextFormula(field) };
  // An id such as 0.9 stays a number, since it is what Excel makes of `9E-1`, and is refused as that.
  if ((NAMES.includes(role) && !/^0\.\d*[1-9]$/.test(field)) || !/\d/.test(field)) return { value: field };
  const isExact = field.replace(/\D/g, "").length <= MAX_DIGITS;
  if (isExact && dotMarksThousands && THOUSANDS_WITH_DOTS.test(field)) return amountOf(field.replaceAll(".", ","))!;
  if (isExact && /^-?\d+(\.\d+)?$/.test(field) && String(Number(field)) === field) return { value: Number(field) };
  if (!AMOUNTS_OR_DATES.includes(role)) return { value: field };
  // Under any other heading, `6,7` could be two days of the week.
  const hasDecimalComma = role === "value" && AMOUNT_WITH_COMMA.test(field);
  const amount = hasDecimalComma ? field.replace(/[.,]/g, (mark) => (mark === "," ? "." : ",")) : field;
  return (isExact ? amountOf(amount) : undefined) ?? dateCellOf(field, order) ?? { value: field };
}

function amountOf(field: string): Cell | undefined {
  const [, currency, whole, decimals] = AMOUNT.exec(field) ?? [];
  const value = Number(field.replace(/[^-\d.]/g, ""));
  if (whole === undefined || Object.is(value, -0)) return undefined;
  const format = [
    currency && `"${currency}"`,
    whole.includes(",") ? "#,##0" : "0",
    decimals && `.${"0".repeat(decimals.length)}`,
  ];
  return { value, format: format.join("") };
}

/** A date stays text if its day and month could be either way round, or if it has a time of day other than midnight. */
function dateCellOf(field: string, order: DateOrder | undefined): Cell | undefined {
  const text = field.replace(/[ T](0?0:00(:00)?|12:00(:00)? AM)$/, "");
  const date = /^[^:]{6,20}$/.test(text) ? readDateText(text, order ?? "mdy") : undefined;
  if (date === undefined || date < 0 || (!order && isEitherWay(text))) return undefined;
  let format = /[a-z]/i.test(text) ? "dd-mmm-yyyy" : "yyyy-mm-dd";
  if (order && /^\d\d?[-/.]\d/.test(text)) format = order === "dmy" ? "dd/mm/yyyy" : "mm/dd/yyyy";
  return { value: date + SERIAL_OF_1970, format, text: isoDate(date) };
}
