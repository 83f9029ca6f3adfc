// One flight needs one slot, however many rows it has. The same carrier and time alone is no sign of one flight: that is
// normal in a slot list.
import { compareText, groupBy, keyOf, sortedUnique } from "../../common";
import { carrierKeys } from "../../engine/carriers";
import { isNothing, quoted, textOf } from "../cells/values";
import { CELLS_PROFILED, cellsUnder, kindsOf } from "../column-kinds";
import { rowRanges } from "../read/left-out";
import { hasOurCells, type OpenTable } from "../read/table";
import { countColumnsOf, timeColumns, type BodyRow } from "../reading";
import { CELL_WORDS, HEADER_WORDS } from "../vocabulary/words";
import { routeColumnsOf, type Check, type CheckContext } from "./context";
import { rowFindings, shownRow, type Finding } from "./doubt";

/** The share of a schedule's rows that must fly together before it is more than two rivals with the same timetable. */
const LEAST_SHARED = 0.03;
/** A code share's flight number has four digits. */
const FIRST_SHARED_NUMBER = 1000;

interface Flight extends BodyRow {
  /** The carrier's key, after groups. */
  carrier: string;
  /** As it is written but for spaces, and the number in it. That is NaN if it has none. */
  name: string;
  number: number;
  direction: string;
  /** Its time and its direction. */
  when: string;
  /** Empty if no column names an airport. */
  route: string;
}

const textsIn = ({ at }: BodyRow, columns: number[]): string =>
  columns.map((column) => keyOf(textOf(at(column)))).join("|");
const withoutSpaces = (text: string): string => text.replaceAll(" ", "");

/** A row with a count is no single flight. Nor is a row that nothing but its carrier and time tells from another. */
function flightsIn(context: CheckContext): Flight[] {
  const { table, list, rows, settings, spareColumns } = context;
  const routeColumns = Object.values(routeColumnsOf(context)).filter((column) => column !== undefined);
  const flightColumn = table.columns.flight ?? spareColumnOfFlights(context);
  const isTold =
    list.slots.some(({ flight }) => flight) ||
    flightColumn !== undefined ||
    routeColumns.length > 0 ||
    spareColumns.some(isRegistration);
  if (!isTold || timeColumns(table.columns).length === 0 || countColumnsOf(table.columns).length > 0) return [];
  const slotInRow = new Map(list.slots.toReversed().map((slot) => [slot.row, slot]));
  const carrierKey = carrierKeys(settings.groups);
  return rows.map((row) => {
    const { carrier, time, direction = "", flight } = slotInRow.get(row.row)!;
    const name = withoutSpaces(keyOf(flight ?? textOf(row.at(flightColumn))));
    // The code in front of the number may end in a digit, as B6 does.
    const digits = /\d+(?=[A-Z]?$)/.exec(
      name.replace(/^[A-Z]\d(?=\d)/, (code) => (code === keyOf(carrier) ? "" : code)),
    )?.[0];
    const route = textsIn(row, routeColumns);
    return {
      ...row,
      carrier: carrierKey(carrier),
      name,
      number: Number(digits),
      direction,
      when: `${time} ${direction}`,
      route,
    };
  });
}

/** Under any header, a column holds flights if nearly every cell is its row's carrier and then a number. */
function spareColumnOfFlights({ table, rows, spareColumns }: CheckContext): number | undefined {
  const sample = rows.slice(0, CELLS_PROFILED);
  const isFlight = ({ at }: BodyRow, column: number): boolean => {
    const [carrier, text] = [at(table.columns.carrier), at(column)].map((cell) => keyOf(textOf(cell)));
    return text.startsWith(carrier) && /^ ?\d{1,4}[A-Z]?$/.test(text.slice(carrier.length));
  };
  return spareColumns.find(({ column }) => sample.filter((row) => isFlight(row, column)).length >= 0.8 * sample.length)
    ?.column;
}

const isRegistration = ({ words }: { words: string }): boolean => HEADER_WORDS.registration.test(words);

function duplicateGroups(flights: Flight[], key: (flight: Flight) => unknown): Flight[][] {
  return [...groupBy(flights, key).values()].filter((group) => group.length > 1);
}

/** In each group the first flight stays, unless another has our cells already. So a sort changes no slot. */
function findingsOf(table: OpenTable, groups: Flight[][], relation: string): Finding[] {
  return groups.map((group) => {
    const first = group.find((flight) => hasOurCells(table, flight)) ?? group[0];
    const rows = sortedUnique(group.flatMap((flight) => (flight === first ? [] : flight.row)));
    const [key] = group.map(({ carrier, name, when }) => `${carrier} ${name} ${when}`).sort(compareText);
    return {
      key: `${key} ×${group.length}`,
      rows,
      shown: `${rowRanges(rows)}: ${relation} ${shownRow(table, first.row)}`,
    };
  });
}

/** A flight is its carrier, its number, its direction and its time. One with no number is known by its route and its id. */
export const repeatedFlights: Check = (context) => {
  const { table } = context;
  const flights = flightsIn(context);
  const distinguishing = [table.columns.id ?? [], timeColumns(table.columns)].flat();
  const repeats = duplicateGroups(flights, (flight) => {
    if (flight.number > 0) return `${flight.carrier} ${flight.number} ${flight.when}`;
    return flight.route
      ? `${flight.carrier} ${flight.when} ${flight.route} ${textsIn(flight, distinguishing)}`
      : flight;
  });
  const ofRepeats = findingsOf(table, repeats, "the same as");

  // A flight that was retimed may have kept its old row.
  const repeatedRows = new Set(ofRepeats.flatMap(({ rows }) => rows));
  const routed = flights.filter(({ row, number, route }) => number > 0 && route && !repeatedRows.has(row));
  // Yesterday's flight may land after midnight, and today's before it.
  const dates = [table.columns.date ?? [], table.columns.dayOfMonth ?? []].flat();
  const retimed = duplicateGroups(
    routed,
    (flight) => `${flight.carrier} ${flight.number} ${flight.direction} ${flight.route} ${textsIn(flight, dates)}`,
  );
  return {
    code: "repeated-flights",
    column: table.columns.flight,
    text: "Some flights appear more than once, and each row would count as a slot.",
    findings: [...ofRepeats, ...findingsOf(table, retimed, "at another time, the flight of")],
    accept: "Count every row",
    reject: "Leave the repeats out",
  };
};

/** A code share names the flight that really flies, or else has that flight's aircraft, or its route and its times. */
export const codeShares: Check = (context) => {
  // A repeat of one flight is another question.
  const flights = [
    ...groupBy(flightsIn(context), (flight) =>
      flight.number > 0 ? `${flight.carrier} ${flight.number} ${flight.when}` : flight,
    ).values(),
  ].map(([first]) => first);
  const named = sharesByName(context, flights);
  const inNamed = new Set(named.flat());
  const alike = sharesByTimetable(
    context,
    flights.filter((flight) => !inNamed.has(flight)),
  );
  return {
    code: "code-shares",
    column: context.table.columns.flight,
    text: "Some rows seem to be code shares: one aircraft under several flight numbers, which needs one slot.",
    findings: findingsOf(context.table, [...named, ...alike], "one aircraft with"),
    accept: "Count every row",
    reject: "Count each aircraft once",
  };
};

/** Each flight that some column of other rows names, followed by those rows. */
function sharesByName({ spareColumns }: CheckContext, flights: Flight[]): Flight[][] {
  const byName = new Map(flights.map((flight) => [`${flight.when} ${flight.name}`, flight]));
  const operatorOf = (flight: Flight): Flight => {
    const names = spareColumns.map(({ column }) => textOf(flight.at(column))).filter((text) => /\p{L}.*\d/u.test(text));
    return names.map((name) => byName.get(`${flight.when} ${withoutSpaces(keyOf(name))}`)).find(Boolean) ?? flight;
  };
  return [...groupBy(flights, operatorOf)]
    .map(([operator, group]) => [operator, ...group.filter((flight) => flight !== operator)])
    .filter((group) => group.length > 1);
}

function sharesByTimetable({ table, spareColumns }: CheckContext, flights: Flight[]): Flight[][] {
  const tails = spareColumns.filter(isRegistration).map(({ column }) => column);
  const clocks = timeColumns(table.columns);
  const hasTail = (flight: Flight): boolean =>
    tails.length > 0 && tails.every((column) => !isNothing(flight.at(column)));
  const [withTail, withoutTail] = [
    flights.filter(hasTail),
    flights.filter((flight) => !hasTail(flight) && flight.route),
  ];
  const timetableOf = (flight: Flight): string => `${flight.when} ${flight.route} ${textsIn(flight, clocks)}`;
  const sameAircraft = duplicateGroups(withTail, (flight) => `${timetableOf(flight)} ${textsIn(flight, tails)}`);
  // Rows of one carrier with no number are repeats.
  const alike = duplicateGroups(withoutTail, timetableOf).filter((group) =>
    group.some(({ number, carrier }) => number > 0 || carrier !== group[0].carrier),
  );

  // Rivals often leave for one city at one minute. With no second time, the sign is a carrier that never flies alone.
  const inGroups = new Set(alike.flat());
  const fliesAlone = new Set(flights.filter((flight) => !inGroups.has(flight)).map(({ carrier }) => carrier));
  const isShare = ({ carrier, number }: Flight): boolean => !fliesAlone.has(carrier) && number >= FIRST_SHARED_NUMBER;
  const isLikely = (group: Flight[]): boolean => {
    if (clocks.length === 1) return group.some(isShare) && !group.every(isShare);
    return (
      inGroups.size >= LEAST_SHARED * flights.length || new Set(group.map(({ carrier }) => carrier)).size < group.length
    );
  };
  return [...sameAircraft, ...alike.filter(isLikely)].map((group) =>
    group.toSorted((one, other) => one.number - other.number || 0),
  );
}

/** A timetable lists trains and buses among its flights. Their codes are also those of some airlines and airports. */
export const surfaceTransport: Check = ({ table, rows, spareColumns }) => {
  const { sheet, headerRow } = table.layout;
  const isSurface = (text: string): boolean => CELL_WORDS.surfaceCode.test(text) || CELL_WORDS.surfaceWord.test(text);
  const vehicleColumns = spareColumns.filter(({ column, words, role }) => {
    if (HEADER_WORDS.vehicle.test(words)) return true;
    if (role || HEADER_WORDS.descriptive.test(words) || !rows.some(({ at }) => isSurface(textOf(at(column)))))
      return false;
    const others = cellsUnder(sheet, headerRow, column).filter((cell) => !isSurface(textOf(cell)));
    return !kindsOf(others).some((kind) => kind === "airport" || kind === "airline");
  });
  const carried = rows.flatMap((row) => {
    const column = vehicleColumns.find((spare) => isSurface(textOf(row.at(spare.column))))?.column;
    return column === undefined ? [] : { ...row, column };
  });
  return {
    code: "not-flights",
    column: carried[0]?.column,
    text: "Some rows seem to be trains, buses or lorries, which need no slot.",
    findings: rowFindings(table, carried, ({ row, at, column }) => `row ${row + 1} says ${quoted(at(column))}`),
    accept: "Count every row",
    reject: "Leave them out",
  };
};
