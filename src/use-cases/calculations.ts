import { compute } from "../analysis/input";
import { comparePickSets } from "../analysis/picks";
import { simulate, type SimulationOptions } from "../analysis/simulate";
import type { Job } from "../common";
import { evaluateScenario } from "./what-if/evaluate-scenario";

/** The calculations that can take long. Their arguments and results are plain data, so a worker can carry them out. */
const CALCULATIONS = { compute, simulate, comparePickSets, evaluateScenario };

export type CalculationName = keyof typeof CALCULATIONS;
export type ArgumentsOf<Name extends CalculationName> = Parameters<(typeof CALCULATIONS)[Name]>;
export type ResultOf<Name extends CalculationName> = ReturnType<(typeof CALCULATIONS)[Name]>;

/** Carries out a calculation by name: in this thread for the command line, and in a worker for the pane. */
export type Calculator = <Name extends CalculationName>(
  name: Name,
  args: ArgumentsOf<Name>,
  job?: Job,
) => Promise<ResultOf<Name>>;

/** What the user is told while each calculation is under way. */
export const CALCULATION_LABELS: Record<CalculationName, string> = {
  compute: "Allocating",
  simulate: "Running the procedure many times",
  evaluateScenario: "Working out a scenario",
  comparePickSets: "Comparing the picks",
};

/** Every calculation but `compute` has many runs, and ends with options. The listener for progress joins those. */
export function runCalculation<Name extends CalculationName>(
  name: Name,
  args: ArgumentsOf<Name>,
  onProgress: (fraction: number) => void,
): ResultOf<Name> {
  const given =
    name === "compute" ? args : [...args.slice(0, -1), { ...(args.at(-1) as SimulationOptions), onProgress }];
  return (CALCULATIONS[name] as (...args: unknown[]) => ResultOf<Name>)(...given);
}

export const calculateHere: Calculator = async (name, args, job) => {
  job?.signal?.throwIfAborted();
  return runCalculation(name, args, (fraction) => job?.progress?.(CALCULATION_LABELS[name], fraction));
};
