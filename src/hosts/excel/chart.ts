import { CHART_FONT_SIZE, chartName, type Chart } from "../../spreadsheet/plan";
import { cellArea, columnArea } from "../areas";
import type { Batch } from "./batch";
import type { Draft } from "./draft";
import { CHARTING, type SheetState } from "./survey";

export function replaceCharts(draft: Draft, sheet: SheetState, charts: Chart[] = []): void {
  for (const name of sheet.charts ?? []) {
    draft.addLook(CHARTING, 3, (batch) => batch.sheet(sheet.name).charts.getItem(name).delete());
  }
  charts.forEach((chart, at) =>
    draft.addLook(CHARTING, 20 + 6 * chart.series.length, (batch) => addChart(batch, sheet.name, chartName(at), chart)),
  );
  sheet.charts = charts.map((_, at) => chartName(at));
}

function addChart(batch: Batch, sheet: string, name: string, plan: Chart): void {
  const { headerRow, lastRow, series, area } = plan;
  const data = { top: headerRow, left: series[0].column, bottom: lastRow, right: series.at(-1)!.column };
  const columns = plan.sideBySide ? "ColumnClustered" : "ColumnStacked";
  const type = plan.lines ? "Line" : columns;
  const chart = batch.sheet(sheet).charts.add(type, batch.range(sheet, data), "Columns");
  chart.name = name;
  chart.title.text = plan.title;
  chart.format.font.size = CHART_FONT_SIZE;
  if (series.length > 1) chart.legend.position = "Bottom";
  else chart.legend.visible = false;
  if (plan.categoryTitle) chart.axes.categoryAxis.title.text = plan.categoryTitle;
  if (plan.valueTitle) chart.axes.valueAxis.title.text = plan.valueTitle;
  chart.axes.valueAxis.minimum = plan.minimum ?? 0;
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
