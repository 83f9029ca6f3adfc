import { checkpoint, sum, type Area, type Job, type Problem } from "../../common";
import { bands, height, width } from "../areas";
import { asWarning, callsForRestart, wasDoing } from "./errors";

/**
 * One round trip to Excel. No proxy outlives it, so it has a context of its own: `Excel.run` would have Excel keep
 * every range, and then spend a further round trip on releasing them.
 */
export class Batch {
  readonly context = new Excel.RequestContext();
  private readonly sheets = new Map<string, Excel.Worksheet>();
  private readonly readers: (() => void)[] = [];
  readonly workbook = this.context.workbook;

  sheet(name: string): Excel.Worksheet {
    if (!this.sheets.has(name)) this.sheets.set(name, this.workbook.worksheets.getItem(name));
    return this.sheets.get(name)!;
  }

  addSheet(name: string): void {
    this.sheets.set(name, this.workbook.worksheets.add(name));
  }

  range(sheet: string, area: Area): Excel.Range {
    return this.sheet(sheet).getRangeByIndexes(area.top, area.left, height(area), width(area));
  }

  /** Calls `reader` once Excel has answered. */
  after(reader: () => void): void {
    this.readers.push(reader);
  }

  /** Asks where a range lies. A null object has no area. */
  locate(range: Excel.Range, receive: (area: Area | undefined) => void): void {
    range.load("rowIndex,columnIndex,rowCount,columnCount");
    this.after(() => receive(range.isNullObject ? undefined : areaOfRange(range)));
  }

  async send(): Promise<void> {
    await this.context.sync();
    for (const reader of this.readers) reader();
  }
}

export function areaOfRange({ rowIndex: top, columnIndex: left, rowCount, columnCount }: Excel.Range): Area {
  return { top, left, bottom: top + rowCount - 1, right: left + columnCount - 1 };
}

/** Actions that travel in the same batch. */
export interface Task {
  /** A generous estimate of what it adds to the request or to the reply. */
  bytes: number;
  /** What the task is for, in words that complete "Excel could not…". */
  doing: string;
  /** If Excel refuses an optional task, the work goes on without it and without all others that have its `doing`. */
  optional?: boolean;
  /** The task changes the workbook, so it is not sent again once Excel has carried it out. */
  once?: boolean;
  queue(batch: Batch): void;
}

/** The usual size of a batch, well under the 5 MB that Excel on the web allows. */
export const BATCH_BYTES = 2_500_000;

/** What an action weighs, apart from its cells. */
export const ACTION_BYTES = 250;

/** What one row of a single column weighs in a reply. */
const ROW_BYTES = 80;

export function cellBytes(value: unknown): number {
  return 16 + 2 * String(value ?? "").length;
}

/** The optional work that Excel has refused so far: a message for the user, by what the work was doing. */
export type Refused = Map<string, Problem>;

/** Runs tasks in order, in as few batches of `limit` bytes as they fit. */
export async function runTasks(
  tasks: Task[],
  limit: number,
  job: Job | undefined,
  text: string,
  refused: Refused = new Map(),
): Promise<void> {
  const total = sum(tasks.map((task) => task.bytes));
  for (let next = 0, done = 0; next < tasks.length;) {
    await checkpoint(job, text, total > limit ? done / total : undefined);
    const [first, full] = [next, done + limit];
    do done += tasks[next++].bytes;
    while (next < tasks.length && done + tasks[next].bytes <= full);
    await sendTasks(tasks.slice(first, next), refused);
  }
}

/** Sends tasks as one batch. Each time Excel refuses an optional one, the batch is sent again without it. */
export async function sendTasks(tasks: Task[], refused: Refused): Promise<void> {
  const wanted = tasks.filter(({ doing }) => !refused.has(doing));
  if (wanted.length === 0) return;
  const batch = new Batch();
  wanted.forEach((task, at) => {
    // An error carries the last trace that Excel reached, which tells what it was doing.
    if (task.doing !== wanted[at - 1]?.doing) batch.context.trace(task.doing);
    task.queue(batch);
  });
  try {
    await batch.send();
  } catch (error) {
    const failedAt = wanted.findIndex(({ doing, optional }) => optional && doing === wasDoing(error));
    if (failedAt < 0 || callsForRestart(error)) throw error;
    refused.set(wanted[failedAt].doing, asWarning(error, wanted[failedAt].doing));
    const unfinished = wanted.filter(({ once }, at) => !once || at > failedAt);
    await sendTasks(unfinished, refused);
  }
}

/** Tasks that read an area in bands of rows, each of which fills half a batch at most. */
export function readingTasks(
  { sheet, area, limit }: { sheet: string; area: Area; limit: number },
  read: (batch: Batch, range: Excel.Range, top: number) => void,
): Task[] {
  return bands(area, limit / 2, () => ROW_BYTES).map((band) => ({
    bytes: 4 * ACTION_BYTES + height(band) * ROW_BYTES,
    doing: `read the sheet "${sheet}"`,
    queue: (batch) => read(batch, batch.range(sheet, band), band.top),
  }));
}

/** A small task that the work can do without. */
export function optionalTask(doing: string, queue: Task["queue"]): Task {
  return { bytes: 6 * ACTION_BYTES, doing, optional: true, queue };
}

export function hasApiSet(version: string): boolean {
  return Office.context.requirements.isSetSupported("ExcelApi", version);
}
