import { isTrue, tag, type XmlElement } from "../xml";
import { WORKSHEET_ORDER } from "./schema";

/**
 * A stored width counts the cell's padding, for which Excel adds 182/256 of a character. Ours is 1/256 less: too
 * little to see, and enough to tell a width that we set from one that the user did.
 */
const PADDING = 181 / 256;
const DEFAULT_WIDTH = 9.140625;
const MAX_CHARACTERS = 254;

export function storedWidth(characters: number): number {
  return Math.min(Math.ceil(characters), MAX_CHARACTERS) + PADDING;
}

/** The `<col>` that covers a column, and perhaps others. */
export function columnSettings(sheet: XmlElement, column: number): XmlElement | undefined {
  return sheet.all("cols", "col").find((run) => first(run) <= column && column <= last(run));
}

/** Sets a column's width, unless the user has set one or hidden the column. */
export function setWidth(sheet: XmlElement, column: number, characters: number): void {
  const run = columnSettings(sheet, column);
  if (isTrue(run?.get("customWidth")) || isTrue(run?.get("hidden"))) return;
  const list =
    sheet.all("cols").find((each) => run && each.children.includes(run)) ?? sheet.ensure("cols", WORKSHEET_ORDER);
  const own = run ? spanning(run, column, column) : list.create(tag("col", { min: column + 1, max: column + 1 }));
  own.set({ width: storedWidth(characters), customWidth: 1 });
  if (run) {
    const pieces = [spanning(run, first(run), column - 1), own, spanning(run, column + 1, last(run))];
    list.children.splice(list.children.indexOf(run), 1, ...pieces.filter((piece) => first(piece) <= last(piece)));
  } else {
    list.children.splice(list.children.findLastIndex((other) => last(other) < column) + 1, 0, own);
  }
}

/** Undoes `setWidth`: the column goes back into the run that it was cut from. */
export function resetWidth(sheet: XmlElement, column: number): void {
  const own = columnSettings(sheet, column);
  if (!own || first(own) !== last(own) || Number(own.get("width")) % 1 !== PADDING) return;
  const canJoin = (run: XmlElement): boolean =>
    !isTrue(run.get("customWidth")) && alike(run, own, "width", "customWidth");
  const neighbours = [columnSettings(sheet, column - 1), columnSettings(sheet, column + 1)];
  const [left, right] = neighbours.map((run) => (run && canJoin(run) ? run : undefined));

  const spare = [own];
  if (left && right && alike(left, right)) {
    left.set({ max: last(right) + 1 });
    spare.push(right);
  } else if (right) {
    right.set({ min: column + 1 });
  } else if (left) {
    left.set({ max: column + 1 });
  } else if (own.attributeNames.some((name) => !["min", "max", "width", "customWidth"].includes(name))) {
    own.set({ width: sheet.child("sheetFormatPr")?.get("defaultColWidth") ?? DEFAULT_WIDTH, customWidth: undefined });
    return;
  }
  for (const list of sheet.all("cols")) list.remove((run) => spare.includes(run));
  sheet.remove((child) => child.name === "cols" && child.children.length === 0);
}

function first(run: XmlElement): number {
  return Number(run.get("min")) - 1;
}

function last(run: XmlElement): number {
  return Number(run.get("max")) - 1;
}

function spanning(run: XmlElement, from: number, to: number): XmlElement {
  const copy = run.clone();
  copy.set({ min: from + 1, max: to + 1 });
  return copy;
}

function alike(one: XmlElement, other: XmlElement, ...ignored: string[]): boolean {
  return [...one.attributeNames, ...other.attributeNames].every(
    (name) => ["min", "max", ...ignored].includes(name) || one.get(name) === other.get(name),
  );
}
