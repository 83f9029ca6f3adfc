import { toBase64 } from "@exodus/bytes/base64.js";
import type { CellRef } from "../../common";
import { cellArea } from "../areas";
import type { LiveHost } from "../host";
import { applyPlan } from "./apply";
import { Batch } from "./batch";
import { diagnostics } from "./diagnostics";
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
    diagnostics: diagnostics(),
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
