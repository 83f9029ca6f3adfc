import { hasTimes } from "../../../analysis/input";
import { fromTo, sortedUnique, sum } from "../../../common";
import type { Settings } from "../../../settings/settings";
import { isFilled, quoted, textOf } from "../../cells/values";
import { shownText } from "../../extract/only";
import { countColumnsOf } from "../../extract/totals";
import { bodyRow, timeColumns, type BodyRow, type Reading } from "../../reading";
import type { Draft } from "../draft";
import { carrierDoubts } from "./carriers";
import { rowFindings, type Doubt, type Finding } from "./doubt";
import { flightDoubts } from "./flights";
import { hourDoubts, timeDoubts } from "./times";
import { GONE, unusedColumnDoubts } from "./unused-columns";

/** Every doubt about a table that has been read. Each heuristic need only notice a doubt: the user settles it. */
export function findDoubts(draft: Draft, reading: Reading, settings: Settings): Doubt[] {
  const rows = countedRows(draft, reading);
  const isTable = reading.uses.length > 0;
  const doubts = [
    ...hourDoubts(draft, reading, settings),
    ...carrierDoubts(draft, reading, settings),
    struckRows(draft, rows),
    rowsUnderHeading(draft, rows),
    ...(isTable ? unusedColumnDoubts(draft, reading, rows) : []),
    ...(isTable && hasTimes(reading)
      ? [...timeDoubts(draft, reading, rows), ...flightDoubts(draft, reading, rows), oddTimes(draft, rows)]
      : []),
    ...(hasTimes(reading) ? [] : [lastTotal(draft, reading)]),
  ];
  return doubts.filter(({ findings }) => findings.length > 0);
}

/** The rows that give a slot or a total. */
export function countedRows({ layout }: Draft, { slots, totals }: Reading): BodyRow[] {
  return sortedUnique([...slots, ...totals].map(({ row }) => row)).map((row) => bodyRow(layout, row));
}

function struckRows(draft: Draft, rows: BodyRow[]): Doubt {
  const { columns, known, recipe } = draft;
  const isGrid = columns.carrier === undefined;
  const telling = isGrid
    ? known
    : [columns.id, columns.carrier, columns.flight, ...timeColumns(columns), ...countColumnsOf(columns)];
  return {
    code: "struck-through",
    text: `Some ${isGrid ? "cells" : "rows"} are struck through.${isGrid ? " To leave one out, clear it." : ""}`,
    findings: rowFindings(
      draft,
      rows.filter(({ at }) => telling.some((column) => at(column)?.struck)),
    ),
    accept: "Count them",
    reject: recipe.shape === "list" || recipe.shape === "totals" ? "Leave them out" : undefined,
  };
}

/** The rows from a heading such as "Withdrawn slots" to the next heading. */
function rowsUnderHeading(draft: Draft, rows: BodyRow[]): Doubt {
  const { sheet, headerRow } = draft.layout;
  const counted = new Set(rows.map(({ row }) => row));
  const findings: Finding[] = [];
  let section: Finding | undefined;
  for (const row of fromTo(headerRow + 1, rows.at(-1)!.row)) {
    const cells = counted.has(row) ? [] : (sheet.rows[row]?.filter(isFilled) ?? []);
    if (counted.has(row)) section?.rows.push(row);
    if (cells.length !== 1) continue;
    const [key, shown] = [textOf(cells[0]), `row ${row + 1} says ${quoted(cells[0])}`];
    section = GONE.test(key) ? { key, rows: [], shown } : undefined;
    if (section) findings.push(section);
  }
  return {
    code: "row-doubted",
    text: "Some rows stand under a heading that seems to say that they do not count.",
    findings: findings.filter((it) => it.rows.length > 0),
    accept: "Count them",
    reject: "Leave them out",
  };
}

/** A bare small number among written times may be the count of a summary row. */
function oddTimes(draft: Draft, rows: BodyRow[]): Doubt {
  const [column, second] = timeColumns(draft.columns);
  const bare = rows.filter(({ at }) => /^[1-9]\d{0,2}$/.test(textOf(at(column))));
  const isRare =
    second === undefined && bare.length * 10 < rows.length && rows.some(({ at }) => /^0|:/.test(shownText(at(column))));
  return {
    code: "row-doubted",
    column,
    text: "A bare number stands among the written times. Its row may be a summary.",
    findings: isRare ? rowFindings(draft, bare) : [],
    accept: "Count them",
    reject: "Leave them out",
  };
}

function lastTotal(draft: Draft, { totals }: Reading): Doubt {
  const last = totals.at(-1)!;
  const isSumOfOthers = totals.length > 2 && last.held * 2 === sum(totals.map(({ held }) => held));
  return {
    code: "total-doubted",
    column: draft.columns.carrier,
    text: `${last.carrier} has as many slots as all others together, so this row may be their total.`,
    findings: isSumOfOthers ? rowFindings(draft, [last]) : [],
    accept: "It is a carrier",
    reject: "Leave it out",
  };
}
