import { clean, withoutUndefined, type CellRef } from "../common";
import { sha256hex } from "../engine/random";
import type { Answers } from "../slot-list/answers";
import type { Reading } from "../slot-list/reading";
import type { Opened } from "../record/opened";
import { isStillInWorkbook } from "../record/samples";
import type { Subject } from "../record/state";
import { parseAssumptions, type AssumptionName, type Assumptions, type AssumptionsText } from "../settings/assumptions";
import type { Settings } from "../settings/settings";
import { parseSettings, type SettingName, type SettingsText } from "../settings/settings-text";
import { sameName } from "../spreadsheet/cells";

/** All that the user has chosen, as they wrote it. The pane and the command line hand this to the use cases. */
export interface Choices {
  /** Answers on how to read the slots, on top of those that the workbook remembers. */
  answers: Answers;
  /** Every setting, and the seed. A blank seed stands for a fresh one. */
  settings: SettingsText;
  /** Assumptions that are given here replace those that the workbook remembers. */
  assumptions?: AssumptionsText;
  /** What every printed page is headed with. A blank one stands for the airport and the day. */
  title?: string;
  /** The cell that a setting or an assumption was read from, if it was read from one. */
  cells?: Partial<Record<SettingName | AssumptionName, CellRef>>;
}

/** The chosen settings. A bad one is refused, by its cell if it came from one. */
export function settingsOf({ settings, cells }: Choices): Settings {
  return parseSettings(settings, cells);
}

/** The chosen assumptions that some work needs. A bad one among the others does not stop that work. */
export function assumptionsOf({ assumptions = {}, cells }: Choices, needed: readonly AssumptionName[]): Assumptions {
  return parseAssumptions(assumptions, needed, cells);
}

/** What the pages about these slots say that they are about. */
export function subjectOf(opened: Opened, reading: Reading, { title = opened.state.title }: Choices): Subject {
  const { layout, scope } = reading.source ?? reading;
  const known = opened.state.added?.find(
    (it) => !it.sheet || (sameName(it.sheet, layout.sheet.name) && isStillInWorkbook(opened.workbook, it)),
  )?.subject;
  const isSynthetic = isSyntheticSample(reading) || undefined;
  return withoutUndefined({
    ...known,
    ...withoutUndefined({
      isSynthetic,
      title: clean(title ?? "") || undefined,
      airport: scope.airport,
      day: scope.day,
    }),
  });
}

/** A seed of 60 random bits, in groups that are easy to read out. */
export function freshSeed(): string {
  const symbols = [...crypto.getRandomValues(new Uint8Array(12))].map(
    (byte) => "0123456789abcdefghjkmnpqrstvwxyz"[byte % 32],
  );
  return symbols.join("").replace(/(....)(?!$)/g, "$1-");
}

/** The synthetic sample is also handed out as a CSV file, so it is known by its slots. */
const SYNTHETIC_SAMPLE = { slots: 1190, digest: "40101ec79ba4df28" };

function isSyntheticSample({ slots }: Reading): boolean {
  if (slots.length !== SYNTHETIC_SAMPLE.slots) return false;
  return sha256hex(
    slots
      .map(({ id }) => id)
      .sort()
      .join(),
  ).startsWith(SYNTHETIC_SAMPLE.digest);
}
