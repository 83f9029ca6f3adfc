import { fromTo, type Area } from "../common";

export function cellArea(row: number, column: number): Area {
  return columnArea(column, row, row);
}

export function columnArea(column: number, top: number, bottom: number): Area {
  return { top, left: column, bottom, right: column };
}

export function height(area: Area): number {
  return area.bottom - area.top + 1;
}

export function width(area: Area): number {
  return area.right - area.left + 1;
}

export function cellCount(area: Area): number {
  return height(area) * width(area);
}

/**
 * Cuts an area into bands of whole rows. A band ends before its weight would pass `limit`, and wherever a hidden row
 * meets a visible one.
 */
export function bands(area: Area, limit: number, weigh: (row: number) => number, hidden: boolean[] = []): Area[] {
  if (height(area) <= 0 || width(area) <= 0) return [];
  const result: Area[] = [];
  let top = area.top;
  let total = 0;
  for (let row = area.top; row <= area.bottom; row++) {
    const weight = weigh(row);
    if (row > top && (total + weight > limit || !hidden[row] !== !hidden[top])) {
      result.push({ ...area, top, bottom: row - 1 });
      top = row;
      total = 0;
    }
    total += weight;
  }
  return [...result, { ...area, top }];
}

/** An array in the shape of an area, as Office.js takes it. */
export function fill<T>(area: Area, at: (row: number, column: number) => T): T[][] {
  return fromTo(area.top, area.bottom).map((row) => fromTo(area.left, area.right).map((column) => at(row, column)));
}
