import * as v from "valibot";
import { GROUPS } from "../../settings/groups";
import { carrierEntries } from "../../settings/per-carrier";
import { SETTING_NAMES } from "../../settings/settings-text";
import type { ScenarioChange } from "../scenario";

const Settings = v.record(v.string(), v.optional(v.string()));

const OldScenario = v.object({
  name: v.string(),
  settings: Settings,
  moves: v.array(v.object({ from: v.string(), to: v.string(), count: v.number() })),
  picks: v.array(v.tuple([v.string(), v.array(v.tuple([v.string(), v.unknown()]))])),
});

type OldSettings = v.InferOutput<typeof Settings>;

/**
 * Format 1 kept whole settings in a scenario. Only what sets them apart from the workbook's own becomes a change.
 * Anything that is not a scenario of format 1 is passed on as it is, for today's schema to refuse.
 */
export function upgradeScenarios(scenarios: unknown, ofRun: unknown, savedSince: unknown): unknown {
  if (!Array.isArray(scenarios)) return scenarios;
  const [run, since] = [ofRun, savedSince].map((it) => (v.is(Settings, it) ? it : {}));
  return scenarios.map((old: unknown) =>
    v.is(OldScenario, old) ? { name: old.name, changes: changesOf(old, { ...run, ...since }) } : old,
  );
}

function changesOf({ settings, moves, picks }: v.InferOutput<typeof OldScenario>, base: OldSettings): ScenarioChange[] {
  // Another option kept the workbook's own percent then, whereas it now brings its own.
  const own: OldSettings = settings.option && base.percent ? { percent: base.percent, ...settings } : settings;
  const forAll = SETTING_NAMES.filter((name) => !["groups", "extraBase", "limited"].includes(name));
  const grouped = Object.values(GROUPS.parse(base.groups ?? "")).flat();
  return [
    ...forAll.flatMap((name) => (own[name] === undefined ? [] : { kind: "setting" as const, name, value: own[name] })),
    ...Object.entries(GROUPS.parse(own.groups ?? "")).flatMap(([into, members]) =>
      members.filter((it) => !grouped.includes(it)).map((carrier) => ({ kind: "merge" as const, carrier, into })),
    ),
    ...moves.map(({ from, to, count }) => ({ kind: "move" as const, from, to, count })),
    ...(["extraBase", "limited"] as const).flatMap((kind) => {
      const inBase = new Map(carrierEntries(base[kind]));
      return carrierEntries(own[kind])
        .filter(([carrier, value]) => inBase.get(carrier) !== value)
        .map(([carrier, value]) => ({ kind, carrier, value }));
    }),
    ...picks.map(([carrier, set]) => ({ kind: "picks" as const, carrier, ids: set.map(([id]) => id) })),
  ];
}
