import { describeCell, listOf, plural, sum, timeName, zeros } from "../common";
import { columnsOf } from "./columns/names";
import { ROLE_NOUNS, ROLES } from "./mapping";
import { cellOf, headerAt, type Columns, type ColumnUse, type Layout, type Notice, type Reading } from "./reading";

// What was read, in words and figures that let the user see a misreading at once.

/** Each of the user's columns, with what it is used for. */
export function columnUses(
  layout: Layout,
  columns: Columns,
  otherUses: Map<number, string>,
  ours: number[],
): ColumnUse[] {
  const roles = new Map(ROLES.map((role) => [columns[role], role]));
  return columnsOf(layout)
    .filter(
      ({ column }) =>
        !ours.includes(column) && (roles.has(column) || otherUses.has(column) || headerAt(layout, column)),
    )
    .map((it) => {
      const role = roles.get(it.column);
      const uses = [role && ROLE_NOUNS[role], otherUses.get(it.column)].filter(Boolean);
      return { ...it, role, use: uses.join(", ") || undefined };
    });
}

/** Such as `Holder (C) = carrier, Time (D) = time. Not used: Gate (E).` */
export function describeColumns({ uses }: Reading): string {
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

/** How many slots each hour has, from the first hour that has any to the last. */
export function slotsPerHour({ slots }: Reading): { hour: number; slots: number }[] {
  const counts = zeros(24);
  for (const { time } of slots) counts[Math.floor(time / 60)]++;
  const hours = counts.map((count, hour) => ({ hour, slots: count }));
  return hours.slice(counts.findIndex(Boolean), counts.findLastIndex(Boolean) + 1);
}

/** The table, its columns and its rows that count, as the workbook records them. */
export function describeSource(reading: Reading): string {
  const { layout, source } = reading;
  const place = describeCell(cellOf(layout, layout.headerRow, layout.left));
  if (source) return `${place}, which was made from ${describeSource(source)}`;
  const scope = describeScope(reading);
  return `${place}${scope && `, ${scope}`}: ${describeColumns(reading)}`;
}

/** All that the pane shows of a reading, in three lines, or two for totals. */
export function describeReading(reading: Reading, cap: number): string[] {
  const count = reading.slots.length || sum(reading.totals.map(({ held }) => held));
  const rows = firstRows(reading, 3).map(({ row, fields }) => `row ${row + 1} is ${fields.join(" ").trim()}`);
  const hours = slotsPerHour(reading).map(
    ({ hour, slots }) => `${timeName(hour * 60).slice(0, 2)}h ${slots}${slots > cap ? " (over)" : ""}`,
  );
  const lines = [`Read ${plural(count, "slot")} from ${describeSource(reading)}`, `First rows: ${rows.join("; ")}.`];
  return hours.length > 0 ? [...lines, `Slots per hour, against a cap of ${cap}: ${hours.join(", ")}.`] : lines;
}

/** A reading's notices, and a warning if its busiest hour has twice the cap, which is hardly one day at one airport. */
export function noticesOf(reading: Reading, cap: number): Notice[] {
  const [busiest] = slotsPerHour(reading).sort((a, b) => b.slots - a.slots);
  if (!busiest || busiest.slots < 2 * cap) return reading.notices;
  const message = `The hour from ${timeName(busiest.hour * 60)} has ${plural(busiest.slots, "slot")}, at least twice the cap of ${cap}. The list probably covers several days or airports. If so, say which column holds the day or the airport.`;
  const flag = "--day-column HEADER, --airport-column HEADER or --only HEADER=VALUE";
  return [{ code: "several-days", message, flag }, ...reading.notices];
}
