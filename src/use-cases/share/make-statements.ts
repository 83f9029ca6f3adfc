import { largestFirst, refusal } from "../../common";
import { examineStatement, type StatementFindings, type StatementVerdict } from "../../sharing/check-statement";
import { fileNames } from "../../sharing/file-names";
import { positionsOf } from "../../sharing/positions";
import { findStatement, STATEMENT_SHEETS } from "../../sharing/received-files";
import { statementDetails } from "../../sharing/slot-details";
import { statementSheets } from "../../sharing/statement";
import { labelOfDraw } from "../../sheets/subject";
import type { Plan } from "../../spreadsheet/plan";
import { writePlainSheet } from "../../writing/sheets";
import { openHost, type NamedFile } from "../open-file";
import type { ReadTask } from "../task";
import { makeFiles } from "./make-files";
import { asShared, typedTitle } from "./title";
import { verifiedRun, type Verified } from "./verify";

export { positionsOf };

/** A workbook for each carrier, the largest first, with its own slots and nothing of another's. */
export async function makeStatements(task: ReadTask, run?: Verified): Promise<NamedFile[]> {
  const drawn = asShared(task, run ?? (await verifiedRun(task)));
  const positions = positionsOf(drawn);
  // Names that clash are numbered in the carriers' name order, so that a change in holdings never swaps two files.
  const names = fileNames(positions.map(({ carrier }) => carrier));
  const inOrder = largestFirst(
    positions.map((position, at) => ({
      position,
      name: names[at],
      carrier: position.carrier,
      held: position.count?.held ?? 0,
    })),
  );
  const [detailsFor, label] = [statementDetails(drawn, drawn.reading.slots), labelOfDraw(drawn)];
  const planOf = (at: number): Plan => {
    const { position } = inOrder[at];
    const sheets = statementSheets(drawn, position, detailsFor(position));
    return {
      steps: sheets.map((sheet, place) => writePlainSheet(STATEMENT_SHEETS[place], { ...sheet, ...label })),
      show: STATEMENT_SHEETS[0],
    };
  };
  return makeFiles(
    inOrder.map(({ name }) => name),
    planOf,
    task.job,
  );
}

/** Whose statement was checked, and what was found. */
export type StatementCheck = StatementFindings & { carrier: string };

/** Holds a statement against the draw in this workbook, which must verify. */
export async function checkStatement(task: ReadTask, { name, bytes }: NamedFile): Promise<StatementCheck> {
  const drawn = await verifiedRun(task);
  if (/\.zip$/i.test(name))
    throw refusal("statement", `${name} is a zip. Unzip it, and choose the statement that is inside.`);
  const statement = findStatement(await (await openHost(bytes, name, task.job)).read(task.job));
  if (!statement)
    throw refusal("statement", `${name} is not a statement. Choose the file that is named after your carrier.`);
  const { verdict, differences } = examineStatement(statement, drawn, typedTitle(task));
  return {
    carrier: statement.carrier,
    verdict,
    // The cells are those of the other file, so they are named in words and cannot be selected.
    differences: differences.map(({ code, message, cell }) => ({
      code,
      message: cell ? `${name}, ${message}` : message,
    })),
  };
}

const VERDICT_WORDS: Record<StatementVerdict, string> = {
  agrees: "agrees with this draw",
  outdated: "agrees with this draw as it stood when the statement was made",
  unconfirmed: "is not the one that this workbook gives now",
  differs: "does not agree with this draw",
};

/** The verdict on a statement, as a sentence. */
export function verdictOnStatement({ carrier, verdict }: StatementCheck): string {
  return `${carrier}'s statement ${VERDICT_WORDS[verdict]}.`;
}

/** Whether the workbook shows that all of the statement was true when it was made. */
export function isConfirmed({ verdict }: StatementCheck): boolean {
  return verdict === "agrees" || verdict === "outdated";
}
