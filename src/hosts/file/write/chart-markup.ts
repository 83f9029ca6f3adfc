import { absoluteArea } from "../../../common/address";
import type { Scalar } from "../../../workbook/cells";
import type { Chart, WriteSheet } from "../../../workbook/plans/plan";
import { BORDER_COLOR } from "../../../workbook/styles";
import { NAMESPACES, tag } from "../xml/markup";
import { textMarkup } from "./cell-markup";

const CATEGORY_AXIS = 1;
const VALUE_AXIS = 2;
const GRID_COLOR = "E0E0E0";

/** A stacked column chart. It carries a copy of its data, for viewers that do not calculate. */
export function chartMarkup(chart: Chart, sheet: Pick<WriteSheet, "name" | "rows">): string {
  const { headerRow, lastRow, categoryColumn } = chart;
  const series = chart.series.map(({ column, color }, index) =>
    element(
      "ser",
      values({ idx: index, order: index }),
      element("tx", data(sheet, column, headerRow, headerRow, "str")),
      element("spPr", solid(color)),
      values({ invertIfNegative: 0 }),
      element("cat", data(sheet, categoryColumn, headerRow + 1, lastRow, "str")),
      element("val", data(sheet, column, headerRow + 1, lastRow, "num")),
    ),
  );
  const bars = element(
    "barChart",
    values({ barDir: "col", grouping: "stacked", varyColors: 0 }),
    ...series,
    values({ gapWidth: 50, overlap: 100, axId: CATEGORY_AXIS }),
    values({ axId: VALUE_AXIS }),
  );
  const categoryAxis = element(
    "catAx",
    axisStart(CATEGORY_AXIS, "b"),
    title(chart.categoryTitle, 10),
    axisEnd(VALUE_AXIS),
    values({ auto: 0, lblAlgn: "ctr", lblOffset: 100, noMultiLvlLbl: 0 }),
  );
  const valueAxis = element(
    "valAx",
    axisStart(VALUE_AXIS, "l"),
    element("majorGridlines", element("spPr", line(GRID_COLOR))),
    title(chart.valueTitle, 10, -90),
    axisEnd(CATEGORY_AXIS),
    values({ crossBetween: "between" }),
  );
  const body = element(
    "chart",
    title(chart.title, 13),
    values({ autoTitleDeleted: 0 }),
    element("plotArea", "<c:layout/>", bars, categoryAxis, valueAxis),
    element("legend", values({ legendPos: "b", overlay: 0 })),
    values({ plotVisOnly: 1, dispBlanksAs: "gap" }),
  );
  return tag(
    "c:chartSpace",
    { "xmlns:c": NAMESPACES.chart, "xmlns:a": NAMESPACES.drawing },
    values({ roundedCorners: 0 }) + body + element("spPr", solid("FFFFFF"), line(BORDER_COLOR)),
  );
}

function data(
  { name, rows }: Pick<WriteSheet, "name" | "rows">,
  column: number,
  top: number,
  bottom: number,
  kind: "str" | "num",
): string {
  const cells = Array.from({ length: bottom - top + 1 }, (_, at): Scalar => rows[top + at]?.[column]?.value ?? "");
  const points = cells.map((value, idx) =>
    kind === "num" && typeof value !== "number" ? "" : tag("c:pt", { idx }, element("v", textMarkup(String(value)))),
  );
  return element(
    `${kind}Ref`,
    element("f", textMarkup(absoluteArea(name, { top, left: column, bottom, right: column }))),
    element(
      `${kind}Cache`,
      kind === "num" ? element("formatCode", "General") : "",
      values({ ptCount: cells.length }),
      ...points,
    ),
  );
}

function axisStart(axId: number, axPos: string): string {
  return values({ axId }) + element("scaling", values({ orientation: "minMax" })) + values({ delete: 0, axPos });
}

function axisEnd(crossAx: number): string {
  return [
    tag("c:numFmt", { formatCode: "General", sourceLinked: 0 }),
    values({ majorTickMark: "none", minorTickMark: "none", tickLblPos: "nextTo" }),
    element("spPr", line(BORDER_COLOR)),
    values({ crossAx, crosses: "autoZero" }),
  ].join("");
}

function title(text: string, points: number, degrees = 0): string {
  const run = tag("a:rPr", { lang: "en-US", sz: points * 100, b: 0 }) + tag("a:t", {}, textMarkup(text));
  const body = tag("a:bodyPr", { rot: degrees * 60_000, vert: "horz" }) + `<a:p><a:r>${run}</a:r></a:p>`;
  return element("title", element("tx", element("rich", body)), values({ overlay: 0 }));
}

function solid(color: string): string {
  return tag("a:solidFill", {}, tag("a:srgbClr", { val: color }));
}

function line(color: string): string {
  return tag("a:ln", { w: 9525 }, solid(color));
}

function element(name: string, ...content: string[]): string {
  return tag(`c:${name}`, {}, content.join(""));
}

/** Elements that hold only a `val`, in the order given. */
function values(entries: Record<string, string | number>): string {
  return Object.entries(entries)
    .map(([name, val]) => tag(`c:${name}`, { val }))
    .join("");
}
