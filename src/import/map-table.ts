// A workbook and the user's answers give a table and its mapping. Columns are suggested only until a mapping is stored.
import { InputError, mapValues, parseArea, spansColumn, withoutUndefined } from "../common";
import { mergeAnswers, type Answers } from "../slot-list/answers";
import { asShown } from "../slot-list/cells/merged";
import { isFilled, textOf } from "../slot-list/cells/values";
import { columnNamed, nameOfColumn } from "../slot-list/column-names";
import type { KnownMapping, Mapping } from "../slot-list/mapping";
import type { Notice } from "../slot-list/questions";
import { hasWindowsAcross } from "../slot-list/read/grid";
import { userColumnsOf } from "../slot-list/read/table";
import { headerAt, headerProblem, type Layout } from "../slot-list/reading";
import { looksLikeTime } from "../slot-list/cells/time";
import { findSheet, sameName, type Workbook } from "../spreadsheet/cells";
import type { Candidate } from "./find/candidate";
import { chooseTable, placeOf } from "./find/choose-table";
import { placeNow } from "./find/find-again";
import { withHeadersJoined } from "./find/two-row-header";
import { withKeptDay } from "./month/kept-day";
import { chooseColumns } from "./suggest/choose-columns";
import { suggestWeekColumns } from "./suggest/week-columns";

/** The table that the answers name, with those answers and what the user is to be told of finding it. */
export interface FoundTable {
  layout: Candidate;
  answers: Answers;
  notices: Notice[];
  /** Its columns, without those that we have written beside them. */
  userColumns: number[];
  /** The parts of its mapping that say how it is laid out now. */
  header: Pick<Mapping, "headers" | "hasTwoHeaderRows">;
  /** The user has given another answer on a column or on the airport, which can give any column another role. */
  hasNewAnswers: boolean;
  /** The mapping that was stored for this very table, if any. */
  stored?: KnownMapping & Pick<Mapping, "columns">;
}

/** Finds the table that `known` is about, or the one that the user has chosen since. */
export function findTable(workbook: Workbook, known: KnownMapping, chosen: Answers): FoundTable {
  const shown = asShown(workbook);
  const keepsOneRow = !!known.columns && !known.hasTwoHeaderRows && chosen.sheet === undefined;
  const searched = keepsOneRow ? shown : withHeadersJoined(shown);
  const place = placeNow(searched, known);
  const given = mergeAnswers({ ...known.answers, ...place }, chosen);
  const notices: Notice[] = [];
  const layout = withCorner(chooseTable(searched, given, notices));

  const { sheet, headerRow } = layout;
  const answers = { ...withKeptDay(sheet, given), ...placeOf(layout), columns: byHeaders(layout, given.columns) };
  const userColumns = userColumnsOf(workbook, layout);
  const header = {
    headers: userColumns.map((column) => headerAt(layout, column)),
    hasTwoHeaderRows: sheet.rows[headerRow] !== findSheet(shown, sheet.name)!.rows[headerRow] || undefined,
  };
  const isSameTable =
    sameName(place.sheet, sheet.name) && (chosen.header === undefined || hasCell(layout, place.header));
  const stored = known.columns && isSameTable ? { ...known, columns: known.columns } : undefined;
  const [before, now] = [known.answers, given].map(({ columns, airport }) =>
    JSON.stringify([byHeaders(layout, columns), airport]),
  );
  return { layout, answers, notices, userColumns, header, stored, hasNewAnswers: before !== now };
}

function hasCell(layout: Layout, address = ""): boolean {
  const cell = parseArea(address);
  return !!cell && cell.top === layout.headerRow && spansColumn(layout, cell.left);
}

/** A grid's columns have no roles. A matrix may leave the corner above its carriers empty, and so start further left. */
function withCorner(found: Candidate): Candidate {
  if (found.shape !== "grid") return found;
  const startsWithWindow = hasWindowsAcross(found) && looksLikeTime(found.sheet.rows[found.headerRow][found.left]);
  return { ...found, left: startsWithWindow ? Math.max(0, found.left - 1) : found.left, roles: {} };
}

/** Answers name columns by their headers, which hold when columns are inserted, and not by their letters. */
function byHeaders(layout: Layout, answered: Answers["columns"] = {}): Answers["columns"] {
  return mapValues(withoutUndefined(answered), (name) => {
    const column = columnNamed(layout, name!);
    return column === undefined ? name : nameOfColumn(layout, column);
  });
}

/** The mapping that the table's headers and cells suggest, given the answers. It asks where it cannot tell. */
export function suggestMapping({ layout, answers, notices, header }: FoundTable): Mapping {
  if (layout.shape === "grid") return { answers, ...header, columns: {}, weekColumns: [] };
  const columns = mapValues(chooseColumns(layout, answers, notices), (column) => nameOfColumn(layout, column!));
  return { answers, ...header, columns, weekColumns: suggestWeekColumns(layout, answers) };
}

/** Some programs start each row with its number, and give that no header. Every header then stands over the wrong column. */
export function refuseShortHeader({ fromCsv, savedAsCsv }: Workbook, layout: Candidate): void {
  const { sheet, headerRow, lastRow, left, right } = layout;
  if (isFilled(sheet.rows[headerRow][right + 1])) return;
  const body = sheet.rows.slice(headerRow + 1, lastRow + 1).filter((cells) => cells?.some(isFilled));
  if (body.length === 0 || !body.every((cells) => cells.findLastIndex(isFilled) === right + 1)) return;
  // In a workbook, such a column is more often the user's own, which they never gave a header.
  const isNumbered = body.every(
    (cells, index) => Number(textOf(cells[left])) === Number(textOf(body[0][left])) + index,
  );
  if (!fromCsv && !savedAsCsv && !(isNumbered && layout.roles.id === undefined)) return;
  const text = `Every row has one more field than the header, so it is not known which column each header belongs to. If each row starts with its number, put a header such as "Row" in front of the others. Otherwise give the last column a header.`;
  throw new InputError([headerProblem(layout, right + 1, "header-short", text)]);
}
