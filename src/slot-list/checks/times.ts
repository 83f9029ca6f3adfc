// Times that may not be those of one day's slots, as scheduled and by the airport's clock.
import { heldPerHour } from "../../analysis/moves";
import { groupBy, hourName, isWithin, LAGUARDIA_HOURS, plural, sum } from "../../common";
import { DEFAULT_SETTINGS } from "../../settings/settings";
import { isUtcTime } from "../cells/time";
import { isFilled, textOf } from "../cells/values";
import { isActual, isScheduled, isUtc, wordsOf } from "../header-meanings";
import type { Choice } from "../questions";
import { headerAt, timeColumns } from "../reading";
import { NO_COLUMN, type Role } from "../roles";
import { HEADER_WORDS } from "../vocabulary/words";
import { routeColumnsOf, type Check, type CheckContext } from "./context";
import { columnFinding, shownRow, type Doubt, type Finding } from "./doubt";

/** A finding for each hour that has slots and passes a test, with the number of those slots. */
function hoursWhere(
  { list, settings }: CheckContext,
  test: (hour: number, held: number) => boolean,
): (Finding & { held: number })[] {
  return heldPerHour(list.slots, settings).flatMap((held, hour) => {
    const shown = `${hourName(hour)} has ${held.toLocaleString("en-US")}`;
    return held > 0 && test(hour, held) ? { key: `${hour}`, rows: [], shown, held } : [];
  });
}

export const slotsAtNight: Check = (context) => {
  if (context.settings.hours) return [];
  const findings = hoursWhere(context, (hour) => !isWithin(LAGUARDIA_HOURS, hour * 60));
  const hours = hourName(LAGUARDIA_HOURS.first, LAGUARDIA_HOURS.last);
  return {
    code: "outside-hours",
    column: timeColumns(context.table.columns)[0],
    text: `${plural(sum(findings.map(({ held }) => held)), "slot lies", "slots lie")} outside LaGuardia's hours, ${hours}, when a flight needs no slot. Such slots are very likely to be drawn.`,
    findings,
    accept: "Count all hours",
    others: [{ label: `Count only ${hours}`, settings: { hours } }],
  };
};

export const crowdedHours: Check = (context) => {
  const { cap } = context.settings;
  return {
    code: "several-days",
    column: timeColumns(context.table.columns)[0],
    text: `An hour has more than twice the cap of ${cap}, so the list probably covers several days or airports. If so, say which column holds the day or the airport.`,
    findings: hoursWhere(context, (_, held) => held > 2 * Math.max(cap, DEFAULT_SETTINGS.cap)),
    accept: "It is one day at one airport",
  };
};

/** A finding for each column of times that passes a test. */
function clocksWhere(
  { table, rows }: CheckContext,
  test: (header: string, column: number) => boolean,
): Pick<Doubt, "column" | "findings"> {
  const clocks = timeColumns(table.columns).filter((column) => test(headerAt(table.layout, column), column));
  const findings = clocks.map((column) => {
    const finding = columnFinding(table, rows, column);
    return { ...finding, shown: finding.shown.replace(/^it/, () => `"${headerAt(table.layout, column)}"`) };
  });
  return { column: clocks[0], findings };
}

/** Whether a title, a note under the table or a column of nothing else says this, and does not also say the contrary. */
function isRemarked({ table, rows }: CheckContext, says: RegExp, contrary: RegExp): boolean {
  const { sheet, headerRow, lastRow, isFirst } = table.layout;
  const around = [
    ...sheet.rows.slice(0, isFirst ? headerRow : 0),
    ...sheet.rows.slice(Math.max(headerRow + 1, lastRow - 5), lastRow + 1),
  ];
  const notes = around.map((cells) => cells?.filter(isFilled) ?? []).filter((cells) => cells.length <= 2);
  const constant = table.userColumns.filter((column) =>
    rows.every(({ at }) => at(column)?.value === rows[0].at(column)?.value),
  );
  // A report may give the time at which it was made in UTC.
  const remarks = [...notes.flat(), ...constant.map(rows[0].at)].map(textOf).filter((text) => !/\d:\d\d/.test(text));
  return remarks.some((remark) => says.test(remark) && !contrary.test(remark));
}

export const timesInUtc: Check = (context) => {
  const isSaid = isRemarked(context, /\b(utc|gmt|zulu)\b(?! ?[-+−–] ?\d)/i, /local/i);
  const hasMark = (column: number): boolean => context.rows.some(({ at }) => isUtcTime(at(column)));
  return {
    code: "utc",
    ...clocksWhere(context, (header, column) => isUtc(header) || (isSaid && !/local/i.test(header)) || hasMark(column)),
    text: "The times are in UTC, but the rule's hours are local. Convert them, or choose a column of local times.",
    accept: "Take them as they stand",
  };
};

/** Beside delays, a flight's time that does not say that it is scheduled is the one at which it really ran. */
export const actualTimes: Check = (context) => {
  const { layout, columns, userColumns } = context.table;
  const isSaid = isRemarked(context, /\bactual\b/i, /sched/i);
  const hasDelays = userColumns.some((column) => HEADER_WORDS.punctuality.test(wordsOf(headerAt(layout, column))));
  const seemsActual = (header: string, column: number): boolean =>
    isActual(header) || (!isScheduled(header) && (isSaid || (hasDelays && column !== columns.time)));
  return {
    code: "actual-times",
    ...clocksWhere(context, seemsActual),
    text: "These seem to be actual or estimated times. A slot goes by the scheduled time: use that if you have it.",
    accept: "Take them as scheduled times",
  };
};

/** Two times to a row are surely a turnaround if nearly every departure follows its arrival, and no route is half given. */
export const turnarounds: Check = (context) => {
  const {
    table,
    list: { slots },
  } = context;
  const { columns, scope } = table;
  if (timeColumns(columns).length < 2) return [];
  const { origin, destination } = routeColumnsOf(context);
  const hasRoute = scope.airport !== undefined && columns.airport === undefined;
  const pairs = [...groupBy(slots, ({ row }) => row).values()]
    .map((own) => [own[0], own.at(-1)!])
    .filter(([first, last]) => first.timeColumn !== last.timeColumn);
  const stays = pairs.filter(([arrival, departure]) => departure.time > arrival.time);
  const isSure =
    hasRoute || (stays.length >= 0.8 * pairs.length && (origin === undefined) === (destination === undefined));
  const without = (label: string, role: Role): Choice => ({ label, answers: { columns: { [role]: NO_COLUMN } } });
  return {
    code: "turnarounds",
    column: columns.arrivalTime,
    text: `${plural(pairs.length, "row has", "rows have")} both an arrival and a departure time, and no whole route. Each may be one flight, or a turnaround of two slots at one airport.`,
    findings:
      isSure || pairs.length === 0 ? [] : [{ key: "", rows: [], shown: `such as ${shownRow(table, pairs[0][0].row)}` }],
    accept: "They are turnarounds",
    others: [without("They are departures", "arrivalTime"), without("They are arrivals", "departureTime")],
    isLikelyRight: stays.length * 2 > pairs.length,
  };
};
