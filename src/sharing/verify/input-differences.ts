import type { Input, Result } from "../../analysis/input";
import { keyOf, problemAt, type Problem } from "../../common";
import { markedSheet } from "../../markers/markers";
import { diffLists } from "../../slot-list/diff";
import { cellOf, type Reading } from "../../slot-list/reading";
import { fingerprintsOnRun, type StoredRun } from "../../record/run-sheet";
import type { Settings } from "../../settings/settings";
import { FIELDS, normalSettings, SETTING_NAMES, type SettingsText } from "../../settings/settings-text";
import { shown } from "../../sheets/compare/compare-cell";
import type { Scalar, Workbook } from "../../spreadsheet/cells";

export const INPUT_CHANGED = "input-changed" as const;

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
  settings: Settings,
  pickMatters: (id: string) => boolean,
  user = "the run",
): Problem[] {
  const { layout, columns } = reading;
  const at = (row: number | undefined, column: number | undefined, text: string): Problem =>
    problemAt(cellOf(layout, row ?? layout.headerRow, column ?? layout.left), INPUT_CHANGED, text);
  const differs = (noun: string, name: string, now: Scalar, then: Scalar): string =>
    `The ${noun} of ${name} is ${shown(now)}, but ${user} used ${shown(then)}.`;
  const [slotsNow, slotsThen] = [
    new Map(reading.slots.map((it) => [keyOf(it.id), it])),
    new Map(ran.slots.map((it) => [keyOf(it.id), it])),
  ];

  const diff = diffLists(ran, reading, settings);
  const inSlots = diff.changes.flatMap(({ id, before, after }) => {
    const slot = slotsNow.get(keyOf(id));
    if (!before) return at(slot!.row, columns.id, `${id} was not in ${user}.`);
    if (!after) return at(undefined, columns.id, `${id} was in ${user}, and is gone.`);
    const isFlagged = !!slot!.unused !== !!slotsThen.get(keyOf(id))!.unused;
    const holderColumn = (isFlagged ? (columns.unused ?? columns.status) : undefined) ?? columns.carrier;
    return [
      ...(before.carrier === after.carrier
        ? []
        : [at(slot!.row, holderColumn, differs("carrier", id, after.carrier ?? "Unused", before.carrier ?? "Unused"))]),
      ...(before.window === after.window
        ? []
        : [at(slot!.row, slot!.timeColumn, differs("window", id, after.window, before.window))]),
    ];
  });
  const inPicks = diff.picks
    .filter(({ id }) => pickMatters(id))
    .map(({ id, before = "", after = "" }) => {
      const { row, recordedPick } = slotsNow.get(keyOf(id))!;
      const column = recordedPick === undefined ? (columns.pick ?? columns.recordedPick) : columns.recordedPick;
      return at(row, column, differs("pick", id, after, before));
    });
  const rowOfCarrier = new Map(reading.totals.map(({ carrier, row }) => [keyOf(carrier), row]));
  const inTotals = diff.totals.map(({ carrier, before, after }) => {
    const row = rowOfCarrier.get(carrier);
    if (after === undefined) return at(row, columns.carrier, `${carrier} was in ${user}, and is gone.`);
    if (before === undefined) return at(row, columns.carrier, `${carrier} was not in ${user}.`);
    return at(row, columns.count, differs("count", carrier, after, before));
  });
  return [...inSlots, ...inPicks, ...inTotals];
}

/** The fingerprints on `Run` are a second witness to the record, for when its hidden sheets are gone or were changed. */
export function unmetFingerprints(workbook: Workbook, { allocation }: Result): Problem[] {
  const onRun = markedSheet(workbook, "run")!;
  const cells = fingerprintsOnRun(workbook);
  const [name] = Object.entries(allocation?.fingerprints ?? {}).find(([, it]) => !cells.includes(it)) ?? [];
  const message = `The ${name === "slots" ? "slots or settings" : "picks"} do not give the ${name} fingerprint on ${onRun.name}, so they are not those of the run.`;
  return name ? [{ code: INPUT_CHANGED, message }] : [];
}
