import { sum, type Job } from "../../common";
import { Runner, type Batch } from "./batch";
import { keyOfInput, type ForecastInput } from "./input";
import { RunTotals } from "./odds";
import { MOST_RUNS_IN_BATCH, type Study } from "./study";
import { FEWEST_RUNS } from "./tally";

/** One maker of runs, such as a worker. It keeps what it has prepared for a key until that key is released. */
export interface Lane {
  batch(key: string, first: number, last: number, input: ForecastInput): Batch | Promise<Batch>;
  release(key: string): void;
}

/** Makes runs on the caller's own thread. It needs the input only with a key's first batch. */
export class LocalLane implements Lane {
  private readonly runners = new Map<string, Runner>();

  batch(key: string, first: number, last: number, input?: ForecastInput): Batch {
    if (!this.runners.has(key)) this.runners.set(key, new Runner(input!));
    return this.runners.get(key)!.batch(first, last);
  }

  release(key: string): void {
    this.runners.delete(key);
  }
}

export interface StudyJob<Answer> extends Job {
  /** Is given the answer from the runs so far: at once, and then about twice a second. */
  soFar?(answer: Answer): void;
}

/** A batch is short, so that a new question never waits long for a lane. */
const BATCH_MS = 40;
/** The first batch is enough for a first figure, unless the list is so long that even a few runs are slow. */
const SLOT_RUNS_IN_FIRST_BATCH = 20_000;
const FIRST_REPORT_MS = 150;
const BETWEEN_REPORTS_MS = 400;
/** Working out answers on the way may take one part in this many of the time, at most. */
const TIME_PER_ANSWER_TIME = 20;
/** Beyond the latest few forecasts, the cache keeps only as many as have this many slots and runs between them. */
const KEPT = { forecasts: 16, slotsAndRuns: 500_000 };

/** One forecast, finished or not. */
class Entry {
  readonly totals: RunTotals;
  /** How many studies are waiting for it. With none, its runs pause where they are. */
  readers = 0;
  handedOut = 0;
  failure?: { error: unknown };
  private batchSize: number;
  /** Batches that came back before an earlier one, by their first run. */
  private readonly early = new Map<number, Batch>();

  constructor(
    readonly key: string,
    readonly input: ForecastInput,
  ) {
    this.totals = new RunTotals(new Runner(input));
    this.batchSize = Math.min(FEWEST_RUNS, Math.ceil(SLOT_RUNS_IN_FIRST_BATCH / (input.slots.length + 1)));
  }

  /** Batches are added in the order of their runs, so the figures do not depend on how the runs were shared out. */
  async runBatchOn(lane: Lane): Promise<void> {
    const [first, start] = [this.handedOut + 1, performance.now()];
    this.handedOut = Math.min(this.input.runs, this.handedOut + this.batchSize);
    const batch = await lane.batch(this.key, first, this.handedOut, this.input);
    const fitting = Math.ceil((batch.runs * BATCH_MS) / Math.max(1, performance.now() - start));
    this.batchSize = Math.min(fitting, 16 * batch.runs, MOST_RUNS_IN_BATCH);
    this.early.set(first, batch);
    for (let next; (next = this.early.get(this.totals.runs + 1));) {
      this.early.delete(this.totals.runs + 1);
      this.totals.add(next);
    }
  }
}

/** The one home of forecasts, keyed by their input. No run is made twice, whoever asks and however often they cancel. */
export class ForecastCache {
  /** The one that was asked for longest ago comes first. */
  private readonly entries = new Map<string, Entry>();
  private readonly busyLanes = new Set<Lane>();
  private readonly waiting: (() => void)[] = [];

  constructor(private readonly lanes: Lane[]) {}

  /** Gives the answer of `carryOut`, whatever the number and the speed of the lanes. */
  async answer<Answer>(study: Study<Answer>, job: StudyJob<Answer> = {}): Promise<Answer> {
    job.signal?.throwIfAborted();
    const entryOf = new Map(study.inputs.map((input) => [input, this.entryFor(input)]));
    const entries = [...new Set(entryOf.values())];
    const conclude = (): Answer => study.conclude((input) => entryOf.get(input)!.totals.forecast());
    const shareDone = (): number =>
      sum(entries.map(({ totals }) => totals.runs)) / sum(entries.map(({ input }) => input.runs));
    const askedAt = performance.now();
    let nextReportAt = askedAt;

    for (const entry of entries) entry.readers++;
    job.signal?.addEventListener("abort", this.wake);
    try {
      for (const lane of this.lanes) void this.keepBusy(lane);
      while (shareDone() < 1) {
        const failure = entries.find((entry) => entry.failure)?.failure;
        if (failure) throw failure.error;
        const now = performance.now();
        const enoughRuns = now - askedAt < FIRST_REPORT_MS ? FEWEST_RUNS : 1;
        if (now >= nextReportAt && entries.every(({ totals }) => totals.runs >= enoughRuns)) {
          job.progress?.("Running the draw many times", shareDone());
          job.soFar?.(conclude());
          nextReportAt = now + Math.max(BETWEEN_REPORTS_MS, TIME_PER_ANSWER_TIME * (performance.now() - now));
        }
        if (!job.signal?.aborted) await new Promise<void>((resolve) => this.waiting.push(resolve));
        job.signal?.throwIfAborted();
      }
      return conclude();
    } finally {
      job.signal?.removeEventListener("abort", this.wake);
      for (const entry of entries) if (--entry.readers === 0) for (const lane of this.lanes) lane.release(entry.key);
      this.forgetOldest();
    }
  }

  private readonly wake = (): void => this.waiting.splice(0).forEach((resolve) => resolve());

  /** A forecast that failed is tried afresh, since the fault may have been a worker's. */
  private entryFor(input: ForecastInput): Entry {
    const key = keyOfInput(input);
    const known = this.entries.get(key);
    const entry = known && !known.failure ? known : new Entry(key, input);
    this.entries.delete(key);
    this.entries.set(key, entry);
    return entry;
  }

  /** The forecast with the fewest runs goes next, so that a new one gives a figure soon and all sharpen together. */
  private async keepBusy(lane: Lane): Promise<void> {
    if (this.busyLanes.has(lane)) return;
    this.busyLanes.add(lane);
    for (;;) {
      const [entry] = [...this.entries.values()]
        .filter(({ readers, failure, handedOut, input }) => readers > 0 && !failure && handedOut < input.runs)
        .sort((a, b) => a.handedOut - b.handedOut);
      if (!entry) break;
      await entry.runBatchOn(lane).catch((error: unknown) => (entry.failure = { error }));
      this.wake();
    }
    this.busyLanes.delete(lane);
  }

  private forgetOldest(): void {
    let size = 0;
    [...this.entries.values()].reverse().forEach(({ key, input, totals, readers }, age) => {
      size += input.slots.length + totals.runs;
      if (readers === 0 && age >= KEPT.forecasts && size > KEPT.slotsAndRuns) this.entries.delete(key);
    });
  }
}
