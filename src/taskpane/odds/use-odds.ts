import { createContext, useContext, useState } from "react";
import { DEFAULT_PEAK_HOURS, type Odds, type SimulationOptions } from "../../analysis/simulate";
import { refusal } from "../../common/problem";
import { plural } from "../../common/text";
import { HOURS_PER_DAY } from "../../common/time";
import type { Settings } from "../../settings/settings";
import { parseHourList, wholeNumber } from "../../settings/settings-text";
import type { Reading } from "../../workbook/slot-table/reading";
import type { PaneState } from "../state/pane-state";
import { workerEngine } from "../state/worker-engine";

/** The simulation that the Odds and My carrier tabs share. */
export interface OddsState {
  runs: string;
  setRuns(text: string): void;
  peak: string;
  setPeak(text: string): void;
  /** Refuses peak hours that cannot be read. */
  options(): Required<Pick<SimulationOptions, "runs" | "peakHours">>;
  /** Absent once the slots or the settings have changed. */
  odds?: Odds;
  simulate(list: Reading, settings: Settings): void;
}

export const OddsContext = createContext<OddsState | undefined>(undefined);

export function useOdds(): OddsState {
  return useContext(OddsContext)!;
}

export function useNewOdds({ key, seed, perform }: PaneState): OddsState {
  const [runs, setRuns] = useState("10000");
  const [peak, setPeak] = useState(DEFAULT_PEAK_HOURS.join(","));
  const [made, setMade] = useState<{ key: string; odds: Odds }>();
  const options: OddsState["options"] = () => {
    const peakHours = [...new Set(parseHourList(peak))].sort((a, b) => a - b);
    if (!peakHours.every((hour) => hour < HOURS_PER_DAY))
      throw refusal("setting", "Peak hours are numbers from 0 to 23, such as 7,8,17,18.");
    return { runs: wholeNumber(runs.replace(/,(?=\d{3}\b)/g, "")), peakHours };
  };
  const simulate = (list: Reading, settings: Settings): void =>
    void perform("Starting the runs", async (job) => {
      const odds = await workerEngine("simulate", [list.slots, settings, seed, options()], job);
      setMade({ key, odds });
      return `${plural(odds.runs, "run is", "runs are")} done.`;
    });
  // Opening one of the runs changes the seed, and the odds still stand.
  const stands = made?.key === key && `${seed}#`.startsWith(`${made.odds.seed}#`);
  return { runs, setRuns, peak, setPeak, options, simulate, odds: stands ? made.odds : undefined };
}
