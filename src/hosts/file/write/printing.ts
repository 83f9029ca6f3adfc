import { absoluteArea, columnName, mapValues, quoteSheet } from "../../../common";
import { breaksOf, leftText, MARGINS, rightFooter, type PageSetUp } from "../../../spreadsheet/page";
import type { Book, Tab } from "../book";
import { SHEET_COLUMNS } from "../excel-limits";
import { tag } from "../xml";
import { textMarkup } from "./cell-markup";
import { deleteName, setName } from "./names";
import { SHEET_PROPERTIES_ORDER, WORKSHEET_ORDER } from "./schema";

const POINTS_PER_INCH = 72;

/**
 * Sets all of a sheet's printed pages anew. It is fitted to its pages even if it has page breaks: the widths of a
 * file's columns depend on the fonts of whoever opens it, so at a fixed scale they could run onto another page.
 */
export function setPrinting(book: Book, tab: Tab, setUp: PageSetUp): void {
  const { landscape, pagesWide = 1, onePage, printArea } = setUp;
  const sheet = book.pack.xml(tab.path);
  sheet.ensure("sheetPr", WORKSHEET_ORDER).ensure("pageSetUpPr", SHEET_PROPERTIES_ORDER).set({ fitToPage: 1 });
  const inches = mapValues(MARGINS, (points) => points / POINTS_PER_INCH);
  sheet.put(tag("pageMargins", inches), WORKSHEET_ORDER);
  const orientation = landscape ? "landscape" : "portrait";
  sheet.ensure("pageSetup", WORKSHEET_ORDER).set({ fitToWidth: pagesWide, fitToHeight: onePage ? 1 : 0, orientation });
  sheet.put(headerAndFooter(setUp), WORKSHEET_ORDER);

  const breaks = breaksOf(setUp).map((id) => tag("brk", { id, max: SHEET_COLUMNS - 1, man: 1 }));
  const counts = { count: breaks.length, manualBreakCount: breaks.length };
  if (breaks.length > 0) sheet.put(tag("rowBreaks", counts, breaks.join("")), WORKSHEET_ORDER);
  else sheet.remove("rowBreaks");

  setOrDeleteName(book, tab, "_xlnm.Print_Titles", repeatedCells(tab, setUp));
  setOrDeleteName(book, tab, "_xlnm.Print_Area", printArea && absoluteArea(tab.name, printArea));
}

function headerAndFooter(setUp: PageSetUp): string {
  const [header, footer] = [setUp.pageHeader, setUp.pageFooter].map((text) =>
    text ? `&L${leftText(text, setUp)}` : "",
  );
  const lines = [
    header && tag("oddHeader", {}, textMarkup(header)),
    tag("oddFooter", {}, textMarkup(`${footer}&R${rightFooter(setUp)}`)),
  ];
  return tag("headerFooter", { scaleWithDoc: 0 }, lines.join(""));
}

function repeatedCells({ name }: Tab, { headerRow, keyColumnsRepeat }: PageSetUp): string {
  const columns = keyColumnsRepeat ? [`$A:$${columnName(keyColumnsRepeat - 1)}`] : [];
  const rows = headerRow === undefined ? [] : [`$${headerRow + 1}:$${headerRow + 1}`];
  return [...columns, ...rows].map((cells) => `${quoteSheet(name)}!${cells}`).join(",");
}

function setOrDeleteName(book: Book, tab: Tab, name: string, reference: string | undefined): void {
  if (reference) setName(book, name, reference, tab);
  else deleteName(book, name, tab);
}
