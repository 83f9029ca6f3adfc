import { sum, zeros } from "../../common";
import { hasMoney, type CarrierOdds, type Forecast } from "./odds";
import { estimateOfRuns, type Estimate } from "./tally";

/** What one carrier, or several together, can expect to lose. */
export interface Losses {
  held: number;
  limited: number;
  peakHeld: number;
  peak: Estimate;
  /** It is absent if no slot of the list has a value, and null if some that could be lost have none. */
  money?: Estimate | null;
  /** The mean number of slots lost in each of the airport's hours. */
  byHour: Map<number, number>;
}

/** The losses of these carriers or, given none, of all. Several are added up run by run, so that the range is a true one. */
export function lossesIn({ odds, byRun }: Forecast, carriers?: string[]): Losses {
  const parts = odds.carriers.filter(({ carrier }) => !carriers || carriers.includes(carrier));
  const total = (figure: (part: CarrierOdds) => number): number => sum(parts.map(figure));
  const together = (figure: "peak" | "loss"): Estimate => {
    if (parts.length === 1) return parts[0][figure]!;
    const totals = zeros(odds.runs);
    for (const { carrier } of parts) {
      const values = byRun.get(carrier)![figure];
      for (let run = 0; run < Math.min(odds.runs, values.length); run++) totals[run] += values[run];
    }
    return estimateOfRuns(totals);
  };
  return {
    held: total(({ held }) => held),
    limited: total(({ limited }) => limited),
    peakHeld: total(({ peakHeld }) => peakHeld),
    peak: together("peak"),
    ...(hasMoney(odds) && { money: parts.every(({ loss }) => loss) ? together("loss") : null }),
    byHour: new Map(odds.hours.map(({ hour }, at) => [hour, total(({ byHour }) => byHour[at].mean)])),
  };
}
