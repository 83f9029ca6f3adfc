import { groupBy } from "../../engine/collections";
import type { Problem } from "../../engine/problem";
import { keyOf } from "../../engine/text";
import { chooseColumns } from "./choose-columns";
import { checkSlotCount, Faults } from "./faults";
import { LeftOut, NOTE, TOTAL } from "./left-out";
import { cellOf, problemAt, type Layout, type Mapping, type Totals } from "./reading";
import { bodyRows } from "./slot-rows";
import { Fault, isFilled, isTotalLabel, readCount, readName, textOf } from "./values";

/** A table of carriers and how many slots each holds. */
export function readTotals(layout: Layout, mapping: Mapping, notices: Problem[]): Totals {
  const columns = chooseColumns(layout, mapping, ["carrier", "count"], notices);
  const leftOut = new LeftOut(layout);
  const faults = new Faults(layout);
  const holdings = [...bodyRows(layout, leftOut)].flatMap(({ row, at }) => {
    const [name, count] = [at(columns.carrier), at(columns.count)];
    const held = isFilled(count)
      ? readCount(count)
      : new Fault("The number of slots is blank. Fill it in, or write 0.");
    const isTotal = isTotalLabel(name) || (!isFilled(name) && (isTotalLabel(at(layout.left)) || !!count?.formula));
    const isNote = held instanceof Fault && /^$|:|(\S+ ){4}/.test(textOf(name));
    if (isTotal || isNote) {
      leftOut.add(row, isTotal ? TOTAL : NOTE);
      return [];
    }
    const carrier = faults.check(row, columns.carrier!, "carrier", readName(name, "carrier")) ?? "";
    return { row, carrier, held: faults.check(row, columns.count!, "count", held) ?? 0 };
  });
  faults.throwIfAny();
  checkSlotCount(
    layout,
    holdings.reduce((total, { held }) => total + held, 0),
  );

  const joined = [...groupBy(holdings, ({ carrier }) => keyOf(carrier)).values()].map(([first, ...more]) => {
    if (more.length > 0) {
      const text = `${first.carrier} has more than one row. Their slots are added together.`;
      notices.push(problemAt(cellOf(layout, more[0].row, columns.carrier!), "carrier-repeated", text));
    }
    return { ...first, held: more.reduce((total, { held }) => total + held, first.held) };
  });
  notices.push(...leftOut.notices());
  return { kind: "totals", layout, columns, holdings: joined, notices };
}
