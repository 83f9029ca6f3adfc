import { groupBy, keyOf, problemAt } from "../../common";
import { Fault, isColumnTotal, isFilled, isTotalLabel, textOf } from "../cells/values";
import { isAtAirport } from "../extract/airport";
import { NOTE, TOTAL } from "../extract/left-out";
import { rowsChosen } from "../extract/only";
import { bodyRows } from "../extract/rows";
import { asMovements, countColumnsOf, readHeld } from "../extract/totals";
import { cellOf, type BodyRow } from "../reading";
import { chooseAirportAndDay } from "./airport";
import { findWeekColumns } from "./calendar-sources";
import { checkConditions } from "./conditions";
import { leaveOutIf, type Draft } from "./draft";
import { withoutFoot } from "./foot";

/** Settles which rows of a table of totals are carriers. */
export function detectTotals(draft: Draft): void {
  const { layout, columns } = draft;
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

  findWeekColumns(draft);
  const body = leaveOutIf(draft, leaveOutIf(draft, bodyRows(draft), isTotalRow, TOTAL), isNote, NOTE);
  const rows = withoutFoot(draft, columns, body);
  checkConditions(draft, rows);
  const chosen = asMovements(columns, rowsChosen(draft, rows));
  chooseAirportAndDay(draft, chosen, () => chosen.filter((row) => isAtAirport(draft, row)));

  for (const [first, second] of groupBy(chosen, ({ at }) => keyOf(textOf(at(columns.carrier)))).values()) {
    if (!second || draft.recipe.day || draft.recipe.airport) continue;
    const text = `${textOf(first.at(columns.carrier))} has more than one row. Their slots are added together.`;
    draft.notices.push(problemAt(cellOf(layout, second.row, columns.carrier!), "carrier-repeated", text));
  }
}
