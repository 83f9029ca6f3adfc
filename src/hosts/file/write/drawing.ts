import { chartName, isOurChart, type Chart, type WriteSheet } from "../../../spreadsheet/plan";
import type { Book, Tab } from "../book";
import { addPart, relationships, removeRelationship, type Relationship } from "../package/relationships";
import { DECLARATION, NAMESPACES, tag, type XmlElement } from "../xml";
import { chartMarkup } from "./chart-markup";
import { WORKSHEET_ORDER } from "./schema";

type Drawing = Pick<Relationship, "id" | "path">;

/** Adds, replaces or removes our charts on a sheet, and leaves the sheet's other drawings alone. */
export function writeCharts(book: Book, tab: Tab, { charts = [], rows }: WriteSheet): void {
  const { pack } = book;
  const link = findDrawing(book, tab) ?? (charts.length > 0 && addDrawing(book, tab));
  if (!link) return;
  const drawing = pack.xml(link.path);
  const names = charts.map((_, index) => chartName(index));
  const spare = new Set(drawing.children.map(nameOf).filter((name) => isOurChart(name) && !names.includes(name)));
  for (const name of spare) {
    const { anchor, part } = findChart(book, link, name);
    drawing.remove((other) => other === anchor);
    if (part) removeRelationship(pack, link.path, part.id);
  }
  charts.forEach((chart, at) => putChart(book, link, names[at], chart, chartMarkup(chart, { name: tab.name, rows })));

  if (spare.size === 0 || drawing.children.length > 0) return;
  pack.xml(tab.path).remove("drawing");
  removeRelationship(pack, tab.path, link.id);
}

function putChart(book: Book, link: Drawing, name: string, chart: Chart, markup: string): void {
  const { pack } = book;
  const drawing = pack.xml(link.path);
  const { anchor: old, part } = findChart(book, link, name);
  if (part) pack.write(part.path, DECLARATION + markup);
  const chartId =
    part?.id ?? addPart(pack, link.path, { kind: "chart", path: pack.freePath(`${book.folder}charts/chart`), markup });
  const shapeId = (old && frameProperties(old)?.get("id")) ?? freeShapeId(drawing);
  const anchor = drawing.create(anchorMarkup(chart, name, shapeId, chartId));
  if (old) drawing.children[drawing.children.indexOf(old)] = anchor;
  else drawing.children.push(anchor);
}

/** The first chart of this name: a copy that the user has made may have the same. */
function findChart({ pack }: Book, { path }: Drawing, name: string): { anchor?: XmlElement; part?: Relationship } {
  const anchor = pack.xml(path).children.find((it) => nameOf(it) === name);
  const id = anchor?.all("graphicFrame", "graphic", "graphicData", "chart")[0]?.get("*:id");
  return { anchor, part: relationships(pack, path, "chart").find((link) => link.id === id) };
}

function nameOf(anchor: XmlElement): string {
  return frameProperties(anchor)?.get("name") ?? "";
}

function findDrawing(book: Book, tab: Tab): Drawing | undefined {
  const id = book.pack.xml(tab.path).child("drawing")?.get("*:id");
  return relationships(book.pack, tab.path, "drawing").find((link) => link.id === id && book.pack.has(link.path));
}

function addDrawing(book: Book, tab: Tab): Drawing {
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

function anchorMarkup({ area, title }: Chart, name: string, shapeId: string | number, chartId: string): string {
  const corner = (end: string, row: number, column: number): string =>
    tag(end, {}, `<col>${column}</col><colOff>0</colOff><row>${row}</row><rowOff>0</rowOff>`);
  const properties = tag("cNvPr", { id: shapeId, name, descr: title }) + "<cNvGraphicFramePr/>";
  const chart = tag("c:chart", { "xmlns:c": NAMESPACES.chart, "xmlns:r": NAMESPACES.relationship, "r:id": chartId });
  const graphic = tag("a:graphic", {}, tag("a:graphicData", { uri: NAMESPACES.chart }, chart));
  const size = '<xfrm><a:off x="0" y="0"/><a:ext cx="0" cy="0"/></xfrm>';
  const content = tag("nvGraphicFramePr", {}, properties) + size + graphic;
  const frame = tag("graphicFrame", { macro: "", "xmlns:a": NAMESPACES.drawing }, content);
  const corners = corner("from", area.top, area.left) + corner("to", area.bottom + 1, area.right + 1);
  return `<twoCellAnchor>${corners}${frame}<clientData/></twoCellAnchor>`;
}
