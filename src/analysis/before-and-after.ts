// A carrier's loss on the real list and under a what-if, in figures that can be held against each other.
import { listOf, moneyText, percentText, plural, sum } from "../common";
import { carrierKeys } from "../engine/carriers";
import { breakEvenPrice, type Brief } from "./brief";
import { breakEvenSum } from "./brief-wording";
import { differenceOf, exactly, FEWEST_RUNS, totalOf, type Mean } from "./runs/tally";

/** One side of the comparison. */
export interface Position {
  held: number;
  options: { option: number; limited: number; peak: Mean; loss: Mean | null }[];
  breakEven: number | null;
}

export interface BeforeAndAfter {
  before: Position;
  after: Position;
  /** The carriers of the real list that the what-if makes one. */
  members: string[];
  /** Both sides have the picks as they are marked or assumed, where a brief otherwise has the best that it found. */
  isAsPicked: boolean;
}

/** A merged carrier is held against all that it is made of. A what-if of picks must not have them replaced by better ones. */
export function beforeAndAfter(before: Brief, after: Brief, isAsPicked: boolean): BeforeAndAfter {
  const key = carrierKeys(after.settings.groups);
  const members = before.options[0].carriers.map(({ carrier }) => carrier).filter((it) => key(it) === after.carrier);
  const partners = members.filter((it) => it !== before.carrier);
  return {
    before: positionOf(before, partners, isAsPicked),
    after: positionOf(after, [], isAsPicked),
    members,
    isAsPicked,
  };
}

function positionOf(brief: Brief, partners: string[], isAsPicked: boolean): Position {
  const othersOf = ({ carriers }: Brief["options"][number]): typeof carriers =>
    carriers.filter(({ carrier }) => partners.includes(carrier));
  const options = brief.options.map((own) => {
    const all = [{ ...own, ...(isAsPicked && own.asPicked) }, ...othersOf(own)];
    return {
      option: own.option,
      limited: sum(all.map(({ limited }) => limited)),
      peak: totalOf(all.map(({ peak }) => peak)),
      loss: all.every(({ loss }) => loss) ? totalOf(all.map(({ loss }) => loss!)) : null,
    };
  });
  const held = brief.held + sum(othersOf(brief.options[0]).map((it) => it.held));
  return { held, options, breakEven: breakEvenPrice(options) };
}

export function hasMoneyOnBothSides({ before, after }: BeforeAndAfter): boolean {
  return !!before.options[0].loss && !!after.options[0].loss;
}

/** How a what-if changes the carrier's loss, and the price at which the options break even. `what` names the what-if. */
export function describeDifference(sides: BeforeAndAfter, what: string, runs: number, currency: string): string[] {
  const { before, after, members } = sides;
  const inMoney = hasMoneyOnBothSides(sides);
  const text = ({ mean, error }: Mean): string =>
    inMoney ? moneyText(mean, currency, error) : mean.toLocaleString("en-US");
  const [first, second] = after.options.map((option, at) => {
    const [from, to] = [before.options[at], option].map((it) => (inMoney ? it.loss! : exactly(it.limited)));
    const change = differenceOf(from, to);
    const isSame = text(from) === text(to) || Math.abs(change.mean) <= 2 * change.error;
    const verb = isSame ? "leaves" : change.mean > 0 ? "raises" : "lowers";
    const figures = isSame ? `at ${inMoney ? "about " : ""}${text(to)}` : `from ${text(from)} to ${text(to)}`;
    return { verb, rest: `${figures} under Option ${option.option}` };
  });
  const together = members.length > 1 && `${listOf(members)} together`;
  const loss = together ? `the loss of ${together}` : "your loss";
  const object = inMoney ? loss : `the number of slots that ${together || "you"} lose`;
  const lead = `${what} ${first.verb} ${object} ${first.rest}, and ${second.verb === first.verb ? "" : `${second.verb} it `}${second.rest}.`;

  const [was, is] = [before, after].map((it) => {
    const needed = breakEvenSum(it);
    return needed && `${text(needed)} (${percentText(it.breakEven! / 100)} of the value lost)`;
  });
  const breakEvens = `Today, Option 2 is the better for you if the auction fetches more than ${was}. ${was === is ? "That stays so" : `Afterwards it must fetch more than ${is}`}.`;
  return inMoney && was && is && runs >= FEWEST_RUNS ? [lead, breakEvens] : [lead];
}

/** The lead for a carrier that the what-if brings in. */
export function describeEntry({ held }: Brief, what: string): string[] {
  return [`${what} brings you in with ${plural(held, "slot")}. Today you hold none.`];
}
