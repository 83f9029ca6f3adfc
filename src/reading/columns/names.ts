import { columnName, fromTo, groupBy, listOf } from "../../common";
import { flagOf, NO_COLUMN, type Mapping, type Role } from "../mapping";
import { headerAt, headerProblem, Question, type Choice, type ColumnUse, type Layout } from "../reading";

/** `name` is what a mapping knows the column by: its header, or else its letters. */
type NamedColumn = Pick<ColumnUse, "column" | "name" | "label">;

/** A header may be thousands of columns wide, so each table's are named only once. */
const named = new WeakMap<Layout, NamedColumn[]>();

export function columnsOf(layout: Layout): NamedColumn[] {
  if (!named.has(layout)) named.set(layout, nameColumns(layout));
  return named.get(layout)!;
}

/** The name that a mapping knows this column by. */
export function nameOfColumn(layout: Layout, column: number): string {
  return columnsOf(layout)[column - layout.left].name;
}

function nameColumns(layout: Layout): NamedColumn[] {
  const columns = fromTo(layout.left, layout.right);
  const namesakes = groupBy(columns, (column) => headerAt(layout, column).toUpperCase());
  return columns.map((column) => {
    const header = headerAt(layout, column);
    const isUnique = header && header !== NO_COLUMN && namesakes.get(header.toUpperCase())!.length === 1;
    return {
      column,
      name: isUnique ? header : columnName(column),
      label: `${header || "No header"} (${columnName(column)})`,
    };
  });
}

/** Asks which of these columns has the role. */
export function whichColumn(layout: Layout, role: Role, among: number[], text: string, more: Choice[] = []): Question {
  const options = among.toSorted((a, b) => a - b).map((column) => columnsOf(layout)[column - layout.left]);
  const choices = options.map(({ name, label }) => ({ label, mapping: { columns: { [role]: name } } }));
  const list = options.length > 0 ? ` Choose among ${listOf(options.map(({ label }) => label))}.` : "";
  const problem = headerProblem(layout, among[0] ?? layout.left, "which-column", text + list);
  const orTotals = role === "time" && !layout.roles.time ? ", or for totals --count-column HEADER" : "";
  const instead = more.length > 0 ? " or --make-ids" : orTotals;
  return new Question(problem, `${flagOf(role)} HEADER${instead}`, [...choices, ...more]);
}

/** The columns that have no role. */
export function spareColumns(layout: Layout): number[] {
  const claimed = new Set(Object.values(layout.roles).flatMap((claims) => claims.map(({ column }) => column)));
  return columnsOf(layout).flatMap(({ column }) => (claimed.has(column) ? [] : column));
}

/** A mapping's columns by their headers, which hold when columns are inserted, and not by their letters. */
export function byHeaders(layout: Layout, mapped: Mapping["columns"] = {}): Mapping["columns"] {
  const nameOf = (role: Role): string | undefined =>
    columnsOf(layout).find(({ column }) => column === layout.roles[role]?.[0].column)?.name;
  return Object.fromEntries(Object.entries(mapped).map(([role, name]) => [role, nameOf(role as Role) ?? name]));
}
