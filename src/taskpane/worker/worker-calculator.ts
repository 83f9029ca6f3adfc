import { proxy, wrap, type Remote } from "comlink";
import { InputError } from "../../common";
import { CALCULATION_LABELS, type Calculator, type ResultOf } from "../../use-cases/calculations";
import type { WorkerCalculation } from "./worker";

type Connection = { worker: Worker; calculate: Remote<WorkerCalculation> };

const idle: Connection[] = [];

function startWorker(): Connection {
  const worker = new Worker(new URL("./worker.ts", import.meta.url));
  return { worker, calculate: wrap<WorkerCalculation>(worker) };
}

/** Each calculation has a worker to itself. Cancelling ends that worker, and one that finishes is kept for the next. */
export const calculateInWorker: Calculator = async (name, args, job) => {
  job?.signal?.throwIfAborted();
  job?.progress?.(CALCULATION_LABELS[name]);
  const { worker, calculate } = idle.pop() ?? startWorker();
  const stopped = new Promise<never>((_, reject) => {
    worker.onerror = ({ message }) => reject(new Error(message ?? "The worker could not be loaded."));
    job?.signal?.addEventListener("abort", () => reject(job.signal!.reason));
  });
  const onProgress = proxy((fraction: number) => job?.progress?.(CALCULATION_LABELS[name], fraction));
  const { value, problems } = await Promise.race([calculate(name, args, onProgress), stopped]).catch(
    (error: unknown) => {
      worker.terminate();
      throw error;
    },
  );
  idle.push({ worker, calculate });
  if (problems) throw new InputError(problems);
  return value as ResultOf<typeof name>;
};
