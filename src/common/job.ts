/** Long work reports its progress here, and stops when the signal is aborted. */
export interface Job {
  signal?: AbortSignal;
  /** `fraction` runs from 0 to 1, where it is known. */
  progress?(text: string, fraction?: number): void;
}

const BREATH_MS = 50;
let lastBreath = 0;

/** Call between pieces of long work: reports progress, lets the page answer, and throws if the job was cancelled. */
export async function checkpoint(job: Job | undefined, text: string, fraction?: number): Promise<void> {
  if (!job) return;
  job.progress?.(text, fraction);
  if (Date.now() - lastBreath > BREATH_MS) {
    await new Promise((resolve) => setTimeout(resolve));
    lastBreath = Date.now();
  }
  job.signal?.throwIfAborted();
}
