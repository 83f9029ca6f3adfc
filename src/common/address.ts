/** A cell of a workbook. Rows and columns count from 0. */
export interface CellRef {
  sheet: string;
  row: number;
  column: number;
}

/** A rectangle of cells, edges included. Rows and columns count from 0. */
export interface Area {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

type ColumnSpan = Pick<Area, "left" | "right">;

export function spansColumn({ left, right }: ColumnSpan, column: number): boolean {
  return left <= column && column <= right;
}

export function holdsCell(area: Area, row: number, column: number): boolean {
  return area.top <= row && row <= area.bottom && spansColumn(area, column);
}

export function shareColumns(one: ColumnSpan, other: ColumnSpan): boolean {
  return one.left <= other.right && other.left <= one.right;
}

/** 0 is A, 26 is AA. */
export function columnName(column: number): string {
  const letter = String.fromCharCode(65 + (column % 26));
  return column < 26 ? letter : columnName(Math.floor(column / 26) - 1) + letter;
}

export function columnIndex(name: string): number {
  return [...name.toUpperCase()].reduce((index, letter) => index * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

export function cellName(row: number, column: number): string {
  return `${columnName(column)}${row + 1}`;
}

export function areaName({ top, left, bottom, right }: Area): string {
  return `${cellName(top, left)}:${cellName(bottom, right)}`;
}

/** Reads `B2` or `$B$2:$D$9`. */
export function parseArea(text: string): Area | undefined {
  const match = /^\$?([A-Z]{1,3})\$?(\d+)(?::\$?([A-Z]{1,3})\$?(\d+))?$/i.exec(text);
  if (!match) return undefined;
  const [, left, top, right = left, bottom = top] = match;
  return { top: Number(top) - 1, left: columnIndex(left), bottom: Number(bottom) - 1, right: columnIndex(right) };
}

export function quoteSheet(name: string): string {
  return `'${name.replaceAll("'", "''")}'`;
}

/** A cell as a formula refers to it: `'My sheet'!$B$2`. */
export function absoluteRef({ sheet, row, column }: CellRef): string {
  return `${quoteSheet(sheet)}!$${columnName(column)}$${row + 1}`;
}

/** An area as a formula refers to it, or its cell if it has only one: `'My sheet'!$B$2:$D$9`. */
export function absoluteArea(sheet: string, { top, left, bottom, right }: Area): string {
  const first = absoluteRef({ sheet, row: top, column: left });
  return top === bottom && left === right ? first : `${first}:$${columnName(right)}$${bottom + 1}`;
}

/**
 * Reads a plain reference such as `='My sheet'!$B$2:$D$9`. One whose cells were deleted still has its sheet, which is
 * spelt alike in every language.
 */
export function parseRange(formula: string): { sheet?: string; area?: Area } {
  const match = /^=?(?:'((?:[^']|'')+)'|([^'!#=(]+))!(.+)$/.exec(formula);
  return match ? { sheet: match[1]?.replaceAll("''", "'") ?? match[2], area: parseArea(match[3]) } : {};
}

/** The first cell of a plain reference. One that has become `#REF!` has none. */
export function parseRef(formula: string): CellRef | undefined {
  const { sheet, area } = parseRange(formula);
  return area && { sheet: sheet!, row: area.top, column: area.left };
}

/** A cell as messages name it: `Slots!B2`. */
export function describeCell({ sheet, row, column }: CellRef): string {
  return `${/^\w+$/.test(sheet) ? sheet : quoteSheet(sheet)}!${cellName(row, column)}`;
}
