import { columnName, listOf, type Problem } from "../../common";
import { looksLikeTime } from "./cells/time";
import { isUtc } from "./find/headers";
import { NO_COLUMN, ROLE_NOUNS, ROLES, type Mapping, type Role } from "./mapping";
import { headerAt, headerProblem, Question, type Choice, type Columns, type Layout } from "./reading";
import { isFilled } from "./values";

export { ROLE_NOUNS };

/** A table that has two equal claims to one of these cannot be read without asking. */
const DECISIVE: Role[] = ["id", "carrier", "time", "pick", "unused", "status"];

/** The table's columns, each with the name that a mapping knows it by: its header, or else its letters. */
export function columnsOf(layout: Layout): { column: number; name: string; label: string }[] {
  const columns = Array.from({ length: layout.right - layout.left + 1 }, (_, at) => layout.left + at);
  const headers = columns.map((column) => headerAt(layout, column).toUpperCase());
  return columns.map((column, at) => {
    const header = headerAt(layout, column);
    const isUnique =
      header && header !== NO_COLUMN && headers.indexOf(headers[at]) === headers.lastIndexOf(headers[at]);
    return {
      column,
      name: isUnique ? header : columnName(column),
      label: `${header || "No header"} (${columnName(column)})`,
    };
  });
}

/** Asks which of these columns has the role. */
export function whichColumn(layout: Layout, role: Role, among: number[], text: string, more: Choice[] = []): Question {
  const options = columnsOf(layout).filter(({ column }) => among.includes(column));
  const choices = options.map(({ name, label }) => ({ label, mapping: { columns: { [role]: name } } }));
  const list = options.length > 0 ? ` Choose among ${listOf(options.map(({ label }) => label))}.` : "";
  const problem = headerProblem(layout, among[0] ?? layout.left, "which-column", text + list);
  const orTotals = role === "time" && !layout.roles.time ? ", or for totals --count-column HEADER" : "";
  const instead = more.length > 0 ? " or --make-ids" : orTotals;
  return new Question(problem, `--${role}-column HEADER${instead}`, [...choices, ...more]);
}

/** The columns that have no role. */
export function spareColumns(layout: Layout): number[] {
  const claimed = Object.values(layout.roles).flatMap((claims) => claims.map(({ column }) => column));
  return columnsOf(layout).flatMap(({ column }) => (claimed.includes(column) ? [] : column));
}

/** One column for each role that the table has. Says where it preferred one to another, and asks where it cannot. */
export function chooseColumns(layout: Layout, mapping: Mapping, required: Role[], notices: Problem[]): Columns {
  const { sheet, headerRow, left, roles } = layout;
  const headers = sheet.rows[headerRow]?.filter(isFilled) ?? [];
  if (headers.some(looksLikeTime) && (!roles.time || looksLikeTime(sheet.rows[headerRow][roles.time[0].column]))) {
    const text = "This row looks like a slot, not a header. Put a row with Slot ID, Carrier and Time above the slots.";
    throw new Question(headerProblem(layout, left, "no-header", text), "--header CELL if there is one already");
  }

  const columns: Columns = {};
  for (const role of ROLES) {
    const [first, second] = roles[role] ?? [];
    const mapped = mapping.columns?.[role];
    const noun = ROLE_NOUNS[role];
    if (!first && mapped !== undefined && mapped !== NO_COLUMN) {
      const all = columnsOf(layout).map(({ column }) => column);
      throw whichColumn(layout, role, all, `The header has no column "${mapped}" for the ${noun}.`);
    }
    if (!first && required.includes(role)) {
      const others = [...spareColumns(layout), ...(role === "time" ? (roles.id ?? []) : []).map((it) => it.column)];
      throw whichColumn(layout, role, others, `No column is headed as the ${noun}. Add one, or say which it is.`);
    }
    if (!first) continue;
    columns[role] = first.column;
    if (!second || !(DECISIVE.includes(role) || (role === "count" && !roles.id))) continue;
    if (second.rank === first.rank) {
      const tied = roles[role]!.map(({ column }) => column);
      throw whichColumn(layout, role, tied, `More than one column could be the ${noun}.`);
    }
    const reason = role === "carrier" ? " A slot counts for its holder, not its operator." : "";
    const text = `The ${noun} is taken from "${headerAt(layout, first.column)}", not "${headerAt(layout, second.column)}".`;
    notices.push(headerProblem(layout, first.column, "column-preferred", text + reason));
  }

  if (columns.time !== undefined && isUtc(headerAt(layout, columns.time))) {
    const text =
      "The times are headed UTC, and are used as they stand. The rule's hours are local: convert them first.";
    notices.push(headerProblem(layout, columns.time, "utc", text));
  }
  return columns;
}

/** The columns that were read, such as `Slot ID (A), Holder (C) and Time (D)`. */
export function describeColumns({ layout, columns }: { layout: Layout; columns: Columns }): string {
  const used = Object.values(columns).filter((column) => column !== undefined);
  return listOf(used.map((column) => `${headerAt(layout, column)} (${columnName(column)})`));
}

/** A mapping's columns by their headers, which hold when columns are inserted, and not by their letters. */
export function byHeaders(layout: Layout, mapped: Mapping["columns"] = {}): Mapping["columns"] {
  const nameOf = (role: Role): string | undefined =>
    columnsOf(layout).find(({ column }) => column === layout.roles[role]?.[0].column)?.name;
  return Object.fromEntries(Object.entries(mapped).map(([role, name]) => [role, nameOf(role as Role) ?? name]));
}
