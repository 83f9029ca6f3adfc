import type { Area } from "../../common/address";
import { sum } from "../../common/collections";
import { checkpoint, type Job } from "../../common/job";
import { refusal } from "../../common/problem";
import { formatShows, type Cell, type Scalar, type Sheet } from "../../workbook/cells";
import { cellCount, height, width } from "./areas";
import { Batch } from "./batch";
import { isTooMuchData } from "./errors";

export const READING = "Reading the workbook";

/** An ordinary cell costs about 45 bytes of the reply: value, formula, format and text. */
const CHUNK_CELLS = 60_000;

/** Cells to read into a sheet. */
export interface Patch {
  sheet: Sheet;
  area: Area;
}

/** Fills in the sheets' rows, chunk by chunk. Chunks shrink where Excel finds them too large, and grow back slowly. */
export async function readCells(patches: Patch[], job: Job | undefined): Promise<void> {
  const total = size(patches);
  let limit = CHUNK_CELLS;
  for (let pending = patches; pending.length > 0;) {
    await checkpoint(job, READING, 1 - size(pending) / total);
    const { chunk, rest } = take(pending, limit);
    if (await readChunk(chunk)) {
      pending = rest;
      limit = Math.min(CHUNK_CELLS, Math.ceil(limit * 1.25));
    } else if (size(chunk) > 1) {
      limit = Math.floor(size(chunk) / 2);
    } else {
      const { sheet, area } = chunk[0];
      const message = `Excel gave no cells for the sheet "${sheet.name}". Open the workbook again and retry.`;
      throw refusal("too-much-data", message, { sheet: sheet.name, row: area.top, column: area.left });
    }
  }
}

export function size(patches: Patch[]): number {
  return sum(patches.map(({ area }) => cellCount(area)));
}

/** Takes at most `limit` cells off the front, in whole rows unless one row is too many. */
function take(patches: Patch[], limit: number): { chunk: Patch[]; rest: Patch[] } {
  const chunk: Patch[] = [];
  const rest = [...patches];
  for (let room = limit; rest.length > 0;) {
    const { sheet, area } = rest[0];
    if (cellCount(area) <= room) {
      chunk.push(rest.shift()!);
      room -= cellCount(area);
    } else if (chunk.length > 0) {
      break;
    } else {
      rest.splice(0, 1, ...cut(area, room).map((part) => ({ sheet, area: part })));
    }
  }
  return { chunk, rest };
}

function cut(area: Area, cells: number): Area[] {
  const row = area.top + Math.max(1, Math.floor(cells / width(area)));
  const column = area.left + cells;
  return height(area) > 1
    ? [
        { ...area, bottom: row - 1 },
        { ...area, top: row },
      ]
    : [
        { ...area, right: column - 1 },
        { ...area, left: column },
      ];
}

/** False if the chunk was too large, which Excel says by an error or by null in place of an array. */
async function readChunk(chunk: Patch[]): Promise<boolean> {
  const batch = new Batch();
  const ranges = chunk.map(({ sheet, area }) =>
    batch.range(sheet.name, area).load("values,formulas,numberFormat,text"),
  );
  try {
    await batch.send();
  } catch (error) {
    if (isTooMuchData(error)) return false;
    throw error;
  }
  if (!ranges.every((range) => range.values && range.formulas && range.numberFormat && range.text)) return false;
  chunk.forEach((patch, index) => store(patch, ranges[index]));
  return true;
}

function store({ sheet, area }: Patch, { values, formulas, numberFormat, text }: Excel.Range): void {
  values.forEach((row, r) =>
    row.forEach((value, c) => {
      const cell = toCell(value, formulas[r][c], numberFormat[r][c], text[r][c]);
      if (cell) (sheet.rows[area.top + r] ??= [])[area.left + c] = cell;
    }),
  );
}

/** Text such as `'=A1` has `=A1` in `formulas` too, but there it equals the value. */
export function isFormula(formula: unknown, value: unknown): formula is string {
  return typeof formula === "string" && formula.startsWith("=") && formula !== value;
}

function toCell(value: Scalar, formula: Scalar, format: string, text: string): Cell | undefined {
  const cell: Cell = { value };
  if (isFormula(formula, value)) cell.formula = formula;
  else if (value === "") return undefined;
  if (typeof value === "number" && format !== "General") {
    cell.format = format;
    if (value >= 1 && formatShows(format).date) cell.text = text;
  }
  return cell;
}
