import { groupBy, keyOf, type DoubtCode } from "../../common";
import type { Cell } from "../../spreadsheet/cells";
import { looksLikeDate } from "../cells/dates";
import type { Time } from "../cells/time";
import { Fault, isFilled, isTotalLabel, readStatus, textOf } from "../cells/values";
import { CELL_WORDS } from "../vocabulary/words";
import { FOOTER } from "./left-out";
import { rowKey, type OpenTable } from "./table";
import { timeColumns, type BodyRow, type Columns, type Layout } from "../reading";

const MOST_FOOT_ROWS = 40;
const ROWS_COMPARED = 2000;

export function isStatistic(cell: Cell | undefined): boolean {
  return CELL_WORDS.statistic.test(textOf(cell));
}

/** The kind of text that a cell holds: `DL_101` and `B6_7` are codes, `J. Smith` is words, and `14:32` is `9:9`. */
function kindOf(cell: Cell | undefined): string {
  const text = textOf(cell);
  if (typeof cell?.value === "number") return looksLikeDate(cell) ? "date" : "code";
  if (/\b\d{1,4}([-/.])\d\d?\1\d{2,4}\b|\b\d\d? [a-z]{3,9} \d{4}\b/i.test(text)) return "date";
  if (/^[\p{Lu}\d_#/-]+$/u.test(text) && (/\d/.test(text) || text.length <= 4)) return "code";
  return text.includes(":") ? text.replace(/\d+/g, "9").replace(/\p{L}+/gu, "a") : text && "words";
}

type FootRow = BodyRow & { time?: Time | Fault };

/** The rows less their footer. A footer that could as well be slots, and a last row that is merely odd, are asked about later. */
export function withoutFoot<Row extends FootRow>(table: OpenTable, columns: Columns, rows: Row[]): Row[] {
  const { layout, answers, leftOut } = table;
  if (answers.keepFoot) return rows;
  const { footers, odd } = findFoot(layout, columns, rows);
  // A row that the user has been asked about is the same row once a sort has taken it from the foot.
  const withAnswered = (code: DoubtCode, found: Row[]): Row[] =>
    Object.keys(answers.decisions ?? {}).some((key) => key.startsWith(`${code} `))
      ? rows.filter((row) => found.includes(row) || answers.decisions![`${code} ${rowKey(table, row)}`])
      : found;
  const couldBeSlot = ({ at, time }: Row): boolean =>
    !(time instanceof Fault) && /\p{L}/u.test(textOf(at(columns.carrier))) && kindOf(at(columns.carrier)) !== "date";

  table.foot = { leftOut: withAnswered("footer", footers.filter(couldBeSlot)), odd: withAnswered("row-doubted", odd) };
  const gone = new Set([...footers, ...table.foot.leftOut]);
  return leftOut.keep(rows, (row) => !gone.has(row), FOOTER);
}

/** The foot of a table is its last rows, for as long as their ids or their carriers are unlike all those above. */
function findFoot<Row extends FootRow>(layout: Layout, columns: Columns, rows: Row[]): { footers: Row[]; odd: Row[] } {
  const carrierOf = ({ at }: BodyRow): string => keyOf(textOf(at(columns.carrier)));
  const carrierSince = firstPlaces(rows, carrierOf, 0);
  const kindsSince = [columns.id, columns.carrier, ...timeColumns(columns)].map((column) =>
    firstPlaces(rows, ({ at }) => kindOf(at(column)), rows.length - ROWS_COMPARED),
  );
  const strangeSince = (row: BodyRow): number =>
    columns.id === undefined ? carrierSince(row) : Math.max(kindsSince[0](row), kindsSince[1](row));
  let start = Math.max(1, rows.length - MOST_FOOT_ROWS);
  while (rows.slice(start).some((row) => strangeSince(row) < start)) start++;

  const foot = rows.slice(start);
  const gap = foot.findIndex(({ row }) => !layout.sheet.rows[row - 1]?.some(isFilled));
  // A word that several rows have in one column, such as `Approved`, is a value of that column and no label.
  const hasLabelIn = (row: BodyRow, column: number | undefined): boolean =>
    (isStatistic(row.at(column)) || CELL_WORDS.stamp.test(textOf(row.at(column)))) &&
    (column !== columns.status || column === undefined) &&
    !rows.some((other) => other !== row && textOf(other.at(column)) === textOf(row.at(column)));
  const verdicts = groupBy(foot, (row) => {
    const [hasNewCarrier, isApart] = [carrierSince(row) >= start, gap >= 0 && foot.indexOf(row) >= gap];
    const oddities = kindsSince.filter((since) => since(row) >= start).length + Number(isApart);
    const isLabelled = [layout.left, columns.id, columns.carrier].some((column) => hasLabelIn(row, column));
    const isSound = CELL_WORDS.airline.test(carrierOf(row)) || isNobody(carrierOf(row));
    if (isLabelled && (columns.id === undefined ? !isSound : kindsSince[0](row) >= start)) return "footer";
    if (columns.id !== undefined && isTotalLabel(row.at(columns.id))) return "odd";
    if (isSound || !hasNewCarrier) return "slot";
    if (kindOf(row.at(columns.id)) === "date" || (isApart && row.time instanceof Fault && oddities > 2))
      return "footer";
    const isAlone = foot.filter((other) => carrierOf(other) === carrierOf(row)).length === 1;
    const hasUsualId = columns.id !== undefined && kindsSince[0](row) < start && !isApart;
    return isAlone && oddities > 0 && !hasUsualId ? "odd" : "slot";
  });
  const lastSlot = verdicts.get("slot")?.at(-1)!.row ?? -1;
  const odd =
    verdicts.get("odd")?.filter((it) => it.row > lastSlot && !CELL_WORDS.placeholder.test(carrierOf(it))) ?? [];
  // A row with a written time that is labelled as a total is one, or else a slot of a carrier with such a name.
  const totals = columns.id === undefined ? rows.filter(({ at }) => isTotalLabel(at(columns.carrier))) : [];
  return { footers: [...totals, ...(verdicts.get("footer") ?? [])], odd: odd.filter((it) => !totals.includes(it)) };
}

/** Makes the function that gives the place of the first row, from `from` on, that has the same key as a given row. */
function firstPlaces(rows: BodyRow[], key: (row: BodyRow) => string, from: number): (row: BodyRow) => number {
  const places = new Map<string, number>();
  for (let at = rows.length - 1; at >= Math.max(0, from); at--) places.set(key(rows[at]), at);
  return (row) => places.get(key(row))!;
}

function isNobody(carrier: string): boolean {
  return carrier === "" || readStatus({ value: carrier }) === "unused";
}
