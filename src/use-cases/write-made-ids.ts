import { ownColumnsOn, RESULT_COLUMNS } from "../markers/our-columns";
import { textOf } from "../slot-list/cells/values";
import { isSameNumbering } from "../slot-list/ids/made-ids";
import type { ListedSlot } from "../slot-list/reading";
import { sameName } from "../spreadsheet/cells";
import { planColumns, resultValues, type ColumnValues } from "../writing/columns";
import { readinessToWrite } from "../writing/readiness";
import { applyChange } from "./apply-change";
import { prepareDestination, type Destination } from "./destination";
import { openWorkbook } from "./open-workbook";
import { readSlotTable } from "./read-slots";
import type { WriteTask } from "./task";

/**
 * Writes made ids beside their rows, before a sheet or a file names them. Otherwise a sort or an edit could give one of
 * them to another flight. It leaves the workbook alone where that would cost a draw its own ids, or cannot be done.
 */
export async function writeMadeIds(task: WriteTask): Promise<void> {
  const opened = await openWorkbook(task.host, task.job);
  const { record, state } = opened;
  const reading = readSlotTable(opened, task.choices);
  if (!reading.hasUnwrittenIds || readinessToWrite(opened, reading).obstacles.length > 0) return;
  const isListOfDraw =
    !reading.needsListSheet &&
    sameName(record?.mapping.answers.sheet, reading.layout.sheet.name) &&
    isSameNumbering(state.numbering ?? {}, reading.scope);
  if (record && !isListOfDraw) return;

  const destination = await prepareDestination(task, { expected: reading });
  if (!destination.reading.hasUnwrittenIds) return;
  const values = resultsOfOtherIds(destination);
  await applyChange(task, destination, planColumns(destination, destination.state, destination.reading, values));
}

/** Results belong to an id, so a row that gets another id gets that id's results. A copy gets a new id, which has none. */
function resultsOfOtherIds({ workbook, drawn, reading: { layout, slots } }: Destination): ColumnValues {
  const ours = ownColumnsOn(workbook, layout.sheet);
  const idColumn = ours.find(({ role }) => role === "id")?.column ?? -1;
  const hadOtherId = ({ id, row }: ListedSlot): boolean => !["", id].includes(textOf(layout.sheet.rows[row][idColumn]));
  const ids = new Set(slots.filter(hadOtherId).map(({ id }) => id));
  if (!drawn || ids.size === 0) return {};
  const results = resultValues(drawn, () => "");
  const roles = RESULT_COLUMNS.filter((role) => ours.some((column) => column.role === role));
  return Object.fromEntries(
    roles.map((role) => [role, (id: string) => (ids.has(id) ? results[role]!(id) : undefined)]),
  );
}
