import { fittedTo, holdingsOf, type Input } from "../../analysis/input";
import { checkMoves, moveHoldings, NOBODY, UNUSED, type Move } from "../../analysis/moves";
import { ranked, withPicks } from "../../analysis/picks";
import { countIn, orProblems, plural, refusal, sum } from "../../common";
import { AIR_CANADA, carrierKeys, unusedKeys } from "../../engine/carriers";
import { countsByKey, type CarrierCount } from "../../engine/section1-counts";
import { MAX_SLOTS } from "../../slot-list/limits";
import type { ChangeOf, ScenarioChange } from "../../record/scenario";
import { joinCarriers } from "../../settings/groups";
import type { Settings } from "../../settings/settings";
import { parseSettings, type SettingsText } from "../../settings/settings-text";

/** One change of a scenario, and what came of it. */
export interface AppliedChange {
  change: ScenarioChange;
  /** Why it cannot be made. The scenario is then worked out without it. */
  fault?: string;
  /** The slots that it moves, between carriers as they were named at that point. */
  moves: Move[];
}

/** The baseline with a scenario's changes made to it. */
export interface AppliedScenario {
  steps: AppliedChange[];
  settings: Settings;
  /** Between carriers as they are after all mergers. */
  moves: Move[];
  /** Slots held by carrier key, also where that has come to 0. */
  held: Map<string, number>;
  counts: CarrierCount[];
}

/** The settings and the holdings, as far as the changes have come. The unused slots are under `UNUSED`. */
interface Airport {
  text: SettingsText;
  settings: Settings;
  held: Map<string, number>;
}

/** The last baseline of each list. A keystroke works out a scenario for every point of the sweep, all from the same one. */
const baselines = new WeakMap<Input, Airport>();

function baselineOf(input: Input, text: SettingsText): Airport {
  if (JSON.stringify(baselines.get(input)?.text) !== JSON.stringify(text)) {
    const settings = parseSettings(text);
    const held = new Map(holdingsOf(input, settings).map(({ carrier, held }) => [carrier, held]));
    baselines.set(input, { text: { ...text }, settings, held });
  }
  return baselines.get(input)!;
}

/** Makes each change in turn. It refuses only a baseline that is wrong itself. */
export function applyScenario(input: Input, base: SettingsText, changes: ScenarioChange[]): AppliedScenario {
  const baseline = baselineOf(input, base);
  const airport: Airport = { ...baseline, held: new Map(baseline.held) };
  const steps = changes.map((change): AppliedChange => ({ change, moves: [] }));
  const attempt = (step: AppliedChange, make: () => Move[] | void): void => {
    const { value, error } = orProblems(make);
    Object.assign(step, { moves: value ?? [], fault: error?.message });
  };

  for (const step of steps) attempt(step, () => changeAirport(airport, step.change, changes));
  // What is set for one carrier depends on what it holds in the end, wherever the change stands in the list.
  airport.settings = fittedTo(airport.held, airport.settings);
  for (const step of steps) {
    const { change } = step;
    if (isForOneCarrier(change)) attempt(step, () => setFor(airport, input, change));
  }
  handOverFreedSlots(steps.filter(({ fault }) => !fault));

  const key = carrierKeys(airport.settings.groups);
  const moves = steps
    .flatMap((step) => step.moves)
    .map(({ from, to, count }) => ({ from: key(from), to: key(to), count }));
  airport.held.delete(UNUSED);
  return {
    steps,
    settings: airport.settings,
    moves: moves.filter(({ from, to }) => from !== to),
    held: airport.held,
    counts: countsByKey(new Map([...airport.held].filter(([, count]) => count > 0)), airport.settings),
  };
}

type ForOneCarrier = ChangeOf<"extraBase" | "limited" | "picks">;

function isForOneCarrier(change: ScenarioChange): change is ForOneCarrier {
  return ["extraBase", "limited", "picks"].includes(change.kind);
}

function changeAirport(airport: Airport, change: ScenarioChange, all: ScenarioChange[]): Move[] | void {
  if (change.kind === "setting") {
    const isOtherOption = change.name === "option" && change.value !== `${airport.settings.option}`;
    const hasPercent = all.some((it) => it.kind === "setting" && it.name === "percent");
    return changeSettings(airport, {
      ...(isOtherOption && !hasPercent && { percent: "" }),
      [change.name]: change.value,
    });
  }
  if (change.kind === "merge") return merge(airport, change);
  if (change.kind === "move") {
    const key = carrierKeys(airport.settings.groups);
    return move(airport, { from: key(change.from), to: key(change.to), count: change.count });
  }
  if (change.kind !== "held" || change.value.trim() === "") return;
  const { carrier, value, from = NOBODY } = change;
  refuseIfGrouped(airport, carrier);
  const count = typedCount(value) - (airport.held.get(carrier) ?? 0);
  const source = carrierKeys(airport.settings.groups)(from);
  if (count > 0) return move(airport, { from: source === carrier ? NOBODY : source, to: carrier, count });
  if (count < 0) return move(airport, { from: carrier, to: NOBODY, count: -count });
}

function changeSettings(airport: Airport, changes: SettingsText): void {
  const text = { ...airport.text, ...changes };
  Object.assign(airport, { text, settings: parseSettings(text) });
}

function merge(airport: Airport, { carrier, into }: ChangeOf<"merge">): void {
  const key = carrierKeys(airport.settings.groups);
  if (key(carrier) === key(into)) return;
  refuseIfGrouped(airport, carrier);
  const absent = [carrier, key(into)].find((it) => !airport.held.has(it));
  if (absent) throw refusal("unknown-carrier", `${absent} holds no slot.`);
  changeSettings(airport, { groups: joinCarriers(airport.text.groups, [key(into), carrier]) });
  airport.held.set(key(into), airport.held.get(key(into))! + airport.held.get(carrier)!);
  airport.held.delete(carrier);
}

function move(airport: Airport, wanted: Move): Move[] {
  const { from, to } = wanted;
  if (from === to) return [];
  if (unusedKeys(airport.settings.unused).has(to)) {
    throw refusal("carrier", `${to} stands for slots that nobody holds. Give the carrier another name.`);
  }
  const twin = AIR_CANADA.includes(to) && AIR_CANADA.find((it) => it !== to && airport.held.has(it));
  if (twin) throw refusal("carrier", `Air Canada is in the list as ${twin}. Use that name.`);
  const before = [...airport.held].map(([carrier, held]) => ({ carrier, held }));
  checkMoves(before, [wanted]);
  const after = moveHoldings(before, [wanted]);
  if (sum([...after.values()]) > MAX_SLOTS) {
    throw refusal("limit", `That is more than the limit of ${plural(MAX_SLOTS, "slot")}. Add fewer.`);
  }
  airport.held = after;
  return [wanted];
}

function setFor(airport: Airport, { slots }: Input, change: ForOneCarrier): void {
  const { settings } = airport;
  const { carrier } = change;
  refuseIfGrouped(airport, carrier);
  const held = airport.held.get(carrier) ?? 0;
  if (held === 0) throw refusal("unknown-carrier", `${carrier} holds no slot.`);
  if (change.kind === "picks") return void withPicks(slots, settings, carrier, ranked(change.ids));
  const count = typedCount(change.value);
  if (change.kind === "limited" && count > held) throw refusal("limited-over-held", `${carrier} holds only ${held}.`);
  airport.settings = { ...settings, [change.kind]: { ...settings[change.kind], [carrier]: count } };
}

function refuseIfGrouped({ settings }: Airport, carrier: string): void {
  const group = carrierKeys(settings.groups)(carrier);
  if (group !== carrier) throw refusal("carrier", `${carrier} counts as part of ${group}.`);
}

function typedCount(text: string): number {
  if (countIn(text) <= MAX_SLOTS) return countIn(text);
  throw refusal("count", `Type a whole number from 0 to ${MAX_SLOTS.toLocaleString("en-US")}.`);
}

/**
 * Where one count is lowered and another raised with no source given, the slots are taken to change hands. Only what
 * is still lacking is new. A giver that other changes also move slots for is left out, since their order would matter.
 */
function handOverFreedSlots(steps: AppliedChange[]): void {
  const namesIn = ({ change, moves }: AppliedChange): string[] =>
    change.kind === "merge" ? [change.carrier, change.into] : moves.flatMap(({ from, to }) => [from, to]);
  const typed = steps.filter(({ change, moves }) => change.kind === "held" && moves.length > 0);
  const cuts = typed
    .filter((step) => step.moves[0].to === NOBODY)
    .filter((cut) => steps.every((step) => step === cut || !namesIn(step).includes(cut.moves[0].from)))
    .map(({ moves }) => moves[0]);
  for (const { change, moves } of typed) {
    const [raise] = moves;
    if (raise.to === NOBODY || (change as ChangeOf<"held">).from !== undefined) continue;
    for (const cut of cuts) {
      const count = Math.min(cut.count, raise.count);
      moves.splice(-1, 0, { from: cut.from, to: raise.to, count });
      cut.count -= count;
      raise.count -= count;
    }
  }
  for (const step of typed) step.moves = step.moves.filter(({ count }) => count > 0);
}
