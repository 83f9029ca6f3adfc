import { InputError, type OrProblems } from "../common";
import type { Drawn } from "../record/drawn";
import type { RunRecord } from "../record/state";
import { parseSettings } from "../settings/settings-text";
import type { ReadTask } from "./task";

/** The result that a record gives. There is none if its slots or settings can no longer be used, and `error` says why. */
export async function drawnFrom(
  { calculate, job }: Pick<ReadTask, "calculate" | "job">,
  record: RunRecord,
): Promise<OrProblems<Drawn>> {
  try {
    const result = await calculate.result(record, parseSettings(record.settings), record.settings.seed ?? "", job);
    return { value: { ...result, record } };
  } catch (error) {
    if (error instanceof InputError) return { error };
    throw error;
  }
}
