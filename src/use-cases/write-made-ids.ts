import { isSameNumbering } from "../slot-list/ids/made-ids";
import { sameName } from "../spreadsheet/cells";
import { planColumns } from "../writing/columns";
import { readinessToWrite } from "../writing/readiness";
import { applyChange } from "./apply-change";
import { prepareDestination } from "./destination";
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
  await applyChange(task, destination, planColumns(destination, destination.state, destination.reading, {}));
}
