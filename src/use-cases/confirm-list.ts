// Which lists the user must look at and confirm before anything is worked out from them.
import type { Opened } from "../record/opened";
import { isStillInWorkbook } from "../record/samples";
import { BLANK, TITLE } from "../slot-list/read/left-out";
import type { Reading } from "../slot-list/reading";
import type { Role } from "../slot-list/roles";
import { isSameList } from "./read-slots";

/** A table is confirmed when it is first read, unless it is plain, one that we made, or the list of the workbook's draw. */
export function needsConfirmation({ workbook, state }: Opened, reading: Reading, listOfDraw?: Reading): boolean {
  const table = reading.source ?? reading;
  const isOurs = state.added?.some(
    (added) =>
      (added.sheet ?? table.layout.sheet.name) === table.layout.sheet.name && isStillInWorkbook(workbook, added),
  );
  return table.isFirstReading && !isOurs && !isPlainList(reading) && !(listOfDraw && isSameList(reading, listOfDraw));
}

/** A confirmation holds while the table has this key. */
export function tableKey(reading: Reading): string {
  const { answers, headers } = (reading.source ?? reading).mapping;
  return JSON.stringify([answers.sheet, headers]);
}

const PLAIN_ROLES: Role[] = ["id", "carrier", "time", "pick", "value", "direction", "flight"];

/** A list with a slot in each row, of which every row counts and no column had to be chosen. */
function isPlainList(reading: Reading): boolean {
  const { uses, slots, leftOut, notices } = reading;
  const hasRowForEachSlot = slots.length > 0 && !reading.needsListSheet && !reading.source;
  const hasOnlyPlainColumns = uses.every(({ role, use }) => (role ? PLAIN_ROLES.includes(role) : !use));
  const countsEveryRow = leftOut.every(({ reason }) => reason === BLANK || reason === TITLE);
  const isUnremarkable =
    Object.keys(reading.mapping.answers.columns ?? {}).length === 0 &&
    !reading.mapping.hasTwoHeaderRows &&
    notices.every(({ code, isRoutine, isAccepted }) => (isRoutine || isAccepted) && code !== "column-preferred");
  return hasRowForEachSlot && hasOnlyPlainColumns && countsEveryRow && isUnremarkable;
}
