/** A rectangle of cells, edges included, counted from 0. */
export interface Box {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

export const LAST_ROW = 1_048_575;
export const LAST_COLUMN = 16_383;

function letters(column: number): string {
  return (column >= 26 ? letters(Math.floor(column / 26) - 1) : "") + String.fromCharCode(65 + (column % 26));
}

export function cellAddress(row: number, column: number, anchor = "") {
  return `${anchor}${letters(column)}${anchor}${row + 1}`;
}

export function boxAddress({ top, left, bottom, right }: Box, anchor = "") {
  const first = cellAddress(top, left, anchor);
  return top === bottom && left === right ? first : `${first}:${cellAddress(bottom, right, anchor)}`;
}

/** Reads `B2`, `$B$2:$C$9` or `B:C`. */
export function parseBox(address: string): Box {
  const [first, last = first] = address.split(":").map((corner) => {
    const match = /^\$?([A-Z]{1,3})\$?(\d*)$/.exec(corner.trim());
    if (!match) throw new Error(`The stand-in cannot read the address "${address}".`);
    const column = [...match[1]].reduce((sum, letter) => sum * 26 + parseInt(letter, 36) - 9, 0) - 1;
    return { row: match[2] ? Number(match[2]) - 1 : undefined, column };
  });
  return { top: first.row ?? 0, left: first.column, bottom: last.row ?? LAST_ROW, right: last.column };
}

/** Quoted only where Excel quotes it. */
export function sheetPrefix(name: string) {
  return /^[A-Za-z_]\w*$/.test(name) ? `${name}!` : `'${name.replaceAll("'", "''")}'!`;
}

export function splitReference(text: string) {
  const match = /^=?(?:'(.+)'|([\w.]+))!([$A-Z\d:]+)$/.exec(text);
  return match ? { sheet: match[1]?.replaceAll("''", "'") ?? match[2], box: parseBox(match[3]) } : undefined;
}

export function reference(sheet: string, box: Box) {
  return `=${sheetPrefix(sheet)}${boxAddress(box, "$")}`;
}

export function span(first: number, last: number) {
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}

export function contains(box: Box, row: number, column: number) {
  return row >= box.top && row <= box.bottom && column >= box.left && column <= box.right;
}

export function overlaps(a: Box, b: Box) {
  return a.top <= b.bottom && b.top <= a.bottom && a.left <= b.right && b.left <= a.right;
}

export function sameName(a: string, b: string) {
  return a.toLowerCase() === b.toLowerCase();
}
