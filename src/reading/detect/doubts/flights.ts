// One flight needs one slot, however many rows it has. The same carrier and time alone is no sign of one flight: that is
// normal in a slot list.
import { groupBy, keyOf, sortedUnique } from "../../../common";
import { isFilled, textOf } from "../../cells/values";
import { rowRanges } from "../../extract/left-out";
import { rowText } from "../../extract/table";
import { countColumnsOf } from "../../extract/totals";
import { headerAt, timeColumns, type BodyRow, type Reading } from "../../reading";
import { isOnTimeData, wordsOf } from "../columns/headers";
import type { Draft } from "../draft";
import { shownRow, type Doubt, type Finding } from "./doubt";

const TAIL = /\b(tail\w*|reg|registration)\b/;

/** The share of a schedule's rows that must fly together before it is more than two rivals with the same timetable. */
const LEAST_SHARED = 0.03;
const MOST_RETIMED = 0.1;
/** A code share's flight number has four digits. */
const FIRST_SHARED_NUMBER = 1000;

export function flightDoubts(draft: Draft, { slots }: Reading, rows: BodyRow[]): Doubt[] {
  const { layout, columns, known } = draft;
  if (countColumnsOf(columns).length > 0) return [];
  const slotAt = new Map(slots.toReversed().map((slot) => [slot.row, slot]));
  const routeColumns = (["origin", "destination", "route"] as const).flatMap(
    (role) => columns[role] ?? layout.roles[role]?.[0].column ?? [],
  );
  const textsIn = ({ row }: BodyRow, among: number[]): string => keyOf(rowText(layout.sheet, among, row));
  const whenOf = ({ row }: BodyRow): string => `${slotAt.get(row)!.time} ${slotAt.get(row)!.direction}`;
  const flightOf = (it: BodyRow): string => keyOf(textOf(it.at(columns.flight))).replaceAll(" ", "");
  const numberOf = (it: BodyRow): number => Number(/\d+(?=[A-Z]?$)/.exec(flightOf(it))?.[0]);
  const carrierOf = ({ row }: BodyRow): string => keyOf(slotAt.get(row)!.carrier);
  const withCompany = (among: BodyRow[], key: (row: BodyRow) => string): BodyRow[][] =>
    [...groupBy(among, key).values()].filter((group) => group.length > 1);
  const findingsOf = (groups: BodyRow[][], verb: string): Finding[] =>
    groups.map(([first, ...others]) => ({
      key: `${carrierOf(first)} ${flightOf(first)} ${whenOf(first)} ×${others.length + 1}`,
      rows: others.map(({ row }) => row),
      shown: `${rowRanges(sortedUnique(others.map(({ row }) => row)))}: ${verb} ${shownRow(draft, first.row)}`,
    }));

  // Without a flight number, a flight is known by a row that has a route and is the same all through.
  const identityOf = (it: BodyRow): string =>
    numberOf(it) > 0
      ? `${carrierOf(it)} ${numberOf(it)} ${whenOf(it)} ${textsIn(it, routeColumns)}`
      : routeColumns.length > 0
        ? textsIn(it, known)
        : `${it.row}`;
  const repeats = withCompany(rows, identityOf);
  const repeated = new Set(repeats.flatMap((group) => group.slice(1)));
  const distinct = rows.filter((it) => !repeated.has(it));

  // A flight that was retimed may have kept its old row. Where many recur, their numbers do not tell flights apart.
  const numbered = routeColumns.length > 0 && !isOnTimeData(layout) ? distinct.filter((it) => numberOf(it) > 0) : [];
  const recurring = withCompany(
    numbered,
    (it) => `${carrierOf(it)} ${flightOf(it)} ${slotAt.get(it.row)!.direction} ${textsIn(it, routeColumns)}`,
  );
  const retimed = recurring.flat().length <= MOST_RETIMED * rows.length ? recurring : [];

  // A code share names the flight that really flies, or else has that flight's aircraft, or its route and both its times.
  const flights = new Map(distinct.map((it) => [`${whenOf(it)} ${flightOf(it)}`, it]));
  const spare = known.filter((column) => !Object.values(columns).includes(column));
  const namedBy = (it: BodyRow): BodyRow | undefined =>
    spare
      .map(
        (column) =>
          /\p{L}.*\d/u.test(textOf(it.at(column))) &&
          flights.get(`${whenOf(it)} ${textsIn(it, [column]).replaceAll(" ", "")}`),
      )
      .find((other): other is BodyRow => !!other);
  const byName =
    columns.flight === undefined
      ? []
      : [...groupBy(distinct, (it) => namedBy(it) ?? it)].map(([main, group]) => [
          main,
          ...group.filter((it) => it !== main),
        ]);
  const tails = spare.filter((column) => TAIL.test(wordsOf(headerAt(layout, column))));
  const clocks = timeColumns(columns);
  const canTell = !isOnTimeData(layout) && (tails.length > 0 || routeColumns.length > 0);
  const flown = canTell ? distinct.filter((it) => tails.every((column) => isFilled(it.at(column)))) : [];
  const alike = withCompany(flown, (it) => `${whenOf(it)} ${textsIn(it, [...routeColumns, ...clocks, ...tails])}`);
  // Rivals often leave for one city at one minute. With no second time, the sign is a carrier that never flies alone.
  const inCompany = new Set(alike.flat());
  const fliesAlone = new Set(flown.filter((it) => !inCompany.has(it)).map(carrierOf));
  const isShare = (it: BodyRow): boolean => !fliesAlone.has(carrierOf(it)) && numberOf(it) >= FIRST_SHARED_NUMBER;
  const hasOneTime = tails.length === 0 && clocks.length === 1;
  const together = hasOneTime ? alike.filter((group) => group.some(isShare) && !group.every(isShare)) : alike;
  const isCommon = hasOneTime || tails.length > 0 || together.flat().length >= LEAST_SHARED * rows.length;
  const byRoute = together
    .filter((group) => isCommon || new Set(group.map(carrierOf)).size < group.length)
    .map((group) => group.toSorted((a, b) => numberOf(a) - numberOf(b) || 0));
  const named = byName.filter((group) => group.length > 1);

  return [
    {
      code: "repeated-flights",
      column: columns.flight,
      text: "Some flights appear more than once, and each row would count as a slot.",
      findings: [...findingsOf(repeats, "the same as"), ...findingsOf(retimed, "at another time, the flight of")],
      accept: "Count every row",
      reject: "Leave the repeats out",
    },
    {
      code: "code-shares",
      column: columns.flight,
      text: "Some rows seem to be code shares: one aircraft under several flight numbers, which needs one slot.",
      findings: findingsOf(named.length > 0 ? named : byRoute, "one aircraft with"),
      accept: "Count every row",
      reject: "Count each aircraft once",
    },
  ];
}
