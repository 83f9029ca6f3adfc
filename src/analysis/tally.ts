/** A mean over runs. `error` is its standard error; 90% of the runs fell from `low` to `high`. */
export interface Estimate {
  mean: number;
  error: number;
  low: number;
  high: number;
}

/** Counts how often each whole number came up. Its size depends on the numbers, not on how many runs there were. */
export class Tally {
  readonly counts: number[] = [];

  add(value: number): void {
    while (this.counts.length <= value) this.counts.push(0);
    this.counts[value]++;
  }

  /** The mean and range of the numbers counted. All its figures are 0 if none was counted. */
  estimate(): Estimate {
    const moments = new Moments();
    this.counts.forEach((count, value) => moments.add(value, count));
    const quantile = (percent: number): number => {
      let seen = 0;
      return Math.max(
        0,
        this.counts.findIndex((count) => (seen += count) * 100 >= percent * moments.count),
      );
    };
    return { ...moments.estimate(), low: quantile(5), high: quantile(95) };
  }
}

/** A mean and its standard error. */
export type Mean = Pick<Estimate, "mean" | "error">;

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
