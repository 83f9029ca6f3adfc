import { groupBy, keyOf, problemAt, sum } from "../../common";
import type { Cell } from "../../spreadsheet/cells";
import { Fault, isColumnTotal, isFilled, isTotalLabel, readCount, readName, textOf } from "../cells/values";
import { checkLimit } from "../limits";
import { cellOf, countColumnsOf, type BodyRow, type Reading } from "../reading";
import { isAtAirport } from "./airport";
import { chooseAirportAndDay } from "./choose-airport";
import { withoutFoot } from "./foot";
import { NOTE, TOTAL } from "./left-out";
import type { TableSlots } from "./list";
import { rowsChosen } from "./only";
import { bodyRows } from "./rows";
import type { OpenTable } from "./table";

function readHeld(cell: Cell | undefined): number | Fault {
  return isFilled(cell) ? readCount(cell) : new Fault("The number of slots is blank. Fill it in, or write 0.");
}

/** The rows that name a carrier, as against totals, notes and footers. */
function carrierRows(table: OpenTable): BodyRow[] {
  const { layout, columns, leftOut } = table;
  const [countColumn] = countColumnsOf(columns);
  const isTotalRow = ({ row, at }: BodyRow): boolean => {
    const [name, count] = [at(columns.carrier), at(countColumn)];
    const labels = layout.sheet.rows[row].slice(layout.left, Math.max(columns.carrier!, countColumn) + 1);
    const isLabelled = isTotalLabel(name) || labels.some((it) => /^(sub-?|grand )?totals?:?$/i.test(textOf(it)));
    return isLabelled || isColumnTotal(count) || (!isFilled(name) && !!count?.formula);
  };
  const isNote = ({ at }: BodyRow): boolean =>
    readHeld(at(countColumn)) instanceof Fault &&
    !/^\d/.test(textOf(at(countColumn))) &&
    /^$|:|(\S+ ){4}/.test(textOf(at(columns.carrier)));
  const withoutTotals = leftOut.keep(bodyRows(table), (row) => !isTotalRow(row), TOTAL);
  return withoutFoot(
    table,
    columns,
    leftOut.keep(withoutTotals, (row) => !isNote(row), NOTE),
  );
}

/** A table of carriers and how many slots each holds. It gives a total for each row. */
export function readTotals(table: OpenTable): TableSlots {
  const { layout, columns, faults } = table;
  const countColumns = countColumnsOf(columns);
  // Days are chosen among movements, which have a time.
  const chosen = rowsChosen(table, carrierRows(table)).map((row) => ({
    ...row,
    time: { minutes: 0 },
    timeColumn: countColumns[0],
  }));
  const { rows, day } = chooseAirportAndDay(table, chosen, () => chosen.filter((row) => isAtAirport(table, row)));
  const totals = rows.map(({ row, at }) => ({
    row,
    carrier: faults.check(row, columns.carrier!, "carrier", readName(at(columns.carrier), "carrier")) ?? "",
    held: sum(
      countColumns.map(
        (column, place) => faults.check(row, column, "count", (place === 0 ? readHeld : readCount)(at(column))) ?? 0,
      ),
    ),
  }));
  checkLimit(layout.sheet.name, "slots", sum(totals.map(({ held }) => held)));
  return { slots: [], totals, needsListSheet: false, madeIds: false, day };
}

/** Adds each carrier's rows together, and says so. */
export function oneTotalEach({ layout, columns, notices }: OpenTable, totals: Reading["totals"]): Reading["totals"] {
  return [...groupBy(totals, ({ carrier }) => keyOf(carrier)).values()].map((own) => {
    const text = `${own[0].carrier} has more than one row. Their slots are added together.`;
    if (own.length > 1) notices.push(problemAt(cellOf(layout, own[1].row, columns.carrier!), "carrier-repeated", text));
    return { ...own[0], held: sum(own.map(({ held }) => held)) };
  });
}
