import { clean, hourOf, sum, timeNamed } from "../common";
import { carrierKeys } from "../engine/carriers";
import { prepare } from "../engine/prepare";
import { cleanSeed } from "../engine/run";
import { YEARS } from "../engine/section3-years";
import { checkAssumptions, type Assumptions } from "../settings/assumptions";
import { OPTION_NUMBERS, OPTIONS, type OptionNumber } from "../settings/option";
import { checkSettings, type Settings } from "../settings/settings";
import { DEFAULT_RUNS, forecastInput } from "./forecast/input";
import { lossesIn, type Losses } from "./forecast/losses";
import type { CarrierOdds, Forecast, SlotOdds } from "./forecast/odds";
import { carryOut, type Study } from "./forecast/study";
import { exactly, type Estimate, type Mean } from "./forecast/tally";
import { sharesLost, slotValues, type ValuedSlot } from "./money";
import {
  carrierNumber,
  cheapestPicks,
  needsReserve,
  ranked,
  savingOf,
  whereAssumed,
  withPicks,
  type AdvisedPick,
} from "./picks";

/** What a carrier loses with one set of picks. Every sum of money is null if none of its slots has a value. */
export interface PickedLosses {
  /** The slots lost in each reversion year, in each of the airport's hours, and in the peak hours. */
  years: Estimate[];
  hours: { hour: number; lost: number }[];
  peak: Estimate;
  /** The timed loss, and its mean from each year's slots and from each hour's. */
  loss: Estimate | null;
  lossByYear: number[] | null;
  lossByHour: number[] | null;
}

/** What one option costs the carrier with the advised picks. */
export interface BriefOption extends PickedLosses {
  option: OptionNumber;
  limited: number;
  /** The advised picks. It is empty if those are the present ones. */
  picks: AdvisedPick[];
  /** How much less the advised picks lose than the present ones. */
  saving: Mean | null;
  /** What the auction pays the carrier, and its mean loss less that. Both are null without an auction price. */
  proceeds: number | null;
  net: number | null;
  /** What every carrier, this one included, expects to lose. */
  carriers: CarrierOdds[];
  /** Whether any other carrier's picks were assumed. */
  restsOnAssumedPicks: boolean;
  /** The present picks, and what they lose: those that the list marks and, if too few, the likeliest of the assumed ones. */
  present: PickedLosses & Record<"marked" | "assumed", { id: string; window: string }[]> & { reserve?: string };
}

/** One carrier's answer to "what do we lose, in which hours and years, and which slots should we pick?" */
export interface Brief {
  carrier: string;
  held: number;
  /** Its held slots by their ids, each with the value that the brief took it to have. */
  slots: Map<string, ValuedSlot>;
  runs: number;
  seed: string;
  /** The settings that both options were run with, but for the option itself. */
  settings: Settings;
  /** The settings that were given and set aside, since each option is run at its own percent. */
  setAside: ("percent" | "limited")[];
  assumptions: Assumptions;
  /** How many of the carrier's slots take the assumed peak or off-peak value, having none of their own. */
  assumedValues: number;
  /** Where picks that the list does not mark are taken to fall, in words. */
  whereAssumed: string;
  options: BriefOption[];
  /** The auction price, in percent of the value lost, above which Option 2 costs the carrier less. */
  breakEven: number | null;
}

/** One line of a brief's table of cases: what a carrier loses under each option, with the present picks. */
export interface CaseRow {
  name: string;
  /** The carriers of the real list that it covers. They are several if a what-if merges them. */
  members: string[];
  options: Losses[];
}

export interface BriefRequest {
  carrier: string;
  /** How often each option is run with each set of picks. By default 10,000. */
  runs?: number;
  assumptions?: Partial<Assumptions>;
  /** Called now and then, with the share of the runs that is done. */
  onProgress?(fraction: number): void;
}

/** What the product's own pages can ask for besides. */
export interface FullBriefRequest extends BriefRequest {
  /** Both options are run at the percent in the settings. */
  keepsPercent?: boolean;
  /** Slots that must not be picked, and the brief that was made without knowing of them. */
  mustKeep?: { ids: string[]; earlier: Brief };
}

/** Runs both options for one carrier, with its present picks and, if its slots have values, with its cheapest. */
export function brief(
  slots: readonly ValuedSlot[],
  settings: Partial<Settings>,
  seed: string,
  request: BriefRequest,
): Brief {
  const study = briefStudy(slots, settings, seed, request);
  const prepared = prepare(slots, { ...settings, limited: {} });
  carrierNumber(prepared, carrierKeys(prepared.settings.groups)(request.carrier));
  return carryOut(study, request.onProgress);
}

/** The settings of an option as it was proposed: with no count set by hand and, unless it is kept, no percent. */
export function underOption(settings: Settings, option: OptionNumber, keepsPercent = false): Settings {
  return { ...settings, option, percent: keepsPercent ? settings.percent : undefined, limited: {} };
}

/** A carrier that holds nothing loses nothing, as after a what-if in which it sells all. */
export function briefStudy(
  slots: readonly ValuedSlot[],
  given: Partial<Settings>,
  seed: string,
  { runs = DEFAULT_RUNS, keepsPercent, mustKeep, ...request }: FullBriefRequest,
): Study<Brief> {
  const assumptions = checkAssumptions(request.assumptions ?? {});
  const asGiven = checkSettings(given);
  const settings = underOption(asGiven, asGiven.option, keepsPercent);
  const carrier = carrierKeys(settings.groups)(request.carrier);
  const prepared = prepare(slots, settings);
  const values = slotValues(prepared, slots, assumptions.peakHours, assumptions);
  const listed = new Map(slots.map((slot) => [clean(slot.id), slot]));
  const own = new Map(
    prepared.slots.flatMap(({ id, standing, ...slot }, at) =>
      standing === "held" && slot.carrier === carrier ? [[id, { ...listed.get(id)!, value: values[at] }] as const] : [],
    ),
  );
  const valued = [...own.keys()].filter((id) => own.get(id)!.value !== undefined);
  const hasValues = own.size > 0 ? valued.length > 0 : values.some((value) => value !== undefined);

  const plans = OPTION_NUMBERS.map((option, at) => {
    const ofOption = { ...settings, option };
    const present = forecastInput({ slots, settings: ofOption, seed }, assumptions, runs);
    // Where earlier advice names a slot that must be kept, the next cheapest takes its place, whatever that costs.
    const earlier = mustKeep ? advisedPicks(mustKeep.earlier.options[at]).map(({ id }) => id) : [];
    const isAmended = earlier.some((id) => mustKeep!.ids.includes(id));
    const wishes = isAmended ? { prefers: earlier, mustKeep: mustKeep!.ids } : {};
    // This refuses a carrier that has values for only some of its slots.
    const picks = valued.length > 0 ? cheapestPicks(slots, ofOption, carrier, assumptions, wishes) : [];
    const picked = picks.length > 0 && withPicks(slots, settings, carrier, ranked(picks.map(({ id }) => id)));
    return { option, picks, isAmended, present, tried: picked ? { ...present, slots: picked } : present };
  });
  const inputs = plans.flatMap(({ present, tried }) => [present, tried]);

  function lossesWith(forecast: Forecast): PickedLosses {
    const { peak, money, byHour } = lossesIn(forecast, [carrier]);
    const { slots, carriers, runs } = forecast.odds;
    const lost = slots.filter(({ id }) => own.has(id));
    const valueLostIn = (year: number): number => sum(lost.map(({ id, years }) => own.get(id)!.value! * years[year]));
    const lossIn = (hour: number): number =>
      sum(lost.map(({ window, loss }) => (hourOf(timeNamed(window)) === hour ? loss! : 0)));
    return {
      years: carriers.find((odds) => odds.carrier === carrier)?.byYear ?? YEARS.map(() => exactly(0)),
      hours: [...byHour].map(([hour, lost]) => ({ hour, lost })),
      peak,
      loss: hasValues ? (money ?? exactly(0)) : null,
      lossByYear: hasValues
        ? sharesLost(assumptions.discount).map((share, year) => (share * valueLostIn(year)) / runs)
        : null,
      lossByHour: hasValues ? [...byHour.keys()].map(lossIn) : null,
    };
  }

  const standing = {
    carrier,
    held: own.size,
    slots: own,
    seed: cleanSeed(seed),
    settings,
    setAside: [
      ...(asGiven.percent === settings.percent ? [] : ["percent" as const]),
      ...(Object.keys(asGiven.limited).length === 0 ? [] : ["limited" as const]),
    ],
    assumptions,
    assumedValues: valued.filter((id) => listed.get(id)!.value === undefined).length,
    whereAssumed: whereAssumed(slots, settings, assumptions.peakHours),
  };

  const conclude: Study<Brief>["conclude"] = (forecastOf) => {
    const options = plans.map(({ option, picks, isAmended, ...plan }): BriefOption => {
      const [present, tried] = [plan.present, plan.tried].map(forecastOf);
      // The cheapest picks are not always the best, since picks change what Step 3 can take.
      const saving = picks.length > 0 ? savingOf(carrier, present, tried) : NO_SAVING;
      const isAdvised = isAmended || saving.mean > 0;
      const advised = isAdvised ? tried : present;
      const [losses, { limited }] = [lossesWith(advised), lossesIn(present, [carrier])];
      return {
        option,
        limited,
        picks: isAdvised ? picks : [],
        saving: hasValues ? (isAdvised ? saving : NO_SAVING) : null,
        ...losses,
        ...atPrice(option, losses.loss?.mean, assumptions.price),
        carriers: advised.odds.carriers,
        restsOnAssumedPicks: present.odds.slots.some((slot) => slot.carrier !== carrier && slot.assumed > 0),
        present: { ...lossesWith(present), ...presentPicks(present.odds.slots, own, option, limited) },
      };
    });
    const runsSoFar = Math.min(...inputs.map((input) => forecastOf(input).odds.runs));
    return { ...standing, runs: runsSoFar, options, breakEven: breakEvenPrice(options) };
  };
  return { inputs, conclude };
}

const NO_SAVING = { mean: 0, error: 0 };

/** Marked picks keep the order of their ranks, and their reserve, so that recording them again changes nothing. */
function presentPicks(
  slots: SlotOdds[],
  own: Map<string, ValuedSlot>,
  option: OptionNumber,
  limited: number,
): Omit<BriefOption["present"], keyof PickedLosses> {
  const owed = Math.floor(limited / 2);
  const rankOf = (id: string): number => Number(own.get(id)!.pick) || 0;
  const likeliest = (how: "picked" | "assumed", count: number): { id: string; window: string }[] =>
    slots
      .filter((slot) => own.has(slot.id) && slot[how] > 0)
      .sort((a, b) => b[how] - a[how])
      .slice(0, count)
      .map(({ id, window }) => ({ id, window }));
  const marked = likeliest("picked", owed).sort((a, b) => rankOf(a.id) - rankOf(b.id));
  const [next] = [...own.keys()]
    .filter((id) => rankOf(id) > 0 && !marked.some((pick) => pick.id === id))
    .sort((a, b) => rankOf(a) - rankOf(b));
  const reserve = needsReserve(option, limited - owed) ? next : undefined;
  return { marked, assumed: likeliest("assumed", owed - marked.length), reserve };
}

/** The slots to pick under an option, also where those are the present picks. Without values there is no advice. */
export function advisedPicks({ picks, present, saving }: BriefOption): Pick<AdvisedPick, "id" | "isReserve">[] {
  if (picks.length > 0 || !saving) return picks;
  const counted = [...present.marked, ...present.assumed].map(({ id }) => ({ id, isReserve: false }));
  return present.reserve ? [...counted, { id: present.reserve, isReserve: true }] : counted;
}

/** The proceeds and the net cost, if the auction fetches this percent of the value lost. */
export function atPrice(option: OptionNumber, loss?: number, price?: number): Pick<BriefOption, "proceeds" | "net"> {
  if (loss === undefined || price === undefined) return { proceeds: null, net: null };
  const proceeds = OPTIONS[option].paysCarrier ? (loss * price) / 100 : 0;
  return { proceeds, net: loss - proceeds };
}

/** There is none if the option that pays takes nothing of value. */
function breakEvenPrice([unpaid, paid]: BriefOption[]): number | null {
  if (!unpaid.loss || !paid.loss || paid.loss.mean <= 0) return null;
  return Math.max(0, 100 * (1 - unpaid.loss.mean / paid.loss.mean));
}
