import { throwIfAny, type Problem } from "../common/problem";
import { clean, keyOf } from "../common/text";
import { HOURS_PER_DAY, type HourRange } from "../common/time";
import { basisPoints } from "./option";

export const PICK_RULES = ["required", "off-peak", "random"] as const;
export const SPREADS = ["all", "step3"] as const;
export const REVERSIONS = ["balanced", "cycle"] as const;

/** Everything but the slots and the seed that decides an allocation. `docs/procedure.md` explains each. */
export interface Settings {
  option: 1 | 2;
  /** Decimal text, such as `12.5`. By default 10 under Option 1 and 20 under Option 2. */
  percent?: string;
  base: number;
  extraBase: Record<string, number>;
  cap: number;
  hours?: HourRange;
  /** For each carrier, the names whose slots count as its own. */
  groups: Record<string, string[]>;
  unused: string[];
  limited: Record<string, number>;
  picks: (typeof PICK_RULES)[number];
  offPeak?: number[];
  spread: (typeof SPREADS)[number];
  reversion: (typeof REVERSIONS)[number];
  step1Seed?: string;
  /** `2008-12-09`. It changes no draw. */
  effectiveDate?: string;
}

export const DEFAULT_SETTINGS: Readonly<Settings> = {
  option: 1,
  base: 20,
  extraBase: {},
  cap: 75,
  groups: {},
  unused: [],
  limited: {},
  picks: "off-peak",
  spread: "all",
  reversion: "balanced",
};

export function withDefaults(given: Partial<Settings>): Settings {
  return { ...DEFAULT_SETTINGS, ...Object.fromEntries(Object.entries(given).filter(([, it]) => it !== undefined)) };
}

/** The settings with their defaults, or an error that lists every value out of range. */
export function checkSettings(given: Partial<Settings>): Settings {
  const settings = withDefaults(given);
  throwIfAny(settingProblems(settings).map(({ message }): Problem => ({ code: "setting", message })));
  return settings;
}

export function settingProblems(settings: Settings): { setting: keyof Settings; message: string }[] {
  const { option, base, cap, hours, offPeak, step1Seed, effectiveDate } = settings;
  const whole = (value: number, least = 0): boolean => Number.isSafeInteger(value) && value >= least;
  const isHour = (hour: number): boolean => whole(hour) && hour < HOURS_PER_DAY;
  const perCarrier = (values: Record<string, number>): boolean =>
    Object.entries(values).every(([name, value]) => clean(name) && whole(value)) &&
    new Set(Object.keys(values).map(keyOf)).size === Object.keys(values).length;
  const rules: [keyof Settings, boolean, string][] = [
    ["option", option === 1 || option === 2, "The option must be 1 or 2."],
    [
      "percent",
      settings.percent === undefined || basisPoints(settings) <= 10000,
      "The percent must be from 0 to 100, with at most two decimals.",
    ],
    ["base", whole(base), "The base must be a whole number from 0."],
    ["cap", whole(cap, 1), "The cap must be a whole number from 1."],
    ["extraBase", perCarrier(settings.extraBase), "Give each carrier's extra base once, as a whole number: AC=22."],
    ["limited", perCarrier(settings.limited), "Give each carrier's Limited count once, as a whole number: XX=5."],
    [
      "hours",
      !hours || (isHour(hours.first) && isHour(hours.last) && hours.first <= hours.last),
      "The hours must be whole and within one day, such as 0600-2159.",
    ],
    ["offPeak", !offPeak || offPeak.every(isHour), "Off-peak hours are numbers from 0 to 23, such as 6,20,21."],
    ["picks", PICK_RULES.includes(settings.picks), "Picks must be required, off-peak or random."],
    ["spread", SPREADS.includes(settings.spread), "Spread must be all or step3."],
    ["reversion", REVERSIONS.includes(settings.reversion), "Reversion must be balanced or cycle."],
    ["step1Seed", step1Seed === undefined || clean(step1Seed) !== "", "The Step 1 seed must not be blank."],
    [
      "effectiveDate",
      effectiveDate === undefined || isDate(effectiveDate),
      "The effective date must be a real day, written like 2008-12-09.",
    ],
    ...groupFaults(settings.groups).map((message): [keyof Settings, boolean, string] => ["groups", false, message]),
  ];
  return rules.filter(([, holds]) => !holds).map(([setting, , message]) => ({ setting, message }));
}

function isDate(text: string): boolean {
  return /^\d{4}-\d\d-\d\d$/.test(text) && new Date(text).toJSON()?.startsWith(text) === true;
}

function groupFaults(groups: Settings["groups"]): string[] {
  const faults = new Set<string>();
  const groupOf = new Map<string, string>();
  for (const [carrier, members] of Object.entries(groups)) {
    const group = keyOf(carrier);
    for (const name of [group, ...members.map(keyOf)]) {
      const other = groupOf.get(name) ?? group;
      if (!name || members.length === 0) faults.add("A group needs a carrier and its members, such as AA=MQ,ENY.");
      else if (other !== group) faults.add(`${name} is in two groups, ${other} and ${group}. Keep it in one.`);
      groupOf.set(name, group);
    }
  }
  return [...faults];
}
