// The brief's sentences, which the sheet, the pane and the command line share.
import { capitalized, listOf, moneyText, percentText, plural } from "../common";
import { ILLUSTRATIVE_VALUES } from "../settings/assumptions";
import { basisPoints, OPTION_NUMBERS, OPTIONS } from "../settings/option";
import type { Settings } from "../settings/settings";
import { departures, describeSettings } from "../settings/settings-text";
import { advisedPicks, type Brief, type BriefOption, type CaseRow } from "./brief";
import { differenceOf, exactly, FEWEST_RUNS, TOO_FEW_RUNS, type Mean } from "./forecast/tally";
import { RULE_YEARS, type Money } from "./money";

/** The answer in words: a sentence on each option, and one on which is the better. */
export function briefAnswer(brief: Brief, currency: string): string[] {
  if (brief.held === 0) return ["You then hold no slot, so neither option takes any."];
  const [first, second] = brief.options;
  const money = ({ mean, error }: Mean): string => moneyText(mean, currency, error);
  const takes = ({ limited }: BriefOption): string => (limited === 0 ? "none" : limited.toLocaleString("en-US"));
  const costs = ({ limited, present, loss, picks }: BriefOption): string => {
    if (!loss || limited === 0) return "";
    const [now, advised] = [money(present.loss!), money(loss)];
    const other = now === advised ? " or the advised ones" : `, or ${advised} with the advised ones`;
    return ` and costs you about ${now} with your present picks${picks.length > 0 ? other : ""}`;
  };
  return [
    `Option 1 takes ${takes(first)} of your ${plural(brief.held, "slot")}${costs(first)}.`,
    `Option 2 takes ${takes(second)}${costs(second)}${second.loss && second.limited > 0 ? ", before proceeds" : ""}.`,
    verdict(brief, currency),
  ];
}

const PAYS = "Option 2 pays you what the slots fetch at auction.";

function verdict({ options: [first, second], runs, breakEven, assumptions }: Brief, currency: string): string {
  if (second.limited === 0) return "Neither option costs you anything.";
  if (!first.loss) return `${PAYS} Give them a value to see what each option costs, and which is the better for you.`;
  if (runs < FEWEST_RUNS) return "These are too few runs to say which option is the better for you.";
  if (breakEven === null) {
    return first.loss.mean > 0
      ? "Option 2 takes nothing of value, so it is the better for you at any price."
      : "Neither option takes anything of value, so the auction price makes no difference to you.";
  }
  const withPicks = (text: string): string =>
    first.picks.length + second.picks.length > 0 ? `With the advised picks, ${text}` : capitalized(text);
  if (breakEven === 0)
    return withPicks("Option 2 costs you no more than Option 1 even if the auction fetches nothing.");
  const { mean, error } = differenceOf(first.loss, second.loss!);
  const needed = moneyText(mean, currency, error) + (assumptions.discount ? " in today's money" : "");
  return first.loss.mean === 0
    ? `${PAYS} Option 1 costs you nothing, so Option 2 is the better only if that is more than the whole value lost, ${needed}.`
    : `${PAYS} ${withPicks(`it is the better for you if that is more than ${needed}, or ${percentText(breakEven / 100)} of the value lost.`)}`;
}

/** Which option wins at the auction price, given the net cost of each. */
export const WINNER = {
  first: "If the auction fetches that much, Option 1 wins: it costs you less.",
  second: "If the auction fetches that much, Option 2 wins: it costs you less.",
  neither: "If the auction fetches that much, the two options cost you the same.",
  unknown: "Give an auction price to see which option wins.",
};

export function describeWinner([first, second]: (number | null)[]): string {
  if (first === null || second === null) return WINNER.unknown;
  return first === second ? WINNER.neither : first < second ? WINNER.first : WINNER.second;
}

/** How a what-if changes the carrier's loss, with the present picks on both sides. `what` names the what-if. */
export function describeDifference(before: CaseRow, after: CaseRow, what: string, currency: string): string {
  const [held, heldAfter] = [before, after].map(({ options }) => options[0].held);
  if (held === 0) return `${what} brings you in with ${plural(heldAfter, "slot")}. Today you hold none.`;
  const inMoney = [...before.options, ...after.options].every(({ money }) => money);
  const text = ({ mean, error }: Mean): string =>
    inMoney ? moneyText(mean, currency, error) : mean.toLocaleString("en-US");
  const [first, second] = OPTION_NUMBERS.map((option, at) => {
    const [from, to] = [before, after].map(({ options }) =>
      inMoney ? options[at].money! : exactly(options[at].limited),
    );
    const change = differenceOf(from, to);
    const isSame = text(from) === text(to);
    // Both figures are given even where luck could explain the gap, since the page goes on to give the second.
    const direction =
      Math.abs(change.mean) <= 2 * change.error ? "hardly moves" : change.mean > 0 ? "raises" : "lowers";
    const verb = isSame ? "leaves" : direction;
    const figures = isSame ? `at ${inMoney ? "about " : ""}${text(from)}` : `from ${text(from)} to ${text(to)}`;
    return { verb, rest: `${figures} under Option ${option}` };
  });
  const together = before.members.length > 1 && `${listOf(before.members)} together`;
  const loss = together ? `the loss of ${together}` : "your loss";
  const object = inMoney ? loss : `the number of slots that ${together || "you"} lose`;
  return `${what} ${first.verb} ${object} ${first.rest}, and ${second.verb === first.verb ? "" : `${second.verb} it `}${second.rest}.`;
}

/** What the carrier should pick under one option, and what that saves. */
export function pickAdvice(brief: Brief, own: BriefOption, currency: string): string {
  const { option, limited, picks, saving } = own;
  const [under, owed] = [`Under Option ${option}`, Math.floor(limited / 2)];
  if (owed === 0) return `${under} you have no pick to make.`;
  if (!saving) return `${under} you pick ${plural(owed, "slot")}. Which are best depends on their values.`;

  const advised = advisedPicks(own);
  const counted = advised.filter(({ isReserve }) => !isReserve);
  const [arrivals, departures] = (["arrival", "departure"] as const).map(
    (direction) => counted.filter(({ id }) => brief.slots.get(id)?.direction === direction).length,
  );
  const directions =
    arrivals + departures > 0 ? ` (${plural(arrivals, "arrival")}, ${plural(departures, "departure")})` : "";
  const reserve = advised.find(({ isReserve }) => isReserve);
  const advice = `${under} pick ${plural(counted.length, "slot")}${directions}${reserve ? `, with ${reserve.id} in reserve` : ""}.`;
  if (picks.length === 0) {
    const whose = own.present.assumed.length > 0 ? "the picks that we assumed" : "your present picks";
    return `${advice} They are ${whose}. Picking strictly by lowest value would not lose less.`;
  }
  const amount = moneyText(Math.abs(saving.mean), currency, saving.error);
  const doubt = Math.abs(saving.mean) <= 2 * saving.error ? ", too little for these runs to be sure of" : "";
  const lacking = counted.length < owed ? ` You owe ${owed}, so you cannot keep all that you want to.` : "";
  if (saving.mean === 0) return `${advice} That costs the same as your present picks.${lacking}`;
  return `${advice} That ${saving.mean < 0 ? `costs about ${amount} more than` : `saves about ${amount} against`} your present picks${doubt}.${lacking}`;
}

/** What a reader who has not seen the rule needs, in order to follow the figures. */
export function describePresentPicks({ options, whereAssumed, settings }: Brief): string {
  const [marked, assumed] = (["marked", "assumed"] as const).map((how) =>
    options.some(({ present }) => present[how].length > 0),
  );
  const isBest = (marked || assumed) && options.every(({ saving, picks }) => saving && picks.length === 0);
  const [first, second] = OPTION_NUMBERS.map((option) => basisPoints({ ...settings, option }) / 100);
  return [
    `Option 1 takes ${first}% of the slots beyond your base, and Option 2 takes ${second}%.`,
    "You pick half of those, and the rest are drawn by lot. They go at once (year 0), or up to four years later.",
    options[0].loss && `Sums rest on assumed values, and count only the years that you lose, out of ${RULE_YEARS}.`,
    marked &&
      `Your present picks are those in your list${assumed ? `, and the rest are assumed to be ${whereAssumed}` : ""}.`,
    !marked && assumed && `You have marked no picks, so your “present picks” are assumed to be ${whereAssumed}.`,
    isBest && "We advise the same.",
  ]
    .filter(Boolean)
    .join(" ");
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
  return `All money is an assumption. A slot's value covers the rule's ${RULE_YEARS} years, and losing it costs the years that are left, ${discounted}.${values}`;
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
      `Peak hours: ${assumptions.peakHours.join(", ")}. Each figure is rounded on its own.`,
      `Each option was drawn ${plural(runs, "time")}, with the seeds ${seed}#1 and on.`,
      error && (runs < FEWEST_RUNS ? TOO_FEW_RUNS : `The sampling error of a mean loss is ${error} at most.`),
      options.some((it) => it.restsOnAssumedPicks) &&
        `Other carriers' picks are assumed ${brief.whereAssumed}. Their real ones would change the figures.`,
      changed && `Settings: ${changed}.`,
    ]
      .filter(Boolean)
      .join(" "),
    "Left out: buying slots back, tax, fares, and relief from delays. A range is where 90% of draws fall, and does not cover doubt about the values. For a large carrier a break-even near 50% is built in, since Option 2 takes twice as many slots.",
  ].filter((text): text is string => Boolean(text));
}

export function describeSetAside({ setAside }: Brief): string | undefined {
  if (setAside.length === 0) return undefined;
  const overrides = listOf(setAside.map((name) => (name === "percent" ? "the percent" : "the Limited counts")));
  return `Each option has its own percent, so ${overrides} that you set ${setAside.includes("limited") ? "were" : "was"} set aside.`;
}
