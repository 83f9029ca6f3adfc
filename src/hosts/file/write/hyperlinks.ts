import { cellName } from "../../../common";
import type { WriteSheet } from "../../../spreadsheet/plan";
import { linksOf, rowsWithKeptCells } from "../../links";
import { areaOf, type Book, type Tab } from "../book";
import { removeRelationship } from "../package/relationships";
import { encodeCodes, tag } from "../xml";
import { WORKSHEET_ORDER } from "./schema";

/** Replaces the links of a sheet whose cells have been written anew. */
export function writeLinks({ pack }: Book, tab: Tab, step: WriteSheet): void {
  const sheet = pack.xml(tab.path);
  const list = sheet.ensure("hyperlinks", WORKSHEET_ORDER);
  const links = linksOf(step).map(({ row, column, target }) => ({
    ref: cellName(row, column),
    location: encodeCodes(target),
  }));
  const isKept = rowsWithKeptCells(step);
  const old = list.children.filter(
    (link) => !isKept[areaOf(link)?.top ?? -1] || links.some(({ ref }) => ref === link.get("ref")),
  );
  list.remove((link) => old.includes(link));
  for (const id of old.flatMap((link) => link.get("*:id") ?? [])) removeRelationship(pack, tab.path, id);
  for (const link of links) list.append(tag("hyperlink", link));
  if (list.children.length === 0) sheet.remove("hyperlinks");
}
