import { compute } from "../analysis/input";
import { comparePickSets } from "../analysis/picks";
import { simulate, type SimulationOptions } from "../analysis/simulate";
import type { Job } from "../common/job";
import { evaluateScenario } from "./what-if";

type OnProgress = NonNullable<SimulationOptions["onProgress"]>;

/** The long computations. Their arguments and results are plain data, so that a worker can carry them out. */
const TASKS = { compute, simulate, comparePickSets, evaluateScenario };

export type TaskName = keyof typeof TASKS;
export type TaskArguments<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>;
export type TaskResult<Name extends TaskName> = ReturnType<(typeof TASKS)[Name]>;

/** Carries out a task, here or in a worker. */
export type Engine = <Name extends TaskName>(
  name: Name,
  args: TaskArguments<Name>,
  job?: Job,
) => Promise<TaskResult<Name>>;

export const TASK_LABELS: Record<TaskName, string> = {
  compute: "Allocating",
  simulate: "Running the procedure many times",
  evaluateScenario: "Working out a scenario",
  comparePickSets: "Comparing the picks",
};

/** The last argument of a task with many runs is its options, which get the progress listener. */
export function runTask<Name extends TaskName>(
  name: Name,
  args: TaskArguments<Name>,
  onProgress: OnProgress,
): TaskResult<Name> {
  const given =
    name === "compute" ? args : [...args.slice(0, -1), { ...(args.at(-1) as SimulationOptions), onProgress }];
  return (TASKS[name] as (...args: unknown[]) => TaskResult<Name>)(...given);
}

export const inProcess: Engine = async (name, args, job) => {
  job?.signal?.throwIfAborted();
  return runTask(name, args, (fraction) => job?.progress?.(TASK_LABELS[name], fraction));
};
