import { toBase64 } from "@exodus/bytes/base64.js";
import type { Area, CellRef } from "../../common";
import { cellArea } from "../areas";
import type { LiveHost } from "../host";
import { applyPlan } from "./apply";
import { Batch, hasApiSet } from "./batch";
import { askExcel } from "./errors";
import { workbookEvents } from "./events";
import { readWorkbook } from "./read";

/** The workbook that the pane is open in. */
export function excelHost(): LiveHost {
  return {
    read: readWorkbook,
    apply: applyPlan,
    select,
    ...workbookEvents(),
    openWorkbook: (bytes) => askExcel("open a new workbook", undefined, () => Excel.createWorkbook(toBase64(bytes))),
    diagnostics: { describe, addFilteredTable, merge: hasApiSet("1.13") ? merge : undefined },
  };
}

function select({ sheet, row, column }: CellRef): Promise<void> {
  return askExcel(`go to the sheet "${sheet}"`, undefined, () => {
    const batch = new Batch();
    batch.sheet(sheet).activate();
    batch.range(sheet, cellArea(row, column)).select();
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

function addFilteredTable(sheet: string, area: Area, column: number, shown: string): Promise<void> {
  return askExcel("make a filtered table", undefined, () => {
    const batch = new Batch();
    batch.workbook.tables
      .add(batch.range(sheet, area), true)
      .columns.getItemAt(column)
      .filter.applyValuesFilter([shown]);
    return batch.send();
  });
}

function merge(sheet: string, area: Area): Promise<void> {
  return askExcel("merge cells", undefined, () => {
    const batch = new Batch();
    batch.range(sheet, area).merge();
    return batch.send();
  });
}
