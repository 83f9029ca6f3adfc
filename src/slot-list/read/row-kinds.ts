import { keyOf } from "../../common";
import { formatShows, type Cell } from "../../spreadsheet/cells";
import { hasWrittenTime } from "../cells/grid-header";
import { looksLikeTime, readTime } from "../cells/time";
import { Fault, formulaFault, isColumnTotal, isFilled, isTotalLabel, textOf } from "../cells/values";
import type { BodyRow, Columns, Layout, SlotRow } from "../reading";

/** Tells a slot, however damaged, from a note, by its likeness to the rows that have a time and to their carriers. */
export function slotTest(
  columns: Columns,
  rows: SlotRow[],
  timed: SlotRow[],
  carriers: Set<string>,
): (row: SlotRow) => boolean {
  const shapes = new Set(timed.map(({ at }) => shapeOf(at(columns.id))));
  const lengths = new Set(timed.map(({ at }) => textOf(at(columns.id)).length));
  const isCarrier = (text: string): boolean => text !== "" && carriers.has(keyOf(text));
  const isWord = (cell: Cell | undefined): boolean => /^\S*[^\s:]$/.test(textOf(cell));

  const carrierOf = ({ at }: SlotRow): string => keyOf(textOf(at(columns.carrier)));
  const timedAt = new Map(timed.map((it) => [it.row, it]));
  // A carrier's name alone in a row is a heading, if the rows of every carrier begin under one.
  const headed = new Set(
    rows
      .filter(
        (it) =>
          !timedAt.has(it.row) && timedAt.has(it.row + 1) && carrierOf(timedAt.get(it.row + 1)!) === carrierOf(it),
      )
      .map(carrierOf),
  );
  const hasHeadings = [...carriers].every((carrier) => carrier === "" || headed.has(carrier));
  const firstRows = new Map(timed.toReversed().map((it) => [carrierOf(it), it.row]));

  return (slotRow) => {
    const { row, at, time, timeColumn } = slotRow;
    const [id, carrier, clock] = [columns.id, columns.carrier, timeColumn].map(at);
    const isAlone = [id, carrier, clock].filter(isFilled).length === 1;
    const isFooter = isDate(id ?? carrier) ? isAlone : isDate(carrier) && !shapes.has(shapeOf(id));
    const isPageNumber = isAlone && /^\d{1,3}$/.test(textOf(id)) && !lengths.has(textOf(id).length);
    if (isFooter || isPageNumber) return false;
    if (!(time instanceof Fault) || [id, carrier, clock].some(formulaFault)) return true;

    const words = textOf(id ?? carrier).split(/[ ,;]+/);
    const hasId = shapeOf(id).includes("9") && (isWord(id) || shapes.has(shapeOf(id)));
    const isHeading = hasHeadings && (carriers.size > 1 || row < firstRows.get(carrierOf(slotRow))!);
    const isAmongSlots = (timedAt.has(row - 1) || timedAt.has(row + 1)) && !isHeading;
    const hasCarrier = isCarrier(textOf(carrier)) && (!isAlone || isAmongSlots);
    const isInOneCell = words.length <= 4 && words.some(isCarrier) && looksLikeTime({ value: words.at(-1)! });
    const hasBadTime = isFilled(carrier) && isFilled(clock) && (timed.length === 0 || isWord(id ?? carrier));
    return hasId || hasCarrier || isInOneCell || hasBadTime;
  };
}

export function isDate(cell: Cell | undefined): boolean {
  return formatShows(cell?.format).date || /^\d{1,4}([-/.])\d{1,2}\1\d{1,4}$/.test(textOf(cell));
}

/** `DL 101` has the shape `aa 9`. */
function shapeOf(cell: Cell | undefined): string {
  return textOf(cell).replace(/\p{L}/gu, "a").replace(/\d+/g, "9");
}

/** A slot may have "Total" in its id or its carrier's name, but then it has all else that a slot needs. */
export function isTotal({ at }: BodyRow, { left }: Layout, columns: Columns): boolean {
  const [id, carrier, time] = [columns.id, columns.carrier, columns.time].map(at);
  if (columns.id === undefined && isColumnTotal(at(columns.count))) return true;
  if (columns.id === undefined && isTotalLabel(carrier)) return columns.count !== undefined || !hasWrittenTime([time]);
  if (![id, carrier, time].some(isColumnTotal) && ![id, carrier, time, at(left)].some(isTotalLabel)) return false;
  const isCount = (cell: Cell | undefined): boolean =>
    /^([1-9]\d*|0)?$/.test(textOf(cell)) && !formatShows(cell?.format).time;
  const isComplete = isFilled(carrier) && (columns.id === undefined || isFilled(id));
  if (!isComplete || readTime(time, true) instanceof Fault) {
    return isCount(time) || isCount(id) || isCount(carrier) || isTotalLabel(id) || columns.id === undefined;
  }
  return isCount(time) && isTotalLabel(id);
}
