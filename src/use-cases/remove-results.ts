import { ownSheet } from "../markers/markers";
import { isListUntouched, notesOnList } from "../slot-list/list-sheet";
import { lossesIn, lossOf, lossOfCells } from "../writing/losses";
import { theirCellsInOurColumns } from "../writing/our-cells";
import { planRemoval } from "../writing/removal";
import { askConsent, reopen } from "./apply-change";
import type { WriteTask } from "./task";

/**
 * Takes out all that is ours, once the user has agreed to what goes with it. It refuses where a pivot table or a slicer
 * would be left without its source. The list that we made from a grid is the user's once they have edited it.
 */
export async function removeResults(task: WriteTask): Promise<void> {
  const owned = await reopen(task);
  const { workbook, record } = owned;
  const list = ownSheet(workbook, "list");
  const keepsList = !list || !isListUntouched(workbook, owned.state.source) || notesOnList(workbook, list).length > 0;
  const plan = planRemoval(owned, keepsList);

  const seed = record?.settings.seed ? `the seed (${record.settings.seed}), ` : "";
  const message = `This removes all our columns and sheets. With them go ${seed}the settings, and any recorded picks, recorded changes, scenarios and checklist. It cannot be undone.`;
  const staying = workbook.sheets.filter((sheet) => keepsList || sheet !== list);
  const left = staying.flatMap((sheet) =>
    lossOfCells(
      sheet,
      theirCellsInOurColumns(owned, sheet),
      "left-behind",
      (names) => `These cells in our columns on ${sheet.name} are yours, and stay where they are: ${names}.`,
    ),
  );
  askConsent(task, [lossOf({ code: "removal", message }), ...lossesIn(owned, plan.steps), ...left]);
  await task.host.apply(plan, task.job);
}
