import { keyOf } from "../common/text";
import { hourName, timeName } from "../common/time";
import { basisPoints } from "../settings/option";
import type { Prepared } from "./prepare";
import { sha256hex } from "./random";
import type { SortedPicks } from "./step2-picks";

// Published fingerprints rest on these canonical forms, which `docs/sharing.md` sets out. They must never change.

const line = (...fields: (string | number)[]): string => `${fields.join("\t")}\n`;
const sorted = (lines: string[]): string[] => [...new Set(lines)].sort();

/** Over the slots, and every setting but the seeds, `picks`, `off-peak` and the effective date. */
export function slotsFingerprint({ settings, slots }: Prepared): string {
  const { hours } = settings;
  const perCarrier = (name: string, values: Record<string, number>): string[] =>
    sorted(Object.entries(values).map(([carrier, value]) => line(name, keyOf(carrier), value)));
  const groups = Object.entries(settings.groups).flatMap(([carrier, members]) =>
    members.map((member) => line("group", keyOf(carrier), keyOf(member))),
  );
  return sha256hex(
    [
      line("slots", 1),
      line("option", settings.option),
      line("basis-points", basisPoints(settings)),
      line("base", settings.base),
      line("cap", settings.cap),
      line("hours", hours ? hourName(hours.first, hours.last) : "all"),
      line("spread", settings.spread),
      line("reversion", settings.reversion),
      ...perCarrier("extra-base", settings.extraBase),
      ...perCarrier("limited", settings.limited),
      ...sorted(groups),
      ...sorted(settings.unused.map((name) => line("unused", keyOf(name)))),
      ...slots.map(({ id, carrier, window, standing }) => line("slot", id, carrier, timeName(window), standing)),
    ].join(""),
  );
}

/** Over the first fingerprint, `picks`, `off-peak` and the marked picks that count. Ranks and spares stay private. */
export function picksFingerprint({ settings, slots }: Prepared, first: string, picks: SortedPicks[]): string {
  const offPeak = settings.offPeak && [...new Set(settings.offPeak)].sort((a, b) => a - b).join(",");
  const counted = picks.flatMap((own) => own.counted).sort((a, b) => a - b);
  return sha256hex(
    [
      line("picks", 1),
      line("slots", first),
      line("missing", settings.picks),
      line("off-peak", offPeak ?? "default"),
      ...counted.map((slot) => line("pick", slots[slot].id)),
    ].join(""),
  );
}
