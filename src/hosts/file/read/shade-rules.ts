import { parseArea, type Area } from "../../../common";
import { SHADE_COLOR, SHADED_VALUE } from "../../../spreadsheet/plan";
import type { Book, Tab } from "../book";
import type { XmlElement } from "../xml";

export const SHADE_FORMULA = `"${SHADED_VALUE}"`;

/** A conditional format of ours. `list` holds it, with any rules of the user's for the same cells. */
export interface ShadeRule {
  list: XmlElement;
  rule: XmlElement;
  areas: Area[];
}

/** A rule carries no name, so ours is known by its test and its colour. */
export function shadeRules(book: Book, tab: Tab): ShadeRule[] {
  const path = book.partPath("styles");
  const formats = path ? book.pack.xml(path).all("dxfs", "dxf") : [];
  const isOurs = (rule: XmlElement): boolean =>
    rule.get("operator") === "equal" &&
    rule.child("formula")?.text === SHADE_FORMULA &&
    isShade(formats[Number(rule.get("dxfId"))]?.all("fill", "patternFill", "bgColor")[0]);
  const lists = book.pack.xml(tab.path).all("conditionalFormatting");
  return lists.flatMap((list) => {
    const areas = (list.get("sqref") ?? "").split(" ").flatMap((cells) => parseArea(cells) ?? []);
    return list.children.filter(isOurs).map((rule) => ({ list, rule, areas }));
  });
}

export function isShade(color: XmlElement | undefined): boolean {
  return color?.get("rgb")?.slice(-6).toUpperCase() === SHADE_COLOR;
}
