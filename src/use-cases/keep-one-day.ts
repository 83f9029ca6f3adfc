// A CSV file with more cells than a sheet may have is opened as the rows of one airport's day.
import { orProblems, plural, refusal, type InputError, type Job } from "../common";
import { csvFileOf, type CsvText } from "../import/csv/import";
import { cellsIn } from "../import/csv/parse";
import { hasTooManyCells, streamCsv, type UnreadFile } from "../import/csv/stream";
import { FileHost } from "../hosts/file/file-host";
import { tooLarge } from "../hosts/file/refusals";
import type { Answers } from "../slot-list/answers";
import { noteOn } from "../import/month/kept-day";
import { DaySieve, tableOfSchedule } from "../import/month/sift-day";
import { Questions, type Question } from "../slot-list/questions";
import { NO_COLUMN } from "../slot-list/roles";
import { MAX_SHEET_CELLS } from "../spreadsheet/limits";

/** `fileRows` has for each row of the sheet the row of the file that it is, or else 0. */
type OneDay = { host: FileHost; fileRows: number[] };

/** A further pass is needed only where one had to show what the answers mean, as with `17` for the day. */
const MOST_PASSES = 4;

/** Opens the day that the answers name, or asks. Undefined if the file is small enough to open whole. */
export async function keepOneDay(file: UnreadFile, answers: Answers, job?: Job): Promise<OneDay | undefined> {
  if (!(await hasTooManyCells(file, job))) return undefined;
  const sample = await sampleOf(file);
  const table = tableOfSchedule(csvFileOf(structuredClone(sample), file.name).workbook, answers);
  if (!table) throw undated();
  const { headerRow } = table.layout;
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const sieve = new DaySieve(table);
    const [records, fileRows] = [[sample.records[headerRow]], [headerRow]];
    let cells = 0;
    const take = (fields: string[], row: number): void => {
      if (!sieve.keeps(fields, row)) return;
      records.push(structuredClone(fields));
      fileRows.push(row);
      cells += cellsIn(fields);
      if (cells > MAX_SHEET_CELLS)
        throw tooLarge(`has more than ${plural(MAX_SHEET_CELLS, "cell")} for that day alone`);
    };
    const format = await streamCsv(file, { take, unwanted: sieve.unwanted }, job);
    const { value: isSettled, error } = orProblems(() => sieve.settle());
    if (error) throw error instanceof Questions ? new Questions(error.questions.map(withOneDayOnly)) : error;
    if (!isSettled) continue;
    const day = sieve.keptDay();
    if (!day) throw undated();
    const kept = csvFileOf({ ...format, records: [[noteOn(day, file.name)], [], ...records] }, file.name);
    return { host: new FileHost(kept), fileRows: [0, 0, ...fileRows] };
  }
  throw refusal(
    "file",
    "The file gave other rows each time that it was read. Wait until it is complete, and try again.",
  );
}

/** The first rows, and then one in fifty, since a file that is sorted by time starts with rows that are not typical. */
async function sampleOf(file: UnreadFile): Promise<CsvText> {
  const records: string[][] = [];
  const take = (fields: string[], row: number): void => {
    if (row < 200 || row % 50 === 0) records.push(fields);
  };
  return { ...(await streamCsv(file, { take, enough: 15_000 })), records };
}

/** All days together would be too many rows, so that answer is not offered. */
function withOneDayOnly(question: Question): Question {
  if (question.code !== "which-day") return question;
  const choices = question.choices.filter(({ answers }) => answers?.columns?.day !== NO_COLUMN);
  return { ...question, choices, flag: "--day DAY" };
}

function undated(): InputError {
  return refusal(
    "no-dated-schedule",
    `The file has more than ${plural(MAX_SHEET_CELLS, "cell")}. From so large a file only one day of a schedule can be read, and no table with a carrier, a time and a date with its year was found in it. Copy the slots alone into a new workbook, and use that.`,
  );
}
