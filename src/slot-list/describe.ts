import type { Input } from "../analysis/input";
import { heldPerHour } from "../analysis/moves";
import { describeCell, listOf, plural, sum, timeName } from "../common";
import type { Settings } from "../settings/settings";
import { cellOf, type Reading } from "./reading";

// What was read, in words and figures that let the user see a misreading at once.

/** Such as `Holder (C) = carrier, Time (D) = time. Not used: Gate (E).` */
function describeColumns({ uses }: Reading): string {
  if (uses.length === 0) return "a grid.";
  const used = uses.flatMap(({ label, use }) => (use ? `${label} = ${use}` : []));
  const unused = uses.flatMap(({ label, use }) => (use ? [] : label));
  return `${used.join("; ")}.${unused.length > 0 ? ` Not used: ${listOf(unused)}.` : ""}`;
}

/** Which rows count, such as `at LGA, on 2008-04-17, where Active is Y`. Empty if all do. */
export function describeScope({ scope: { airport, day, only } }: Reading): string {
  return [airport && `at ${airport}`, day && `on ${day}`, only.length > 0 && `where ${only.join(" and ")}`]
    .filter(Boolean)
    .join(", ");
}

/** The first slots as we understood them, in the order of their rows. */
export function firstRows({ slots, totals }: Reading, most: number): { row: number; fields: string[] }[] {
  if (slots.length === 0)
    return totals.slice(0, most).map(({ row, carrier, held }) => ({ row, fields: [carrier, plural(held, "slot")] }));
  return slots
    .slice(0, most)
    .map(({ row, id, carrier, time, direction = "" }) => ({ row, fields: [id, carrier, timeName(time), direction] }));
}

/** How many slots are held in each hour, from the first hour that has any to the last. */
export function slotsPerHour({ slots }: Input, settings: Settings): { hour: number; slots: number }[] {
  const counts = heldPerHour(slots, settings);
  const hours = counts.map((count, hour) => ({ hour, slots: count }));
  return hours.slice(counts.findIndex(Boolean), counts.findLastIndex(Boolean) + 1);
}

/** The table, its columns and its rows that count, as the workbook records them. */
export function describeSource(reading: Reading): string {
  const { layout, source } = reading;
  const place = describeCell(cellOf(layout, layout.headerRow, layout.left));
  if (source && !reading.needsListSheet) return `${place}, which was made from ${describeSource(source)}`;
  const scope = describeScope(reading);
  return `${place}${scope && `, ${scope}`}: ${describeColumns(reading)}`;
}

/** All that the pane shows of a reading, in three lines, or two for totals. */
export function describeReading(reading: Reading, settings: Settings): string[] {
  const { cap } = settings;
  const count = reading.slots.length || sum(reading.totals.map(({ held }) => held));
  const rows = firstRows(reading, 3).map(({ row, fields }) => `row ${row + 1} is ${fields.join(" ").trim()}`);
  const hours = slotsPerHour(reading, settings).map(
    ({ hour, slots }) => `${timeName(hour * 60).slice(0, 2)}h ${slots}${slots > cap ? " (over)" : ""}`,
  );
  const lines = [`Read ${plural(count, "slot")} from ${describeSource(reading)}`, `First rows: ${rows.join("; ")}.`];
  return hours.length > 0 ? [...lines, `Slots held per hour, against a cap of ${cap}: ${hours.join(", ")}.`] : lines;
}
