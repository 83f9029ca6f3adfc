import { checkpoint, throwIfAny, type Area, type Job, type Problem } from "../../common";
import { caseless, sameName, type DefinedName, type Scalar } from "../../spreadsheet/cells";
import { isOurChart, type Plan, type RemoveColumn, type Step, type WriteColumn } from "../../spreadsheet/plan";
import { cellArea, columnArea } from "../areas";
import { ACTION_BYTES, optionalTask, readingTasks, runTasks, type Refused, type Task } from "./batch";
import { locateName, readCatalog, type SheetEntry } from "./catalog";
import { checkGuards } from "./guards";
import { SHADING, surveyShade, UNSHADING, type ShadeState } from "./survey-shade";

const CHECKING = "Checking the workbook";

/** Looks that depend on the survey. Where Excel refuses that part of the survey, the look is given up too. */
export const CHARTING = "draw the chart";
export const CLEARING_PAGES = "clear the old print area and titles";
export const MOVING_FILTER = "fit the list's filter to the columns of results";
export const MATCHING_HEADERS = "give the new columns their width and the look of the other headers";

export interface SheetState extends SheetEntry {
  protected?: boolean;
  /** The area that holds values. */
  used?: Area;
  /** The area that holds values or formatting. */
  formatted?: Area;
  /** Whether each row is hidden. The list is empty if no row that the plan touches is. */
  hiddenRows: boolean[];
  /** The names of our charts. */
  charts?: string[];
  printing?: { hasArea: boolean; hasTitleRows: boolean; hasTitleColumns: boolean };
  /** The AutoFilter of a plain range. */
  filter?: { area: Area; hasCriteria: boolean };
}

export interface TableState {
  name: string;
  area: Area;
  headers: Scalar[];
  /** Something stands to the right of the table, in its rows. */
  hasNeighbours: boolean;
}

/** The cells of a column, by row of the sheet. */
export interface ColumnState extends ShadeState {
  /** Formulas, or the values of cells that have none. */
  contents: Scalar[];
  formats: string[];
  /** What stands to the right of the header. */
  nextHeader: Scalar;
  hasStandardWidth?: boolean;
}

/** What a plan will meet. Drafting a step updates it to what the next step will meet. Keys come from `caseless`. */
export interface Survey {
  structureProtected: boolean;
  sheets: Map<string, SheetState>;
  tables: Map<string, TableState>;
  names: Map<string, DefinedName>;
  /** The columns that the plan writes or removes, by sheet and then by column. */
  columns: Map<string, ColumnState[]>;
}

/** Looks at all that a plan touches, and changes nothing. Throws if a guard does not hold. */
export async function surveyWorkbook(
  plan: Plan,
  limit: number,
  job: Job | undefined,
  refused: Refused,
): Promise<Survey> {
  await checkpoint(job, CHECKING);
  const catalog = await readCatalog();
  const survey: Survey = {
    structureProtected: catalog.structureProtected,
    sheets: new Map(catalog.sheets.map((sheet) => [caseless(sheet.name), { ...sheet, hiddenRows: [] }])),
    tables: new Map(),
    names: new Map(catalog.names.map((name) => [caseless(name.name), name])),
    columns: new Map(),
  };

  const steps = plan.seal ? [...plan.steps, plan.seal] : plan.steps;
  const columnSteps = steps.filter((step) => step.kind === "writeColumn" || step.kind === "removeColumn");
  const tableNames = [
    ...columnSteps.map(({ table }) => table),
    ...steps.map((step) => (step.kind === "writeSheet" ? step.table?.name : undefined)),
  ];
  const tables = catalog.tables.filter(({ name }) => tableNames.some((it) => sameName(it, name)));
  const markers = steps.map((step) => ("marker" in step ? step.marker : undefined));
  const followUps: Task[] = [];
  const problems: Problem[] = [];
  const tasks = [
    ...[...survey.sheets].flatMap(([key, sheet]) => {
      const own = steps.filter(
        (step) => step.kind !== "deleteName" && caseless("sheet" in step ? step.sheet : step.name) === key,
      );
      return own.length > 0
        ? [surveySheet(sheet, Math.max(...own.map(lastRow)), limit, followUps), ...surveyLooks(sheet, own)]
        : [];
    }),
    ...catalog.rangeNames.filter(({ name }) => markers.some((it) => sameName(it, name))).map(locateName),
    ...tables.map(({ name }) => surveyTable(survey, name)),
    ...columnSteps.flatMap((step) =>
      survey.sheets.has(caseless(step.sheet)) ? surveyColumn(survey, step, limit, followUps) : [],
    ),
    ...checkGuards(plan.guards ?? [], limit, problems),
  ];
  await runTasks(tasks, limit, job, CHECKING, refused);
  throwIfAny(problems);
  await runTasks(followUps, limit, job, CHECKING, refused);
  return survey;
}

function lastRow(step: Step): number {
  if (step.kind === "writeSheet") return Math.max(0, step.rows.length - 1);
  if (step.kind === "writeColumn") return step.headerRow + step.values.length;
  return step.kind === "removeColumn" ? step.lastRow : 0;
}

/** If some rows are hidden, adds the tasks that find out which to `followUps`. */
function surveySheet(state: SheetState, lastWritten: number, limit: number, followUps: Task[]): Task {
  return {
    bytes: 20 * ACTION_BYTES,
    doing: `read the sheet "${state.name}"`,
    queue(batch) {
      const sheet = batch.sheet(state.name);
      const protection = sheet.protection.load("protected");
      const used = sheet.getUsedRangeOrNullObject(true).load("rowHidden");
      const written = batch.range(state.name, columnArea(0, 0, lastWritten)).load("rowHidden");
      batch.locate(used, (area) => (state.used = area));
      batch.locate(sheet.getUsedRangeOrNullObject(false), (area) => (state.formatted = area));
      batch.after(() => {
        state.protected = protection.protected;
        if (written.rowHidden === false && (used.isNullObject || used.rowHidden === false)) return;
        followUps.push(...findHiddenRows(state, Math.max(lastWritten, state.used?.bottom ?? 0), limit));
      });
    },
  };
}

function surveyLooks(state: SheetState, steps: Step[]): Task[] {
  const chart = optionalTask(CHARTING, (batch) => {
    const { charts } = batch.sheet(state.name);
    charts.load("items/name");
    // A copy that the user has made may have the same name, and is theirs.
    batch.after(() => (state.charts = [...new Set(charts.items.map(({ name }) => name).filter(isOurChart))]));
  });
  const printing = optionalTask(CLEARING_PAGES, (batch) => {
    const { pageLayout } = batch.sheet(state.name);
    const found = [
      pageLayout.getPrintAreaOrNullObject().load("address"),
      pageLayout.getPrintTitleRowsOrNullObject().load("address"),
      pageLayout.getPrintTitleColumnsOrNullObject().load("address"),
    ];
    batch.after(() => {
      const [hasArea, hasTitleRows, hasTitleColumns] = found.map(({ isNullObject }) => !isNullObject);
      state.printing = { hasArea, hasTitleRows, hasTitleColumns };
    });
  });
  const filter = optionalTask(MOVING_FILTER, (batch) => {
    const found = batch.sheet(state.name).autoFilter.load("isDataFiltered");
    batch.locate(
      found.getRangeOrNullObject(),
      (area) => (state.filter = area && { area, hasCriteria: found.isDataFiltered }),
    );
  });
  const has = (...kinds: Step["kind"][]): boolean => steps.some(({ kind }) => kinds.includes(kind));
  const meetsFilter = has("writeColumn", "removeColumn") || steps.some((it) => it.kind === "writeSheet" && it.table);
  const isPrinted = steps.some((it) => it.kind === "writeSheet" && !it.hidden);
  return [...(has("writeSheet") ? [chart] : []), ...(isPrinted ? [printing] : []), ...(meetsFilter ? [filter] : [])];
}

function findHiddenRows(state: SheetState, bottom: number, limit: number): Task[] {
  return readingTasks({ sheet: state.name, area: columnArea(0, 0, bottom), limit }, (batch, range, top) => {
    const rows = range.getRowProperties({ rowHidden: true });
    batch.after(() => rows.value.forEach((row, at) => (state.hiddenRows[top + at] = row.rowHidden === true)));
  });
}

function surveyTable(survey: Survey, name: string): Task {
  return {
    bytes: 6 * ACTION_BYTES,
    doing: `read the table ${name}`,
    queue(batch) {
      const range = batch.workbook.tables.getItem(name).getRange();
      const header = range.getRow(0).load("values");
      let area: Area;
      batch.locate(range, (found) => (area = found!));
      batch.locate(range.getEntireRow().getUsedRangeOrNullObject(true), (used) => {
        const hasNeighbours = (used?.right ?? 0) > area.right;
        survey.tables.set(caseless(name), { name, area, headers: header.values[0], hasNeighbours });
      });
    },
  };
}

/** A column's cells as surveyed. One that was not surveyed is on a sheet that the plan has just written: empty. */
export function columnState(survey: Survey, sheet: string, column: number): ColumnState {
  if (!survey.columns.has(caseless(sheet))) survey.columns.set(caseless(sheet), []);
  return (survey.columns.get(caseless(sheet))![column] ??= { contents: [], formats: [], nextHeader: "" });
}

function surveyColumn(survey: Survey, step: WriteColumn | RemoveColumn, limit: number, followUps: Task[]): Task[] {
  const { sheet, column, headerRow } = step;
  const state = columnState(survey, sheet, column);
  const area = columnArea(column, headerRow, lastRow(step));
  const width = optionalTask(MATCHING_HEADERS, (batch) => {
    const format = batch.range(sheet, cellArea(headerRow, column)).format.load("useStandardWidth");
    batch.after(() => (state.hasStandardWidth = format.useStandardWidth));
  });
  const cells = readingTasks({ sheet, area, limit }, (batch, range, top) => {
    range.load("formulas,numberFormat");
    batch.after(() => {
      range.formulas.forEach(([content], at) => (state.contents[top + at] = content));
      range.numberFormat.forEach(([format], at) => (state.formats[top + at] = format));
    });
    if (step.kind !== "removeColumn" || top !== headerRow) return;
    const next = batch.range(sheet, cellArea(headerRow, column + 1)).load("formulas");
    batch.after(() => (state.nextHeader = next.formulas[0][0]));
  });
  const shade = surveyShade(
    step.kind === "removeColumn" ? UNSHADING : SHADING,
    { sheet, area, limit, clearsShadeFill: step.clearsShadeFill },
    state,
    followUps,
  );
  return [...cells, shade, ...(step.kind === "writeColumn" ? [width] : [])];
}
