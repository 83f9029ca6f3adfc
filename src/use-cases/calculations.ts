import { compute, type Input, type Result } from "../analysis/input";
import type { Batch, Experiment } from "../analysis/runs/batch";
import { batchMaker, oneLane, spreadRuns, type Lanes, type StudyJob } from "../analysis/runs/spread";
import type { Study } from "../analysis/runs/study";
import { orProblems, type Job, type Problem } from "../common";
import type { Settings } from "../settings/settings";

/** Carries out the calculations that can take long: in this thread for the command line, and in workers for the pane. */
export interface Calculator {
  /** The procedure, once. */
  result(input: Input, settings: Settings, seed: string, job?: Job): Promise<Result>;
  /** The procedure, many times. */
  study<Answer>(study: Study<Answer>, job?: StudyJob<Answer>): Promise<Answer>;
}

/** Carries out studies by sharing their runs among these lanes. */
export function studiesOver(lanes: Lanes): Calculator["study"] {
  return (study, job) => spreadRuns(study, lanes, job);
}

export const calculateHere: Calculator = {
  async result(input, settings, seed, job) {
    job?.signal?.throwIfAborted();
    return compute(input, settings, seed);
  },
  study: studiesOver(oneLane),
};

/** Bad input comes back as data, since an error loses its list of problems on the way between threads. */
export type Reply<T> = { value?: T; problems?: Problem[] };

function reply<T>(work: () => T): Reply<T> {
  const { value, error } = orProblems(work);
  return { value, problems: error?.problems };
}

/** The studies that a worker is making runs for, by number. Several can be under way at once. */
const studies = new Map<number, ReturnType<typeof batchMaker>>();

/** What a worker can be asked for. Arguments and results are plain data. */
export const WORKER_CALCULATIONS = {
  result: (input: Input, settings: Settings, seed: string): Reply<Result> =>
    reply(() => compute(input, settings, seed)),
  /** A study's experiments are sent with its first batch only. */
  batches: (study: number, first: number, last: number, experiments?: Experiment[]): Reply<Batch[]> =>
    reply(() => {
      if (experiments) studies.set(study, batchMaker(experiments));
      return studies.get(study)!(first, last);
    }),
  close: (study: number): void => void studies.delete(study),
};
