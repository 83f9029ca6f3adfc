import { columnIndex, columnName, fromTo, groupBy, keyOf } from "../common";
import { headerAt, type ColumnUse, type Layout } from "./reading";
import { NO_COLUMN } from "./roles";

/** `name` is what answers and mappings know the column by: its header, or else its letters. */
type NamedColumn = Pick<ColumnUse, "column" | "name" | "label">;

/** A header may be thousands of columns wide, so each table's are named only once. */
const named = new WeakMap<Layout, NamedColumn[]>();

export function columnsOf(layout: Layout): NamedColumn[] {
  if (!named.has(layout)) named.set(layout, nameColumns(layout));
  return named.get(layout)!;
}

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

/** The table's column that has this name. A header's text comes before a column's letters. */
export function columnNamed(
  layout: Layout,
  name: string,
  columns = fromTo(layout.left, layout.right),
): number | undefined {
  if (name === NO_COLUMN) return undefined;
  return (
    columns.find((column) => keyOf(headerAt(layout, column)) === keyOf(name)) ??
    columns.find((column) => /^[A-Z]{1,3}$/i.test(name) && columnIndex(name) === column)
  );
}
