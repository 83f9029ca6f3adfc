import { compareText, groupBy, listOf, moneyText, plural } from "../common";
import { ILLUSTRATIVE_VALUES } from "../settings/assumptions";
import { OPTION_NUMBERS, OPTIONS } from "../settings/option";
import type { Settings } from "../settings/settings";
import { departures, describeSettings } from "../settings/settings-text";
import type { Brief, BriefOption } from "./brief";
import { RULE_YEARS, type Money } from "./money";
import type { CarrierOdds } from "./runs/odds";
import { differenceOf, FEWEST_RUNS, TOO_FEW_RUNS, type Mean } from "./runs/tally";

// The brief's sentences, which the sheet, the pane and the command line share.

/** The sum that the carrier's slots must fetch under Option 2, for that to cost it no more than Option 1. */
export function breakEvenSum({
  options: [first, second],
  breakEven,
}: {
  options: { loss: Mean | null }[];
  breakEven: number | null;
}): Mean | null {
  if (breakEven === null) return null;
  const { mean, error } = differenceOf(first.loss!, second.loss!);
  return { mean: Math.max(0, mean), error };
}

/** The answer in words: a sentence on each option, and one on which is the better. */
export function briefAnswer(brief: Brief, currency: string): string[] {
  const [first, second] = brief.options;
  const cost = ({ loss }: BriefOption): string => `about ${moneyText(loss!.mean, currency, loss!.error)}`;
  const takes = (limited: number): string => (limited === 0 ? "none" : limited.toLocaleString("en-US"));
  const costsFirst = first.loss && first.limited > 0 ? ` and costs you ${cost(first)}` : "";
  const costsSecond = second.loss && second.limited > 0 ? ` and costs ${cost(second)}` : "";
  const pays =
    second.limited > 0 ? `, but pays you what ${second.limited === 1 ? "it fetches" : "they fetch"} at auction` : "";
  return [
    `Option 1 takes ${takes(first.limited)} of your ${plural(brief.held, "slot")}${costsFirst}.`,
    `Option 2 takes ${takes(second.limited)}${costsSecond}${pays}.`,
    verdict(brief, currency),
  ];
}

function verdict(brief: Brief, currency: string): string {
  const [first, second] = brief.options;
  if (second.limited === 0) return "Neither option costs you anything.";
  if (!first.loss) return "Give the slots a value to see what each option costs, and which is the better for you.";
  if (brief.runs < FEWEST_RUNS) return "These are too few runs to say which option is the better for you.";
  const needed = breakEvenSum(brief);
  if (!needed) {
    return first.loss.mean > 0
      ? "Option 2 takes nothing of value, so it is the better for you at any price."
      : "Neither option takes anything of value, so the auction price makes no difference to you.";
  }
  if (needed.mean === 0) return "Option 2 costs you no more than Option 1 even if the auction fetches nothing.";
  const [sum, fetch] = [
    moneyText(needed.mean, currency, needed.error),
    second.limited === 1 ? "it fetches" : "they fetch",
  ];
  return first.loss.mean === 0
    ? `Option 1 costs you nothing, so Option 2 is the better only if ${fetch} more than the whole value lost, ${sum} in today's money.`
    : `Option 2 is the better for you if ${fetch} more than ${sum} in today's money.`;
}

/** What the carrier should pick under one option, and what that saves. */
export function pickAdvice(
  brief: Brief,
  { option, limited, picks, saving, present }: BriefOption,
  currency: string,
): string {
  const [under, owed] = [`Under Option ${option}`, Math.floor(limited / 2)];
  if (owed === 0) return `${under} you have no pick to make.`;
  if (!saving) return `${under} you pick ${plural(owed, "slot")}. Which are best depends on their values.`;

  const [marked, open] = [present.marked.length, present.assumed.length];
  if (picks.length === 0) {
    const keep = marked > 0 && `keep the ${plural(marked, "pick")} that you have`;
    const add =
      open > 0 && `make ${marked > 0 ? `${open} more` : `your ${plural(open, "pick")}`} ${brief.whereAssumed}`;
    return `${under} ${[keep, add].filter(Boolean).join(", and ")}. Picking your cheapest slots saves nothing.`;
  }
  const reserve = owed < picks.length ? ", and one in reserve" : "";
  const others = marked > 0 ? "your present picks" : `picks ${brief.whereAssumed.replace(/ \(.*/, "")}`;
  const doubt = saving.mean <= 2 * saving.error ? " That is too little for these runs to be sure of." : "";
  return `${under} pick your ${owed === 1 ? "cheapest slot" : `${owed} cheapest slots`}${reserve}. That saves about ${moneyText(saving.mean, currency, saving.error)} against ${others}.${doubt}`;
}

/** Says that a loss is not the whole story, if any of these figures are for an option that pays the carrier. */
export function proceedsNotes(odds: { settings: Settings }[]): string[] {
  const paying = OPTION_NUMBERS.filter(
    (it) => OPTIONS[it].paysCarrier && odds.some(({ settings }) => settings.option === it),
  );
  return paying.map(
    (option) =>
      `Under Option ${option} a carrier is paid what its slots fetch at auction. These losses are before that payment; a carrier's brief weighs it.`,
  );
}

/** What the timed loss rests on. */
export function moneyAssumptions({ peakValue, offPeakValue, discount = 0 }: Money, currency: string): string {
  const defaults = [
    peakValue !== undefined && `${moneyText(peakValue, currency)} in the peak`,
    offPeakValue !== undefined && `${moneyText(offPeakValue, currency)} outside it`,
  ].filter((text) => text !== false);
  const isIllustrative =
    peakValue === ILLUSTRATIVE_VALUES.peakValue && offPeakValue === ILLUSTRATIVE_VALUES.offPeakValue;
  const caveat = isIllustrative ? ", which are illustrative figures" : "";
  const values =
    defaults.length > 0 ? ` A slot with no value of its own is taken at ${listOf(defaults)}${caveat}.` : "";
  const discounted = discount > 0 ? `discounted at ${discount}% a year` : "with no discount";
  return `All money is an assumption. A slot's value covers the rule's ${RULE_YEARS} years, and one that reverts loses the years that are left, ${discounted}.${values}`;
}

/** What the figures rest on, for the foot of the brief. */
export function briefAssumptions(brief: Brief, currency: string): string[] {
  const { options, assumptions, runs, seed, assumedValues, held } = brief;
  const errors = options.flatMap(({ loss }) => loss?.error ?? []);
  const error = errors.length > 0 ? moneyText(Math.max(...errors), currency, Math.max(...errors)) : undefined;
  const money = assumedValues > 0 ? assumptions : { discount: assumptions.discount };
  const howMany = assumedValues === held ? "all" : assumedValues;
  // The hours of assumed picks and the dates of the years are given elsewhere on the page.
  const changed = describeSettings(departures({ ...brief.settings, offPeak: undefined, effectiveDate: undefined }));
  return [
    error && moneyAssumptions(money, currency) + (assumedValues > 0 ? ` That applies to ${howMany} of yours.` : ""),
    [
      "Under Option 1 the FAA keeps what the auction fetches.",
      `Peak hours: ${assumptions.peakHours.join(", ")}.`,
      `Each option was drawn ${plural(runs, "time")}, with the seeds ${seed}#1 and on.`,
      error && (runs < FEWEST_RUNS ? TOO_FEW_RUNS : `The sampling error of a mean loss is ${error} at most.`),
      options.some((it) => it.restsOnAssumedPicks) &&
        `Other carriers' picks are assumed ${brief.whereAssumed}. Their real ones would change the figures.`,
      describeSetAside(brief),
      changed && `Settings: ${changed}.`,
    ]
      .filter(Boolean)
      .join(" "),
    "Left out: buying slots back, tax, fares, and relief from delays. The ranges cover the luck of the draw, not doubt about the values. For a large carrier a break-even near 50% is built in, since Option 2 takes twice as many slots.",
  ].filter((text): text is string => Boolean(text));
}

export function describeSetAside({ setAside }: Brief): string | undefined {
  if (setAside.length === 0) return undefined;
  const overrides = listOf(setAside.map((name) => (name === "percent" ? "the percent" : "the Limited counts")));
  return `Each option has its own percent, so ${overrides} that you set ${setAside.includes("limited") ? "were" : "was"} set aside.`;
}

/** The slots that the advice is about, by their windows: `At 0630: DL_7 and DL_8.` There are none if it cannot be given. */
export function describePicks({ picks, present, saving }: BriefOption): string[] {
  const advised =
    picks.length > 0 ? picks.filter(({ isReserve }) => !isReserve) : [...present.marked, ...present.assumed];
  const byWindow = groupBy(
    advised.toSorted((a, b) => compareText(a.window, b.window)),
    ({ window }) => window,
  );
  const reserve = picks.filter(({ isReserve }) => isReserve).map(({ id, window }) => `In reserve: ${id} at ${window}.`);
  const lines = [...byWindow].map(([window, own]) => `At ${window}: ${own.map(({ id }) => id).join(", ")}.`);
  return saving ? [...lines, ...reserve] : [];
}

/** All that a brief says, for the sheet, the pane and the command line to show in their own ways. */
export interface BriefInWords {
  /** For a what-if, how it changes the loss and the break-even, and then what it changes. */
  difference: string[];
  changes: string[];
  /** What must be read beside the answer: a change that the brief cannot show, or a cap that is out of reach. */
  caveats: string[];
  /** A sentence on each option, and then one on which is the better. */
  answer: string[];
  /** For each option, the advice on picks, and the slots that it is about. */
  picks: { advice: string; slots: string[] }[];
  /** For each carrier that loses a slot, its odds under each option. */
  rivals: CarrierOdds[][];
  /** What the figures rest on, the most important first. */
  assumptions: string[];
  /** Says which of the user's settings the brief did not follow, if any. */
  setAside?: string;
}
