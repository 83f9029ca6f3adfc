import { carrierKeys } from "../engine/carriers";
import { prepare } from "../engine/prepare";
import { cleanSeed } from "../engine/run";
import { checkAssumptions, type Assumptions } from "../settings/assumptions";
import { OPTION_NUMBERS, OPTIONS, type OptionNumber } from "../settings/option";
import { checkSettings, withDefaults, type Settings } from "../settings/settings";
import { slotValues, unvaluedSlots, type ValuedSlot } from "./money";
import { carrierNumber, cheapestPicks, ranked, savingOf, whereAssumed, withPicks, type AdvisedPick } from "./picks";
import type { Experiment } from "./runs/batch";
import type { CarrierOdds, RunTotals, SlotOdds } from "./runs/odds";
import { carryOut, type Study } from "./runs/study";
import { estimateOfRuns, type Estimate, type Mean } from "./runs/tally";

/** What one option costs the carrier. Every sum of money is null if none of its slots has a value. */
export interface BriefOption {
  option: OptionNumber;
  limited: number;
  /** The cheapest picks, if they lose less than the present ones. Otherwise it is empty. */
  picks: AdvisedPick[];
  /** How much less those picks lose than the present ones, or 0. */
  saving: Mean | null;
  /** The slots lost in each reversion year, and in the peak hours. */
  years: Estimate[];
  peak: Estimate;
  /** The timed loss: in all, from each year's slots, and from the slots in the peak hours. */
  loss: Estimate | null;
  lossByYear: Estimate[] | null;
  peakLoss: Estimate | null;
  /** What the auction pays the carrier, and its mean loss less that. Both are null without an auction price. */
  proceeds: number | null;
  net: number | null;
  /** What every carrier, this one included, expects to lose. */
  carriers: CarrierOdds[];
  /** Whether any other carrier's picks were assumed. */
  restsOnAssumedPicks: boolean;
  /** The carrier's present picks: those that the list marks and, if it marks too few, the likeliest of the assumed ones. */
  present: Record<"marked" | "assumed", { id: string; window: string }[]>;
  /** What it loses with those picks. */
  asPicked: { peak: Estimate; loss: Estimate | null };
}

/** One carrier's answer to "what does each option cost us, and which should we back?" */
export interface Brief {
  carrier: string;
  held: number;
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

export interface BriefRequest {
  carrier: string;
  /** How often each option is run with each set of picks. By default 10,000. */
  runs?: number;
  assumptions?: Partial<Assumptions>;
  /** Called now and then, with the share of the runs that is done. */
  onProgress?(fraction: number): void;
}

export const BRIEF_RUNS = 10_000;

/** Runs both options for one carrier, with its present picks and, if its slots have values, with its cheapest. */
export function brief(
  slots: readonly ValuedSlot[],
  settings: Partial<Settings>,
  seed: string,
  request: BriefRequest,
): Brief {
  return carryOut(briefStudy(slots, settings, seed, request), request.onProgress);
}

export function briefStudy(
  slots: readonly ValuedSlot[],
  given: Partial<Settings>,
  seed: string,
  request: BriefRequest,
): Study<Brief> {
  const assumptions = checkAssumptions(request.assumptions ?? {});
  const { peakHours } = assumptions;
  const { percent, limited, ...standing } = checkSettings(given);
  const settings = withDefaults(standing);
  const prepared = prepare(slots, settings);
  const carrier = carrierKeys(settings.groups)(request.carrier);
  const number = carrierNumber(prepared, carrier);
  const { held } = prepared.carriers[number];
  const unvalued = unvaluedSlots(prepared, slotValues(prepared, slots, peakHours, assumptions))[number];
  const hasValues = unvalued.length < held;
  const assumedValues = unvaluedSlots(prepared, slotValues(prepared, slots))[number].length - unvalued.length;

  const plans = OPTION_NUMBERS.map((option) => {
    const present: Experiment = {
      slots,
      settings: { ...settings, option },
      seed,
      peakHours,
      money: assumptions,
      detailFor: carrier,
    };
    // This refuses a carrier that has values for only some of its slots.
    const picks = hasValues ? cheapestPicks(slots, { ...settings, option }, carrier, assumptions) : [];
    const ids = picks.map(({ id }) => id);
    const cheapest =
      ids.length > 0 ? { ...present, slots: withPicks(slots, settings, carrier, ranked(ids)) } : undefined;
    return { option, picks, present, cheapest };
  });
  const experiments = plans.flatMap(({ present, cheapest }) => (cheapest ? [present, cheapest] : [present]));

  function conclude(totals: RunTotals[]): Brief {
    const options = plans.map(({ option, picks, present, cheapest }): BriefOption => {
      const [withPresent, withCheapest] = [present, cheapest ?? present].map((it) => totals[experiments.indexOf(it)]);
      // The cheapest picks are not always the best, since picks change what Step 3 can take.
      const difference = savingOf(carrier, withPresent, withCheapest);
      const cheapestWin = difference.mean > 0;
      const saving = cheapestWin ? difference : { mean: 0, error: 0 };
      const better = cheapestWin ? withCheapest : withPresent;
      const { carriers, slots: drawn } = better.odds();
      const { limited, byYear, peak } = carriers[number];
      const presentOdds = cheapestWin ? withPresent.odds() : { carriers, slots: drawn };
      return {
        option,
        limited,
        picks: cheapestWin ? picks : [],
        years: byYear,
        peak,
        ...(hasValues ? { saving, ...lossesOf(better, carrier) } : NO_MONEY),
        proceeds: null,
        net: null,
        carriers,
        restsOnAssumedPicks: drawn.some((slot) => slot.carrier !== carrier && slot.assumed > 0),
        present: presentPicks(presentOdds.slots, carrier, Math.floor(limited / 2)),
        asPicked: { peak: presentOdds.carriers[number].peak, loss: presentOdds.carriers[number].loss },
      };
    });
    const setAside = [percent !== undefined && "percent", Object.keys(limited).length > 0 && "limited"] as const;
    const unpriced = {
      carrier,
      held,
      runs: totals[0].runs,
      seed: cleanSeed(seed),
      settings,
      setAside: setAside.filter((name) => name !== false),
      assumptions,
      assumedValues,
      whereAssumed: whereAssumed(slots, settings, peakHours),
      options,
      breakEven: breakEvenPrice(options),
    };
    return atPrice(unpriced, assumptions.price);
  }
  return { experiments, runs: request.runs ?? BRIEF_RUNS, conclude };
}

function presentPicks(slots: SlotOdds[], carrier: string, owed: number): BriefOption["present"] {
  const own = slots.filter((slot) => slot.carrier === carrier);
  const likeliest = (how: "picked" | "assumed", count: number): SlotOdds[] =>
    own
      .filter((slot) => slot[how] > 0)
      .sort((a, b) => b[how] - a[how])
      .slice(0, count);
  const marked = likeliest("picked", owed);
  const named = (picks: SlotOdds[]): { id: string; window: string }[] =>
    picks.map(({ id, window }) => ({ id, window }));
  return { marked: named(marked), assumed: named(likeliest("assumed", owed - marked.length)) };
}

const NO_MONEY = { saving: null, loss: null, lossByYear: null, peakLoss: null };

function lossesOf(totals: RunTotals, carrier: string): Pick<BriefOption, "loss" | "lossByYear" | "peakLoss"> {
  const { loss, lossByYear, peakLoss } = totals.lossesOf(carrier);
  return { loss: estimateOfRuns(loss), lossByYear: lossByYear.map(estimateOfRuns), peakLoss: estimateOfRuns(peakLoss) };
}

/** The same brief, if the auction fetches this percent of the value lost. That needs no new runs. */
export function atPrice(brief: Brief, price: number | undefined): Brief {
  const options = brief.options.map((option) => {
    if (price === undefined || !option.loss) return { ...option, proceeds: null, net: null };
    const proceeds = OPTIONS[option.option].paysCarrier ? (option.loss.mean * price) / 100 : 0;
    return { ...option, proceeds, net: option.loss.mean - proceeds };
  });
  return { ...brief, assumptions: { ...brief.assumptions, price }, options };
}

/** There is none if the option that pays takes nothing of value. */
export function breakEvenPrice([unpaid, paid]: { loss: Mean | null }[]): number | null {
  if (!unpaid.loss || !paid.loss || paid.loss.mean <= 0) return null;
  return Math.max(0, 100 * (1 - unpaid.loss.mean / paid.loss.mean));
}

/** The carriers that lose a slot under either option, and the brief's own, largest first. Each has its odds by option. */
export function rivalsOf({ options, carrier }: Brief): CarrierOdds[][] {
  return options[0].carriers
    .map((_, number) => options.map(({ carriers }) => carriers[number]))
    .filter((odds) => odds.some((it) => it.limited > 0 || it.carrier === carrier))
    .sort(([a], [b]) => b.held - a.held);
}
