import type { WriteCell } from "../../../spreadsheet/plan";
import { ColumnCells } from "./column-cells";
import type { Draft } from "./draft";
import { writableTab } from "./obstacles";
import { editRows } from "./row";

export async function writeCell(draft: Draft, { sheet, row, column, value }: WriteCell): Promise<void> {
  const tab = writableTab(draft.book, sheet);
  const cells = new ColumnCells(draft, tab, column, (other) => other === row);
  const span = { top: row, bottom: row, activity: `Writing ${tab.name}`, job: draft.job };
  await editRows(draft.book.pack.xml(tab.path), span, (found) => cells.set(found, value));
  cells.finish();
}
