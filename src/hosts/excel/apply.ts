import { throwIfAny, type Job } from "../../common";
import type { Plan, Step } from "../../workbook/plans/plan";
import { BATCH_BYTES, runTasks } from "./batch";
import { Draft } from "./draft";
import { askExcel, isTooMuchData } from "./errors";
import { checkGuards } from "./guards";
import { deleteName } from "./names";
import { checkTablesAndNames } from "./read-back";
import { removeColumn } from "./remove-column";
import { surveyWorkbook } from "./survey";
import { writeCell } from "./write-cells";
import { writeColumn } from "./write-column";
import { deleteSheet, showSheet, writeSheet } from "./write-sheet";

const WRITING = "Writing to the workbook";
const SMALLEST_BATCH_BYTES = 20_000;

/** Every step can be repeated, so when Excel finds a batch too large the plan starts again in smaller ones. */
export function applyPlan(plan: Plan, job?: Job, limit = BATCH_BYTES): Promise<void> {
  return askExcel("write to the workbook", job, () =>
    applyInBatches(plan, limit, job).catch((error) => {
      if (!isTooMuchData(error) || limit < SMALLEST_BATCH_BYTES) throw error;
      return applyPlan(plan, job, limit / 4);
    }),
  );
}

/** Two round trips to look, one to write and read back, and one to seal; more only for hidden rows or many cells. */
async function applyInBatches(plan: Plan, limit: number, job: Job | undefined): Promise<void> {
  const survey = await surveyWorkbook(plan, limit, job);

  const steps = new Draft(survey, limit);
  for (const step of plan.steps) draftStep(steps, step);
  checkTablesAndNames(steps);
  const ending = new Draft(survey, limit);
  if (plan.show) showSheet(ending, plan.show);
  if (plan.seal) writeCell(ending, plan.seal);
  throwIfAny([...new Map([...steps.problems, ...ending.problems].map((one) => [one.message, one])).values()]);

  const guards = checkGuards(plan.guards ?? [], limit, steps.problems);
  await runTasks([...steps.tasks, ...guards], limit, job, WRITING);
  throwIfAny(steps.problems);

  await runTasks(ending.tasks, limit, job, WRITING);
  throwIfAny(ending.problems);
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
