import { areaName, spansColumn, type Area } from "../../../common";
import { SHADE_COLOR } from "../../../spreadsheet/plan";
import type { Book, Tab } from "../book";
import { SHADE_FORMULA, shadeRules, type ShadeRule } from "../read/shade-rules";
import { tag } from "../xml";
import type { Draft } from "./draft";
import { WORKSHEET_ORDER } from "./schema";

function shadeRulesOn(book: Book, tab: Tab, column: number): ShadeRule[] {
  return shadeRules(book, tab).filter(({ areas }) => areas.some((area) => spansColumn(area, column)));
}

/** Makes ours the one rule of its kind in a column, behind all rules of the user's. */
export function shadeColumn({ book, styles }: Draft, tab: Tab, cells: Area): void {
  unshadeColumn(book, tab, cells.left);
  const sheet = book.pack.xml(tab.path);
  const others = [...sheet.all("conditionalFormatting"), ...sheet.all("extLst")].join("");
  const priorities = (others.match(/(?<=\spriority=["'])\d+/g) ?? []).map(Number);
  const priority = priorities.reduce((last, it) => Math.max(last, it), 0) + 1;
  const attributes = { type: "cellIs", dxfId: styles.conditionalFill(SHADE_COLOR), priority, operator: "equal" };
  const rule = tag("cfRule", attributes, tag("formula", {}, SHADE_FORMULA));
  sheet.insert(tag("conditionalFormatting", { sqref: areaName(cells) }, rule), WORKSHEET_ORDER);
}

export function unshadeColumn(book: Book, tab: Tab, column: number): void {
  for (const { list, rule } of shadeRulesOn(book, tab, column)) {
    list.remove((child) => child === rule);
    if (!list.child("cfRule")) book.pack.xml(tab.path).remove((child) => child === list);
  }
}
