import { checkpoint, refusal, type Job } from "../../common";
import { Book } from "../../hosts/file/book";
import { legalSheetName } from "../../hosts/file/excel-limits";
import type { CsvFile } from "../../hosts/file/file-host";
import { addSheet } from "../../hosts/file/write/add-sheet";
import { fillSheet } from "../../hosts/file/write/fill-sheet";
import { StyleSheet } from "../../hosts/file/write/style-sheet";
import { emptySheet } from "../../spreadsheet/cells";
import { decodeText, ifGuessed } from "./decode";
import { parseCsv } from "./parse";
import { typedRows } from "./typed-cells";

const NARROWEST = 9;
const DATE_WIDTH = 13;
const WIDEST = 40;

/** The fields of a CSV file's rows, and how they were read. */
export interface CsvText {
  records: string[][];
  delimiter: string;
  guessedEncoding?: string;
}

export function sheetNameOf(fileName: string): string {
  return legalSheetName(fileName.replace(/^.*[\\/]/, "").replace(/\.[^.]*$/, ""));
}

export async function importCsv(bytes: Uint8Array, fileName: string, job?: Job): Promise<CsvFile> {
  const decoded = decodeText(bytes);
  if (decoded.text.trim() === "")
    throw refusal("file-empty", "The file is empty. Choose the file that holds the slots.");
  const name = sheetNameOf(fileName);
  await checkpoint(job, `Reading ${name}`);
  const parsed = parseCsv(decoded.text, name);
  await checkpoint(job, `Reading ${name}`, 0.5);
  return csvFileOf({ ...parsed, guessedEncoding: ifGuessed(decoded) }, fileName);
}

/** It empties the `records`. */
export function csvFileOf({ records, delimiter, guessedEncoding }: CsvText, fileName: string): CsvFile {
  const name = sheetNameOf(fileName);
  const widths = widthsOf(records);
  const rows = typedRows(records, delimiter);
  // A date that is too wide for its column shows as ####.
  for (const cells of rows.slice(0, 1000)) {
    cells?.forEach((cell, column) => cell?.text && (widths[column] = Math.max(widths[column] ?? 0, DATE_WIDTH)));
  }
  return {
    workbook: {
      sheets: [{ ...emptySheet(name), rows }],
      names: [],
      structureProtected: false,
      savedAsCsv: false,
      fromCsv: true,
      pivotsAndSlicers: [],
      guessedEncoding,
    },
    widths,
    async toBook(job) {
      const book = Book.blank();
      const part = book.pack.xml(addSheet(book, name).path);
      await fillSheet(part, { name, rows, widths }, new StyleSheet(book), `Making a workbook of ${name}`, job);
      return book.copy();
    },
  };
}

/** A field that is alone on its row is a title or a note, and may run on over the empty cells beside it. */
function widthsOf(records: string[][]): number[] {
  const widths: number[] = [];
  for (const fields of records) {
    if (fields.findIndex(Boolean) === fields.findLastIndex(Boolean)) continue;
    fields.forEach(({ length }, column) => {
      widths[column] = Math.min(Math.max(widths[column] ?? NARROWEST, length + 2), WIDEST);
    });
  }
  return widths;
}
