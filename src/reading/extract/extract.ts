// The second step of reading: a workbook and a recipe give slots. Nothing here guesses or asks. A row that the recipe
// does not leave out is a slot or an error.
import { InputError } from "../../common";
import { carrierKeys } from "../../engine/carriers";
import type { Groups } from "../../settings/groups";
import { findSheet, type Workbook } from "../../spreadsheet/cells";
import { WEEKDAYS } from "../cells/frequency";
import { asShown } from "../cells/merged";
import { columnsOf } from "../column-names";
import { checkLimit } from "../limits";
import type { Notice } from "../questions";
import { headerAt, headerProblem, type ColumnUse, type Layout, type Reading } from "../reading";
import type { Recipe } from "../recipe";
import { ROLE_NOUNS, ROLES } from "../roles";
import { readGrid, readMatrix } from "./grid";
import { giveIds, type EarlierIds } from "./ids";
import { UNTIMED } from "./left-out";
import { readList, withRecordedPicks } from "./list";
import { conditionsOf, eitherOf } from "./only";
import { columnCalled, locate, openTable, type OpenTable } from "./table";
import { readTotals } from "./totals";

const READERS = { list: readList, totals: readTotals, grid: readGrid, matrix: readMatrix };

export interface ExtractOptions extends EarlierIds {
  /** Made ids begin with the key of a carrier's group. */
  groups: Groups;
}

/** The slots that a recipe gives. Bad input is an `InputError` with every problem. */
export function extract(workbook: Workbook, recipe: Recipe, options: ExtractOptions): Reading {
  return extractAt(workbook, locate(asShown(workbook), recipe), recipe, options);
}

/** The same for a table that has been found already. */
export function extractAt(workbook: Workbook, layout: Layout, recipe: Recipe, options: ExtractOptions): Reading {
  const table = openTable(workbook, layout, recipe);
  const { day, ...found } = READERS[recipe.shape](table);
  const notices = table.leftOut.notices();
  const names = new Set([...found.slots, ...found.totals].map(({ carrier }) => carrier));
  if (names.size === 0) throw noSlots(table, notices);
  checkLimit(layout.sheet.name, "carriers", new Set([...names].map(carrierKeys(options.groups))).size);

  const only = conditionsOf(table).map(({ header, values }) => `${header} is ${eitherOf(values)}`);
  const scope = { airport: recipe.airport, day, only };
  const slots = withRecordedPicks(found.slots, options.groups);
  const madeIds = recipe.shape === "matrix" || (recipe.shape === "list" && table.columns.id === undefined);
  const numbering = madeIds ? giveIds(table, slots, scope, options.groups, options) : undefined;
  // Writing must see the cells as they are stored, and not as merging shows them.
  const stored = { ...layout, sheet: findSheet(workbook, layout.sheet.name)! };
  const uses = recipe.shape === "grid" || recipe.shape === "matrix" ? [] : columnUses(table);
  return { ...found, slots, layout: stored, recipe, columns: table.columns, notices, scope, uses, madeIds, numbering };
}

function noSlots({ layout, columns, recipe }: OpenTable, notices: Notice[]): InputError {
  const [given, lacking] = columns.departureTime === undefined ? ["arrival", "departure"] : ["departure", "arrival"];
  const text = notices.some(({ message }) => message.includes(UNTIMED))
    ? `${recipe.airport}'s rows are ${lacking}s, and only ${given} times are given. Add a column of ${lacking} times.`
    : recipe.shape === "grid" || recipe.shape === "matrix"
      ? "This row's times were taken for the header of a grid, but no slots stand under them. If the table is a list, head its columns Carrier and Time."
      : "There are no slots under this header. Put one slot in each row below it.";
  return new InputError([headerProblem(layout, layout.left, "no-slots", text)]);
}

/** Each of the user's columns, with what it is used for. */
function columnUses(table: OpenTable): ColumnUse[] {
  const { layout, columns, recipe, ours } = table;
  const roles = new Map(ROLES.toReversed().map((role) => [columns[role], role]));
  const otherUses = new Map([
    ...recipe.weekColumns.map(({ name, day }) => [columnCalled(layout, name), `runs on ${WEEKDAYS[day - 1]}`] as const),
    ...conditionsOf(table).map(({ column }) => [column, "chooses rows"] as const),
  ]);
  return columnsOf(layout).flatMap((it) => {
    const role = roles.get(it.column);
    const use = [role && ROLE_NOUNS[role], otherUses.get(it.column)].filter(Boolean).join(", ") || undefined;
    const isListed = (use || headerAt(layout, it.column)) && !ours.some(({ column }) => column === it.column);
    return isListed ? { ...it, role, use } : [];
  });
}
