import { SHADE_COLOR, SHADED_VALUE, type ColumnPlace, type WriteColumn } from "../../spreadsheet/plan";
import { cellArea, columnArea } from "../areas";
import { optionalTask, type Task } from "./batch";
import type { Draft } from "./draft";
import { rulesInColumn, SHADE_RULE, SHADING, UNSHADING, type ShadeState } from "./survey-shade";

/** Puts one rule over the cells of a column that has Limited slots, behind any rules of the user's. */
export function shadeColumn(draft: Draft, step: WriteColumn, state: ShadeState): void {
  const { sheet, column, headerRow, values } = step;
  for (const clear of clearingFills(step, state)) draft.addLook(SHADING, 4, clear);
  if (!values.includes(SHADED_VALUE)) return;
  for (const remove of deletingRules(draft, step, state)) draft.addLook(SHADING, 4, remove);
  draft.addLook(SHADING, 10, (batch) => {
    const cells = batch.range(sheet, columnArea(column, headerRow + 1, headerRow + values.length));
    const rule = cells.conditionalFormats.add("CellValue");
    rule.cellValue.rule = SHADE_RULE;
    rule.cellValue.format.fill.color = `#${SHADE_COLOR}`;
    rule.priority = -1;
  });
}

/** This cannot wait with the looks, since a later step may move the column. */
export function unshadeColumn(draft: Draft, place: ColumnPlace, state: ShadeState): void {
  for (const queue of [...clearingFills(place, state), ...deletingRules(draft, place, state)]) {
    draft.preparations.push({ ...optionalTask(UNSHADING, queue), once: true });
  }
}

function clearingFills({ sheet, column }: ColumnPlace, { filledRows = [] }: ShadeState): Task["queue"][] {
  return filledRows.map((row) => (batch) => batch.range(sheet, cellArea(row, column)).format.fill.clear());
}

/** Deleting a rule may change the ids of those behind it. So the last goes first, and this is done once on a sheet. */
function deletingRules(draft: Draft, { sheet, column }: ColumnPlace, { shadeRules = [] }: ShadeState): Task["queue"][] {
  if (shadeRules.length === 0 || draft.unshadedSheets.has(sheet)) return [];
  draft.unshadedSheets.add(sheet);
  return shadeRules.toReversed().map((id) => (batch) => rulesInColumn(batch, sheet, column).getItem(id).delete());
}
