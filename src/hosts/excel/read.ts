import { checkpoint, type Area, type Job } from "../../common";
import type { Sheet, Workbook } from "../../workbook/cells";
import { MAX_SHEET_CELLS } from "../../workbook/limits";
import { bands, cellCount } from "../areas";
import { Batch } from "./batch";
import { readCatalog, type Catalog } from "./catalog";
import { askExcel } from "./errors";
import { readCells, READING, size, type Patch } from "./read-cells";

/** A used range of more cells than this is searched for empty stretches, in bands of `BAND_ROWS`. */
const LARGE_CELLS = 500_000;
const BAND_ROWS = 10_000;

/** Reads what the workbook has, then where its values lie, then the cells of the sheets that are `wanted`. */
export function readWorkbook(job?: Job, wanted: (sheet: string) => boolean = () => true): Promise<Workbook> {
  return askExcel("read the workbook", job, async () => {
    await checkpoint(job, READING);
    const catalog = await readCatalog();
    const { sheets, used } = await measure(catalog);
    const patches = await trim(used.filter(({ sheet }) => wanted(sheet.name)));
    for (const sheet of sheets) {
      if (size(patches.filter((patch) => patch.sheet === sheet)) > MAX_SHEET_CELLS) sheet.tooLarge = true;
    }
    const readable = patches.filter(({ sheet }) => !sheet.tooLarge);
    await readCells(readable, job);
    return { sheets, names: catalog.names, structureProtected: catalog.structureProtected, savedAsCsv: isCsv() };
  });
}

/** The sheets, still without cells, and the area of each that holds values. */
async function measure(catalog: Catalog): Promise<{ sheets: Sheet[]; used: Patch[] }> {
  const batch = new Batch();
  const used: Patch[] = [];
  const sheets = catalog.sheets.map(({ name, visibility }) => {
    const hidden = visibility !== "Visible";
    const sheet: Sheet = { name, hidden, protected: false, rows: [], tables: [], hasHiddenRows: false };
    const protection = batch.sheet(name).protection.load("protected");
    const range = batch.sheet(name).getUsedRangeOrNullObject(true).load("rowHidden");
    batch.locate(range, (area) => {
      sheet.protected = protection.protected;
      if (!area) return;
      // `rowHidden` is null when only some rows are hidden.
      sheet.hasHiddenRows = range.rowHidden !== false;
      used.push({ sheet, area });
    });
    return sheet;
  });
  for (const entry of catalog.tables) {
    const table = batch.workbook.tables.getItem(entry.name);
    const owner = table.worksheet.load("name");
    batch.locate(table.getRange(), (area) => {
      sheets.find(({ name }) => name === owner.name)?.tables.push({ ...entry, area: area! });
    });
  }
  await batch.send();
  return { sheets, used };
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
