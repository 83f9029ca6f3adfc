// Rows that may be no slots, by how they look or where they stand.
import { fromTo, sum } from "../../common";
import { isFilled, quoted, textOf } from "../cells/values";
import { shownText } from "../read/only";
import { bodyRow, countColumnsOf, timeColumns, type BodyRow } from "../reading";
import { CELL_WORDS } from "../vocabulary/words";
import type { Check, CheckContext } from "./context";
import { rowFindings, type Finding } from "./doubt";

/** The reader has left these rows out already. */
export const footer: Check = ({ table }) => ({
  code: "footer",
  column: table.columns.carrier,
  text: "The end of the table reads like a footer, but could be slots.",
  findings: rowFindings(table, table.foot.leftOut),
  accept: "Leave them out",
  others: [{ label: "Count them", answers: { keepFoot: true } }],
  isLikelyRight: true,
});

/** These share one code, and so one question. */
export const oddRows: Check = (context) => {
  const { table, rows } = context;
  const counted = new Set(rows.map(({ row }) => row));
  const atFoot = table.foot.odd.filter(({ row }) => counted.has(row));
  const bare = rowsWithBareNumbers(context).filter(({ row }) => !atFoot.some((odd) => odd.row === row));
  const kinds = Object.entries({
    "The end of the table is unlike the rows above it, and could be a footer.": rowFindings(table, atFoot),
    "Some rows stand under a heading that seems to say that they do not count.": rowsUnderHeadings(context, counted),
    "A bare number stands among the written times. Its row may be a summary.": rowFindings(table, bare),
  }).filter(([, findings]) => findings.length > 0);
  return {
    code: "row-doubted",
    alias: kinds.length === 1 && atFoot.length > 0 ? "footer" : undefined,
    column: table.columns.carrier,
    text: kinds.map(([text]) => text).join(" "),
    findings: kinds.flatMap(([, findings]) => findings),
    accept: "Count them",
    reject: "Leave them out",
  };
};

/** A finding for each heading such as "Withdrawn slots", with the rows from it to the next heading. */
function rowsUnderHeadings({ table, rows }: CheckContext, counted: Set<number>): Finding[] {
  const { sheet, headerRow } = table.layout;
  const sections: Finding[] = [];
  let section: Finding | undefined;
  for (const row of fromTo(headerRow + 1, rows.at(-1)!.row)) {
    if (counted.has(row)) section?.rows.push(row);
    const cells = counted.has(row) ? [] : (sheet.rows[row] ?? []);
    const first = cells.find(isFilled);
    if (!first || cells.findIndex(isFilled) !== cells.findLastIndex(isFilled)) continue;
    const isGone = CELL_WORDS.gone.test(textOf(first));
    section = isGone ? { key: textOf(first), rows: [], shown: `row ${row + 1} says ${quoted(first)}` } : undefined;
    if (section) sections.push(section);
  }
  return sections.filter((finding) => finding.rows.length > 0);
}

/** A bare small number among written times may be the count of a summary row. */
function rowsWithBareNumbers({ table, rows }: CheckContext): BodyRow[] {
  const [column, second] = timeColumns(table.columns);
  if (column === undefined || second !== undefined) return [];
  const bare = rows.filter(({ at }) => /^[1-9]\d{0,2}$/.test(textOf(at(column))));
  return bare.length * 10 < rows.length && rows.some(({ at }) => /^0|:/.test(shownText(at(column)))) ? bare : [];
}

export const lastTotal: Check = ({ table, list: { totals } }) => {
  const last = totals.at(-1);
  if (!last || totals.length < 3 || last.held * 2 !== sum(totals.map(({ held }) => held))) return [];
  return {
    code: "total-doubted",
    column: table.columns.carrier,
    text: `${last.carrier} has as many slots as all others together, so this row may be their total.`,
    findings: rowFindings(table, [bodyRow(table.layout, last.row)]),
    accept: "It is a carrier",
    reject: "Leave it out",
  };
};

export const struckRows: Check = ({ table, rows }) => {
  const { columns, userColumns } = table;
  const isGrid = columns.carrier === undefined;
  const telling = isGrid
    ? userColumns
    : [columns.id, columns.carrier, columns.flight, ...timeColumns(columns), ...countColumnsOf(columns)];
  return {
    code: "struck-through",
    text: isGrid ? "Some cells are struck through. To leave one out, clear it." : "Some rows are struck through.",
    findings: rowFindings(
      table,
      rows.filter(({ at }) => telling.some((column) => at(column)?.struck)),
    ),
    accept: "Count them",
    reject: isGrid ? undefined : "Leave them out",
  };
};
