import { groupBy, keyOf, problemAt, sum } from "../../common";
import { checkLimit } from "../../spreadsheet/limits";
import type { TableContext } from "../context";
import { chooseColumns } from "../columns/choose-columns";
import { cellOf, type TableSlots } from "../reading";
import { chooseAirport, isAt, placesOf } from "../rows/airport";
import { rowsOfDay } from "../rows/days";
import { withoutFoot } from "../rows/foot";
import { NOTE, TOTAL } from "../rows/left-out";
import { rowsChosen } from "../rows/only";
import { bodyRows } from "../rows/slot-rows";
import { Fault, isColumnTotal, isFilled, isTotalLabel, readCount, readName, textOf } from "../cells/values";
import { doubts } from "../warnings/doubts";
import { unusedColumnWarnings } from "../warnings/unused-columns";

/** A table of carriers and how many slots each holds. */
export function readTotals(context: TableContext): TableSlots {
  const { layout, notices, leftOut, faults } = context;
  const columns = chooseColumns(context, ["carrier"]);
  const countColumns = [columns.count, columns.arrivalCount, columns.departureCount].filter((it) => it !== undefined);
  const [countColumn] = countColumns;
  const body = [...bodyRows(layout, leftOut)].flatMap(({ row, at }) => {
    const [name, count] = [at(columns.carrier), at(countColumn)];
    const held = isFilled(count)
      ? readCount(count)
      : new Fault("The number of slots is blank. Fill it in, or write 0.");
    const labels = layout.sheet.rows[row].slice(layout.left, Math.max(columns.carrier!, countColumn) + 1);
    const isTotal =
      isTotalLabel(name) ||
      labels.some((it) => /^(sub-?|grand )?totals?:?$/i.test(textOf(it))) ||
      isColumnTotal(count) ||
      (!isFilled(name) && !!count?.formula);
    const isNote = held instanceof Fault && !/^\d/.test(textOf(count)) && /^$|:|(\S+ ){4}/.test(textOf(name));
    if (isTotal || isNote) {
      leftOut.add(row, isTotal ? TOTAL : NOTE);
      return [];
    }
    return { row, at, held, time: { minutes: 0 }, timeColumn: countColumn };
  });
  const chosen = rowsChosen(context, withoutFoot(context, columns, body));
  const places = chosen.map((row) => placesOf(row, columns));
  const airport = chooseAirport(context, columns, places);
  const atAirport = chosen.filter((row, at) => !airport || isAt(airport, places[at], row, columns, context));
  const rows = rowsOfDay(context, columns, atAirport);
  const holdings = rows.map(({ row, at, held }) => ({
    row,
    carrier: faults.check(row, columns.carrier!, "carrier", readName(at(columns.carrier), "carrier")) ?? "",
    held: sum(
      countColumns.map((it) => faults.check(row, it, "count", it === countColumn ? held : readCount(at(it))) ?? 0),
    ),
  }));
  faults.throwIfAny();
  const total = sum(holdings.map(({ held }) => held));
  checkLimit(layout.sheet.name, "slots", total);
  for (const { row, carrier } of holdings.filter(({ held }) => holdings.length > 2 && held * 2 === total)) {
    const text = `${carrier} has as many slots as all others together. If this row is their total, label it Total.`;
    notices.push(problemAt(cellOf(layout, row, columns.carrier!), "total-doubted", text));
  }

  const joined = [...groupBy(holdings, ({ carrier }) => keyOf(carrier)).values()].map(([first, ...more]) => {
    if (more.length > 0) {
      const text = `${first.carrier} has more than one row. Their slots are added together.`;
      notices.push(problemAt(cellOf(layout, more[0].row, columns.carrier!), "carrier-repeated", text));
    }
    return { ...first, held: first.held + sum(more.map(({ held }) => held)) };
  });
  notices.push(...doubts(context, { carrier: columns.carrier }, rows), ...unusedColumnWarnings(context, columns, rows));
  return { columns, slots: [], totals: joined, madeIds: false, needsListSheet: false };
}
