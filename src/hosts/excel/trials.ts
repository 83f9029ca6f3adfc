import { sum, type Job } from "../../common";
import { findSheet, valueAt, type Sheet } from "../../workbook/cells";
import { CHART_NAME, type ColumnPlace, type Plan, type WriteSheet } from "../../workbook/plans/plan";
import { applyPlan } from "./apply";
import { Batch } from "./batch";
import { askExcel } from "./errors";
import { readWorkbook } from "./read";

/** One part of "Check this Excel". It throws if Excel does not do as expected, and builds on the one before. */
interface Trial {
  title: string;
  run(job: Job): Promise<void>;
}

const LIST = { name: "Slot Allocator check 1", marker: "SlotAllocatorCheck_List" };
const FIGURES = { name: "Slot Allocator check 2", marker: "SlotAllocatorCheck_Figures" };
const COLUMN: ColumnPlace = { sheet: LIST.name, column: 2, headerRow: 0, marker: "SlotAllocatorCheck_Column" };

const IDS = ["=1+1", "@x", "0012", "9E1", "TRUE", "'quoted", "1-2", "+A1", "-A1", "7:30", "<b>", " é✓ "];
const NUMBERS = IDS.map((_, index) => index + 1);
const SHOWN = NUMBERS.map((number) => (number % 4 < 2 ? "shown" : "hidden"));

export const CLEAN_UP: Plan = {
  steps: [
    { kind: "deleteSheet", ...FIGURES },
    { kind: "deleteSheet", ...LIST },
    { kind: "deleteName", name: COLUMN.marker },
  ],
};

export const TRIALS: Trial[] = [
  { title: "text that looks like numbers, dates and formulas", run: writeText },
  { title: "a formula, styles, a chart and a page layout", run: (job) => writeFigures(job, 3) },
  { title: "rewriting a sheet in place", run: (job) => writeFigures(job, 2) },
  { title: "adding a column to a filtered table", run: addColumn },
  { title: "removing that column", run: removeColumn },
];

async function writeText(job: Job): Promise<void> {
  const rows = [["Id", "Filter"], ...IDS.map((id, index) => [id, SHOWN[index]])];
  const list: WriteSheet = {
    kind: "writeSheet",
    ...LIST,
    rows: rows.map((row) => row.map((value) => ({ value }))),
    widths: [12, 12],
  };
  // A check that was cut short may have left its sheets behind.
  await applyPlan(CLEAN_UP, job);
  await applyPlan({ steps: [list] }, job);
  compare("the ids", body(await readSheet(LIST.name, job), 0), IDS);
}

async function writeFigures(job: Job, count: number): Promise<void> {
  const hours = NUMBERS.slice(0, count);
  const total = sum(hours) / 2;
  const figures: WriteSheet = {
    kind: "writeSheet",
    ...FIGURES,
    rows: [
      ["Hour", "First", "Second"].map((value) => ({ value, style: "header" })),
      ...hours.map((hour) => [{ value: hour }, { value: hour / 2, style: "decimal" as const }, { value: 1 }]),
      [{ value: "" }, { value: total, formula: `=SUM(B2:B${count + 1})`, style: "totalDecimal" }],
    ],
    widths: [8, 8, 8],
    headerRow: 0,
    validation: { area: { top: 1, left: 2, bottom: count, right: 2 }, formula: "=C2>0", message: "Above 0." },
    chart: {
      title: "Check",
      headerRow: 0,
      lastRow: count,
      categoryColumn: 0,
      series: [1, 2].map((column) => ({ column, color: "1F3864" })),
      categoryTitle: "Hour",
      valueTitle: "Slots",
      area: { top: 0, left: 4, bottom: 12, right: 10 },
    },
  };
  const seal = { kind: "writeCell", sheet: FIGURES.name, row: count + 1, column: 0, value: "0730" } as const;
  await applyPlan({ steps: [figures], seal }, job);

  const sheet = await readSheet(FIGURES.name, job);
  compare("the hours", body(sheet, 0), [...hours, seal.value]);
  compare("the total", sheet.rows.at(-1)?.[1], { value: total, formula: `=SUM(B2:B${count + 1})`, format: "0.00" });
  const charts = await askExcel("list the charts", job, async () => {
    const batch = new Batch();
    const found = batch.sheet(FIGURES.name).charts.load("items/name");
    await batch.send();
    return found.items.map((chart) => chart.name);
  });
  compare("the charts", charts, [CHART_NAME]);
}

async function addColumn(job: Job): Promise<void> {
  const table = await askExcel("make a filtered table", job, async () => {
    const batch = new Batch();
    const range = batch.range(LIST.name, { top: 0, left: 0, bottom: IDS.length, right: 1 });
    const added = batch.workbook.tables.add(range, true).load("name");
    added.columns.getItemAt(1).filter.applyValuesFilter(["shown"]);
    await batch.send();
    return added.name;
  });
  const plan: Plan = {
    guards: [{ sheet: LIST.name, row: 1, column: 0, values: IDS }],
    steps: [{ kind: "writeColumn", ...COLUMN, table, header: "Number", values: NUMBERS, width: 10 }],
  };
  await applyPlan(plan, job);
  const sheet = await readSheet(LIST.name, job);
  compare("the new column", body(sheet, COLUMN.column), NUMBERS);
  compare("the table's last column", sheet.tables[0]?.area.right, COLUMN.column);
  compare("whether rows are hidden", sheet.hasHiddenRows, true);
}

async function removeColumn(job: Job): Promise<void> {
  const table = (await readSheet(LIST.name, job)).tables[0].name;
  await applyPlan({ steps: [{ kind: "removeColumn", ...COLUMN, table, lastRow: IDS.length }] }, job);
  const sheet = await readSheet(LIST.name, job);
  compare(
    "the list",
    [0, 1, 2].map((column) => body(sheet, column)),
    [IDS, SHOWN, IDS.map(() => "")],
  );
}

async function readSheet(name: string, job: Job): Promise<Sheet> {
  const sheet = findSheet(await readWorkbook(job, (other) => other === name), name);
  if (!sheet) throw new Error(`The sheet "${name}" is missing.`);
  return sheet;
}

function body(sheet: Sheet, column: number): unknown[] {
  return Array.from({ length: sheet.rows.length - 1 }, (_, index) => valueAt(sheet, index + 1, column));
}

function compare(what: string, actual: unknown, expected: unknown): void {
  const [found, wanted] = [JSON.stringify(actual), JSON.stringify(expected)];
  if (found !== wanted) throw new Error(`For ${what}, Excel gave ${found} instead of ${wanted}.`);
}
