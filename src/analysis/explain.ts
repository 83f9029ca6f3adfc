import type { Allocation, CarrierResult, SlotResult } from "../engine/allocate";
import type { DrawRecord } from "../engine/audit";
import { hourName, hourOf, keyOf, listOf, plural, timeNamed } from "../common";
import { reversionDate } from "../engine/reversion-date";
import { GUIDED_ATTEMPT } from "../engine/step3-phase2-slots";

/** Whose slots, in which hours, a draw among slots chose from. */
export function describeCandidates({ carriers = [], hours = [] }: DrawRecord): string {
  const firsts = hours.filter((hour) => !hours.includes(hour - 1));
  const lasts = hours.filter((hour) => !hours.includes(hour + 1));
  const stretches = firsts.map((first, at) => hourName(first, lasts[at]));
  return `the Common slots of ${listOf(carriers, 30)} in ${listOf(stretches)}`;
}

/**
 * Why a slot has its category, step and year: a few sentences from the recorded draws. `pickSource` says where the marks
 * of the slot's carrier came from, as in "its own form".
 */
export function explainSlot(allocation: Allocation, id: string, pickSource?: string): string[] {
  const slot = allocation.slots.find((it) => keyOf(it.id) === keyOf(id));
  if (!slot) return [`${id} is not among the slots of this run.`];
  if (slot.category === "Not regulated") return [`${slot.id} is outside the regulated hours, so it counts nowhere.`];
  if (slot.category === "Unused") {
    return [`${slot.id} has no holder. It cannot become Limited, and the FAA draws less from its hour on its account.`];
  }
  const carrier = allocation.carriers.find((it) => it.carrier === slot.carrier)!;
  if (slot.category === "Common") return [`${slot.id} stays Common.`, ...whyCommon(allocation, slot, carrier)];
  return [...whyLimited(allocation, slot, carrier, pickSource), whyYear(allocation, slot)];
}

function whyCommon({ audit, hours }: Allocation, slot: SlotResult, carrier: CarrierResult): string[] {
  const name = carrier.carrier;
  if (carrier.limited === 0) {
    const cause = carrier.overridden ? "its count was set to 0" : `with ${plural(carrier.held, "slot")} it owes none`;
    return [`${name} has no Limited slots: ${cause}.`];
  }
  const hour = hourOf(timeNamed(slot.window));
  const chances = (stage: DrawRecord["stage"]): DrawRecord[] =>
    audit.draws.filter((it) => it.stage === stage && it.hours?.includes(hour) && it.carriers?.includes(name));
  const survived = (step: number, draws: DrawRecord[]): string => {
    const others = listOf(
      draws.map((it) => `${it.result} (${it.drawn} of ${it.candidates})`),
      4,
    );
    return `In Step ${step} it was a candidate in ${plural(draws.length, "draw")}, which fell on ${others}.`;
  };
  const [step1, step2, step3] = [chances("step1"), chances("assumed-pick"), chances("step3")];
  const spared =
    hours.find((it) => it.hour === hour)!.quota === 0
      ? `Step 3 took nothing from ${hourName(hour)}, whose QUOTA, the number of slots that the FAA draws from an hour, was 0.`
      : carrier.faaShare === 0
        ? `${name} owed nothing in Step 3.`
        : `In Step 3 it was never a candidate: on each of ${name}'s turns, ${hourName(hour)} had given its QUOTA or was passed over, so that the carrier's losses do not bunch or so that the draw could finish.`;
  return [
    step1.length > 0 ? survived(1, step1) : "It was in no draw of Step 1.",
    step2.length > 0 ? survived(2, step2) : `It is not among the picks that count for ${name} in Step 2.`,
    step3.length > 0 ? survived(3, step3) : spared,
  ];
}

function whyLimited(allocation: Allocation, slot: SlotResult, carrier: CarrierResult, pickSource?: string): string[] {
  const { audit, settings, attempts } = allocation;
  const hour = allocation.hours.find((it) => it.hour === hourOf(timeNamed(slot.window)))!;
  const draw = audit.draws.find((it) => it.hours && it.result === slot.id);
  const owed = `${slot.carrier} owed ${plural(carrier.carrierShare, "pick")}`;
  const cause = {
    1: `${hourName(hour.hour)} held ${hour.held} slots, over the cap of ${settings.cap}.`,
    2: !slot.assumed
      ? `${owed}, and this slot is marked as one.${pickSource ? ` The mark came from ${pickSource}.` : ""}`
      : `${owed} and was ${carrier.assumed} short, so this one is assumed: ${draw ? "it was drawn at random" : "it came next when slots were taken from the quietest hours first, with no draw"}.`,
    3: `${hourName(hour.hour)} had a QUOTA of ${hour.quota} (the slots that the FAA draws from it), and it was ${slot.carrier}'s turn${attempts === GUIDED_ATTEMPT ? " in the last try, which avoids dead ends" : ""}.`,
  }[slot.step!];
  const drawn = draw && [
    `The draw had ${plural(draw.candidates, "candidate")}: ${describeCandidates(draw)}, in slot order.`,
    `Stream ${draw.stream} drew number ${draw.drawn}, which is this slot.`,
  ];
  return [`${slot.id} became Limited in Step ${slot.step}.`, cause, ...(drawn ?? [])];
}

function whyYear({ settings }: Allocation, { carrier, year, yearRule, partner }: SlotResult): string {
  const rule = {
    step1: "every Step 1 slot does",
    "offsets-step1": `it is first on ${carrier}'s list, and offsets the year 0 of the slot that ${carrier} lost in Step 1`,
    "odd-one": `it is first among an odd number left on ${carrier}'s list`,
    pair: `it and ${partner} were next on ${carrier}'s list when the pair of years (${Math.min(year!, 4 - year!)}, ${Math.max(year!, 4 - year!)}) came up in the cycle`,
  }[yearRule!];
  const date = settings.effectiveDate ? `, on ${reversionDate(settings.effectiveDate, year!)}` : "";
  return `It reverts in year ${year}${date}: ${rule}.`;
}
