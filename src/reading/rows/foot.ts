import { groupBy, keyOf, problemAt } from "../../common";
import type { Cell } from "../../spreadsheet/cells";
import { looksLikeDate } from "../cells/dates";
import type { Time } from "../cells/time";
import { Fault, isFilled, quoted, readStatus, textOf } from "../cells/values";
import type { TableContext } from "../context";
import { cellOf, timeColumns, type BodyRow, type Columns } from "../reading";

/** How the line starts that a report prints under its table. */
const STAMP =
  /^(©|\(c\)|(printed|print|generated|exported|export|extracted|downloaded|prepared|produced|created|compiled|issued|updated|last|revised|run|report|source|page|as (of|at)|copyright|confidential|notes?|end of|approved|checked|signed|author|user|date|time|version)\b)/i;

/** The label of a row or a column that is worked out from the others. */
const STATISTIC =
  /^((hourly|daily|overall|grand) )?(average|avg|mean|median|max(imum)?|min(imum)?|peak|share|percent(age)?|%|difference|diff|variance|check|balance|spare|headroom|std\.? ?dev)\.?( (per|of|by) .+| \(.*\))?:?$/i;

const MOST_FOOT_ROWS = 40;
const ROWS_COMPARED = 2000;
const AIRLINE = /\bair|aviation|jet|wings/i;

export function isStatistic(cell: Cell | undefined): boolean {
  return STATISTIC.test(textOf(cell));
}

/** The kind of text that a cell holds: `DL_101` and `B6_7` are codes, `J. Smith` is words, and `14:32` is `9:9`. */
function kindOf(cell: Cell | undefined): string {
  const text = textOf(cell);
  if (typeof cell?.value === "number") return looksLikeDate(cell) ? "date" : "code";
  if (/\b\d{1,4}([-/.])\d\d?\1\d{2,4}\b|\b\d\d? [a-z]{3,9} \d{4}\b/i.test(text)) return "date";
  if (/^[\p{Lu}\d_#/-]+$/u.test(text) && (/\d/.test(text) || text.length <= 4)) return "code";
  return text.includes(":") ? text.replace(/\d+/g, "9").replace(/\p{L}+/gu, "a") : text && "words";
}

/**
 * The foot of a table is its last rows, for as long as their ids or their carriers are unlike all those above.
 * A row there that also reads like a footer or a statistic is left out. One that is merely odd is doubted.
 */
export function withoutFoot<Row extends BodyRow & { time?: Time | Fault }>(
  context: TableContext,
  columns: Columns,
  rows: Row[],
): Row[] {
  const { layout, mapping, leftOut, notices } = context;
  if (mapping.keepFoot) return rows;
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
  const verdicts = groupBy(foot, (row) => {
    const [hasNewCarrier, isApart] = [carrierSince(row) >= start, gap >= 0 && foot.indexOf(row) >= gap];
    const oddities = kindsSince.filter((since) => since(row) >= start).length + Number(isApart);
    const isLabelled = [layout.left, columns.id, columns.carrier]
      .map(row.at)
      .some((cell) => isStatistic(cell) || STAMP.test(textOf(cell)));
    const isSound = AIRLINE.test(carrierOf(row)) || isNobody(carrierOf(row));
    if (isLabelled && (columns.id === undefined ? !isSound : kindsSince[0](row) >= start)) return "left out";
    if (isSound || !hasNewCarrier) return "counts";
    if (kindOf(row.at(columns.id)) === "date" || (isApart && row.time instanceof Fault && oddities > 2))
      return "left out";
    const isAlone = foot.filter((other) => carrierOf(other) === carrierOf(row)).length === 1;
    return isAlone && oddities > 0 ? "doubted" : "counts";
  });

  const keep = {
    flag: "--keep-foot if they are slots",
    choices: [{ label: "Count them", mapping: { keepFoot: true } }],
  };
  const footers = verdicts.get("left out") ?? [];
  for (const { row } of footers) leftOut.add(row, "at the foot, and unlike the slots above", keep);
  const lastSound = verdicts.get("counts")?.at(-1)!.row ?? -1;
  for (const { row, at } of verdicts.get("doubted")?.filter(({ row }) => row > lastSound) ?? []) {
    const text = `Row ${row + 1} is unlike the rows above it, but counts, with ${quoted(at(columns.carrier))} as a carrier. If it is a footer, move it to another sheet.`;
    notices.push(problemAt(cellOf(layout, row, columns.carrier!), "row-doubted", text));
  }
  return footers.length > 0 ? rows.filter((row) => !footers.includes(row)) : rows;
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
