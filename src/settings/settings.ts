import {
  clean,
  entriesOf,
  isIsoDate,
  keyOf,
  sortedUnique,
  throwIfAny,
  withoutUndefined,
  type HourRange,
} from "../common";
import { defaultsOf, faultsIn, type Declaration, type ValuesOf } from "./declaration";
import { GROUPS, type Groups } from "./groups";
import { basisPoints, basisPointsIn, OPTION_NUMBERS, type OptionNumber } from "./option";
import { perCarrier } from "./per-carrier";
import { HOUR_RANGE, hourList, oneOf, wholeNumberFrom } from "./value-forms";

/** A setting is a declaration that also says which published fingerprint covers it. */
export interface Setting<T> extends Declaration<T> {
  /**
   * Its lines stand at `position` in the text of that fingerprint, each as a list of fields. Fingerprints must never
   * change, so a setting that is added after a release gives no line while it has its default.
   */
  fingerprint: "none" | { of: "slots" | "picks"; position: number; lines(value: T, option: OptionNumber): Line[] };
}

type Line = (string | number)[];

/** Only gives a declaration its type. */
const setting = <T>(declaration: Setting<T>): Setting<T> => declaration;

const groupLines = (groups: Groups): Line[] =>
  Object.entries(groups).flatMap(([carrier, members]) => members.map((it) => ["group", keyOf(carrier), keyOf(it)]));

const carrierLines =
  (name: string) =>
  (values: Record<string, number>): Line[] =>
    Object.entries(values).map(([carrier, value]) => [name, keyOf(carrier), value]);

/**
 * Everything but the slots and the seed that decides an allocation. The type, the defaults, the checks, the flags, the
 * pane's fields, the rows of `Run` and the fingerprints all come from here. `docs/procedure.md` explains each setting.
 */
// prettier-ignore
export const SETTINGS = {
  option: setting<OptionNumber>({
    label: "Option", flag: "--option", example: "1", default: 1,
    help: "1: 10% become Limited, and Step 1 cuts hours to the cap. 2: 20%, and no Step 1.",
    ...oneOf(OPTION_NUMBERS, "The option"),
    fingerprint: { of: "slots", position: 1, lines: (option) => [["option", option]] },
  }),
  step1Seed: setting<string | undefined>({
    label: "Step 1 seed", flag: "--step1-seed", expert: true, example: "any text", default: undefined,
    help: "Lets Step 1 be published before the seed exists. By default Step 1 uses the seed.",
    parse: String, format: String,
    check: (seed) => clean(seed) !== "" || "The Step 1 seed must not be blank.",
    fingerprint: "none",
  }),
  /** It is kept as decimal text, such as `12.5`, so that it is exact. */
  percent: setting<string | undefined>({
    label: "Percent", flag: "--percent", example: "12.5", default: undefined,
    help: "The share of slots beyond the base that become Limited. By default the option's.",
    parse: (text) => text.replace(/(?<=\d) ?%$/, ""),
    format: String,
    check: (percent) =>
      basisPointsIn(percent) <= 10000 || "The percent must be from 0 to 100, with at most two decimals.",
    fingerprint: { of: "slots", position: 2, lines: (percent, option) => [["basis-points", basisPoints({ option, percent })]] },
  }),
  base: setting<number>({
    label: "Base", flag: "--base", example: "20", default: 20,
    help: "Common slots that every carrier keeps first.",
    ...wholeNumberFrom(0, "The base"),
    fingerprint: { of: "slots", position: 3, lines: (base) => [["base", base]] },
  }),
  extraBase: setting<Record<string, number>>({
    label: "Extra base", flag: "--extra-base", example: "AC=22", default: {},
    help: "More Common slots for one carrier. Air Canada has 22 unless set here.",
    ...perCarrier("extra base", "AC=22"),
    fingerprint: { of: "slots", position: 8, lines: carrierLines("extra-base") },
  }),
  cap: setting<number>({
    label: "Cap", flag: "--cap", example: "75", default: 75,
    help: "Slots per hour that Step 1 cuts down to.",
    ...wholeNumberFrom(1, "The cap"),
    fingerprint: { of: "slots", position: 4, lines: (cap) => [["cap", cap]] },
  }),
  hours: setting<HourRange | undefined>({
    label: "Regulated hours", flag: "--hours", example: "0600-2159", default: undefined,
    help: "Slots outside them count nowhere. By default all hours are regulated.",
    ...HOUR_RANGE,
    fingerprint: { of: "slots", position: 5, lines: (hours) => [["hours", hours ? HOUR_RANGE.format(hours) : "all"]] },
  }),
  groups: setting<Groups>({
    label: "Groups", flag: "--group", example: "AA=MQ,ENY", default: {},
    help: "Names and affiliates that count as one carrier, with one base.",
    ...GROUPS,
    fingerprint: { of: "slots", position: 10, lines: groupLines },
  }),
  unused: setting<string[]>({
    label: "Unused names", flag: "--unused", example: "UU", default: [],
    help: "Carrier names that mean no holder, besides Unused, Unallocated, Vacant and FAA.",
    repeatable: true,
    parse: (text) => entriesOf(text).map(keyOf),
    format: (names) => names.toSorted().join("\n"),
    check: () => true,
    fingerprint: { of: "slots", position: 11, lines: (names) => names.map((name) => ["unused", keyOf(name)]) },
  }),
  limited: setting<Record<string, number>>({
    label: "Limited counts", flag: "--limited", example: "XX=5", default: {},
    help: "Overrides one carrier's number of Limited slots.",
    ...perCarrier("Limited count", "XX=5"),
    fingerprint: { of: "slots", position: 9, lines: carrierLines("limited") },
  }),
  picks: setting<"required" | "off-peak" | "random">({
    label: "Missing picks", flag: "--picks", example: "off-peak", default: "off-peak",
    help: "Step 2 picks that are not marked are required, assumed in the quietest hours, or assumed at random.",
    ...oneOf(["required", "off-peak", "random"], "Picks"),
    fingerprint: { of: "picks", position: 1, lines: (rule) => [["missing", rule]] },
  }),
  offPeak: setting<number[] | undefined>({
    label: "Off-peak hours", flag: "--off-peak", example: "6,20,21", default: undefined,
    help: "The hours that carriers are assumed to give up first. By default the quietest quarter.",
    ...hourList("Off-peak hours", "6,20,21"),
    fingerprint: { of: "picks", position: 2, lines: (hours) => [["off-peak", hours ? sortedUnique(hours).join(",") : "default"]] },
  }),
  spread: setting<"all" | "step3">({
    label: "Spread", flag: "--spread", expert: true, example: "all", default: "all",
    help: "Phase 2 spreads a carrier's losses counting all steps, or Step 3 alone.",
    ...oneOf(["all", "step3"], "Spread"),
    fingerprint: { of: "slots", position: 6, lines: (spread) => [["spread", spread]] },
  }),
  reversion: setting<"balanced" | "cycle">({
    label: "Reversion", flag: "--reversion", expert: true, example: "balanced", default: "balanced",
    help: "Balanced comes nearest to 20% a year. Cycle never drops a pair of years.",
    ...oneOf(["balanced", "cycle"], "Reversion"),
    fingerprint: { of: "slots", position: 7, lines: (reversion) => [["reversion", reversion]] },
  }),
  effectiveDate: setting<string | undefined>({
    label: "Effective date", flag: "--effective-date", example: "2008-12-09", default: undefined,
    help: "Year n reverts on its nth anniversary. It changes no draw.",
    parse: String, format: String,
    check: (text) => isIsoDate(text) || "The effective date must be a real day, written like 2008-12-09.",
    fingerprint: "none",
  }),
};

export type Settings = ValuesOf<typeof SETTINGS>;

export const DEFAULT_SETTINGS: Readonly<Settings> = defaultsOf(SETTINGS);

export function withDefaults(given: Partial<Settings>): Settings {
  return { ...DEFAULT_SETTINGS, ...withoutUndefined(given) };
}

/** The settings with their defaults. Refuses, all at once, every value that is out of range. */
export function checkSettings(given: Partial<Settings>): Settings {
  const settings = withDefaults(given);
  throwIfAny(faultsIn(SETTINGS, settings).map(({ message }) => ({ code: "setting", message })));
  return settings;
}
