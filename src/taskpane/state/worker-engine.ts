import { InputError, type Problem } from "../../common/problem";
import {
  TASK_LABELS,
  type Engine,
  type TaskArguments,
  type TaskName,
  type TaskResult,
} from "../../use-cases/calculations";

export interface Order {
  name: TaskName;
  args: TaskArguments<TaskName>;
}

export type Reply = { fraction: number } | { result: unknown } | { problems: Problem[] };

const idle: Worker[] = [];

/** Each task has a worker to itself. Cancelling ends that worker; one that finishes is kept warm for the next task. */
export const workerEngine: Engine = (name, args, job) =>
  new Promise((resolve, reject) => {
    const signal = job?.signal;
    signal?.throwIfAborted();
    job?.progress?.(TASK_LABELS[name]);
    const worker = idle.pop() ?? new Worker(new URL("../worker.ts", import.meta.url));
    const cancel = (): void => fail(signal!.reason);
    const fail = (reason: unknown): void => {
      signal?.removeEventListener("abort", cancel);
      worker.terminate();
      reject(reason);
    };
    signal?.addEventListener("abort", cancel);
    worker.onerror = ({ message }) => fail(new Error(message ?? "The worker could not be loaded."));
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      if ("fraction" in data) return job?.progress?.(TASK_LABELS[name], data.fraction);
      signal?.removeEventListener("abort", cancel);
      idle.push(worker);
      if ("problems" in data) reject(new InputError(data.problems));
      else resolve(data.result as TaskResult<typeof name>);
    };
    worker.postMessage({ name, args } satisfies Order);
  });
