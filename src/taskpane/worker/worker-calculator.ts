import { wrap, type Remote } from "comlink";
import type { Experiment } from "../../analysis/runs/batch";
import type { Lanes } from "../../analysis/runs/spread";
import { InputError } from "../../common";
import type { Calculator, Reply, WORKER_CALCULATIONS } from "../../use-cases/calculations";

type WorkerCalculations = typeof WORKER_CALCULATIONS;

/** More workers than this cost more to start than they save. */
const MOST_WORKERS = 8;

/** One worker. It starts when it is first needed, and again after it has failed or been stopped. */
class Core {
  private running?: { worker: Worker; remote: Remote<WorkerCalculations> };
  /** How to fail each call that is waiting for its reply. */
  private readonly waiting = new Set<(reason: unknown) => void>();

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

  close(study: number): void {
    void this.running?.remote.close(study);
  }

  stop(reason: unknown): void {
    this.running?.worker.terminate();
    this.running = undefined;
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
let studiesOpened = 0;

const openLanes: Lanes = (experiments) => {
  const study = ++studiesOpened;
  return pool.map((core) => {
    let unsent: Experiment[] | undefined = experiments;
    return {
      batches(first, last) {
        const sent = unsent;
        unsent = undefined;
        return core.call((remote) => remote.batches(study, first, last, sent));
      },
      close: () => core.close(study),
    };
  });
};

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
  async study(study, job) {
    const { studiesOver } = await import("../../use-cases/calculations");
    return studiesOver(openLanes)(study, job);
  },
};
