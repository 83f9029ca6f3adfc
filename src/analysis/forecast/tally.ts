/** A mean over runs. `error` is its standard error of sampling; 90% of the runs fell from `low` to `high`. */
export interface Estimate {
  mean: number;
  error: number;
  low: number;
  high: number;
}

/** A mean and its standard error. */
export type Mean = Pick<Estimate, "mean" | "error">;

/** With fewer runs than this, a sampling error is itself a guess. */
export const FEWEST_RUNS = 10;
export const TOO_FEW_RUNS = "These are too few runs to tell their sampling error.";

/** The second mean less the first. Its error treats their runs as independent, which overstates it if they are alike. */
export function differenceOf(before: Mean, after: Mean): Mean {
  return { mean: after.mean - before.mean, error: Math.hypot(before.error, after.error) };
}

/** A figure that is counted, and so has no sampling error. */
export function exactly(count: number): Estimate {
  return { mean: count, error: 0, low: count, high: count };
}

/** How often each whole number came up, from 0. Its size depends on the numbers, not on how many runs there were. */
export type Tally = number[];

export function addTo(tally: Tally, value: number, times = 1): void {
  while (tally.length <= value) tally.push(0);
  tally[value] += times;
}

export function mergeInto(tally: Tally, other: Tally): void {
  other.forEach((times, value) => addTo(tally, value, times));
}

/** The places, counted from 1, of the 5th and the 95th percentile among this many runs in rising order. */
function rangeRanks(runs: number): number[] {
  return [Math.ceil(runs / 20), Math.ceil((19 * runs) / 20)];
}

/** The mean and range of the numbers counted. All its figures are 0 if none was counted. */
export function estimateOfTally(tally: Tally): Estimate {
  const moments = new Moments();
  tally.forEach((times, value) => moments.add(value, times));
  const [low, high] = rangeRanks(moments.count).map((rank) => {
    let value = 0;
    for (let seen = tally[0] ?? 0; seen < rank; seen += tally[value]) value++;
    return value;
  });
  return { ...moments.estimate(), low, high };
}

/** The mean and range of one number from each run. All its figures are 0 if there is none. */
export function estimateOfRuns(values: readonly number[]): Estimate {
  const moments = new Moments();
  for (const value of values) moments.add(value);
  const rising = Float64Array.from(values).sort();
  const [low, high] = rangeRanks(values.length).map((rank) => rising[rank - 1] ?? 0);
  return { ...moments.estimate(), low, high };
}

/** A running mean and variance, by Welford's method, which stays exact when the values are large and alike. */
export class Moments {
  count = 0;
  private mean = 0;
  private squares = 0;

  add(value: number, times = 1): void {
    if (times === 0) return;
    const before = value - this.mean;
    this.count += times;
    this.mean += before * (times / this.count);
    this.squares += before * (value - this.mean) * times;
  }

  estimate(): Mean {
    return { mean: this.mean, error: this.count > 1 ? Math.sqrt(this.squares / (this.count - 1) / this.count) : 0 };
  }
}

/** The standard error of a chance that was seen `hits` times in `runs`. */
export function chanceError(hits: number, runs: number): number {
  return Math.sqrt((hits * (runs - hits)) / runs ** 3);
}
