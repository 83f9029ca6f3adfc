import { absoluteArea, fromTo } from "../../../common";
import { CHART_FONT_SIZE, type Chart, type WriteSheet } from "../../../spreadsheet/plan";
import { BORDER_COLOR } from "../../../spreadsheet/styles";
import { columnArea } from "../../areas";
import { NAMESPACES, tag } from "../xml";
import { textMarkup } from "./cell-markup";

const GRID_COLOR = "E0E0E0";

/** A column or line chart. It carries a copy of its data, for viewers that do not calculate. */
export function chartMarkup(chart: Chart, { name, rows }: Pick<WriteSheet, "name" | "rows">): string {
  const { headerRow, lastRow } = chart;
  const [grouping, overlap] = chart.sideBySide ? ["clustered", 0] : ["stacked", 100];
  const valueFormat = rows[headerRow + 1]?.[chart.series[0].column]?.format;

  /** A reference to cells of one column, with their values as text or as numbers. */
  function data(kind: "str" | "num", column: number, top: number, bottom: number): string {
    const values = fromTo(top, bottom).map((row) => rows[row]?.[column]?.value ?? "");
    const points = values.map((value, idx) =>
      kind === "num" && typeof value !== "number" ? "" : tag("c:pt", { idx }, `<c:v>${textMarkup(`${value}`)}</c:v>`),
    );
    return `<c:${kind}Ref><c:f>${textMarkup(absoluteArea(name, columnArea(column, top, bottom)))}</c:f>
      <c:${kind}Cache>${kind === "num" ? "<c:formatCode>General</c:formatCode>" : ""}
      <c:ptCount val="${values.length}"/>${points.join("")}</c:${kind}Cache></c:${kind}Ref>`;
  }

  const series = chart.series.map(
    ({ column, color }, index) => `<c:ser><c:idx val="${index}"/><c:order val="${index}"/>
      <c:tx>${data("str", column, headerRow, headerRow)}</c:tx>
      ${chart.lines ? lineLook(color, index === 0 && chart.series.length > 2) : `<c:spPr>${solid(color)}</c:spPr><c:invertIfNegative val="0"/>`}
      <c:cat>${data("str", chart.categoryColumn, headerRow + 1, lastRow)}</c:cat>
      <c:val>${data("num", column, headerRow + 1, lastRow)}</c:val>${chart.lines ? '<c:smooth val="0"/>' : ""}</c:ser>`,
  );
  const axisIds = '<c:axId val="1"/><c:axId val="2"/>';
  const plot = chart.lines
    ? `<c:lineChart><c:grouping val="standard"/><c:varyColors val="0"/>${series.join("")}
      <c:marker val="1"/>${axisIds}</c:lineChart>`
    : `<c:barChart><c:barDir val="col"/><c:grouping val="${grouping}"/><c:varyColors val="0"/>${series.join("")}
      <c:gapWidth val="50"/><c:overlap val="${overlap}"/>${axisIds}</c:barChart>`;
  const gridlines = `<c:majorGridlines><c:spPr>${line(GRID_COLOR)}</c:spPr></c:majorGridlines>`;
  return `<c:chartSpace xmlns:c="${NAMESPACES.chart}" xmlns:a="${NAMESPACES.drawing}"><c:roundedCorners val="0"/>
    <c:chart>${title(chart.title)}<c:autoTitleDeleted val="0"/><c:plotArea><c:layout/>
    ${plot}
    <c:catAx>${axis({ id: 1, crosses: 2, side: "b" }, title(chart.categoryTitle))}
      <c:auto val="0"/><c:lblAlgn val="ctr"/><c:lblOffset val="100"/><c:noMultiLvlLbl val="0"/></c:catAx>
    <c:valAx>${axis({ id: 2, crosses: 1, side: "l", minimum: chart.minimum ?? 0 }, gridlines + title(chart.valueTitle, -90), valueFormat)}
      <c:crossBetween val="between"/></c:valAx></c:plotArea>
    ${series.length > 1 ? '<c:legend><c:legendPos val="b"/><c:overlay val="0"/></c:legend>' : ""}
    <c:plotVisOnly val="1"/><c:dispBlanksAs val="gap"/></c:chart>
    <c:spPr>${solid("FFFFFF")}${line(BORDER_COLOR)}</c:spPr>
    <c:txPr><a:bodyPr/><a:p><a:pPr><a:defRPr sz="${CHART_FONT_SIZE * 100}"/></a:pPr></a:p></c:txPr></c:chartSpace>`;
}

/** What both axes have in common. `side` is b for the bottom or l for the left. */
function axis(
  { id, crosses, side, minimum }: { id: number; crosses: number; side: string; minimum?: number },
  labels: string,
  formatCode = "General",
): string {
  return `<c:axId val="${id}"/><c:scaling><c:orientation val="minMax"/>
    ${minimum === undefined ? "" : `<c:min val="${minimum}"/>`}</c:scaling><c:delete val="0"/>
    <c:axPos val="${side}"/>${labels}${tag("c:numFmt", { formatCode, sourceLinked: 0 })}
    <c:majorTickMark val="none"/><c:minorTickMark val="none"/><c:tickLblPos val="nextTo"/>
    <c:spPr>${line(BORDER_COLOR)}</c:spPr><c:crossAx val="${crosses}"/><c:crosses val="autoZero"/>`;
}

function title(text: string | undefined, degrees = 0): string {
  if (!text) return "";
  return `<c:title><c:tx><c:rich><a:bodyPr rot="${degrees * 60_000}" vert="horz"/>
    <a:p><a:r><a:rPr lang="en-US" sz="${CHART_FONT_SIZE * 100}" b="0"/><a:t>${textMarkup(text)}</a:t></a:r></a:p>
    </c:rich></c:tx><c:overlay val="0"/></c:title>`;
}

/** The first of many lines is the broadest, so that it shows where the others lie on it. */
function lineLook(color: string, isBroad: boolean): string {
  return `<c:spPr><a:ln w="${isBroad ? 57150 : 22225}">${solid(color)}</a:ln></c:spPr><c:marker><c:symbol val="none"/></c:marker>`;
}

function solid(color: string): string {
  return `<a:solidFill><a:srgbClr val="${color}"/></a:solidFill>`;
}

function line(color: string): string {
  return `<a:ln w="9525">${solid(color)}</a:ln>`;
}
