import { sortedUnique, timeName } from "../common";
import { SETTINGS, type Settings } from "../settings/settings";
import type { Prepared } from "./prepare";
import { sha256hex } from "./random";
import type { SortedPicks } from "./step2-picks";

// A fingerprint is the SHA-256 of lines of text. Fingerprints are published, so these lines must never change.
// `docs/sharing.md` sets them out.

const line = (...fields: (string | number)[]): string => `${fields.join("\t")}\n`;

/** Covers the slots, and the settings that are fixed before Step 1 is drawn. */
export function slotsFingerprint({ settings, slots }: Prepared): string {
  const slotLines = slots.map((it) => line("slot", it.id, it.carrier, timeName(it.window), it.standing));
  return sha256hex([line("slots", 1), ...settingLines("slots", settings), ...slotLines].join(""));
}

/** Covers the slots fingerprint, the settings on missing picks, and the picks that count. Ranks and spares stay private. */
export function picksFingerprint({ settings, slots }: Prepared, ofSlots: string, picks: SortedPicks[]): string {
  const pickLines = sortedUnique(picks.flatMap((own) => own.counted)).map((slot) => line("pick", slots[slot].id));
  const head = [line("picks", 1), line("slots", ofSlots)];
  return sha256hex([...head, ...settingLines("picks", settings), ...pickLines].join(""));
}

/** The lines of the settings that belong in one fingerprint. Those of a single setting are sorted, and stand once. */
function settingLines(of: "slots" | "picks", settings: Settings): string[] {
  return Object.entries(SETTINGS)
    .flatMap(([name, { fingerprint }]) => {
      if (fingerprint === "none" || fingerprint.of !== of) return [];
      const lines = fingerprint.lines(settings[name as keyof Settings] as never, settings.option);
      return { position: fingerprint.position, lines: [...new Set(lines.map((fields) => line(...fields)))].sort() };
    })
    .sort((a, b) => a.position - b.position)
    .flatMap(({ lines }) => lines);
}
