// Finds what the user has added to our sheets other than by typing in cells, and would lose to a plan's steps.
import { areaName, cellName, listOf, spansColumn, type Area, type Problem } from "../common";
import { ownColumnsOn } from "../markers/our-columns";
import { TABLE_NAMES, type SheetRole } from "../markers/our-sheets";
import { priceCells } from "../sheets/brief-price";
import { findSheet, sameName, valueAt, type Sheet, type Workbook } from "../spreadsheet/cells";
import { noExtras, type ExtraKind } from "../spreadsheet/extras";
import { isOurChart, type DeleteSheet, type Step, type WriteSheet } from "../spreadsheet/plan";
import type { BuiltSheet } from "../spreadsheet/sheet-builder";
import { STYLES } from "../spreadsheet/styles";

/** A sheet of ours, and the step that deletes it or writes it again. */
interface Target {
  role: SheetRole;
  sheet: Sheet;
  step: WriteSheet | DeleteSheet;
  /** What we wrote on the sheet, if that is known. */
  written(): BuiltSheet | undefined;
}

const LABELS: Record<ExtraKind, string> = {
  notes: "notes",
  fills: "fills",
  drawings: "charts or pictures",
  conditionalFormats: "conditional formats",
  validations: "validation rules",
};

/** A sheet that is written again keeps its notes, charts, pictures and conditional formats. */
const LOST_TO: Partial<Record<Step["kind"], ExtraKind[]>> = {
  writeSheet: ["fills", "validations"],
  deleteSheet: ["notes", "fills", "drawings", "conditionalFormats", "validations"],
};

/** Every colour with which we fill a cell. */
const OUR_FILLS = new Set(Object.values(STYLES).flatMap(({ fill }) => fill ?? []));

export function lostExtras(workbook: Workbook, target: Target): Problem[] {
  const { role, sheet, step } = target;
  const { notes, drawings, conditionalFormats, validations } = sheet.extras ?? noExtras();
  const isDeleted = step.kind === "deleteSheet";
  const ourValidations = role === "brief" ? priceCells(sheet).map(({ row, column }) => cellName(row, column)) : [];
  const category = ownColumnsOn(workbook, sheet).find((column) => column.role === "category")?.column;
  const isOurShade = ({ left, right }: Area): boolean => left === category && right === category;
  // A copy that the user has made of one of our charts may have the same name.
  const theirDrawings = drawings.filter((name, at) => !isOurChart(name) || drawings.indexOf(name) < at);
  const theirTables = sheet.tables.filter(({ name }) => !isOurTable(name));

  const lost = [
    phrase("the fill in", theirFills(target).map(placeName)),
    phrase("the merged cells", sheet.merges.map(placeName)),
    phrase(
      "the validation rule in",
      validations.map(placeName).filter((place) => !ourValidations.includes(place)),
    ),
    ...(isDeleted
      ? [
          phrase("the note in", notes.map(placeName)),
          phrase("the conditional format in", conditionalFormats.filter((area) => !isOurShade(area)).map(placeName)),
          phrase(
            "the chart or picture",
            theirDrawings.map((name) => `"${name}"`),
          ),
          phrase(
            "the table",
            theirTables.map(({ name }) => name),
          ),
        ]
      : []),
  ].flat();
  const message = `What you added to ${sheet.name} would be lost: ${lost.join("; ")}. To keep it, rename the sheet.`;
  return [
    ...(lost.length > 0 ? [{ code: "added-to-ours", message } as const] : []),
    ...(isDeleted ? [] : strandedNotes(sheet, step)),
  ];
}

/** Where a table's name was taken, ours has a number after it. */
function isOurTable(name: string): boolean {
  return Object.values(TABLE_NAMES).some((ours) => sameName(ours, name.replace(/_\d+$/, "")));
}

function phrase(start: string, items: string[]): string[] {
  return items.length > 0 ? [`${start} ${listOf([...new Set(items)], 30)}`] : [];
}

function placeName(area: Area): string {
  return area.top === area.bottom && area.left === area.right ? cellName(area.top, area.left) : areaName(area);
}

/** Rows may have been sorted, so a fill is taken for ours if we used its colour anywhere in its column. */
function theirFills({ sheet, step, written }: Target): Area[] {
  const fills = sheet.extras?.fills ?? [];
  const rows = fills.length > 0 ? written()?.rows : undefined;
  const used = rows && new Set<string>();
  for (const cells of rows ?? []) {
    cells.forEach((cell, column) => {
      const fill = cell?.style && STYLES[cell.style].fill;
      if (fill) used!.add(`${column} ${fill}`);
    });
  }
  // A cell of the user's that we give no style keeps its own.
  const stays = ({ top, left, bottom, right }: Area): boolean => {
    const next = step.kind === "writeSheet" && top === bottom && left === right ? step.rows[top]?.[left] : undefined;
    return !!next?.kept && !next.style;
  };
  return fills
    .filter(({ area, color }) => !(used ? used.has(`${area.left} ${color}`) : OUR_FILLS.has(color)) && !stays(area))
    .map(({ area }) => area);
}

/** A note stays in its cell when a sheet is written again. It would mislead in a row that is then about something else. */
function strandedNotes(sheet: Sheet, { rows }: WriteSheet): Problem[] {
  const stranded = (sheet.extras?.notes ?? []).filter(({ top }) => {
    const next = rows[top]?.[0];
    return !next?.formula && valueAt(sheet, top, 0) !== (next?.value ?? "");
  });
  if (stranded.length === 0) return [];
  const places = listOf(stranded.map(placeName), 30);
  const message = `Your note in ${places} on ${sheet.name} would stay where it is, but its row would hold something else.`;
  return [{ code: "added-to-ours", message }];
}

/** Excel deletes a table's column with all that is on its cells. Other columns of ours are only emptied. */
export function notesInRemovedColumns(workbook: Workbook, steps: Step[]): Problem[] {
  return steps.flatMap((step) => {
    if (step.kind !== "removeColumn" || !step.table) return [];
    const notes = (findSheet(workbook, step.sheet)?.extras?.notes ?? []).filter(
      (area) => spansColumn(area, step.column) && area.top >= step.headerRow && area.top <= step.lastRow,
    );
    const message = `Your note in ${listOf(notes.map(placeName), 30)} on ${step.sheet} is in a column that would be removed.`;
    return notes.length > 0 ? { code: "added-to-ours", message } : [];
  });
}

/** Says where these steps could destroy something that Excel has not let us look for. */
export function uninspected(workbook: Workbook, steps: Step[]): Problem[] {
  const placesAtRisk = (kind: ExtraKind): string[] =>
    steps.flatMap((step) => {
      if (step.kind === "removeColumn") {
        const isAtRisk =
          kind === "notes" && step.table && findSheet(workbook, step.sheet)?.extras?.unknown.includes(kind);
        return isAtRisk ? `our columns on ${step.sheet}` : [];
      }
      const sheet = "name" in step && LOST_TO[step.kind]?.includes(kind) && findSheet(workbook, step.name);
      return sheet && !sheet.hidden && sheet.extras?.unknown.includes(kind) ? sheet.name : [];
    });
  return Object.entries(LABELS).flatMap(([kind, label]) => {
    const places = [...new Set(placesAtRisk(kind as ExtraKind))];
    const message = `Excel could not tell us whether you have added ${label} to ${listOf(places, 30)}. Any that you have would be lost.`;
    return places.length > 0 ? { code: "not-inspected", message } : [];
  });
}
