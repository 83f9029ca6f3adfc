import type { Diagnostics } from "../host";
import { Batch, hasApiSet } from "./batch";
import { askExcel } from "./errors";

const REMARK = "Added by Check this Excel";

export function diagnostics(): Diagnostics {
  const merge: Diagnostics["merge"] = (sheet, area) => send("merge cells", (batch) => batch.range(sheet, area).merge());
  const addComment: Diagnostics["addComment"] = (sheet, cell) =>
    send("add a comment", (batch) => batch.sheet(sheet).comments.add(batch.range(sheet, cell), REMARK));
  const addNote: Diagnostics["addNote"] = (sheet, cell) =>
    send("add a note", (batch) => batch.sheet(sheet).notes.add(batch.range(sheet, cell), REMARK));
  return {
    describe,
    addFilterButtons: (sheet, area) =>
      send("add filter buttons", (batch) => batch.sheet(sheet).autoFilter.apply(batch.range(sheet, area))),
    addTable: (sheet, area, name) =>
      send("make a table", (batch) => {
        batch.sheet(sheet).autoFilter.remove();
        batch.workbook.tables.add(batch.range(sheet, area), true).name = name;
      }),
    filterTable: (name, column, shown) =>
      send("filter a table", (batch) =>
        batch.workbook.tables.getItem(name).columns.getItemAt(column).filter.applyValuesFilter([shown]),
      ),
    highlight: (sheet, cell, color) =>
      send("highlight a cell", (batch) => {
        const range = batch.range(sheet, cell);
        range.format.fill.color = `#${color}`;
        range.conditionalFormats.add("CellValue").cellValue.rule = { formula1: "=0", operator: "GreaterThan" };
      }),
    merge: hasApiSet("1.13") ? merge : undefined,
    addComment: hasApiSet("1.10") ? addComment : undefined,
    addNote: hasApiSet("1.18") ? addNote : undefined,
  };
}

function send(doing: string, queue: (batch: Batch) => unknown): Promise<void> {
  return askExcel(doing, undefined, () => {
    const batch = new Batch();
    queue(batch);
    return batch.send();
  });
}

function describe(): string[] {
  const { diagnostics, displayLanguage, requirements } = Office.context;
  let minor = 9;
  while (minor < 99 && requirements.isSetSupported("ExcelApi", `1.${minor + 1}`)) minor++;
  const waits = requirements.isSetSupported("DelayForCellEdit", "1.1");
  return [
    `Platform: ${diagnostics.platform}, version ${diagnostics.version}, language ${displayLanguage}`,
    `API sets: ExcelApi 1.${minor}, DelayForCellEdit ${waits ? "1.1" : "absent"}`,
  ];
}
