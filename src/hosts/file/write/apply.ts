import { checkpoint, describeCell, refusal, type Job } from "../../../common";
import { sameName, valueAt, type Workbook } from "../../../spreadsheet/cells";
import type { Guard, Plan, Step } from "../../../spreadsheet/plan";
import type { Book } from "../book";
import type { WorkbookReader } from "../read/workbook";
import { activeIndex, settleActiveTab } from "./active-tab";
import { mayHaveFormulas, recalculateOnLoad } from "./calculation";
import type { Draft } from "./draft";
import { deleteName } from "./names";
import { StyleSheet } from "./style-sheet";
import { writeSheet } from "./write-sheet";

/** Gives the workbook as the plan leaves it. `original` is not changed. */
export async function applyPlan(original: Book, plan: Plan, reader: WorkbookReader, job?: Job): Promise<Book> {
  const before = await reader.read(original, job);
  const { sheets } = before;
  await checkGuards(original, plan.guards, reader, job);

  const book = original.copy();
  const draft = { book, styles: new StyleSheet(book), sharedStrings: await reader.sharedStrings(original, job), job };
  const steps = plan.seal ? [...plan.steps, plan.seal] : plan.steps;
  for (const step of steps) {
    await checkpoint(job, "Writing the workbook");
    await applyStep(draft, step);
  }

  const touches = (kind: "writeSheet" | "deleteSheet", sheet: string | undefined): boolean =>
    steps.some((step) => step.kind === kind && sameName(step.name, sheet));
  const kept = sheets.filter(({ name }) => !touches("writeSheet", name) && !touches("deleteSheet", name));
  const keepsFormulas = kept.some(mayHaveFormulas) || steps.some(hasKeptFormula);
  if (steps.length > 0 && keepsFormulas) recalculateOnLoad(book);
  settleActiveTab(book, plan.show, touches("deleteSheet", sheets[activeIndex(original)]?.name));

  const result = book.copy();
  await checkGuards(result, plan.guards, reader, job);
  return steps.length > 0 && keepsFormulas ? withoutOutdatedResults(result, before, plan, reader, job) : result;
}

function hasKeptFormula(step: Step): boolean {
  return step.kind === "writeSheet" && step.rows.some((cells) => cells?.some((cell) => cell?.kept && cell.formula));
}

/** A program that does not calculate would show a formula's old result as if it were the new one. */
async function withoutOutdatedResults(
  written: Book,
  before: Workbook,
  plan: Plan,
  reader: WorkbookReader,
  job?: Job,
): Promise<Book> {
  const { outdatedByPlan } = await import("../../../spreadsheet/outdated-by-plan");
  const { saveResults } = await import("./saved-results");
  const outdated = outdatedByPlan(before, await reader.read(written, job), plan);
  const book = written.copy();
  saveResults(book, outdated);
  return book.copy();
}

/** The steps that a sample does not need are loaded on first use, and the library for formulas with them. */
async function applyStep(draft: Draft, step: Step): Promise<void> {
  switch (step.kind) {
    case "writeSheet":
      return writeSheet(draft, step);
    case "deleteSheet":
      return (await import("./delete-sheet")).deleteSheet(draft.book, step);
    case "writeColumn":
      return (await import("./write-column")).writeColumn(draft, step);
    case "removeColumn":
      return (await import("./remove-column")).removeColumn(draft, step);
    case "writeCell":
      return (await import("./write-cell")).writeCell(draft, step);
    case "deleteName":
      return deleteName(draft.book, step.name);
  }
}

async function checkGuards(book: Book, guards: Guard[] = [], reader: WorkbookReader, job?: Job): Promise<void> {
  for (const { sheet: name, row, column, values } of guards) {
    const sheet = await reader.sheet(book, name, job);
    const at = values.findIndex((value, index) => !sheet || valueAt(sheet, row + index, column) !== value);
    if (at < 0) continue;
    const cell = { sheet: name, row: row + at, column };
    const message = `${describeCell(cell)} is not as it was when the slots were read, so nothing was written. Try again.`;
    throw refusal("workbook-changed", message, cell);
  }
}
