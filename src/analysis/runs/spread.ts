import type { Job } from "../../common";
import { Runner, type Batch, type Experiment } from "./batch";
import { MOST_RUNS_IN_BATCH, startStudy, type Study } from "./study";

/** One maker of runs, such as a worker, that has been given the experiments of a study. */
export interface Lane {
  /** The runs from `first` to `last` of every experiment. */
  batches(first: number, last: number): Promise<Batch[]>;
  close(): void;
}

/** Opens a lane for each core that there is to use. */
export type Lanes = (experiments: Experiment[]) => Lane[];

/** Gives a function that makes the runs from `first` to `last` of each experiment. Workers and the command line both use it. */
export function batchMaker(experiments: Experiment[]): (first: number, last: number) => Batch[] {
  const runners = experiments.map((subject) => new Runner(subject));
  return (first, last) => runners.map((runner) => runner.batch(first, last));
}

/** A single lane, on the caller's own thread. */
export const oneLane: Lanes = (experiments) => {
  const make = batchMaker(experiments);
  return [{ batches: async (first, last) => make(first, last), close() {} }];
};

export interface StudyJob<Answer> extends Job {
  /** Is given the answer from the runs so far: early on, and then about twice a second. */
  soFar?(answer: Answer): void;
}

/**
 * A batch is sized by time, so that progress shows however slow a run is. Batches begin short, for a quick first answer,
 * and grow with the time spent so far, since each costs a little to send and to add.
 */
const BATCH_MS = { least: 60, most: 300 };
const FIRST_REPORT_MS = 80;
const BETWEEN_REPORTS_MS = 400;
/** Working out answers on the way may take one part in this many of the time, at most. */
const TIME_PER_ANSWER_TIME = 20;

/** Shares the runs of a study among lanes. The answer is that of `carryOut`, whatever their number and speed. */
export async function spreadRuns<Answer>(
  study: Study<Answer>,
  openLanes: Lanes,
  job: StudyJob<Answer> = {},
): Promise<Answer> {
  job.signal?.throwIfAborted();
  const totals = startStudy(study);
  const lanes = openLanes(study.experiments);
  /** Batches that came back before an earlier one, by their first run. */
  const waiting = new Map<number, Batch[]>();
  let [handedOut, added, failed] = [0, 0, false];
  const startedAt = performance.now();
  let nextReportAt = startedAt + FIRST_REPORT_MS;

  function addInOrder(first: number, arrived: Batch[]): void {
    waiting.set(first, arrived);
    for (let batches; (batches = waiting.get(added + 1)); added += batches[0].runs) {
      waiting.delete(added + 1);
      batches.forEach((batch, at) => totals[at].add(batch));
    }
  }

  /** Whatever is reported is drawn, which takes time from the runs, so reports are few. */
  function report(): void {
    const start = performance.now();
    if (added === 0 || added === study.runs || start < nextReportAt) return;
    const answer = job.soFar && study.conclude(totals);
    nextReportAt = start + Math.max(BETWEEN_REPORTS_MS, TIME_PER_ANSWER_TIME * (performance.now() - start));
    job.progress?.("Running the draw many times", added / study.runs);
    job.soFar?.(answer!);
  }

  async function keepBusy(lane: Lane): Promise<void> {
    for (let size = 1; handedOut < study.runs;) {
      const first = handedOut + 1;
      // The last runs are shared out evenly, so that the lanes finish together.
      handedOut += Math.min(size, Math.ceil((study.runs - handedOut) / lanes.length));
      const start = performance.now();
      const batches = await lane.batches(first, handedOut);
      if (failed) return;
      job.signal?.throwIfAborted();
      const wantedMs = Math.min(BATCH_MS.most, Math.max(BATCH_MS.least, (start - startedAt) / 3));
      const fitting = Math.ceil((batches[0].runs * wantedMs) / Math.max(1, performance.now() - start));
      size = Math.min(fitting, 8 * size, MOST_RUNS_IN_BATCH);
      addInOrder(first, batches);
      report();
    }
  }

  // Cancelling does not wait for the batches that are under way, since even one run of a very long list can be slow.
  const cancelled = new Promise((_, reject) => job.signal?.addEventListener("abort", () => reject(job.signal!.reason)));
  try {
    await Promise.race([Promise.all(lanes.map(keepBusy)), cancelled]);
    return study.conclude(totals);
  } catch (error) {
    failed = true;
    throw error;
  } finally {
    for (const lane of lanes) lane.close();
  }
}
