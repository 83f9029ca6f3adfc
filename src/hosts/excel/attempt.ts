import type { Job } from "../../common/job";
import { explain, isCellBeingEdited } from "./errors";

const WAITING = "Waiting for you to finish editing a cell. Press Enter or Esc in Excel.";

/**
 * Runs work against Excel, and words its errors. If a cell is being edited, waits for the edit to end and starts the
 * work again: the edit may have changed what the work has checked. `doing` completes "Excel could not…".
 */
export async function attempt<T>(doing: string, job: Job | undefined, work: () => Promise<T>): Promise<T> {
  try {
    for (;;) {
      try {
        return await work();
      } catch (error) {
        if (!isCellBeingEdited(error)) throw error;
        job?.progress?.(WAITING);
        await editEnded(job?.signal);
      }
    }
  } catch (error) {
    throw explain(error, doing);
  }
}

/** Excel cannot take back a delayed batch, so the one that waits changes nothing. */
function editEnded(signal: AbortSignal | undefined): Promise<void> {
  signal?.throwIfAborted();
  return new Promise((resolve, reject) => {
    const cancel = (): void => reject(signal?.reason);
    signal?.addEventListener("abort", cancel);
    Excel.run({ delayForCellEdit: true }, async (context) => void context.workbook.protection.load("protected"))
      .then(resolve, reject)
      .finally(() => signal?.removeEventListener("abort", cancel));
  });
}
