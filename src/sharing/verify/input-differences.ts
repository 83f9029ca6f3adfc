import { hasTimes, type Input } from "../../analysis/input";
import { keyOf, problemAt, type CellRef, type Problem } from "../../common";
import { FIELDS, normalSettings, SETTING_NAMES, type SettingsText } from "../../settings/settings-text";
import { valueAt, type Scalar } from "../../spreadsheet/cells";
import type { StoredRun } from "../../record/read-run";
import { inputRows } from "../../sheets/input";
import { cellOf, type Reading } from "../../reading/reading";

export const INPUT_CHANGED = "input-changed";

/** A value as a message quotes it. */
export const shown = (value: Scalar): string => (value === "" ? "empty" : `"${`${value}`.replaceAll("\n", "; ")}"`);

/** The settings on the `Run` sheet that have been edited since the run. */
export function settingDifferences(stored: StoredRun, ranWith: SettingsText): Problem[] {
  const [now, then] = [normalSettings(stored.settings, stored.cells), normalSettings(ranWith)];
  return SETTING_NAMES.filter((name) => now[name] !== then[name]).map((name) => {
    const text = `${FIELDS[name].label} is ${shown(now[name]!)}, but the run used ${shown(then[name]!)}.`;
    return problemAt(stored.cells[name] ?? stored.status, INPUT_CHANGED, text);
  });
}

/** How the user's table differs from the input that `user` had. A change of pick counts only where `pickMatters`. */
export function inputDifferences(
  reading: Reading,
  ran: Input,
  pickMatters: (id: string) => boolean,
  user = "the run",
): Problem[] {
  const { layout, columns } = reading;
  const rowOf = new Map([
    ...reading.slots.map(({ id, row }) => [keyOf(id), row] as const),
    ...reading.totals.map(({ carrier, row }) => [keyOf(carrier), row] as const),
  ]);
  const timeColumnOf = new Map(reading.slots.map(({ row, timeColumn }) => [row, timeColumn]));
  const before = new Map(inputRows(ran).map((row) => [keyOf(row[0]), row]));

  const problems = inputRows(reading).flatMap((now) => {
    const [name] = now;
    const row = rowOf.get(keyOf(name))!;
    const old = before.get(keyOf(name));
    before.delete(keyOf(name));
    const recorded = columns.recordedPick !== undefined && valueAt(layout.sheet, row, columns.recordedPick) !== "";
    const fields = hasTimes(reading)
      ? {
          id: columns.id,
          carrier: columns.carrier,
          window: timeColumnOf.get(row),
          pick: recorded ? columns.recordedPick : (columns.pick ?? columns.recordedPick),
          "unused flag": columns.unused ?? columns.status,
        }
      : { carrier: columns.carrier, count: columns.count };
    const cell = (column: number | undefined): CellRef => cellOf(layout, row, column ?? layout.left);
    if (!old) return [problemAt(cell(columns.id), INPUT_CHANGED, `${name} was not in ${user}.`)];
    return Object.entries(fields).flatMap(([noun, column], at) => {
      const same = noun === "carrier" ? keyOf(now[at]) === keyOf(old[at] ?? "") : now[at] === old[at];
      if (same || (noun === "pick" && !pickMatters(name))) return [];
      return problemAt(
        cell(column),
        INPUT_CHANGED,
        `The ${noun} of ${name} is ${shown(now[at])}, but ${user} used ${shown(old[at] ?? "")}.`,
      );
    });
  });
  const header = cellOf(layout, layout.headerRow, columns.id ?? layout.left);
  return [
    ...problems,
    ...[...before.values()].map(([name]) => problemAt(header, INPUT_CHANGED, `${name} was in ${user}, and is gone.`)),
  ];
}
