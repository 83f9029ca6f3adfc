import { expose } from "comlink";
import { orProblems, type Problem } from "../../common";
import { runCalculation, type ArgumentsOf, type CalculationName, type ResultOf } from "../../use-cases/calculations";

/** Bad input comes back as data, since an error loses its list of problems on the way between threads. */
function calculate<Name extends CalculationName>(
  name: Name,
  args: ArgumentsOf<Name>,
  onProgress: (fraction: number) => void,
): { value?: ResultOf<Name>; problems?: Problem[] } {
  const { value, error } = orProblems(() => runCalculation(name, args, onProgress));
  return { value, problems: error?.problems };
}

export type WorkerCalculation = typeof calculate;

expose(calculate);
