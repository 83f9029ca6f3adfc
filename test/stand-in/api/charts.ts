import { boxAddress, span } from "../a1";
import type { Chart, Sheet } from "../model";
import { color, found, oneOf, settable, type ApiObject } from "./common";
import type { Range } from "./range";

export function chartCollection(sheet: Sheet): ApiObject {
  function byName(name: string) {
    const chart = sheet.charts.find((one) => one.name === name);
    return chart ? chartObject(sheet, chart) : null;
  }
  return {
    type: "ChartCollection",
    items: () => sheet.charts.map((chart) => chartObject(sheet, chart)),
    GetItem: (name: string) => found(byName(name)),
    GetItemOrNullObject: byName,
    Add(type: string, { box }: Range, seriesBy: string) {
      sheet.assertWritable();
      oneOf(seriesBy, "Columns");
      const chart: Chart = {
        name: `Chart ${sheet.charts.length + 1}`,
        type: oneOf(type, "Line", "ColumnStacked", "ColumnClustered"),
        source: boxAddress(box),
        series: span(box.left, box.right).map(() => ({})),
      };
      sheet.charts.push(chart);
      return chartObject(sheet, chart);
    },
  };
}

function chartObject(sheet: Sheet, chart: Chart): ApiObject {
  const axis = (key: "categoryTitle" | "valueTitle", setters = {}) =>
    settable("ChartAxis", setters, { Title: settable("ChartAxisTitle", { Text: (text) => (chart[key] = text) }) });

  function series(index: number): ApiObject {
    const one = found(chart.series[index]);
    const fill = { type: "ChartFill", SetSolidColor: (value: string) => void (one.color = color(value)) };
    return {
      type: "ChartSeries",
      Format: {
        type: "ChartSeriesFormat",
        Fill: fill,
        Line: settable("ChartLineFormat", { Color: (value) => (one.line = color(value)) }),
      },
      SetXAxisValues: ({ box }: Range) => void (one.categories = boxAddress(box)),
    };
  }

  return {
    type: "Chart",
    Id: chart.name,
    get Name() {
      return chart.name;
    },
    set Name(name) {
      chart.name = name;
    },
    Title: settable("ChartTitle", { Text: (text) => (chart.title = text) }),
    Format: { type: "ChartAreaFormat", Font: settable("ChartFont", { Size: (size) => (chart.fontSize = size) }) },
    Legend: settable("ChartLegend", {
      Position: (position) => (chart.legend = oneOf(position, "Bottom")),
      Visible: (isVisible) => (chart.legend = isVisible && (chart.legend || "Right")),
    }),
    Axes: {
      type: "ChartAxes",
      CategoryAxis: axis("categoryTitle"),
      ValueAxis: axis("valueTitle", { Minimum: (value) => (chart.minimum = value) }),
    },
    Series: { type: "ChartSeriesCollection", GetItemAt: series },
    SetPosition: (start: Range, end: Range) =>
      void (chart.position = `${boxAddress(start.box)}:${boxAddress(end.box)}`),
    Delete() {
      sheet.assertWritable();
      sheet.charts = sheet.charts.filter((other) => other !== chart);
    },
  };
}
