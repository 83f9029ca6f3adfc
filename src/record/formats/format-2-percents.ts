// Format 2 kept 12.5 in the percent cells of What-if and Brief, and only showed a percent sign after it. Such a sheet
// stays in a workbook until it is written again, whatever has been saved since, so it is told by its own cells.
import type { Area } from "../../common";
import { markedSheet } from "../../markers/markers";
import { priceCells } from "../../sheets/brief-price";
import { findLayout, isOurCell, SETTING_COLUMNS } from "../../sheets/what-if/layout";
import { asShare, entryText, PERCENT_FORMAT } from "../../sheets/what-if/shown";
import { valueAt, type Cell, type Sheet, type Workbook } from "../../spreadsheet/cells";
import { formatShows, printsPercentSign } from "../../spreadsheet/number-formats";
import type { Move } from "../last-write";

/** The workbook, with true percents in place of those in points. */
export function withTruePercents(workbook: Workbook): Workbook {
  const [whatIf, brief] = [markedSheet(workbook, "whatIf"), markedSheet(workbook, "brief")];
  const sheets = workbook.sheets.map((sheet) =>
    sheet === whatIf ? upgradeWhatIf(sheet) : sheet === brief ? upgradeBrief(sheet) : sheet,
  );
  return sheets.some((sheet, index) => sheet !== workbook.sheets[index]) ? { ...workbook, sheets } : workbook;
}

/** The cells whose figures become a hundredth of what they are, once their sheet is written again. */
export function movesOfPercents(workbook: Workbook): Move[] {
  const finders = [
    [markedSheet(workbook, "whatIf"), percentsInPoints],
    [markedSheet(workbook, "brief"), pricesInPoints],
  ] as const;
  return finders.flatMap(([sheet, findArea]) => {
    const area = sheet && findArea(sheet);
    if (!area) return [];
    const text = `The percents on ${sheet.name} become true percents: a cell that held 15 will hold 0.15, and show 15%.`;
    return { sheet: sheet.name, area, text };
  });
}

/** A cell in points as the true percent that it showed. A formula is divided by 100. */
export function asTruePercent(cell: Cell): Cell {
  const text = entryText(cell);
  const isInPoints = !formatShows(cell.format).percent;
  const points = text.endsWith("%") || isInPoints ? Number(text.replace(/%$/, "") || NaN) : NaN;
  return {
    ...cell,
    value: Number.isNaN(points) ? cell.value : asShare(points),
    formula: cell.formula && isInPoints ? `=(${cell.formula.slice(1)})/100` : cell.formula,
    format: PERCENT_FORMAT,
    storedScale: isInPoints ? 100 : 1,
  };
}

function percentsInPoints(sheet: Sheet): Area | undefined {
  const layout = findLayout(sheet);
  if (!layout) return undefined;
  const row = layout.lines.percent;
  const [left, right] = [layout.columns[SETTING_COLUMNS.now], layout.columns[SETTING_COLUMNS.inUse]];
  return printsPercentSign(sheet.rows[row][left]?.format) ? { top: row, bottom: row, left, right } : undefined;
}

/** The break-even price, and the auction price below it. */
function pricesInPoints(sheet: Sheet): Area | undefined {
  const [price] = priceCells(sheet);
  if (!price || !`${valueAt(sheet, price.row, 0)}`.includes("in % of")) return undefined;
  return { top: price.row - 1, bottom: price.row, left: price.column, right: price.column };
}

function upgradeWhatIf(sheet: Sheet): Sheet {
  if (!percentsInPoints(sheet)) return sheet;
  const layout = findLayout(sheet)!;
  const percentColumns = Object.values(SETTING_COLUMNS).map((name) => layout.columns[name]);
  const upgrade = (cell: Cell, row: number, column: number): Cell => {
    const next = row === layout.lines.percent && percentColumns.includes(column) ? asTruePercent(cell) : cell;
    const isOurFormula = cell.formula && isOurCell(layout, { row, column });
    return isOurFormula ? { ...next, formula: upgradeFormula(cell.formula!) } : next;
  };
  const rows = sheet.rows.map((cells, row) => cells?.map((cell, column) => cell && upgrade(cell, row, column)));
  return { ...sheet, rows };
}

/** Only the figures that were in points change, so a formula that was tampered with still differs from today's. */
function upgradeFormula(formula: string): string {
  return formula
    .replace(/(ROUND\([$A-Z\d]+)\*100,0\)/g, "$1*10000,0)")
    .replace(/(CHOOSE\([$A-Z\d]+),10,20\)/, "$1,0.1,0.2)")
    .replace(/<=100,ROUND\(([$A-Z\d]+\+0),2\)=\1/, "<=1,ROUND($1,4)=ROUND($1,12)");
}

/** Only the price is ever read back from a brief. An empty cell is converted too, since a price may be put into it. */
function upgradeBrief(sheet: Sheet): Sheet {
  const area = pricesInPoints(sheet);
  if (!area) return sheet;
  const cells = [...sheet.rows[area.bottom]];
  const price = cells[area.left] ?? { value: "" };
  cells[area.left] = price.storedScale ? price : asTruePercent(price);
  return { ...sheet, rows: Object.assign(sheet.rows.slice(), { [area.bottom]: cells }) };
}
