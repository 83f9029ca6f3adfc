import type { Result } from "../../analysis/input";
import { largestFirst, refusal, type Problem } from "../../common";
import type { CarrierCount } from "../../engine/section1-counts";
import { FileHost } from "../../hosts/file/file-host";
import { fileNames } from "../../sharing/file-names";
import { findStatement, statementSheet, type StatementOf } from "../../sharing/statement";
import { differencesOn } from "../../sharing/verify/sheet-differences";
import type { Plan } from "../../spreadsheet/plan";
import { writePlainSheet } from "../../writing/sheets";
import type { NamedFile } from "../open-file";
import type { Opened } from "../open-workbook";
import type { ReadTask } from "../task";
import { makeFiles } from "./make-files";
import { verifiedRun } from "./verify";

function statementOf({ state }: Opened, result: Result, count: CarrierCount): StatementOf {
  return { ...result, count, origin: state.lastRun?.pickOrigins?.find(({ carrier }) => carrier === count.carrier) };
}

/** A workbook for each carrier, with its own counts and Limited slots and nothing of another's. */
export async function makeStatements(task: ReadTask, run = verifiedRun(task)): Promise<NamedFile[]> {
  const { result } = await run;
  // Names that clash are numbered in the carriers' name order, so that a change in holdings never swaps two files.
  const names = fileNames(result.carriers.map(({ carrier }) => carrier));
  const carriers = largestFirst(result.carriers);
  const planOf = (at: number): Plan => ({
    steps: [writePlainSheet("Statement", statementSheet(statementOf(task.opened, result, carriers[at])))],
  });
  const inOrder = carriers.map((it) => names[result.carriers.indexOf(it)]);
  return makeFiles(inOrder, planOf, task.job);
}

/** Holds a statement against the run in this workbook, which must verify. It gives whose statement it is, and each difference. */
export async function checkStatement(
  task: ReadTask,
  { name, bytes }: NamedFile,
): Promise<{ carrier: string; differences: Problem[] }> {
  const { result } = await verifiedRun(task);
  const statement = findStatement(await (await FileHost.open(bytes, name, task.job)).read(task.job));
  if (!statement)
    throw refusal("statement", `${name} is not a statement. Choose the file that is named after your carrier.`);
  const { sheet, carrier, hasSummary } = statement;
  const count = result.carriers.find((it) => it.carrier === carrier);
  if (!count)
    throw refusal(
      "statement",
      `${name} is for ${carrier}, which holds no slot in this run. It belongs to another draw.`,
    );
  const differences = differencesOn(sheet, statementSheet(statementOf(task.opened, result, count), hasSummary));
  // The cells are those of the other file, so they are named in words and cannot be selected.
  return { carrier, differences: differences.map(({ code, message }) => ({ code, message: `${name}, ${message}` })) };
}

/** The verdict on a statement, as a sentence. */
export function verdictOnStatement({ carrier, differences }: { carrier: string; differences: Problem[] }): string {
  return differences.length === 0
    ? `${carrier}'s statement agrees with this draw.`
    : `${carrier}'s statement does not agree with this draw.`;
}
