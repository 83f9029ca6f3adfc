import { listOf, moneyText, plural } from "../common";
import { ILLUSTRATIVE_VALUES } from "../settings/assumptions";
import { OPTION_NUMBERS, OPTIONS } from "../settings/option";
import { DEFAULT_SETTINGS, type Settings } from "../settings/settings";
import { describeSettings, formatSettings, type SettingsText } from "../settings/settings-text";
import type { Brief, BriefOption } from "./brief";
import { RULE_YEARS, type Money } from "./money";
import type { Mean } from "./runs/tally";

// The brief's sentences, which the sheet, the pane and the command line share.

/** The sum that the carrier's slots must fetch under Option 2, for that to cost it no more than Option 1. */
export function breakEvenSum({ options: [first, second], breakEven }: Brief): Mean | null {
  if (breakEven === null) return null;
  const [one, two] = [first.loss!, second.loss!];
  return { mean: Math.max(0, two.mean - one.mean), error: Math.hypot(one.error, two.error) };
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
  { option, limited, picks, saving, presentPicksAssumed }: BriefOption,
  currency: string,
): string {
  if (limited < 2) return `Under Option ${option} you have no pick to make.`;
  if (!saving)
    return `Under Option ${option} you pick ${Math.floor(limited / 2)}. Which are best depends on their values.`;
  const present = presentPicksAssumed ? "the present picks, which we assumed for you" : "your present picks";
  if (picks.length === 0) return `Under Option ${option} keep ${present}: the cheapest would lose no less.`;
  const owed = picks.filter(({ isReserve }) => !isReserve).length;
  const doubt = saving.mean <= 2 * saving.error ? ". That is too little for these runs to be sure of" : "";
  return `Under Option ${option} pick your ${owed === 1 ? "cheapest slot" : `${owed} cheapest slots`}${owed < picks.length ? ", and one in reserve" : ""}. That saves about ${moneyText(saving.mean, currency, saving.error)} on ${present}${doubt}.`;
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
    offPeakValue !== undefined && `${moneyText(offPeakValue, currency)} off-peak`,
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
  const changed = describeSettings(changedSettings(brief.settings));
  return [
    error && moneyAssumptions(money, currency) + (assumedValues > 0 ? ` That applies to ${howMany} of yours.` : ""),
    [
      "Under Option 1 the FAA keeps what the auction fetches.",
      `Peak hours: ${assumptions.peakHours.join(", ")}.`,
      `Each option was drawn ${plural(runs, "time")}, with the seeds ${seed}#1 and on.`,
      error && `The sampling error of a mean loss is ${error} at most.`,
      options.some((it) => it.restsOnAssumedPicks) &&
        "Picks that the list does not mark are assumed; real ones would change the figures.",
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

/** Each pick with its time and value, such as `DL_7 at 0630 ($1.1M)`. */
export function describePicks({ picks }: BriefOption, currency: string): string[] {
  return picks.map(
    ({ id, window, value, isReserve }) =>
      `${isReserve ? "in reserve " : ""}${id} at ${window} (${moneyText(value, currency)})`,
  );
}

/** The settings that differ from their defaults. The option is no setting of a brief. */
function changedSettings(settings: Settings): SettingsText {
  const usual = formatSettings(DEFAULT_SETTINGS);
  const changed = Object.entries(formatSettings({ ...settings, option: DEFAULT_SETTINGS.option }));
  return Object.fromEntries(changed.filter(([name, text]) => text !== usual[name as keyof SettingsText]));
}
