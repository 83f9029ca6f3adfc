import { CHART_NAME, type Chart, type WriteSheet } from "../../../spreadsheet/plan";
import type { Book, Tab } from "../book";
import { addPart, relationships, removeRelationship, type Relationship } from "../package/relationships";
import { DECLARATION, NAMESPACES, tag, type XmlElement } from "../xml";
import { chartMarkup } from "./chart-markup";
import { WORKSHEET_ORDER } from "./schema";

/** Adds, replaces or removes our chart on a sheet, and leaves the sheet's other drawings alone. */
export function writeChart(book: Book, tab: Tab, step: WriteSheet): void {
  const { pack } = book;
  const { chart } = step;
  const link = findDrawing(book, tab) ?? (chart && addDrawing(book, tab));
  if (!link) return;
  const drawing = pack.xml(link.path);
  const old = drawing.children.find((anchor) => frameProperties(anchor)?.get("name") === CHART_NAME);
  const oldId = old?.all("graphicFrame", "graphic", "graphicData", "chart")[0]?.get("*:id");
  const oldChart = relationships(pack, link.path, "chart").find(({ id }) => id === oldId);

  if (!chart) {
    if (!old) return;
    drawing.remove((anchor) => anchor === old);
    if (oldChart) removeRelationship(pack, link.path, oldChart.id);
    if (drawing.children.length > 0) return;
    pack.xml(tab.path).remove("drawing");
    return removeRelationship(pack, tab.path, link.id);
  }

  const markup = chartMarkup(chart, { name: tab.name, rows: step.rows });
  if (oldChart) pack.write(oldChart.path, DECLARATION + markup);
  const chartId =
    oldChart?.id ??
    addPart(pack, link.path, { kind: "chart", path: pack.freePath(`${book.folder}charts/chart`), markup });
  const shapeId = (old && frameProperties(old)?.get("id")) ?? freeShapeId(drawing);
  const anchor = drawing.create(anchorMarkup(chart, shapeId, chartId));
  if (old) drawing.children[drawing.children.indexOf(old)] = anchor;
  else drawing.children.push(anchor);
}

function findDrawing(book: Book, tab: Tab): Pick<Relationship, "id" | "path"> | undefined {
  const id = book.pack.xml(tab.path).child("drawing")?.get("*:id");
  return relationships(book.pack, tab.path, "drawing").find((link) => link.id === id && book.pack.has(link.path));
}

function addDrawing(book: Book, tab: Tab): Pick<Relationship, "id" | "path"> {
  const path = book.pack.freePath(`${book.folder}drawings/drawing`);
  const markup = tag("xdr:wsDr", { "xmlns:xdr": NAMESPACES.sheetDrawing });
  const id = addPart(book.pack, tab.path, { kind: "drawing", path, markup });
  book.pack.xml(tab.path).put(tag("drawing", { "xmlns:r": NAMESPACES.relationship, "r:id": id }), WORKSHEET_ORDER);
  return { id, path };
}

function frameProperties(anchor: XmlElement): XmlElement | undefined {
  return anchor.all("graphicFrame", "nvGraphicFramePr", "cNvPr")[0];
}

function freeShapeId(drawing: XmlElement): number {
  const ids = [...drawing.toString().matchAll(/\sid=["'](\d+)/g)].map((match) => Number(match[1]));
  return ids.reduce((highest, id) => Math.max(highest, id), 1) + 1;
}

function anchorMarkup({ area, title }: Chart, shapeId: string | number, chartId: string): string {
  const corner = (name: string, row: number, column: number): string =>
    tag(name, {}, `<col>${column}</col><colOff>0</colOff><row>${row}</row><rowOff>0</rowOff>`);
  const properties = tag("cNvPr", { id: shapeId, name: CHART_NAME, descr: title }) + "<cNvGraphicFramePr/>";
  const chart = tag("c:chart", { "xmlns:c": NAMESPACES.chart, "xmlns:r": NAMESPACES.relationship, "r:id": chartId });
  const graphic = tag("a:graphic", {}, tag("a:graphicData", { uri: NAMESPACES.chart }, chart));
  const size = '<xfrm><a:off x="0" y="0"/><a:ext cx="0" cy="0"/></xfrm>';
  const content = tag("nvGraphicFramePr", {}, properties) + size + graphic;
  const frame = tag("graphicFrame", { macro: "", "xmlns:a": NAMESPACES.drawing }, content);
  const corners = corner("from", area.top, area.left) + corner("to", area.bottom + 1, area.right + 1);
  return `<twoCellAnchor>${corners}${frame}<clientData/></twoCellAnchor>`;
}
