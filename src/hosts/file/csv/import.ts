import type { Scalar } from "../../../workbook/cells";
import { checkpoint, type Job } from "../../../common";
import { Book } from "../book";
import { legalSheetName } from "../excel-limits";
import { addSheet } from "../write/add-sheet";
import { fillSheet } from "../write/fill-sheet";
import { StyleSheet } from "../write/style-sheet";
import { parseCsv } from "./parse";

/** Excel keeps 15 digits of a number. */
const MAX_DIGITS = 15;
const NARROWEST = 9;
const WIDEST = 40;

/** A workbook whose one sheet holds the CSV text, and is named after its file. */
export async function importCsv(text: string, fileName: string, job?: Job): Promise<Book> {
  const name = legalSheetName(fileName.replace(/^.*[\\/]/, "").replace(/\.[^.]*$/, ""));
  await checkpoint(job, `Reading ${name}`);
  const records = parseCsv(text, name);
  const rows = records.map((fields) => fields.map((field) => (field === "" ? undefined : { value: valueOf(field) })));

  const book = Book.blank();
  const sheet = book.pack.xml(addSheet(book, name).path);
  await fillSheet(sheet, { name, rows, widths: widthsOf(records) }, new StyleSheet(book), `Reading ${name}`, job);
  return book.copy();
}

/** A field is a number only where that loses nothing of how it is written. */
function valueOf(field: string): Scalar {
  const isPlain = /^-?\d+(?:\.\d+)?$/.test(field) && field.replace(/\D/g, "").length <= MAX_DIGITS;
  return isPlain && String(Number(field)) === field ? Number(field) : field;
}

/** A field that is alone on its row is a title or a note, and may run on over the empty cells beside it. */
function widthsOf(records: string[][]): number[] {
  const widths: number[] = [];
  for (const fields of records) {
    if (fields.filter((field) => field !== "").length < 2) continue;
    for (const [column, { length }] of fields.entries()) {
      widths[column] = Math.min(Math.max(widths[column] ?? NARROWEST, length + 2), WIDEST);
    }
  }
  return widths;
}
