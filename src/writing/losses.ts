// The one check that every write and Remove results go through: what of the user's would these steps destroy?
import {
  cellName,
  describeCell,
  groupBy,
  listOf,
  throwIfAny,
  type CellRef,
  type Problem,
  type ProblemCode,
} from "../common";
import { ownSheet, sheetMarker } from "../markers/markers";
import { ownColumns } from "../markers/our-columns";
import { ROLES_OF_RECORD, SHEET_ROLES, type SheetRole } from "../markers/our-sheets";
import { isFilled, quoted } from "../slot-list/cells/values";
import { notesOnList } from "../slot-list/list-sheet";
import { hasBrokenOff, settingCells } from "../record/run-sheet";
import { priceCells } from "../sheets/brief-price";
import { notWrittenAgain, typedCells } from "../sheets/compare/digest";
import { isAsWritten } from "../sheets/compare/match-rows";
import { cellsNotAsWritten } from "../sheets/compare/sheet-differences";
import { expectedSheets, type ExpectedSheet } from "../sheets/registry";
import { lostOnWhatIf } from "../sheets/what-if/typed-over";
import { findSheet, type Sheet } from "../spreadsheet/cells";
import { formatShows, shownAs } from "../spreadsheet/number-formats";
import type { Step } from "../spreadsheet/plan";
import type { BuiltSheet } from "../spreadsheet/sheet-builder";
import { danglingPivotsAndSlicers, dependents } from "./dependents";
import { lostExtras, notesInRemovedColumns, uninspected } from "./lost-extras";
import { formulasOnMovedCells, lostDespiteMoves } from "./moved-cells";
import { theirCellsInOurColumns, type Owned } from "./our-cells";
import { countsAsRecorded } from "./plan-what-if";

/** Something that needs the user's yes. A yes is to its `key`, so it does not cover what is typed after it was given. */
export interface Loss extends Problem {
  key: string;
}

export function lossOf(problem: Problem): Loss {
  return { ...problem, key: `${problem.code} ${problem.message}` };
}

/** The role of the sheet that a step writes or deletes. */
export function roleOfStep(step: Step): SheetRole | undefined {
  const marker = step.kind === "writeSheet" || step.kind === "deleteSheet" ? step.marker : undefined;
  return SHEET_ROLES.find((role) => sheetMarker(role) === marker);
}

/** Names the user's cells on one sheet, each with what it holds. */
export function lossOfCells(
  sheet: Sheet,
  cells: CellRef[],
  code: ProblemCode,
  sentence: (names: string) => string,
): Loss[] {
  if (cells.length === 0) return [];
  const names = cells.map(({ row, column }) => {
    const cell = sheet.rows[row][column]!;
    const percent = formatShows(cell.format).percent ? shownAs(cell.format!, cell.value) : undefined;
    const text = cell.formula ?? percent;
    return `${cellName(row, column)} (${quoted(text ? { value: text } : cell)})`;
  });
  return [{ code, cell: cells[0], message: sentence(listOf(names, 30)), key: `${code} ${sheet.name} ${names}` }];
}

/** Our hidden sheets are no place for the user's work. */
const HIDDEN_ROLES: SheetRole[] = ["input", "fixed", "state"];

/** The markers of the sheets that `lossesIn` needs to have been inspected when the workbook was read. */
export const INSPECTED_SHEETS = SHEET_ROLES.filter((role) => !HIDDEN_ROLES.includes(role)).map(sheetMarker);

/** It throws where a yes would not help: a pivot table or a slicer must not be left without its source. */
export function lossesIn(owned: Owned, steps: Step[]): Loss[] {
  const { workbook } = owned;
  throwIfAny(danglingPivotsAndSlicers(workbook, steps));
  return [
    ...dependents(workbook, steps).map(lossOf),
    ...lossesInColumns(owned, steps),
    ...lossesOnSheets(owned, steps),
    ...formulasOnMovedCells(owned, steps).map(lossOf),
    ...notesInRemovedColumns(workbook, steps).map(lossOf),
    ...uninspected(workbook, steps).map(lossOf),
  ];
}

function lossesInColumns(owned: Owned, steps: Step[]): Loss[] {
  const writes = steps.filter((step) => step.kind === "writeColumn");
  return [...groupBy(writes, (it) => it.sheet)].flatMap(([name, onSheet]) => {
    const sheet = findSheet(owned.workbook, name)!;
    const isReplaced = ({ row, column }: CellRef): boolean => {
      const write = onSheet.find((it) => it.column === column);
      const [cell, value] = [sheet.rows[row][column]!, write?.values[row - write.headerRow - 1] ?? null];
      return value !== null && !isAsWritten(cell, { value });
    };
    const cells = theirCellsInOurColumns(owned, sheet).filter(isReplaced);
    return lossOfCells(
      sheet,
      cells,
      "typed-on-ours",
      (names) =>
        `These cells in our columns on ${name} are not as we wrote them, and would be replaced: ${names}. To keep them, move them.`,
    );
  });
}

function lossesOnSheets(owned: Owned, steps: Step[]): Loss[] {
  let expected: ExpectedSheet[] | undefined;
  const expectedAs = (role: SheetRole): ExpectedSheet | undefined =>
    (expected ??= expectedSheets(owned, owned.drawn)).find((it) => it.role === role);
  return steps.flatMap((step) => {
    if (step.kind !== "writeSheet" && step.kind !== "deleteSheet") return [];
    const role = roleOfStep(step);
    const sheet = role && ownSheet(owned.workbook, role);
    if (!sheet || HIDDEN_ROLES.includes(role)) return [];
    // Only a sheet that was written in full, in known words, is known cell by cell.
    const written = (): BuiltSheet | undefined =>
      isOfRecord(role) && expectedAs(role)?.strictness === "all" && !hasBrokenOff(owned)
        ? expectedAs(role)!.content
        : undefined;
    const extras = lostExtras(owned.workbook, { role, sheet, step, written });
    return [...lostCells(owned, role, sheet, step, expectedAs), ...extras.map(lossOf)];
  });
}

function lostCells(
  owned: Owned,
  role: SheetRole,
  sheet: Sheet,
  step: Step,
  expectedAs: (role: SheetRole) => ExpectedSheet | undefined,
): Loss[] {
  const next = step.kind === "writeSheet" ? step.rows : [];
  if (!isOfRecord(role) && !owned.state.writtenSheets?.[role] && sheet.rows.some((cells) => cells?.some(isFilled))) {
    const message = `We cannot tell whether you have typed on ${sheet.name}, and all that is on it would be lost. To keep it, rename the sheet.`;
    return [lossOf({ code: "typed-on-ours", message })];
  }
  let lost: CellRef[];
  if (role === "list")
    lost = [
      ...theirCellsInOurColumns(owned, sheet).filter((cell) => next.length === 0 || !isInPickColumn(owned, cell)),
      ...notesOnList(owned.workbook, sheet),
    ];
  else if (role === "whatIf") lost = lostOnWhatIf(sheet, owned.drawn && countsAsRecorded(owned.drawn), next);
  else lost = notWrittenAgain(sheet, typedOn(owned, role, sheet, step, expectedAs), next);
  return lossOfCells(
    sheet,
    lostDespiteMoves(owned, sheet, lost, next.length === 0),
    "typed-on-ours",
    (names) => `What was typed on ${sheet.name} would be lost: ${names}. To keep it, move it or rename the sheet.`,
  );
}

/** The picks in that column follow their ids onto the new list, whoever typed them. */
function isInPickColumn({ workbook }: Owned, { column }: CellRef): boolean {
  return ownColumns(workbook).some((it) => it.role === "pick" && it.column === column);
}

/** A sheet is held against what the record gives or, where we kept one in its place, against a digest of what we wrote. */
function typedOn(
  owned: Owned,
  role: SheetRole,
  sheet: Sheet,
  step: Step,
  expectedAs: (role: SheetRole) => ExpectedSheet | undefined,
): CellRef[] {
  const next = step.kind === "writeSheet" ? step : undefined;
  const digest = owned.state.writtenSheets?.[role];
  const expected = digest ? undefined : expectedAs(role);
  // Settings on Run are there to be edited, and its status is set after the sheet is written.
  const editable =
    role === "run" && owned.run
      ? [owned.run.status, ...settingCells(sheet)]
      : role === "brief" && next
        ? priceCells(sheet)
        : [];
  if (digest) return typedCells(sheet, digest, editable);
  const typed = expected ? cellsNotAsWritten(sheet, expected.content, expected.strictness) : undefined;
  if (typed && !hasBrokenOff(owned)) return typed;

  // A write that broke off may have left this sheet newer than the record. With no record of it, nothing else is known to be ours.
  const notAsNext = cellsNotAsWritten(sheet, next ?? { rows: [], widths: [] }, "all");
  const wasTyped = new Set(typed?.map(describeCell));
  return notAsNext.filter((cell) => !typed || wasTyped.has(describeCell(cell)));
}

/** Whether a sheet is built from the record or the checklist, and so needs no digest. */
export function isOfRecord(role: SheetRole): boolean {
  return [...ROLES_OF_RECORD, ...HIDDEN_ROLES, "whatIf", "list", "checklist"].includes(role);
}
