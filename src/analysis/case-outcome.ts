import { sum } from "../common";
import type { CarrierCount } from "../engine/section1-counts";
import type { Settings } from "../settings/settings";
import type { AirportFigures } from "./retirement";
import { hasMoney, type CarrierOdds, type Odds } from "./runs/odds";
import { totalOf, type Estimate, type Mean } from "./runs/tally";

/** What comes of one case: its counts and, if its slots have times, the means of many runs. */
export interface CaseOutcome {
  name: string;
  settings: Settings;
  carriers: CarrierCount[];
  odds?: Odds;
  airport?: AirportFigures<Estimate>;
}

/** What one carrier, or all together, can expect to lose. */
export interface Losses {
  peak: Mean;
  /** It is absent if no slot has a value, and null if some that could be lost have none. */
  money?: Mean | null;
  byHour: Map<number, Mean>;
}

/** The Limited slots of one carrier or, given none, of all. */
export function limitedOf(counts: CarrierCount[], carrier?: string): number {
  return sum(counts.filter((it) => !carrier || it.carrier === carrier).map(({ limited }) => limited));
}

/** The expected losses of one carrier or, given none, of all. Totals alone have none. */
export function lossesOf({ odds }: CaseOutcome, carrier?: string): Losses | undefined {
  if (!odds) return undefined;
  const chosen = odds.carriers.filter((it) => !carrier || it.carrier === carrier);
  const total = (figure: (own: CarrierOdds) => Mean): Mean => totalOf(chosen.map(figure));
  const money = chosen.every(({ loss }) => loss) ? total(({ loss }) => loss!) : null;
  return {
    peak: total(({ peak }) => peak),
    money: hasMoney(odds) ? money : undefined,
    byHour: new Map(odds.hours.map(({ hour }, at) => [hour, total(({ byHour }) => byHour[at])])),
  };
}
