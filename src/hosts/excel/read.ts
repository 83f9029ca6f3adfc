import { checkpoint, type Area, type Job } from "../../common";
import { emptySheet, sameName, type Sheet, type Workbook } from "../../spreadsheet/cells";
import { MAX_SHEET_CELLS } from "../../spreadsheet/limits";
import { OUR_NAMES_START } from "../../spreadsheet/plan";
import { bands, cellCount } from "../areas";
import type { ReadOptions } from "../host";
import { Batch, BATCH_BYTES, runTasks, type Refused, type Task } from "./batch";
import { locateName, readCatalog, type Catalog } from "./catalog";
import { askExcel } from "./errors";
import { readCells, READING, size, type Patch } from "./read-cells";
import { ExtrasFinder } from "./read-extras";
import { layoutTasks } from "./read-layout";
import { PivotFinder } from "./read-pivots";
import { StruckFinder } from "./read-struck";

/** A used range of more cells than this is searched for empty stretches, in bands of `BAND_ROWS`. */
const LARGE_CELLS = 500_000;
const BAND_ROWS = 10_000;

/** Reads what the workbook has, then where its values lie, then the cells of the sheets that are `wanted`. */
export function readWorkbook(job?: Job, { wanted = () => true, inspected }: ReadOptions = {}): Promise<Workbook> {
  return askExcel("read the workbook", job, async () => {
    await checkpoint(job, READING);
    const catalog = await readCatalog();
    const refused: Refused = new Map();
    const pivots = new PivotFinder();
    const struck = new StruckFinder();
    const { sheets, used, tasks } = measuring(catalog);
    const probes = sheets.filter(({ name }) => wanted(name)).map((sheet) => struck.probe(sheet));
    const extras = new ExtrasFinder(inspected ? sheets.filter(({ name }) => wanted(name)) : []);
    const lists = [...sheets.flatMap(({ name }) => pivots.listTasks(name)), ...extras.listTasks()];
    await runTasks([...tasks, ...probes, ...lists, ...locatingNames(catalog)], BATCH_BYTES, job, READING, refused);

    const patches = await trim(used.filter(({ sheet }) => wanted(sheet.name)));
    for (const sheet of sheets) {
      if (size(patches.filter((patch) => patch.sheet === sheet)) > MAX_SHEET_CELLS) sheet.tooLarge = true;
    }
    const isRead = ({ sheet }: Patch): boolean => wanted(sheet.name) && !sheet.tooLarge;
    const layouts = used.filter(isRead).flatMap(({ sheet, area }) => layoutTasks(sheet, area));
    const toRead = patches.filter(isRead);
    const markers = catalog.names.filter(({ name }) => inspected?.includes(name));
    const toInspect = sheets
      .filter((sheet) => sheet.extras && markers.some((marker) => sameName(marker.sheet, sheet.name)))
      .map((sheet) => ({ sheet, used: used.find((patch) => patch.sheet === sheet)?.area }));
    const details = [...layouts, ...struck.tasks(toRead), ...pivots.sourceTasks(), ...extras.detailTasks(toInspect)];
    await readCells(toRead, details, refused, job);
    struck.mark();
    extras.finish(refused);
    for (const sheet of sheets) sheet.hiddenRows = sheet.hiddenRows.filter((row) => sheet.rows[row]);

    const { names, structureProtected } = catalog;
    const unseen = refused.size > 0 ? [...refused.values()] : undefined;
    return { sheets, names, structureProtected, savedAsCsv: isCsv(), pivotsAndSlicers: pivots.found(sheets), unseen };
  });
}

/** The sheets, still without cells, and tasks that find their tables and the area of each that holds values. */
function measuring(catalog: Catalog): { sheets: Sheet[]; used: Patch[]; tasks: Task[] } {
  const used: Patch[] = [];
  const sheets = catalog.sheets.map(({ name, visibility }) => emptySheet(name, visibility !== "Visible"));
  function queue(batch: Batch): void {
    for (const sheet of sheets) {
      const protection = batch.sheet(sheet.name).protection.load("protected");
      const range = batch.sheet(sheet.name).getUsedRangeOrNullObject(true).load("rowHidden");
      batch.locate(range, (area) => {
        sheet.protected = protection.protected;
        if (!area) return;
        // `rowHidden` is null when only some rows are hidden.
        sheet.hasHiddenRows = range.rowHidden !== false;
        used.push({ sheet, area });
      });
    }
    for (const entry of catalog.tables) {
      const table = batch.workbook.tables.getItem(entry.name);
      const owner = table.worksheet.load("name");
      batch.locate(table.getRange(), (area) => {
        sheets.find(({ name }) => name === owner.name)?.tables.push({ ...entry, area: area! });
      });
    }
  }
  return { sheets, used, tasks: [{ bytes: 0, doing: "read the workbook", queue }] };
}

/** A name of the user's may point at several areas or at another workbook, so the read can do without its cells. */
function locatingNames({ rangeNames }: Catalog): Task[] {
  const theirs = { doing: "tell where your defined names point", optional: true };
  return rangeNames.map((it) => ({ ...locateName(it), ...(!it.name.startsWith(OUR_NAMES_START) && theirs) }));
}

/** Leaves out the empty stretches of large areas: one stray cell far below a list must not make it too large. */
async function trim(patches: Patch[]): Promise<Patch[]> {
  const isLarge = (area: Area): boolean => cellCount(area) > LARGE_CELLS;
  const trimmed = patches.filter(({ area }) => !isLarge(area));
  for (const { sheet, area: whole } of patches.filter(({ area }) => isLarge(area))) {
    const batch = new Batch();
    for (const band of bands(whole, BAND_ROWS, () => 1)) {
      batch.locate(batch.range(sheet.name, band).getUsedRangeOrNullObject(true), (area) => {
        if (area) trimmed.push({ sheet, area });
      });
    }
    await batch.send();
  }
  return trimmed;
}

function isCsv(): boolean {
  const url = Office.context.document.url ?? "";
  return /\.csv$/i.test(/^https?:/i.test(url) ? url.replace(/[?#].*/, "") : url);
}
