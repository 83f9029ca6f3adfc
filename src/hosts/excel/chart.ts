import { CHART_NAME, type Chart } from "../../spreadsheet/plan";
import { cellArea, columnArea } from "../areas";
import type { Batch } from "./batch";
import type { Draft } from "./draft";
import { CHARTING, type SheetState } from "./survey";

export function replaceChart(draft: Draft, sheet: SheetState, chart: Chart | undefined): void {
  if (sheet.hasOurChart)
    draft.addLook(CHARTING, 3, (batch) => batch.sheet(sheet.name).charts.getItem(CHART_NAME).delete());
  if (chart) draft.addLook(CHARTING, 20 + 6 * chart.series.length, (batch) => addChart(batch, sheet.name, chart));
  sheet.hasOurChart = chart !== undefined;
}

function addChart(batch: Batch, sheet: string, plan: Chart): void {
  const { headerRow, lastRow, series, area } = plan;
  const data = { top: headerRow, left: series[0].column, bottom: lastRow, right: series.at(-1)!.column };
  const columns = plan.sideBySide ? "ColumnClustered" : "ColumnStacked";
  const type = plan.lines ? "Line" : columns;
  const chart = batch.sheet(sheet).charts.add(type, batch.range(sheet, data), "Columns");
  chart.name = CHART_NAME;
  chart.title.text = plan.title;
  chart.legend.position = "Bottom";
  chart.axes.categoryAxis.title.text = plan.categoryTitle;
  chart.axes.valueAxis.title.text = plan.valueTitle;
  const categories = batch.range(sheet, columnArea(plan.categoryColumn, headerRow + 1, lastRow));
  series.forEach(({ color }, index) => {
    const one = chart.series.getItemAt(index);
    one.setXAxisValues(categories);
    if (plan.lines) one.format.line.color = `#${color}`;
    else one.format.fill.setSolidColor(`#${color}`);
  });
  const corner = (row: number, column: number): Excel.Range => batch.range(sheet, cellArea(row, column));
  chart.setPosition(corner(area.top, area.left), corner(area.bottom, area.right));
}
