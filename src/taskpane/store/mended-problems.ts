import { InputError, type CellRef, type Problem } from "../../common";
import { findSheet, type Workbook } from "../../spreadsheet/cells";
import { NeedsConsent } from "../../use-cases/before-writing";
import { Questions } from "../../use-cases/read-slots";

/**
 * What is left to say of an error once the workbook has been edited. A list of problems loses those whose rows have
 * changed, so that the user can work through it. Any other error may have been mended anywhere, so any edit ends it.
 */
export function failureAfterEdit(failure: InputError, before: Workbook, after: Workbook): InputError | undefined {
  const hasChanged = (part: (workbook: Workbook) => unknown): boolean =>
    JSON.stringify(part(before)) !== JSON.stringify(part(after));
  const { problems } = failure;
  const isList = problems.length > 1 && !(failure instanceof NeedsConsent || failure instanceof Questions);
  if (!isList || !problems.some(({ cell }) => cell)) return hasChanged(allValues) ? undefined : failure;

  const stands = ({ cell }: Problem): boolean => !cell || !hasChanged((workbook) => valuesInRow(workbook, cell));
  const standing = problems.filter(stands);
  if (standing.length === problems.length) return failure;
  return standing.some(({ cell }) => cell) ? new InputError(standing) : undefined;
}

function allValues({ sheets }: Workbook): unknown {
  return sheets.map(({ rows }) => rows.map((cells) => cells?.map((cell) => cell?.value)));
}

function valuesInRow(workbook: Workbook, { sheet, row }: CellRef): unknown {
  return findSheet(workbook, sheet)?.rows[row]?.map((cell) => cell?.value);
}
