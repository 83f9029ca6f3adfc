// The sentences that a comparison opens with. Each is made by a fixed rule from the comparison's own figures.
import { capitalized, listOf, percentText, plural, timeName } from "../common";
import { OPTIONS } from "../settings/option";
import { limitedOf, lossesOf, type CaseOutcome } from "./case-outcome";
import { entrantFigures, type ActualDraw } from "./comparison";
import { differenceOf, exactly, type Mean } from "./forecast/tally";

/** A regulator's question, with its answer in a few words and then the figures behind that. */
export interface Finding {
  answer: string;
  details: string[];
}

/** Half a slot is far more than the luck of a mean over many runs. */
const CLEAR_DIFFERENCE = 0.5;

export function findingsOf(outcomes: CaseOutcome[], draw?: ActualDraw): Finding[] {
  if (!outcomes[0].forecast) return [whoBearsIt(outcomes)];
  return [whoBearsIt(outcomes), isCapReached(outcomes), helpsEntrant(outcomes), ...(draw ? [wasDrawFair(draw)] : [])];
}

/** A case's name may be any text, so it stands in quotation marks. */
const named = ({ name }: CaseOutcome): string => `“${name}”`;

/** The carriers that lose the largest share of their peak slots or, with no times, of all. Luck could order those that tie. */
function bearersOf({ carriers, forecast }: CaseOutcome): { carrier: string; share: Mean; byStep1: number }[] {
  const shares = forecast
    ? forecast.odds.carriers
        .filter(({ peakHeld }) => peakHeld > 0)
        .map(({ carrier, peak, peakHeld, peakByStep1 }) => ({
          carrier,
          share: { mean: peak.mean / peakHeld, error: peak.error / peakHeld },
          byStep1: peakByStep1 / peakHeld,
        }))
    : carriers.map(({ carrier, limited, held }) => ({ carrier, share: exactly(limited / held), byStep1: 0 }));
  const losers = shares.filter(({ share }) => share.mean > 0).sort((a, b) => b.share.mean - a.share.mean);
  return losers.filter(({ share }) => {
    const gap = differenceOf(share, losers[0].share);
    return gap.mean <= 2 * gap.error;
  });
}

function whoBearsIt(outcomes: CaseOutcome[]): Finding {
  const slots = outcomes[0].forecast ? "peak slots" : "slots";
  const bearers = outcomes.map(bearersOf);
  const names = bearers.map((most) => most.map(({ carrier }) => carrier));
  const details = outcomes.map((outcome, at) => {
    const [most] = bearers[at];
    if (!most) return `${named(outcome)}: no carrier loses any ${slots}.`;
    const all = lossesOf(outcome);
    const ofAll = all ? `, against ${percentText(all.peak.mean / all.peakHeld)} for all carriers` : "";
    const step1 = most.byStep1 > 0 ? ` (${(100 * most.byStep1).toFixed(1)} points by Step 1)` : "";
    const others = names[at].slice(1);
    const ties = others.length > 0 ? ` ${listOf(others, 3)} ${others.length > 1 ? "are" : "is"} close.` : "";
    return `${named(outcome)}: ${most.carrier} loses ${percentText(most.share.mean, most.share.error)} of its ${slots}${step1}${ofAll}.${ties}`;
  });
  const always = names[0].filter((carrier) => names.every((most) => most.includes(carrier)));
  const inEach = outcomes.map((outcome, at) => `${listOf(names[at], 3) || "nobody"} under ${named(outcome)}`);
  const who = always.length > 0 ? `${listOf(always, 3)}, in every case` : capitalized(inEach.join("; "));
  return { answer: `Who bears most, for its size? ${who}.`, details };
}

/** The hours whose mean operations after year 4 are clearly over the cap. */
function hoursOverCap({ settings, forecast }: CaseOutcome): string[] {
  return forecast!.airport.operations.flatMap(({ mean }, hour) =>
    mean - settings.cap >= CLEAR_DIFFERENCE ? timeName(hour * 60) : [],
  );
}

/** What a reader of a case's hours must be told: where its cap is out of reach, and where a lower one does harm. */
export function capNotes(outcome: CaseOutcome, baseline: CaseOutcome): string[] {
  const { settings, forecast } = outcome;
  if (!forecast) return [];
  const {
    operations,
    hoursBeyondStep1,
    hoursOverCap: [overCap],
  } = forecast.airport;
  const over = hoursOverCap(outcome);
  const busier = operations.flatMap(({ mean }, hour) => {
    const before = baseline.forecast!.airport.operations[hour].mean;
    return mean - before >= CLEAR_DIFFERENCE
      ? `${timeName(hour * 60)} (${Number(mean.toFixed(1))} against ${Number(before.toFixed(1))})`
      : [];
  });
  return [
    over.length > 0 &&
      `After year 4, ${plural(over.length, "hour stays", "hours stay")} over the cap of ${settings.cap}: ${listOf(over, 24)}.`,
    over.length === 0 && overCap.mean > 0 && `In some draws an hour stays over the cap of ${settings.cap}.`,
    overCap.mean > 0 && !OPTIONS[settings.option].retiresSlots && `Option ${settings.option} retires no slot.`,
    overCap.mean > 0 &&
      hoursBeyondStep1[0].mean > 0 &&
      "Step 1 cannot reach the cap: it takes at most one slot from a carrier, earliest hours first.",
    settings.cap < baseline.settings.cap &&
      busier.length > 0 &&
      `The lower cap even leaves ${listOf(busier, 4)} busier than the real list does.`,
  ].filter((text) => text !== false);
}

function isCapReached(outcomes: CaseOutcome[]): Finding {
  const missing = outcomes.filter(({ forecast }) => forecast!.airport.hoursOverCap[0].mean > 0);
  const reaching = outcomes.filter((outcome) => !missing.includes(outcome));
  const verdict =
    missing.length === 0
      ? "Yes, in every case"
      : reaching.length === 0
        ? "In none of the cases"
        : `Yes under ${listOf(reaching.map(named))}, but not under ${listOf(missing.map(named))}`;
  return {
    answer: `Is every hour brought down to the cap? ${verdict}.`,
    details: missing.map((outcome) => `${named(outcome)}: ${capNotes(outcome, outcomes[0]).join(" ")}`),
  };
}

function helpsEntrant(outcomes: CaseOutcome[]): Finding {
  const figures = outcomes.map(entrantFigures);
  const most = Math.max(...figures.map(({ auctioned }) => auctioned));
  const best = outcomes.filter((_, at) => most - figures[at].auctioned < CLEAR_DIFFERENCE);
  const question = "Does it help an entrant?";
  if (most === 0) return { answer: `${question} No: no slot is auctioned in any case.`, details: [] };
  const { hhi } = figures[outcomes.indexOf(best[0])];
  const whole = (figure: number): string => Math.round(figure).toLocaleString("en-US");
  const offers = figures.map(
    ({ auctioned, inPeak }, at) => `${whole(auctioned)} (${whole(inPeak)} in the peak) under ${named(outcomes[at])}`,
  );
  return {
    answer: `${question} ${best.length === outcomes.length ? "Equally in every case" : `Most under ${listOf(best.map(named))}`}, with ${plural(Math.round(most), "slot")} to bid for.`,
    details: [
      `Over five years the slots auctioned are ${listOf(offers)}. Under ${named(best[0])}, concentration goes from ${whole(hhi.before)} to ${whole(hhi.entrant)} if one entrant buys them all, or to ${whole(hhi.largest)} if the largest carrier does.`,
    ],
  };
}

function wasDrawFair({ name, outcome, peakLost }: ActualDraw): Finding {
  const losers = outcome.forecast!.odds.carriers.filter(({ limited }) => limited > 0);
  const outside = losers.flatMap(({ carrier, peak: { low, high } }) => {
    const lost = peakLost.get(carrier) ?? 0;
    return lost < low || lost > high ? `${carrier} (${lost}, against ${low} to ${high})` : [];
  });
  const verdict = outside.length === 0 ? "Yes, for every carrier" : `For all but ${listOf(outside, 4)}`;
  return {
    answer: `Was the actual peak loss within its expected range? ${verdict}.`,
    details: [
      `${name} took ${plural(limitedOf(outcome.carriers), "slot")}. By luck alone, up to one carrier in ten falls outside its range.`,
    ],
  };
}
