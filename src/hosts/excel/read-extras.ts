import type { Area } from "../../common";
import { SPARE_COLUMNS, type Sheet } from "../../spreadsheet/cells";
import { NO_FILL_COLOR, noExtras, type ExtraKind } from "../../spreadsheet/extras";
import { bands, cellArea, cellCount, width } from "../areas";
import { areaOfRange, BATCH_BYTES, hasApiSet, optionalTask, type Batch, type Refused, type Task } from "./batch";

/** Excel's reply on one cell's fill takes about this many bytes. */
const CELL_BYTES = 50;
/** Whole columns may be formatted, so fills are looked for no further than this many rows below the values. */
const SPARE_ROWS = 500;

const DOING: Record<ExtraKind, string> = {
  notes: "list the notes and comments",
  fills: "tell which cells are filled",
  drawings: "list the charts and pictures",
  conditionalFormats: "tell which cells have conditional formats",
  validations: "tell which cells have validation rules",
};

/** Finds the sheets' extras. Each method gives the tasks of one round trip, and needs the answers to the one before. */
export class ExtrasFinder {
  private readonly formatted = new Map<Sheet, Area | undefined>();
  private readonly noteTasks: Task[] = [];

  constructor(private readonly sheets: Sheet[]) {
    for (const sheet of sheets) sheet.extras = noExtras();
  }

  listTasks(): Task[] {
    return this.sheets.flatMap((sheet) => [
      optionalTask(DOING.fills, (batch) =>
        batch.locate(batch.sheet(sheet.name).getUsedRangeOrNullObject(false), (area) =>
          this.formatted.set(sheet, area),
        ),
      ),
      optionalTask("list the defined names of each sheet", (batch) => {
        const names = batch.sheet(sheet.name).names.load("items/name,items/formula");
        batch.after(() => {
          const theirs = names.items.filter(({ name }) => !/^(_|Print_)/.test(name));
          sheet.localNames = theirs.map(({ name, formula }) => ({ name, formula: `${formula}` }));
        });
      }),
      ...(hasApiSet("1.10") ? [this.listNotes(sheet, (worksheet) => worksheet.comments)] : []),
      ...(hasApiSet("1.18") ? [this.listNotes(sheet, (worksheet) => worksheet.notes)] : []),
    ]);
  }

  /** `used` is the area that holds an inspected sheet's values. */
  detailTasks(inspected: { sheet: Sheet; used: Area | undefined }[]): Task[] {
    return [
      ...this.noteTasks,
      ...inspected.flatMap(({ sheet, used }) => [
        listDrawings(sheet),
        findRules(sheet, "conditionalFormats"),
        findRules(sheet, "validations"),
        ...this.fillTasks(sheet, used),
      ]),
    ];
  }

  /** Notes on each sheet what could not be found out. */
  finish(refused: Refused): void {
    const kinds = Object.keys(DOING) as ExtraKind[];
    const unknown = kinds.filter((kind) => refused.has(DOING[kind]) || (kind === "notes" && !hasApiSet("1.18")));
    for (const sheet of this.sheets) sheet.extras!.unknown = unknown;
  }

  private listNotes(
    sheet: Sheet,
    listOn: (worksheet: Excel.Worksheet) => Excel.CommentCollection | Excel.NoteCollection,
  ): Task {
    const locate = (index: number): Task =>
      optionalTask(DOING.notes, (batch) => {
        const cell = listOn(batch.sheet(sheet.name)).getItemAt(index).getLocation();
        batch.locate(cell, (area) => sheet.extras!.notes.push(area!));
      });
    return optionalTask(DOING.notes, (batch) => {
      const count = listOn(batch.sheet(sheet.name)).getCount();
      batch.after(() => this.noteTasks.push(...Array.from({ length: count.value }, (_, index) => locate(index))));
    });
  }

  private fillTasks(sheet: Sheet, used = cellArea(0, 0)): Task[] {
    const formatted = this.formatted.get(sheet);
    if (!formatted) return [];
    const bottom = Math.min(formatted.bottom, used.bottom + SPARE_ROWS);
    const area = { ...formatted, bottom, right: Math.min(formatted.right, used.right + SPARE_COLUMNS) };
    return bands(area, BATCH_BYTES / 2, () => width(area) * CELL_BYTES).map((band) => ({
      ...optionalTask(DOING.fills, (batch) => readFills(batch, sheet, band)),
      bytes: cellCount(band) * CELL_BYTES,
    }));
  }
}

function readFills(batch: Batch, sheet: Sheet, band: Area): void {
  const found = batch.range(sheet.name, band).getCellProperties({ format: { fill: { color: true } } });
  batch.after(() =>
    found.value.forEach((cells, row) =>
      cells.forEach(({ format }, column) => {
        const color = format?.fill?.color?.slice(1).toUpperCase() || NO_FILL_COLOR;
        if (color !== NO_FILL_COLOR)
          sheet.extras!.fills.push({ area: cellArea(band.top + row, band.left + column), color });
      }),
    ),
  );
}

function listDrawings(sheet: Sheet): Task {
  return optionalTask(DOING.drawings, (batch) => {
    const { charts, shapes } = batch.sheet(sheet.name);
    charts.load("items/name");
    shapes.load("items/name");
    batch.after(() => {
      const chartNames = charts.items.map(({ name }) => name);
      // A chart may be listed among the shapes too.
      const shapeNames = shapes.items.map(({ name }) => name).filter((name) => !chartNames.includes(name));
      sheet.extras!.drawings = [...chartNames, ...shapeNames];
    });
  });
}

/** Asks for the cells and not for the rules, since listing conditional formats has failed on Windows. */
function findRules(sheet: Sheet, kind: "conditionalFormats" | "validations"): Task {
  return optionalTask(DOING[kind], (batch) => {
    const found = batch
      .sheet(sheet.name)
      .getRange()
      .getSpecialCellsOrNullObject(kind === "validations" ? "DataValidations" : "ConditionalFormats")
      .load("areas/rowIndex,areas/columnIndex,areas/rowCount,areas/columnCount");
    batch.after(() => (sheet.extras![kind] = found.isNullObject ? [] : found.areas.items.map(areaOfRange)));
  });
}
