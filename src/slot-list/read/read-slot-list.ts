// The one reader: a table and its mapping give slots, and the questions that they raise. It never guesses a column.
import { InputError } from "../../common";
import { carrierKeys } from "../../engine/carriers";
import type { Settings } from "../../settings/settings";
import { findSheet, type Workbook } from "../../spreadsheet/cells";
import { WEEKDAYS } from "../cells/frequency";
import { runChecks, withoutRows } from "../checks/checks";
import { Decisions } from "../checks/doubt";
import { columnsOf } from "../column-names";
import { giveIds, type EarlierIds } from "../ids/made-ids";
import { checkLimit } from "../limits";
import { headerAt, headerProblem, rowsOf, timeColumns, type ColumnUse, type Reading } from "../reading";
import { ROLE_NOUNS, ROLES } from "../roles";
import { readGridOrMatrix } from "./grid";
import { BY_YOUR_ANSWER, UNTIMED } from "./left-out";
import { readList, withRecordedPicks, type TableSlots } from "./list";
import { lostExtraBase, noticesOn } from "./notices";
import { conditionsOf, eitherOf } from "./only";
import { excludedAmong, type OpenTable } from "./table";
import { oneTotalEach, readTotals } from "./totals";

export interface ReadOptions extends EarlierIds {
  settings: Settings;
}

/** What the rows give before any check. The table's `faults` then hold all that is wrong with its cells. */
export function readRows(table: OpenTable): TableSlots {
  const { columns } = table;
  if (columns.carrier === undefined) return readGridOrMatrix(table);
  return timeColumns(columns).length > 0 ? readList(table) : readTotals(table);
}

/** Checks what the rows gave, leaves out those that the user has decided against, and gives ids where there are none. */
export function finishReading(
  workbook: Workbook,
  table: OpenTable,
  found: TableSlots,
  { settings, ...earlierIds }: ReadOptions,
  decisions: Decisions,
): Reading {
  const { layout, columns, mapping, leftOut } = table;
  const excluded = mapping.excludedRows ? excludedAmong(table, rowsOf(layout, found)).map(({ row }) => row) : [];
  const uses = columns.carrier === undefined ? [] : columnUses(table);
  const candidates = withoutRows(table, found, excluded, "as when the draw was made");
  refuseIfEmptyOrTooMany(table, candidates, settings);
  const checked = runChecks({ table, list: candidates, uses, settings }, decisions);
  refuseIfEmptyOrTooMany(table, checked, settings);

  const only = conditionsOf(table).map(({ header, values }) => `${header} is ${eitherOf(values)}`);
  const scope = { airport: table.scope.airport, day: found.day, only };
  const list = {
    slots: withRecordedPicks(checked.slots, settings.groups),
    totals: oneTotalEach(table, checked.totals),
  };
  const ids = found.madeIds
    ? giveIds(table, list.slots, scope, settings, earlierIds, decisions)
    : { hasUnwrittenIds: false };
  const reading: Reading = {
    ...list,
    ...ids,
    ...decisions.questionsOn(list, settings),
    // Writing must see the cells as they are stored, and not as merging shows them.
    layout: { ...layout, sheet: findSheet(workbook, layout.sheet.name)! },
    mapping: { ...mapping, answers: decisions.answersToStore() },
    isFirstReading: decisions.isFirstReading,
    columns,
    scope,
    uses,
    leftOut: leftOut.byReason(),
    madeIds: found.madeIds,
    needsListSheet: found.needsListSheet,
    notices: [],
  };
  const ofCells = noticesOn(workbook, table, reading);
  const notices = [...lostExtraBase(reading, settings), ...decisions.warnings(), ...table.notices, ...ofCells];
  return { ...reading, notices: [...notices, ...leftOut.notices()] };
}

function refuseIfEmptyOrTooMany(table: OpenTable, { slots, totals }: TableSlots, { groups }: Settings): void {
  const names = new Set([...slots, ...totals].map(({ carrier }) => carrier));
  if (names.size === 0) throw noSlots(table);
  checkLimit(table.layout.sheet.name, "carriers", new Set([...names].map(carrierKeys(groups))).size);
}

function noSlots({ layout, columns, scope, leftOut }: OpenTable): InputError {
  const [given, lacking] = columns.departureTime === undefined ? ["arrival", "departure"] : ["departure", "arrival"];
  const reasons = leftOut.byReason().map(({ reason }) => reason);
  let text = "There are no slots under this header. Put one slot in each row below it.";
  if (reasons.some((reason) => reason.includes(UNTIMED)))
    text = `${scope.airport}'s rows are ${lacking}s, and only ${given} times are given. Add a column of ${lacking} times.`;
  else if (reasons.some((reason) => reason.startsWith(BY_YOUR_ANSWER)))
    text = "Your answers leave out every row. Change one of them.";
  else if (columns.carrier === undefined)
    text =
      "This row's times were taken for the header of a grid, but no slots stand under them. If the table is a list, head its columns Carrier and Time.";
  return new InputError([headerProblem(layout, layout.left, "no-slots", text)]);
}

/** Each of the user's columns, with what it is used for. */
function columnUses(table: OpenTable): ColumnUse[] {
  const { layout, columns, weekColumns, ours } = table;
  const roles = new Map(ROLES.toReversed().map((role) => [columns[role], role]));
  const otherUses = new Map([
    ...weekColumns.map(({ column, day }) => [column, `runs on ${WEEKDAYS[day - 1]}`] as const),
    ...conditionsOf(table).map(({ column }) => [column, "chooses rows"] as const),
  ]);
  return columnsOf(layout).flatMap((it) => {
    const role = roles.get(it.column);
    const use = [role && ROLE_NOUNS[role], otherUses.get(it.column)].filter(Boolean).join(", ") || undefined;
    const isListed = (use || headerAt(layout, it.column)) && !ours.some(({ column }) => column === it.column);
    return isListed ? { ...it, role, use } : [];
  });
}
