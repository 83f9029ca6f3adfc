import { compute, type Input, type Result } from "../analysis/input";
import type { Batch } from "../analysis/forecast/batch";
import { ForecastCache, LocalLane, type Lane, type StudyJob } from "../analysis/forecast/cache";
import type { ForecastInput } from "../analysis/forecast/input";
import type { Study } from "../analysis/forecast/study";
import { orProblems, type Job, type Problem } from "../common";
import type { Settings } from "../settings/settings";

/** Carries out the calculations that can take long: in this thread for the command line, and in workers for the pane. */
export interface Calculator {
  /** The procedure, once. */
  result(input: Input, settings: Settings, seed: string, job?: Job): Promise<Result>;
  /** The procedure, many times. Runs that were made for an earlier study are not made again. */
  study<Answer>(study: Study<Answer>, job?: StudyJob<Answer>): Promise<Answer>;
}

/** Answers studies from a new cache of forecasts, whose runs are shared among these lanes. */
export function studiesOver(lanes: Lane[] = [new LocalLane()]): Calculator["study"] {
  const cache = new ForecastCache(lanes);
  return (study, job) => cache.answer(study, job);
}

export const calculateHere: Calculator = {
  async result(input, settings, seed, job) {
    job?.signal?.throwIfAborted();
    return compute(input, settings, seed);
  },
  study: studiesOver(),
};

/** Bad input comes back as data, since an error loses its list of problems on the way between threads. */
export type Reply<T> = { value?: T; problems?: Problem[] };

function reply<T>(work: () => T): Reply<T> {
  const { value, error } = orProblems(work);
  return { value, problems: error?.problems };
}

const laneOfWorker = new LocalLane();

/** What a worker can be asked for. Arguments and results are plain data. */
export const WORKER_CALCULATIONS = {
  result: (input: Input, settings: Settings, seed: string): Reply<Result> =>
    reply(() => compute(input, settings, seed)),
  /** A forecast's input is sent with its first batch only. */
  batch: (key: string, first: number, last: number, input?: ForecastInput): Reply<Batch> =>
    reply(() => laneOfWorker.batch(key, first, last, input)),
  release: (key: string): void => laneOfWorker.release(key),
};
