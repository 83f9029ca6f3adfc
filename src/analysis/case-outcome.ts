import { sum } from "../common";
import type { CarrierCount } from "../engine/section1-counts";
import type { Settings } from "../settings/settings";
import { lossesIn, type Losses } from "./forecast/losses";
import type { Forecast } from "./forecast/odds";

/** What comes of one case: its counts and, if its slots have times, its forecast. */
export interface CaseOutcome {
  name: string;
  settings: Settings;
  carriers: CarrierCount[];
  forecast?: Forecast;
}

/** The Limited slots of one carrier or, given none, of all. */
export function limitedOf(counts: CarrierCount[], carrier?: string): number {
  return sum(counts.filter((count) => !carrier || count.carrier === carrier).map(({ limited }) => limited));
}

/** The expected losses of one carrier or, given none, of all. Totals alone have none. */
export function lossesOf({ forecast }: CaseOutcome, carrier?: string): Losses | undefined {
  return forecast && lossesIn(forecast, carrier ? [carrier] : undefined);
}
