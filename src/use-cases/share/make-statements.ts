import { largestFirst, refusal, type Problem } from "../../common";
import { statementDifferences } from "../../sharing/check-statement";
import { fileNames } from "../../sharing/file-names";
import { findStatement, STATEMENT_SHEETS } from "../../sharing/received-files";
import { carriersWithStatements, statementSheets } from "../../sharing/statement";
import { labelOfDraw } from "../../sheets/subject";
import type { Plan } from "../../spreadsheet/plan";
import { writePlainSheet } from "../../writing/sheets";
import { openHost, type NamedFile } from "../open-file";
import type { ReadTask } from "../task";
import { makeFiles } from "./make-files";
import { verifiedRun } from "./verify";

/** A workbook for each carrier, the largest first, with its own slots and nothing of another's. */
export async function makeStatements(task: ReadTask, run = verifiedRun(task)): Promise<NamedFile[]> {
  const drawn = await run;
  const carriers = carriersWithStatements(drawn);
  // Names that clash are numbered in the carriers' name order, so that a change in holdings never swaps two files.
  const files = fileNames(carriers).map((name, at) => ({
    name,
    carrier: carriers[at],
    held: drawn.carriers[at]?.held ?? 0,
  }));
  const inOrder = largestFirst(files);
  const planOf = (at: number): Plan => {
    const sheets = statementSheets({ ...drawn, carrier: inOrder[at].carrier, list: drawn.reading.slots });
    return {
      steps: sheets.map((sheet, place) =>
        writePlainSheet(STATEMENT_SHEETS[place], { ...sheet, ...labelOfDraw(drawn) }),
      ),
      show: STATEMENT_SHEETS[0],
    };
  };
  return makeFiles(
    inOrder.map(({ name }) => name),
    planOf,
    task.job,
  );
}

/** Whose statement was checked, and each way in which it differs from the draw. */
export interface StatementCheck {
  carrier: string;
  differences: Problem[];
}

/** Holds a statement against the draw in this workbook, which must verify. */
export async function checkStatement(task: ReadTask, { name, bytes }: NamedFile): Promise<StatementCheck> {
  const drawn = await verifiedRun(task);
  if (/\.zip$/i.test(name))
    throw refusal("statement", `${name} is a zip. Unzip it, and choose the statement that is inside.`);
  const statement = findStatement(await (await openHost(bytes, name, task.job)).read(task.job));
  if (!statement)
    throw refusal("statement", `${name} is not a statement. Choose the file that is named after your carrier.`);
  // The cells are those of the other file, so they are named in words and cannot be selected.
  const differences = statementDifferences(statement, drawn).map(({ code, message, cell }) => ({
    code,
    message: cell ? `${name}, ${message}` : message,
  }));
  return { carrier: statement.carrier, differences };
}

/** The verdict on a statement, as a sentence. */
export function verdictOnStatement({ carrier, differences }: StatementCheck): string {
  if (differences[0]?.code === "other-time")
    return `${carrier}'s statement is not the one that this workbook gives now.`;
  return `${carrier}'s statement ${differences.length === 0 ? "agrees" : "does not agree"} with this draw.`;
}
