import { checkpoint, refusal, sum, type Area, type Job } from "../../common";
import type { Cell, Scalar, Sheet } from "../../spreadsheet/cells";
import { formatOfText, formatShows } from "../../spreadsheet/number-formats";
import { cellCount, height } from "../areas";
import { BATCH_BYTES, runTasks, sendTasks, type Refused, type Task } from "./batch";
import { isTooMuchData } from "./errors";

export const READING = "Reading the workbook";

/** An ordinary cell costs about 45 bytes of the reply: value, formula, format and text. */
const CHUNK_CELLS = 60_000;

/** Cells to read into a sheet. */
export interface Patch {
  sheet: Sheet;
  area: Area;
}

/**
 * Fills in the sheets' rows, and runs the `others` in the same round trip if all fits into one. What is too much for
 * one reply, by our measure or by Excel's, is read in two halves.
 */
export async function readCells(
  patches: Patch[],
  others: Task[],
  refused: Refused,
  job: Job | undefined,
): Promise<void> {
  await checkpoint(job, READING, 0);
  const fits = size(patches) <= CHUNK_CELLS && sum(others.map(({ bytes }) => bytes)) <= BATCH_BYTES / 2;
  if (fits && (await readChunk(patches, others, refused))) return;

  let done = 0;
  async function read(chunk: Patch[]): Promise<void> {
    await checkpoint(job, READING, done / size(patches));
    if (size(chunk) <= CHUNK_CELLS && (await readChunk(chunk))) return void (done += size(chunk));
    if (size(chunk) === 1) {
      const { sheet, area } = chunk[0];
      const message = `Excel gave no cells for the sheet "${sheet.name}". Open the workbook again and retry.`;
      throw refusal("too-much-data", message, { sheet: sheet.name, row: area.top, column: area.left });
    }
    for (const half of halves(chunk)) await read(half);
  }
  if (patches.length > 0) await read(patches);
  await runTasks(others, BATCH_BYTES, { signal: job?.signal }, READING, refused);
}

export function size(patches: Patch[]): number {
  return sum(patches.map(({ area }) => cellCount(area)));
}

/** Halves the list of patches, or else the rows of its one patch, or else the cells of its one row. */
function halves(chunk: Patch[]): Patch[][] {
  const [{ sheet, area }] = chunk;
  if (chunk.length > 1) return [chunk.slice(0, chunk.length / 2), chunk.slice(chunk.length / 2)];
  const [start, end] = height(area) > 1 ? (["top", "bottom"] as const) : (["left", "right"] as const);
  const middle = Math.floor((area[start] + area[end]) / 2);
  return [{ [end]: middle }, { [start]: middle + 1 }].map((edge) => [{ sheet, area: { ...area, ...edge } }]);
}

/** Gives false if the chunk was too large, which Excel says by an error or by null in place of an array. */
async function readChunk(chunk: Patch[], others: Task[] = [], refused: Refused = new Map()): Promise<boolean> {
  const ranges: Excel.Range[] = [];
  const tasks = chunk.map(({ sheet, area }, index): Task => ({
    bytes: 0,
    doing: `read the sheet "${sheet.name}"`,
    queue: (batch) => (ranges[index] = batch.range(sheet.name, area).load("values,formulas,numberFormat,text")),
  }));
  try {
    await sendTasks([...tasks, ...others], refused);
  } catch (error) {
    if (isTooMuchData(error)) return false;
    throw error;
  }
  if (!ranges.every((range) => range.values && range.formulas && range.numberFormat && range.text)) return false;
  chunk.forEach(({ sheet, area }, index) => {
    const { values, formulas, numberFormat, text } = ranges[index];
    values.forEach((row, r) =>
      row.forEach((value, c) => {
        const cell = toCell(value, formulas[r][c], numberFormat[r][c], text[r][c]);
        if (cell) (sheet.rows[area.top + r] ??= [])[area.left + c] = cell;
      }),
    );
  });
  return true;
}

/** Text such as `'=A1` has `=A1` in `formulas` too, but there it equals the value. */
export function isFormula(formula: unknown, value: unknown): formula is string {
  return typeof formula === "string" && formula.startsWith("=") && formula !== value;
}

function toCell(value: Scalar, formula: Scalar, format: string, text: string): Cell | undefined {
  const cell: Cell = { value };
  if (isFormula(formula, value)) cell.formula = formula;
  else if (value === "") return undefined;
  const kept = typeof value === "number" ? format : value !== "" && formatOfText(format);
  if (kept && kept !== "General") cell.format = kept;
  if (typeof value === "number" && value >= 1 && formatShows(format).date) cell.text = text;
  return cell;
}
