import { useEffect, useRef, useState } from "react";
import { bareInput, type Input } from "../../analysis/input";
import type { Job } from "../../common/job";
import type { InputError } from "../../common/problem";
import { WHAT_IF_RUNS } from "../../use-cases/what-if";
import type { Scenario } from "../../workbook/formats/state";
import type { ScenarioOutcome } from "../../workbook/sheets/scenarios";
import { useOdds } from "../odds/use-odds";
import { asInputError } from "../state/attempt";
import { usePaneState } from "../state/pane-state";
import { workerEngine } from "../state/worker-engine";

/** Gives a function that works out a scenario against the pane's settings, and a key that changes when they do. */
export function useEvaluator(
  input: Input,
): [evaluate: (scenario: Scenario, job: Job) => Promise<ScenarioOutcome>, key: string] {
  const { settings, seed, key } = usePaneState();
  const { options, peak } = useOdds();
  const evaluate = async (scenario: Scenario, job: Job): Promise<ScenarioOutcome> =>
    workerEngine(
      "evaluateScenario",
      [bareInput(input), settings, scenario, seed, { ...options(), runs: WHAT_IF_RUNS }],
      job,
    );
  return [evaluate, key + JSON.stringify([seed, peak])];
}

interface Outcome {
  outcome?: ScenarioOutcome;
  error?: InputError;
  /** What is here is for an earlier edit. */
  stale: boolean;
}

/** A scenario's means, worked out in the background. A further edit cancels the work on the one before. */
export function useOutcome(input: Input, scenario: Scenario, enabled: boolean): Outcome {
  const [evaluate, settingsKey] = useEvaluator(input);
  const key = settingsKey + JSON.stringify(scenario);
  const [done, setDone] = useState<Omit<Outcome, "stale"> & { key?: string }>({});
  const start = useRef<(job: Job) => Promise<ScenarioOutcome>>(undefined);
  start.current = (job) => evaluate(scenario, job);
  const stale = done.key !== key;

  useEffect(() => {
    if (!enabled || !stale) return;
    const controller = new AbortController();
    start.current!({ signal: controller.signal }).then(
      (outcome) => setDone({ key, outcome }),
      (error: unknown) => controller.signal.aborted || setDone({ key, error: asInputError(error) }),
    );
    return () => controller.abort();
  }, [key, enabled, stale]);
  return { ...done, stale };
}
