import { isMarker, ownSheet } from "../markers/markers";
import { ownColumns } from "../markers/our-columns";
import { SHEET_ROLES, type SheetRole } from "../markers/our-sheets";
import { INCOMPLETE } from "../record/run-sheet";
import type { Plan, Step } from "../spreadsheet/plan";
import { removeColumns } from "./columns";
import type { Owned } from "./our-cells";
import { planSheets } from "./sheets";

/** The list that we made from a grid goes only if the user has put nothing into it. */
function rolesToRemove(keepList: boolean): SheetRole[] {
  return SHEET_ROLES.filter((role) => role !== "list" || !keepList).reverse();
}

/** Takes out all that is ours. The Run sheet is marked incomplete first and deleted last. */
export function planRemoval(owned: Owned, keepList: boolean): Plan {
  const { workbook, run } = owned;
  const status = ownSheet(workbook, "run") && run?.status;
  const withoutContent = rolesToRemove(keepList).map((role) => ({ role }));
  const removals = [...removeColumns(owned, ownColumns(workbook)), ...planSheets(workbook, withoutContent)];
  const strays = workbook.names.filter(({ name }) => isMarker(name) && !removals.some(({ marker }) => marker === name));
  const steps: Step[] = [...removals, ...strays.map(({ name }): Step => ({ kind: "deleteName", name }))];
  return { steps: status ? [{ kind: "writeCell", ...status, value: INCOMPLETE }, ...steps] : steps };
}
