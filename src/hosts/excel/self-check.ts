import type { Job } from "../../common";
import { applyPlan } from "./apply";
import { CLEAN_UP, TRIALS } from "./trials";

/** Runs the trials in order up to the first failure, and removes their sheets whatever happens. */
export async function selfCheck(job?: Job): Promise<{ passed: boolean; report: string }> {
  const lines: string[] = [];
  let passed = true;

  async function record(title: string, run: () => Promise<void>): Promise<void> {
    try {
      await run();
      lines.push(`ok       ${title}`);
    } catch (error) {
      passed = false;
      lines.push(`FAILED   ${title}: ${error instanceof Error ? error.message : String(error)}`);
    }
  }

  for (const [index, { title, run }] of TRIALS.entries()) {
    job?.progress?.(`Checking this Excel: ${title}`, index / TRIALS.length);
    if (passed) await record(title, () => run({ signal: job?.signal }));
    else lines.push(`not run  ${title}`);
  }
  await record("removing the scratch sheets", () => applyPlan(CLEAN_UP, { progress: job?.progress?.bind(job) }));
  job?.signal?.throwIfAborted();

  const verdict = `Slot Allocator, check of this Excel: ${passed ? "passed" : "FAILED"}`;
  return { passed, report: [verdict, ...describeExcel(), "", ...lines].join("\n") };
}

function describeExcel(): string[] {
  const { diagnostics, displayLanguage, requirements } = Office.context;
  let minor = 9;
  while (minor < 99 && requirements.isSetSupported("ExcelApi", `1.${minor + 1}`)) minor++;
  const waits = requirements.isSetSupported("DelayForCellEdit", "1.1");
  return [
    `Platform: ${diagnostics.platform}, version ${diagnostics.version}, language ${displayLanguage}`,
    `API sets: ExcelApi 1.${minor}, DelayForCellEdit ${waits ? "1.1" : "absent"}`,
  ];
}
