import { wrap, type Remote } from "comlink";
import type { Batch } from "../../analysis/forecast/batch";
import type { Lane } from "../../analysis/forecast/cache";
import type { ForecastInput } from "../../analysis/forecast/input";
import { InputError } from "../../common";
import type { Calculator, Reply, WORKER_CALCULATIONS } from "../../use-cases/calculations";

type WorkerCalculations = typeof WORKER_CALCULATIONS;

/** More workers than this cost more to start than they save. */
const MOST_WORKERS = 8;

/** One worker. It starts when it is first needed, and again after it has failed or been stopped. */
class Core implements Lane {
  private running?: { worker: Worker; remote: Remote<WorkerCalculations> };
  /** How to fail each call that is waiting for its reply. */
  private readonly waiting = new Set<(reason: unknown) => void>();
  /** The keys of the forecasts whose input the worker has. */
  private readonly sentInputs = new Set<string>();

  async call<T>(ask: (remote: Remote<WorkerCalculations>) => Promise<Reply<T>>): Promise<T> {
    const { remote } = (this.running ??= this.start());
    const { value, problems } = await new Promise<Reply<T>>((resolve, reject) => {
      this.waiting.add(reject);
      ask(remote)
        .then(resolve, reject)
        .finally(() => this.waiting.delete(reject));
    });
    if (problems) throw new InputError(problems);
    return value!;
  }

  batch(key: string, first: number, last: number, input: ForecastInput): Promise<Batch> {
    const unsent = this.sentInputs.has(key) ? undefined : input;
    this.sentInputs.add(key);
    return this.call((remote) => remote.batch(key, first, last, unsent));
  }

  release(key: string): void {
    if (this.sentInputs.delete(key)) void this.running?.remote.release(key);
  }

  stop(reason: unknown): void {
    this.running?.worker.terminate();
    this.running = undefined;
    this.sentInputs.clear();
    for (const fail of this.waiting) fail(reason);
    this.waiting.clear();
  }

  private start(): NonNullable<Core["running"]> {
    const worker = new Worker(new URL("./worker.ts", import.meta.url));
    worker.onerror = ({ message }) => this.stop(new Error(message ?? "The worker could not be loaded."));
    return { worker, remote: wrap<WorkerCalculations>(worker) };
  }
}

/** All studies share these. A batch is short, so cancelling need not end a worker, which stays warm for the next. */
const pool = Array.from({ length: Math.min(MOST_WORKERS, navigator.hardwareConcurrency || 1) }, () => new Core());
let study: Calculator["study"] | undefined;

/** A single allocation cannot be cut into batches, so it has a worker to itself, which cancelling ends. */
const idle: Core[] = [];

export const calculateInWorker: Calculator = {
  async result({ slots, totals }, settings, seed, job) {
    job?.signal?.throwIfAborted();
    job?.progress?.("Allocating");
    const core = idle.pop() ?? new Core();
    const cancel = (): void => core.stop(job!.signal!.reason);
    job?.signal?.addEventListener("abort", cancel);
    try {
      // The cells that the input was read from stay behind.
      return await core.call((remote) => remote.result({ slots, totals }, settings, seed));
    } finally {
      job?.signal?.removeEventListener("abort", cancel);
      idle.push(core);
    }
  },
  async study(asked, job) {
    const { studiesOver } = await import("../../use-cases/calculations");
    return (study ??= studiesOver(pool))(asked, job);
  },
};
