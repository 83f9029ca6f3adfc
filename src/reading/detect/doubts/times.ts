import { heldPerHour } from "../../../analysis/moves";
import { groupBy, hourName, isWithin, LAGUARDIA_HOURS, plural, sum } from "../../../common";
import { DEFAULT_SETTINGS, type Settings } from "../../../settings/settings";
import type { Cell } from "../../../spreadsheet/cells";
import { isUtcTime, readTime } from "../../cells/time";
import { Fault, isFilled, textOf } from "../../cells/values";
import { nameOfColumn } from "../../column-names";
import type { Choice } from "../../questions";
import { headerAt, timeColumns, type BodyRow, type Reading } from "../../reading";
import { NO_COLUMN, type Role } from "../../roles";
import { DESCRIPTIVE, isTime } from "../columns/contents";
import { isActual, isOnTimeData, isScheduled, isUtc, meaningsOf, wordsOf } from "../columns/headers";
import type { Draft } from "../draft";
import { columnFinding, shownRow, type Doubt, type Finding } from "./doubt";

/** Slots at night, and an hour that is hardly one day's at one airport. */
export function hourDoubts({ columns }: Draft, { slots }: Reading, settings: Settings): Doubt[] {
  const busy = [...heldPerHour(slots, settings).entries()].filter(([, held]) => held > 0);
  const outside = settings.hours ? [] : busy.filter(([hour]) => !isWithin(LAGUARDIA_HOURS, hour * 60));
  const crowded = busy.filter(([, held]) => held > 2 * Math.max(settings.cap, DEFAULT_SETTINGS.cap));
  const findingOf = ([hour, held]: [number, number]): Finding => ({
    key: `${hour}`,
    rows: [],
    shown: `${hourName(hour)} has ${held.toLocaleString("en-US")}`,
  });
  const hours = hourName(LAGUARDIA_HOURS.first, LAGUARDIA_HOURS.last);
  const [column] = timeColumns(columns);
  return [
    {
      code: "outside-hours",
      column,
      text: `${plural(sum(outside.map(([, held]) => held)), "slot lies", "slots lie")} outside LaGuardia's hours, ${hours}, when a flight needs no slot. Such slots are very likely to be drawn.`,
      findings: outside.map(findingOf),
      accept: "Count all hours",
      others: [{ label: `Count only ${hours}`, settings: { hours } }],
    },
    {
      code: "several-days",
      column,
      text: `An hour has more than twice the cap of ${settings.cap}, so the list probably covers several days or airports. If so, say which column holds the day or the airport.`,
      findings: crowded.map(findingOf),
      accept: "It is one day at one airport",
    },
  ];
}

/** Times that are not the scheduled, local ones, and rows with two times. */
export function timeDoubts(draft: Draft, reading: Reading, rows: BodyRow[]): Doubt[] {
  const { layout, columns } = draft;
  const clocks = timeColumns(columns);
  const headerOf = (column: number): string => headerAt(layout, column);
  const inColumns = (test: (column: number) => boolean): Pick<Doubt, "column" | "findings"> => ({
    column: clocks.find(test),
    findings: clocks.filter(test).map((column) => {
      const finding = columnFinding(draft, rows, column);
      return { ...finding, shown: finding.shown.replace(/^it/, () => `"${headerOf(column)}"`) };
    }),
  });
  // A title, a note under the table or a column of nothing else may say what kind of times these are.
  const remarks = remarksOn(draft, rows);
  const isSaid = (kind: RegExp, unless: RegExp, column: number): boolean =>
    remarks.some((it) => kind.test(it)) && ![...remarks, headerOf(column)].some((it) => unless.test(it));
  // Beside delays, a time that does not say that it is scheduled is the one at which the flight really ran.
  const seemsActual = (column: number): boolean =>
    isActual(headerOf(column)) ||
    isSaid(/\bactual\b/i, /sched|^crs|^st[ad]\b/i, column) ||
    (isOnTimeData(layout) && column !== columns.time && !isScheduled(headerOf(column)));
  return [
    {
      code: "utc",
      ...inColumns(
        (column) =>
          isUtc(headerOf(column)) ||
          isSaid(/\b(utc|gmt|zulu)\b(?! ?[-+−–] ?\d)/i, /local/i, column) ||
          rows.some(({ at }) => isUtcTime(at(column))),
      ),
      text: "The times are in UTC, but the rule's hours are local. Convert them, or choose a column of local times.",
      accept: "Take them as they stand",
    },
    {
      code: "actual-times",
      ...inColumns(seemsActual),
      text: "These seem to be actual or estimated times. A slot goes by the scheduled time: use that if you have it.",
      accept: "Take them as scheduled times",
    },
    turnarounds(draft, reading),
    ...secondTimes(draft, reading, rows),
  ];
}

/** The texts that stand alone above and under a table, and those that are the same in all its rows. */
function remarksOn({ layout, known }: Draft, rows: BodyRow[]): string[] {
  const { sheet, headerRow, lastRow, isFirst } = layout;
  const around = [
    ...sheet.rows.slice(0, isFirst ? headerRow : 0),
    ...sheet.rows.slice(Math.max(headerRow + 1, lastRow - 5), lastRow + 1),
  ];
  const notes = around.map((cells) => cells?.filter(isFilled) ?? []).filter((cells) => cells.length <= 2);
  const constant = known.filter((column) => rows.every(({ at }) => at(column)?.value === rows[0].at(column)?.value));
  // A report may give the time at which it was made in UTC.
  return [...notes.flat(), ...constant.map(rows[0].at)].map(textOf).filter((text) => !/\d:\d\d/.test(text));
}

/** Headers of another time for the same slot, such as the end of its window or the time that was asked for. */
const SAME_SLOT =
  /\b(end|ends|until|to|close\w*|latest|request\w*|want\w*|old|new|prev\w*|former|propos\w*|block|wheels)\b/;

/** A column that we do not know, whose times nearly all follow the row's own, may hold the departures of turnarounds. */
function secondTimes(draft: Draft, { uses }: Reading, rows: BodyRow[]): Doubt[] {
  const { layout, columns } = draft;
  if (columns.time === undefined || columns.direction !== undefined || isOnTimeData(layout)) return [];
  const minutesIn = (cell: Cell | undefined): number => {
    const time = cell && isTime(cell) && readTime(cell, true);
    return !time || time instanceof Fault ? NaN : time.minutes;
  };
  return uses.flatMap(({ column, use, name }): Doubt[] => {
    const header = headerAt(layout, column);
    const isKnown = meaningsOf({ value: header }).length > 0 || isActual(header) || isUtc(header);
    if (use || isKnown || [SAME_SLOT, DESCRIPTIVE].some((it) => it.test(wordsOf(header)))) return [];
    const later = rows.filter(({ at }) => minutesIn(at(column)) > minutesIn(at(columns.time)));
    if (later.length < 0.8 * rows.length) return [];
    const ends = {
      time: NO_COLUMN,
      id: NO_COLUMN,
      arrivalTime: nameOfColumn(layout, columns.time!),
      departureTime: name,
    };
    return [
      {
        code: "column-unused",
        column,
        text: `"${name}" is not used, but holds a later time for each row, which may be a second slot.`,
        findings: [columnFinding(draft, rows, column)],
        accept: "Each row is one slot",
        others: [{ label: "They are turnarounds", answers: { columns: ends } }],
      },
    ];
  });
}

/** Two times to a row are surely a turnaround if nearly every departure follows its arrival, and no route is half given. */
function turnarounds(draft: Draft, { slots }: Reading): Doubt {
  const { layout, columns, recipe } = draft;
  const hasRoute = recipe.airport !== undefined && columns.airport === undefined;
  const pairs = [...groupBy(slots, ({ row }) => row).values()]
    .map((own) => [own[0], own.at(-1)!])
    .filter(([first, last]) => first.timeColumn !== last.timeColumn);
  const stays = pairs.filter(([arrival, departure]) => departure.time > arrival.time);
  const isSure = hasRoute || (stays.length >= 0.8 * pairs.length && !layout.roles.origin === !layout.roles.destination);
  const without = (label: string, role: Role): Choice => ({ label, answers: { columns: { [role]: NO_COLUMN } } });
  return {
    code: "turnarounds",
    column: columns.arrivalTime,
    text: `${plural(pairs.length, "row has", "rows have")} both an arrival and a departure time, and no whole route. Each may be one flight, or a turnaround of two slots at one airport.`,
    findings:
      isSure || pairs.length === 0 ? [] : [{ key: "", rows: [], shown: `such as ${shownRow(draft, pairs[0][0].row)}` }],
    accept: "They are turnarounds",
    others: [without("They are departures", "arrivalTime"), without("They are arrivals", "departureTime")],
    isLikelyRight: stays.length * 2 > pairs.length,
  };
}
