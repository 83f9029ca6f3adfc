import { groupBy, sum, throwIfAny, withoutRepeats, type Job, type Problem } from "../../common";
import type { Plan, Step } from "../../spreadsheet/plan";
import { BATCH_BYTES, runTasks, type Refused, type Task } from "./batch";
import { Draft } from "./draft";
import { askExcel, asWarning, callsForRestart, isGeneralError, isNameFormulaRefused, isTooMuchData } from "./errors";
import { checkGuards } from "./guards";
import { deleteName } from "./names";
import { checkTablesAndNames } from "./read-back";
import { removeColumn } from "./remove-column";
import { STYLING } from "./styles";
import { surveyWorkbook } from "./survey";
import { UNSHADING } from "./survey-shade";
import { writeCell } from "./write-cells";
import { writeColumn } from "./write-column";
import { deleteSheet, moveNewSheets, showSheet, writeSheet } from "./write-sheet";

const WRITING = "Writing to the workbook";
const UNSHADING_ADVICE = "If it is still there, delete it under Home > Conditional Formatting > Manage Rules.";
const SMALLEST_BATCH_BYTES = 20_000;
/** A general error in a batch of this size or more may mean that it was too large. */
const LARGE_BATCH_BYTES = 200_000;

/**
 * Every step can be repeated, so when Excel finds a batch too large the plan starts again in smaller ones. It takes two
 * round trips to look, one to write and read back, one to seal and one for the looks; more for hidden rows or many cells.
 */
export function applyPlan(plan: Plan, job?: Job, limit = BATCH_BYTES, remakesNames = false): Promise<Problem[]> {
  return askExcel("write to the workbook", job, () =>
    applyInBatches(plan, limit, remakesNames, job).catch((error) => {
      if (isNameFormulaRefused(error) && !remakesNames) return applyPlan(plan, job, limit, true);
      if (!isTooMuchData(error) || limit < SMALLEST_BATCH_BYTES) throw error;
      return applyPlan(plan, job, limit / 4, remakesNames);
    }),
  );
}

async function applyInBatches(
  plan: Plan,
  limit: number,
  remakesNames: boolean,
  job: Job | undefined,
): Promise<Problem[]> {
  const refused: Refused = new Map();
  const survey = await surveyWorkbook(plan, limit, job, refused);

  const steps = new Draft(survey, limit, remakesNames);
  for (const step of plan.steps) draftStep(steps, step);
  checkTablesAndNames(steps);
  moveNewSheets(steps);
  if (plan.show) showSheet(steps, plan.show);
  const seal = new Draft(survey, limit);
  if (plan.seal) writeCell(seal, plan.seal);
  throwIfAny(withoutRepeats([...steps.problems, ...seal.problems]));

  await runTasks(steps.preparations, limit, job, WRITING, refused);
  const writes = [...steps.tasks, ...checkGuards(plan.guards ?? [], limit, steps.problems)];
  try {
    await runTasks(writes, limit, job, WRITING);
  } catch (error) {
    const batchBytes = Math.min(limit, sum(writes.map(({ bytes }) => bytes)));
    const isFirstTry = limit === BATCH_BYTES;
    if (!isGeneralError(error) || !isFirstTry || batchBytes < LARGE_BATCH_BYTES) throw error;
    return applyPlan(plan, job, batchBytes / 4, remakesNames);
  }
  throwIfAny(steps.problems);
  await runTasks(seal.tasks, limit, job, WRITING);
  throwIfAny(seal.problems);

  await applyLooks(steps, refused, job);
  return [...refused].map(([doing, warning]) => {
    const advice = doing === UNSHADING ? UNSHADING_ADVICE : "No value is affected.";
    return { ...warning, message: `${warning.message} ${advice}` };
  });
}

/** The result is complete by now, so nothing here fails it and it cannot be cancelled. */
async function applyLooks(draft: Draft, refused: Refused, job: Job | undefined): Promise<void> {
  const kinds = groupBy(draft.looks, ({ doing }) => doing);
  const run = (tasks: Task[]): Promise<void> =>
    runTasks(tasks, draft.limit, { progress: job?.progress?.bind(job) }, "Formatting the results", refused);
  try {
    await run([...kinds.values()].flat());
    // No member tells the list separator. Where it is a semicolon, desktop Excel refuses addresses joined by commas.
    if (!refused.delete(STYLING)) return;
    draft.listSeparator = ";";
    await run(kinds.get(STYLING)!);
  } catch (error) {
    if (callsForRestart(error)) throw error;
    refused.set("", asWarning(error, "finish formatting the results"));
  }
}

function draftStep(draft: Draft, step: Step): void {
  switch (step.kind) {
    case "writeSheet":
      return writeSheet(draft, step);
    case "deleteSheet":
      return deleteSheet(draft, step);
    case "writeColumn":
      return writeColumn(draft, step);
    case "removeColumn":
      return removeColumn(draft, step);
    case "writeCell":
      return writeCell(draft, step);
    case "deleteName":
      draft.doing = `delete the name ${step.name}`;
      return deleteName(draft, step.name);
  }
}
