import type { Area } from "../../common";
import { caseless } from "../../spreadsheet/cells";
import type { DeleteSheet, PlannedCell, WriteSheet } from "../../spreadsheet/plan";
import { STYLES } from "../../spreadsheet/styles";
import { bands, cellArea } from "../areas";
import { legalSheetName } from "../file/excel-limits";
import { replaceCharts } from "./chart";
import type { Draft } from "./draft";
import { freezeHeader, setLinks, setValidation, setWidths } from "./layout";
import { deleteName, marksSheet, pointName } from "./names";
import { setPrinting } from "./printing";
import { checkNothingOutside } from "./read-back";
import { fitTable } from "./sheet-table";
import { applyStyles, resetFormats } from "./styles";
import type { SheetState } from "./survey";
import { GENERAL, TEXT, writeCells } from "./write-cells";

/** Writes over the old cells first and clears what lies outside afterwards, so that a failure never leaves it blank. */
export function writeSheet(draft: Draft, step: WriteSheet): void {
  draft.doing = `write the sheet "${step.name}"`;
  const exists = draft.survey.sheets.has(caseless(step.name));
  const sheet = exists ? draft.writableSheet(step.name) : addSheet(draft, step.name);
  if (!sheet || !isOurs(draft, sheet, step.marker)) return;
  if (!exists && step.before) draft.moves.push({ sheet: sheet.name, before: step.before });
  if (step.marker) pointName(draft, step.marker, sheet.name, cellArea(0, 0));
  setHidden(draft, sheet, step.hidden ?? false);

  const columns = step.rows.reduce((most, row) => Math.max(most, row?.length ?? 0), 0);
  const area: Area = { top: 0, left: 0, bottom: step.rows.length - 1, right: columns - 1 };
  if (step.table) fitTable(draft, sheet, step.table, step.rows);
  const old = sheet.formatted;
  if (old) resetFormats(draft, sheet, old, step.rows);
  writeCells(draft, sheet, area, (row, column) => toEntry(step.rows[row]?.[column]));
  if (old) {
    clearContents(draft, sheet, { ...old, top: area.bottom + 1 });
    clearContents(draft, sheet, { ...old, left: area.right + 1, bottom: Math.min(old.bottom, area.bottom) });
    checkNothingOutside(draft, sheet.name, area);
  }

  setWidths(draft, sheet.name, step.widths);
  setLinks(draft, sheet, step);
  applyStyles(draft, sheet, step.rows);
  setValidation(draft, sheet, step.validation);
  // Freezing has failed on hidden sheets, and nobody prints one.
  if (!step.hidden) {
    freezeHeader(draft, step);
    setPrinting(draft, sheet, step);
  }
  replaceCharts(draft, sheet, step.charts);
  sheet.used = sheet.formatted = columns > 0 ? area : undefined;
  draft.survey.columns.delete(caseless(sheet.name));
}

export function deleteSheet(draft: Draft, step: DeleteSheet): void {
  draft.doing = `delete the sheet "${step.name}"`;
  const sheet = draft.survey.sheets.get(caseless(step.name));
  if (sheet) {
    if (!isOurs(draft, sheet, step.marker) || !mayChangeStructure(draft)) return;
    // Excel refuses to delete a very hidden sheet.
    if (sheet.visibility === "VeryHidden") draft.add(1, (batch) => (batch.sheet(sheet.name).visibility = "Hidden"));
    draft.add(2, (batch) => batch.sheet(sheet.name).delete());
    draft.survey.sheets.delete(caseless(sheet.name));
  }
  if (step.marker) deleteName(draft, step.marker);
}

/** Call after the last step, when the survey has the sheets in the order in which the looks will find them. */
export function moveNewSheets(draft: Draft): void {
  const order = [...draft.survey.sheets.keys()];
  for (const { sheet, before } of draft.moves) {
    const [from, to] = [sheet, before].map((name) => order.indexOf(caseless(name)));
    if (to < 0 || from <= to) continue;
    order.splice(to, 0, ...order.splice(from, 1));
    draft.addLook("put the new sheets in their places", 1, (batch) => (batch.sheet(sheet).position = to));
  }
}

export function showSheet(draft: Draft, name: string): void {
  if (draft.survey.sheets.get(caseless(name))?.visibility !== "Visible") return;
  draft.addLook(`show the sheet "${name}"`, 2, (batch) => batch.sheet(name).activate());
}

/** The sheet enters the survey even when it is refused, so that later steps do not report it as missing. */
function addSheet(draft: Draft, name: string): SheetState {
  if (legalSheetName(name) !== name) {
    const rule = "A name has 1 to 31 characters, none of \\ / ? * [ ] :, and no apostrophe at either end.";
    draft.refuse("sheet-name", `Excel does not allow a sheet named "${name}". ${rule}`);
  }
  if (mayChangeStructure(draft)) draft.add(1, (batch) => batch.addSheet(name));
  const sheet: SheetState = { name, visibility: "Visible", hiddenRows: [] };
  draft.survey.sheets.set(caseless(name), sheet);
  return sheet;
}

/** An empty sheet passes without its marker: a failed write may have added it and got no further. */
function isOurs(draft: Draft, sheet: SheetState, marker: string | undefined): boolean {
  if (!marker || !sheet.used || marksSheet(draft, marker, sheet.name)) return true;
  const message = `The sheet "${sheet.name}" is not one that Slot Allocator made. Rename it and try again.`;
  draft.refuse("in-the-way", message, { sheet: sheet.name, row: sheet.used.top, column: sheet.used.left });
  return false;
}

function mayChangeStructure(draft: Draft): boolean {
  if (!draft.survey.structureProtected) return true;
  const remedy = "Unprotect it (Review > Protect Workbook) and try again.";
  draft.refuse("protected", `The workbook's structure is protected, so sheets cannot be added or deleted. ${remedy}`);
  return false;
}

/** Under structure protection a sheet stays as visible as the user left it. */
function setHidden(draft: Draft, sheet: SheetState, hidden: boolean): void {
  if (draft.survey.structureProtected || hidden === (sheet.visibility !== "Visible")) return;
  const visibility = (sheet.visibility = hidden ? "Hidden" : "Visible");
  draft.addLook("hide or unhide our sheets", 1, (batch) => (batch.sheet(sheet.name).visibility = visibility));
}

function clearContents(draft: Draft, sheet: SheetState, area: Area): void {
  const runs = bands(area, Infinity, () => 0, sheet.hiddenRows);
  for (const run of runs) draft.add(2, (batch) => batch.range(sheet.name, run).clear("Contents"));
}

function toEntry(cell: PlannedCell = { value: "" }): PlannedCell {
  const isText = typeof cell.value === "string" && cell.value !== "" && !cell.formula && !cell.kept;
  return { ...cell, format: isText ? TEXT : (cell.format ?? STYLES[cell.style ?? "plain"].format ?? GENERAL) };
}
