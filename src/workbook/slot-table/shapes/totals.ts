import { groupBy, keyOf, problemAt, sum } from "../../../common";
import { checkLimit } from "../../limits";
import { chooseColumns } from "../choose-columns";
import type { TableContext } from "../context";
import { cellOf, type Reading } from "../reading";
import { rowsOfDay } from "../rows/days";
import { NOTE, TOTAL } from "../rows/left-out";
import { bodyRows } from "../rows/slot-rows";
import { Fault, isColumnTotal, isFilled, isTotalLabel, readCount, readName, textOf } from "../values";

/** A table of carriers and how many slots each holds. */
export function readTotals(context: TableContext): Reading {
  const { layout, mapping, notices, leftOut, faults } = context;
  const columns = chooseColumns(layout, mapping, ["carrier", "count"], notices);
  const body = [...bodyRows(layout, leftOut)].flatMap(({ row, at }) => {
    const [name, count] = [at(columns.carrier), at(columns.count)];
    const held = isFilled(count)
      ? readCount(count)
      : new Fault("The number of slots is blank. Fill it in, or write 0.");
    const labels = layout.sheet.rows[row].slice(layout.left, Math.max(columns.carrier!, columns.count!) + 1);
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
    return { row, at, held, time: { minutes: 0 } };
  });
  const holdings = rowsOfDay(context, columns, body).map(({ row, at, held }) => ({
    row,
    carrier: faults.check(row, columns.carrier!, "carrier", readName(at(columns.carrier), "carrier")) ?? "",
    held: faults.check(row, columns.count!, "count", held) ?? 0,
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
  notices.push(...leftOut.notices());
  return { layout, columns, slots: [], totals: joined, madeIds: false, needsListSheet: false, notices };
}
