// An older format's draw gets a mapping that gives its recorded slots. That mapping serves only to hold the list against
// the record, and takes every doubt that it finds as seen. A new draw reads the table afresh.
import type { Input } from "../../analysis/input";
import { keyOf, orProblems, sortedUnique } from "../../common";
import { mappingToRead, readUnasked, type Remembered } from "../../import/read-workbook";
import { SEE_ALL } from "../../slot-list/answers";
import { diffLists } from "../../slot-list/diff";
import type { KnownMapping } from "../../slot-list/mapping";
import { openTable, rowKey } from "../../slot-list/read/table";
import { bodyRow, type Reading } from "../../slot-list/reading";
import type { Workbook } from "../../spreadsheet/cells";
import { formatOf } from "./migrations";

/** The cells as the release that wrote this format saw them. */
export function asSeenByFormat(format: number, workbook: Workbook): Workbook {
  return formatOf(format)?.cellsAsSeen?.(workbook) ?? workbook;
}

/**
 * Of the ways in which the draw's release could have read the table, the first that differs least from the recorded
 * slots. Without those, it is the first that gives any slots.
 */
export function readAsOlderDraw(
  stored: Workbook,
  format: number,
  remembered: Remembered,
  recorded: Input | undefined,
): Reading | undefined {
  const workbook = asSeenByFormat(format, stored);
  const source = remembered.source && { ...remembered.source, slotsDigest: undefined };
  const read = (mapping: KnownMapping): Reading | undefined =>
    orProblems(() =>
      readUnasked(workbook, { ...remembered, source, mapping: { ...mapping, isMigrated: true } }, SEE_ALL),
    ).value;
  const known = mappingToRead(workbook, remembered, {});
  const footerRows = formatOf(format)?.footerRows?.(stored) ?? 0;

  let best: { reading?: Reading; differences: number } = { differences: Infinity };
  for (const candidate of formatOf(format)?.mappings(stored, known) ?? [known]) {
    let reading = read(candidate);
    if (!reading) continue;
    if (!recorded) return reading;
    const excludedRows = footerKeys(workbook, reading, recorded, footerRows);
    if (excludedRows.length > 0) reading = read({ ...(reading.source ?? reading).mapping, excludedRows }) ?? reading;
    const { changes, totals } = diffLists(recorded, reading, remembered.settings);
    if (changes.length + totals.length < best.differences)
      best = { reading, differences: changes.length + totals.length };
    if (best.differences === 0) break;
  }
  return best.reading;
}

/** The keys of those among the table's last rows that the draw did not have. */
function footerKeys(workbook: Workbook, reading: Reading, recorded: Input, footerRows: number): string[] {
  if (footerRows === 0) return [];
  const { layout, mapping, slots, totals } = reading.source ?? reading;
  const names = new Set([...recorded.slots, ...recorded.totals].map(({ carrier }) => keyOf(carrier)));
  const ids = new Set(recorded.slots.map(({ id }) => keyOf(id)));
  const last = sortedUnique([...slots, ...totals].map(({ row }) => row)).slice(-footerRows);
  const lacked = [
    ...slots.filter(({ id }) => !ids.has(keyOf(id))),
    ...totals.filter(({ carrier }) => !names.has(keyOf(carrier))),
  ];
  const table = openTable(workbook, layout, mapping);
  return last
    .filter((row) => lacked.some((slot) => slot.row === row))
    .map((row) => rowKey(table, bodyRow(layout, row)));
}
