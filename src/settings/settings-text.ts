import { describeCell, type CellRef } from "../common/address";
import { throwIfAny } from "../common/problem";
import { clean, keyOf } from "../common/text";
import { hourName } from "../common/time";
import { PICK_RULES, REVERSIONS, settingProblems, SPREADS, withDefaults, type Settings } from "./settings";

export type SettingName = keyof Settings | "seed";

/**
 * Settings as people write them: the one form that flags, the pane's fields and the Run sheet share.
 * Blank means the default. A repeatable setting has one entry to a line.
 */
export type SettingsText = Partial<Record<SettingName, string>>;

export interface SettingField {
  name: SettingName;
  flag: string;
  label: string;
  help: string;
  example: string;
  choices?: readonly string[];
  repeatable?: true;
}

// prettier-ignore
export const SETTING_FIELDS: SettingField[] = [
  { name: "option", flag: "--option", label: "Option", example: "1", choices: ["1", "2"],
    help: "1: 10% become Limited, and Step 1 cuts hours to the cap. 2: 20%, and no Step 1." },
  { name: "seed", flag: "--seed", label: "Seed", example: "any text",
    help: "The same slots, settings and seed give the same draw." },
  { name: "step1Seed", flag: "--step1-seed", label: "Step 1 seed", example: "any text",
    help: "Lets Step 1 be published before the seed exists. By default Step 1 uses the seed." },
  { name: "percent", flag: "--percent", label: "Percent", example: "12.5",
    help: "The share of slots beyond the base that become Limited. By default the option's." },
  { name: "base", flag: "--base", label: "Base", example: "20",
    help: "Common slots that every carrier keeps first." },
  { name: "extraBase", flag: "--extra-base", label: "Extra base", example: "AC=22", repeatable: true,
    help: "More Common slots for one carrier. Air Canada has 22 unless set here." },
  { name: "cap", flag: "--cap", label: "Cap", example: "75",
    help: "Slots per hour that Step 1 cuts down to." },
  { name: "hours", flag: "--hours", label: "Regulated hours", example: "0600-2159",
    help: "Slots outside them count nowhere. By default all hours are regulated." },
  { name: "groups", flag: "--group", label: "Groups", example: "AA=MQ,ENY", repeatable: true,
    help: "Names and affiliates that count as one carrier, with one base." },
  { name: "unused", flag: "--unused", label: "Unused names", example: "UU", repeatable: true,
    help: "Carrier names that mean no holder, besides Unused, Unallocated, Vacant and FAA." },
  { name: "limited", flag: "--limited", label: "Limited counts", example: "XX=5", repeatable: true,
    help: "Overrides one carrier's number of Limited slots." },
  { name: "picks", flag: "--picks", label: "Missing picks", example: "off-peak", choices: PICK_RULES,
    help: "Step 2 picks that are not marked are required, assumed off-peak, or assumed at random." },
  { name: "offPeak", flag: "--off-peak", label: "Off-peak hours", example: "6,20,21",
    help: "The hours that carriers are assumed to give up first. By default the quietest quarter." },
  { name: "spread", flag: "--spread", label: "Spread", example: "all", choices: SPREADS,
    help: "Phase 2 spreads a carrier's losses counting all steps, or Step 3 alone." },
  { name: "reversion", flag: "--reversion", label: "Reversion", example: "balanced", choices: REVERSIONS,
    help: "Balanced comes nearest to 20% a year. Cycle never drops a pair of years." },
  { name: "effectiveDate", flag: "--effective-date", label: "Effective date", example: "2008-12-09",
    help: "Year n reverts on its nth anniversary. It changes no draw." },
];

export function fieldOf(name: SettingName): SettingField {
  return SETTING_FIELDS.find((field) => field.name === name)!;
}

export function entriesOf(text: string | undefined): string[] {
  return (text ?? "").split("\n").map(clean).filter(Boolean);
}

/** Every fault is listed at once, with its cell if `cells` has it. The seed is not among the settings. */
export function parseSettings(text: SettingsText, cells: Partial<Record<SettingName, CellRef>> = {}): Settings {
  const one = <T>(name: SettingName, parse: (value: string) => T): T | undefined =>
    clean(text[name] ?? "") ? parse(clean(text[name]!)) : undefined;
  const word = <T>(value: string): T => value.toLowerCase() as T;
  const settings = withDefaults({
    option: one("option", wholeNumber) as Settings["option"],
    percent: one("percent", (value) => value.replace(/(?<=\d) ?%$/, "")),
    base: one("base", wholeNumber),
    cap: one("cap", wholeNumber),
    hours: one("hours", (value) => {
      const [, first, last] = /^(\d?\d):?00 ?[-–] ?(\d?\d):?59$/.exec(value) ?? [];
      return { first: Number(first), last: Number(last) };
    }),
    offPeak: one("offPeak", parseHourList),
    picks: one("picks", word<Settings["picks"]>),
    spread: one("spread", word<Settings["spread"]>),
    reversion: one("reversion", word<Settings["reversion"]>),
    step1Seed: one("step1Seed", String),
    effectiveDate: one("effectiveDate", String),
    extraBase: perCarrier(text.extraBase),
    limited: perCarrier(text.limited),
    groups: parseGroups(text.groups),
    unused: entriesOf(text.unused).map(keyOf),
  });
  throwIfAny(
    settingProblems(settings).map(({ setting, message }) => {
      const cell = cells[setting];
      const place = cell ? describeCell(cell) : fieldOf(setting).label;
      return { code: "setting", cell, message: `${place} is "${entriesOf(text[setting]).join("; ")}". ${message}` };
    }),
  );
  return settings;
}

/** The text that parses to these settings. */
export function formatSettings(settings: Settings, seed?: string): SettingsText {
  const { hours } = settings;
  const pairs = (values: Record<string, number>): string[] => Object.entries(values).map((entry) => entry.join("="));
  const groups = Object.entries(settings.groups).map(([carrier, members]) => groupEntry(carrier, members));
  const text: Required<SettingsText> = {
    option: String(settings.option),
    seed: seed ?? "",
    step1Seed: settings.step1Seed ?? "",
    percent: settings.percent ?? "",
    base: String(settings.base),
    extraBase: pairs(settings.extraBase).sort().join("\n"),
    cap: String(settings.cap),
    hours: hours ? hourName(hours.first, hours.last) : "",
    groups: groups.sort().join("\n"),
    unused: settings.unused.toSorted().join("\n"),
    limited: pairs(settings.limited).sort().join("\n"),
    picks: settings.picks,
    offPeak: settings.offPeak?.join(",") ?? "",
    spread: settings.spread,
    reversion: settings.reversion,
    effectiveDate: settings.effectiveDate ?? "",
  };
  return text;
}

export function describeSettings(text: SettingsText): string {
  return SETTING_FIELDS.flatMap(({ name, label }) => entriesOf(text[name]).map((entry) => `${label} ${entry}`)).join(
    "; ",
  );
}

/** `AA=MQ,ENY`. A name that holds a comma, an equals sign or a quote is put in quotes. */
function groupEntry(carrier: string, members: string[]): string {
  const quote = (name: string): string => (/[,="]/.test(name) ? `"${name.replaceAll('"', '""')}"` : name);
  return `${quote(carrier)}=${members.map(quote).join(",")}`;
}

/** The groups setting once these carrier keys, and the groups they lead, all count as the first. */
export function joinCarriers(text: string | undefined, [carrier, ...others]: string[]): string {
  const groups = new Map(Object.entries(parseGroups(text)));
  groups.set(carrier, [...(groups.get(carrier) ?? []), ...others.flatMap((key) => [key, ...(groups.get(key) ?? [])])]);
  for (const key of others) groups.delete(key);
  return [...groups].map(([name, members]) => groupEntry(name, members)).join("\n");
}

/** A per-carrier setting with one carrier's entry replaced, or removed if `value` is blank. */
export function withCarrierValue(text: string | undefined, carrier: string, value: string): string {
  const others = entriesOf(text).filter((entry) => splitEntry(entry)[0] !== carrier);
  return [...others, ...(value.trim() ? [`${carrier}=${value}`] : [])].join("\n");
}

/** One carrier's value in a per-carrier setting, as written. */
export function carrierValue(text: string | undefined, carrier: string): string {
  return new Map(entriesOf(text).map(splitEntry)).get(carrier) ?? "";
}

/** The carriers that a per-carrier setting names. */
export function carriersIn(text: string): string[] {
  return entriesOf(text).map((entry) => splitEntry(entry)[0]);
}

export function wholeNumber(text: string): number {
  return /^\d+$/.test(text.trim()) ? Number(text) : NaN;
}

/** `6,20,21`. What is not a whole number becomes NaN. */
export function parseHourList(text: string): number[] {
  return text.split(",").map(wholeNumber);
}

function splitEntry(entry: string): [carrier: string, value: string] {
  const at = entry.lastIndexOf("=");
  return at < 0 ? [keyOf(entry), ""] : [keyOf(entry.slice(0, at)), entry.slice(at + 1)];
}

/** A carrier that is given two different values gets NaN, which the settings' check refuses. */
function perCarrier(text: string | undefined): Record<string, number> {
  const values = new Map<string, number>();
  for (const [carrier, written] of entriesOf(text).map(splitEntry)) {
    const value = wholeNumber(written);
    values.set(carrier, (values.get(carrier) ?? value) === value ? value : NaN);
  }
  return Object.fromEntries(values);
}

/** A group that cannot be read gets a blank name, which the settings' check refuses. */
function parseGroups(text: string | undefined): Settings["groups"] {
  const groups = new Map<string, string[]>();
  for (const entry of entriesOf(text)) {
    const tokens = [...entry.matchAll(/(^|[=,]) ?(?:"((?:[^"]|"")*)" ?(?=[=,]|$)|([^=,]*))/g)];
    const [carrier, ...members] = tokens.map(([, , quoted, bare]) => keyOf(quoted?.replaceAll('""', '"') ?? bare));
    const wellFormed = /^=,*$/.test(tokens.map(([, separator]) => separator).join(""));
    groups.set(carrier, [...(groups.get(carrier) ?? []), ...(wellFormed ? members : [""])]);
  }
  return Object.fromEntries(groups);
}
