import { paginated } from "../spreadsheet/pagination";
import type { BuiltSheet } from "../spreadsheet/sheet-builder";

/** Of several layouts of one sheet, the first that prints on the fewest pages. */
export function onFewestPages(layouts: BuiltSheet[]): BuiltSheet {
  const breaks = layouts.map((sheet) => paginated({ ...sheet, kind: "writeSheet", name: "" }).pageBreaks?.length ?? 0);
  return layouts[breaks.indexOf(Math.min(...breaks))];
}
