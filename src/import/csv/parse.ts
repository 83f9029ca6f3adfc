import Papa from "papaparse";
import { plural, refusal, type CellRef, type InputError } from "../../common";
import { MAX_SHEET_CELLS } from "../../spreadsheet/limits";
import { CELL_CHARACTERS, SHEET_COLUMNS, SHEET_ROWS } from "../../hosts/file/excel-limits";
import { tooLarge } from "../../hosts/file/refusals";
import { checkCell } from "../../hosts/file/write/cell-markup";
import { guessDelimiter } from "./delimiter";
import { MOST_SHARED } from "./typed-cells";

const SAMPLE_CHARACTERS = 1 << 16;
/** Excel's way for a file to name its delimiter. */
const SEPARATOR_LINE = /^"?sep=(.)"?[,;\t]*(?=\n|$)/i;

/** No row is this long, unless a quotation mark has run away with the rest of the file. */
const LONGEST_ROW = 2 ** 20;

/** Gives the fields of each row of a text that comes in pieces. A `sep=` line is an empty row, so rows keep their numbers. */
export class RecordReader {
  readonly delimiter: string;
  /** How many rows it has given. */
  rows = 0;
  private unfinished = "";

  constructor(
    firstPiece: string,
    private readonly sheet: string,
  ) {
    const lines = firstPiece.slice(0, SAMPLE_CHARACTERS).replace(/\r\n?/g, "\n");
    this.delimiter = SEPARATOR_LINE.exec(lines)?.[1] ?? guessDelimiter(lines);
  }

  /** `withoutUnwanted` may empty whole rows of a text that starts with a row, and whose lines end in line feeds. */
  read(
    piece: string,
    isLast: boolean,
    take: (fields: string[], row: number) => void,
    withoutUnwanted?: (text: string) => string,
  ): void {
    const { sheet, delimiter } = this;
    let text = this.unfinished + piece;
    // The line feed that belongs to a piece's last character may be the next piece's first.
    if (text.includes("\r")) text = text.replace(isLast ? /\r\n?/g : /\r(?:\n|(?!$))/g, "\n");
    if (withoutUnwanted) text = withoutUnwanted(text);
    if (this.rows === 0) text = text.replace(SEPARATOR_LINE, "");
    if (isLast) text = text.replace(/\n$/, "");
    const cellAt = (column: number): CellRef => ({ sheet, row: this.rows, column });
    let start = 0;
    const step = ({ data: [fields], errors, meta: { cursor } }: Papa.ParseStepResult<string[][]>): void => {
      if (errors.length > 0) throw quoteRefusal(cellAt(0), BROKEN_QUOTE);
      const joined = text.indexOf("\n", start) < cursor - 1 ? fields.findIndex((it) => it.includes("\n")) : -1;
      if (joined >= 0 && looksLikeRows(text.slice(start, cursor), delimiter, fields.length)) {
        throw quoteRefusal(cellAt(joined), SWALLOWED_ROWS);
      }
      if (cursor - start > CELL_CHARACTERS) fields.forEach((field, column) => checkCell(cellAt(column), field));
      if (fields.length > SHEET_COLUMNS) throw tooLarge(PAST_A_SHEET);
      start = cursor;
      take(fields, this.rows++);
    };
    // Its fast mode holds every line of the text at once, which pays only for a piece.
    new Papa.Parser({ delimiter, newline: "\n", fastMode: isLast ? false : undefined, step }).parse(text, 0, !isLast);
    this.unfinished = text.slice(start);
    if (this.unfinished.length <= LONGEST_ROW) return;
    throw this.unfinished.includes('"') ? quoteRefusal(cellAt(0), BROKEN_QUOTE) : tooLarge(PAST_A_SHEET);
  }
}

export function cellsIn(fields: string[]): number {
  return fields.reduce((cells, field) => (field === "" ? cells : cells + 1), 0);
}

/** The fields of each row of a whole file. */
export function parseCsv(text: string, sheet: string): { records: string[][]; delimiter: string } {
  const records: string[][] = [];
  // Rows share a text that recurs in a column, which saves much of a large file's memory.
  const texts: Map<string, string>[] = [];
  const shared = (field: string, column: number): string => {
    const known = (texts[column] ??= new Map());
    if (known.size >= MOST_SHARED) return field;
    const earlier = known.get(field);
    if (earlier === undefined) known.set(field, field);
    return earlier ?? field;
  };
  let cells = 0;
  const reader = new RecordReader(text, sheet);
  reader.read(text, true, (fields) => {
    records.push(fields.map(shared));
    cells += cellsIn(fields);
    if (cells > MAX_SHEET_CELLS) throw tooLarge(`has more than ${plural(MAX_SHEET_CELLS, "cell")}`);
    if (records.length > SHEET_ROWS) throw tooLarge(PAST_A_SHEET);
  });
  return { records, delimiter: reader.delimiter };
}

/** Two stray quotes, such as ditto marks, make valid CSV in which one field has swallowed the rows between them. */
function looksLikeRows(record: string, delimiter: string, width: number): boolean {
  const lines = record.split("\n").filter((line) => line !== "");
  const widths = lines.map((line) => line.split(delimiter).length);
  const usual = widths.filter((each) => each === widths[0]).length;
  return widths[0] >= Math.max(width, 3) && usual > 1 && usual > lines.length / 2;
}

const PAST_A_SHEET = "has more rows or columns than a sheet can hold";
const BROKEN_QUOTE =
  'is never closed, or text after the closing one. Remove the mark, or put the whole field in quotes and double each mark inside it ("").';
const SWALLOWED_ROWS =
  "pairs with one on a later line, so the rows between would be read as one field. Remove both marks or, if it is one field, the line breaks in it.";

function quoteRefusal(cell: CellRef, fault: string): InputError {
  return refusal("csv-quote", `Row ${cell.row + 1} of the file has a quotation mark (") that ${fault}`, cell);
}
