import { sameName, tableColumnRef, valueAt, type PivotOrSlicer, type Sheet } from "../../spreadsheet/cells";
import { fill } from "../areas";
import { hasApiSet, optionalTask, type Task } from "./batch";

const FINDING_PIVOTS = "tell what the PivotTables rest on";

/** Finds the pivot tables and slicers. Their lists travel in one round trip, and their details in the next. */
export class PivotFinder {
  private readonly pivotNames: { sheet: string; name: string }[] = [];
  private readonly pivots: PivotOrSlicer[] = [];
  private readonly slicers: { sheet: string; name: string; caption: string }[] = [];

  listTasks(sheet: string): Task[] {
    const pivots = optionalTask(FINDING_PIVOTS, (batch) => {
      const list = batch.sheet(sheet).pivotTables.load("items/name");
      batch.after(() => this.pivotNames.push(...list.items.map(({ name }) => ({ sheet, name }))));
    });
    const slicers = optionalTask("list the slicers", (batch) => {
      const list = batch.sheet(sheet).slicers.load("items/name,items/caption");
      batch.after(() => this.slicers.push(...list.items.map(({ name, caption }) => ({ sheet, name, caption }))));
    });
    return [...(hasApiSet("1.15") ? [pivots] : []), ...(hasApiSet("1.10") ? [slicers] : [])];
  }

  sourceTasks(): Task[] {
    return this.pivotNames.map(({ sheet, name }) =>
      optionalTask(FINDING_PIVOTS, (batch) => {
        const source = batch.sheet(sheet).pivotTables.getItem(name).getDataSourceString();
        batch.after(() => source.value && this.pivots.push({ kind: "pivot table", name, sheet, source: source.value }));
      }),
    );
  }

  /**
   * Office.js does not tell what a slicer rests on. Excel gives a new slicer the header of its column as a caption, and
   * that header or the like of "Category 1" as a name. So a slicer is taken to rest on each table column so headed.
   */
  found(sheets: Sheet[]): PivotOrSlicer[] {
    const columns = sheets.flatMap((sheet) =>
      sheet.tables.flatMap(
        ({ name: table, area }) =>
          fill({ ...area, bottom: area.top }, (row, column) => ({
            table,
            header: `${valueAt(sheet, row, column)}`,
          }))[0],
      ),
    );
    const slicers = this.slicers.flatMap(({ sheet, name, caption }) =>
      columns
        .filter(({ header }) => [caption, name, name.replace(/ \d+$/, "")].some((label) => sameName(label, header)))
        .map(({ table, header }): PivotOrSlicer => ({
          kind: "slicer",
          name,
          sheet,
          source: tableColumnRef(table, header),
        })),
    );
    return [...this.pivots, ...slicers];
  }
}
