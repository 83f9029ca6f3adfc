// A header that could mean several things is settled by its cells: `From` heads airports or dates, `Arr` times or counts.
import type { Cell, Sheet } from "../spreadsheet/cells";
import { readRoute } from "./cells/airports";
import { endsOfPeriod, looksLikeDate, monthOf } from "./cells/dates";
import { readDirection, textOf } from "./cells/values";
import { cellsUnder, holdsTimes, isTime, mostAre } from "./column-kinds";
import { meaningsOf, type Meaning } from "./header-meanings";
import { TIME_ROLES, type Role } from "./roles";

const isPlace = (cell: Cell): boolean => /^\D{3,}$/.test(textOf(cell));
const isCount = (cell: Cell): boolean => /^\d{1,3}$/.test(textOf(cell));

/** What most cells must be for a vague header to have its role. A role with no entry takes any cells. */
const CELL_TESTS: Partial<Record<Role, (cell: Cell) => boolean>> = {
  carrier: (cell) => /\p{L}/u.test(textOf(cell)),
  origin: isPlace,
  destination: isPlace,
  route: (cell) => readRoute(cell).length > 0,
  firstDate: (cell) => looksLikeDate(endsOfPeriod(cell)[0]) && !isTime(cell),
  lastDate: (cell) => looksLikeDate(cell) && !isTime(cell),
  month: (cell) => monthOf(textOf(cell)) > 1,
  direction: (cell) => readDirection(cell) !== undefined,
  arrivalCount: isCount,
  departureCount: isCount,
};

/** The likeliest meaning of a column's header that its cells do not belie. */
export function meaningOfColumn(sheet: Sheet, headerRow: number, column: number): Meaning | undefined {
  const header = sheet.rows[headerRow]?.[column];
  let cells: Cell[] | undefined;
  return meaningsOf(header).find(({ role, isVague }) => {
    if (!isVague) return true;
    cells ??= cellsUnder(sheet, headerRow, column, 500);
    const test = CELL_TESTS[role];
    return TIME_ROLES.includes(role) ? holdsTimes(cells, textOf(header)) : !test || mostAre(cells, test);
  });
}
