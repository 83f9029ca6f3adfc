import Papa from "papaparse";
import { refusal, type CellRef, type InputError } from "../../../common";
import { MAX_SHEET_CELLS } from "../../../spreadsheet/limits";
import { CELL_CHARACTERS, SHEET_COLUMNS, SHEET_ROWS } from "../excel-limits";
import { tooLarge } from "../refusals";
import { checkCell } from "../write/cell-markup";
import { guessDelimiter } from "./delimiter";
import { MOST_SHARED } from "./typed-cells";

/** Excel's way for a file to name its delimiter. */
const SEPARATOR_LINE = /^"?sep=(.)"?[,;\t]*(?=\n|$)/i;

/** The fields of each row. A `sep=` line becomes an empty row, so that rows keep their numbers. */
export function parseCsv(source: string, sheet: string): { records: string[][]; delimiter: string } {
  const lines = source.replace(/\r\n?/g, "\n");
  const text = lines.replace(SEPARATOR_LINE, "").replace(/\n$/, "");
  const delimiter = SEPARATOR_LINE.exec(lines)?.[1] ?? guessDelimiter(text);

  const rows: string[][] = [];
  // Rows share a text that recurs in a column, which saves much of a large file's memory.
  const texts: Map<string, string>[] = [];
  const shared = (field: string, column: number): string => {
    const known = (texts[column] ??= new Map());
    if (known.size >= MOST_SHARED) return field;
    if (!known.has(field)) known.set(field, field);
    return known.get(field)!;
  };
  let cells = 0;
  let start = 0;
  Papa.parse<string[]>(text, {
    delimiter,
    newline: "\n",
    // Its fast mode holds every line of the file at once, and is slower for it.
    fastMode: false,
    step: ({ data: fields, errors, meta }) => {
      if (errors.length > 0) throw quoteRefusal({ sheet, row: rows.length, column: 0 }, BROKEN_QUOTE);
      const joined = fields.findIndex((field) => field.includes("\n"));
      if (joined >= 0 && looksLikeRows(text.slice(start, meta.cursor), delimiter, fields.length)) {
        throw quoteRefusal({ sheet, row: rows.length, column: joined }, SWALLOWED_ROWS);
      }
      const long = fields.findIndex(({ length }) => length > CELL_CHARACTERS);
      if (long >= 0) checkCell({ sheet, row: rows.length, column: long }, fields[long]);
      start = meta.cursor;
      rows.push(fields.map(shared));
      for (const field of fields) if (field !== "") cells++;
      if (cells > MAX_SHEET_CELLS) throw tooLarge(`has more than ${MAX_SHEET_CELLS.toLocaleString("en-US")} cells`);
      if (rows.length > SHEET_ROWS || fields.length > SHEET_COLUMNS) {
        throw tooLarge("has more rows or columns than a sheet can hold");
      }
    },
  });
  return { records: rows, delimiter };
}

/** Two stray quotes, such as ditto marks, make valid CSV in which one field has swallowed the rows between them. */
function looksLikeRows(record: string, delimiter: string, width: number): boolean {
  const lines = record.split("\n").filter((line) => line !== "");
  const widths = lines.map((line) => line.split(delimiter).length);
  const usual = widths.filter((each) => each === widths[0]).length;
  return widths[0] >= Math.max(width, 3) && usual > 1 && usual > lines.length / 2;
}

const BROKEN_QUOTE =
  'is never closed, or text after the closing one. Remove the mark, or put the whole field in quotes and double each mark inside it ("").';
const SWALLOWED_ROWS =
  "pairs with one on a later line, so the rows between would be read as one field. Remove both marks or, if it is one field, the line breaks in it.";

function quoteRefusal(cell: CellRef, fault: string): InputError {
  return refusal("csv-quote", `Row ${cell.row + 1} of the file has a quotation mark (") that ${fault}`, cell);
}
