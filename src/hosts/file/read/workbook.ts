import type { Job } from "../../../common";
import { definedName, emptySheet, type DefinedName, type Sheet, type Workbook } from "../../../spreadsheet/cells";
import { OUR_NAMES_START } from "../../../spreadsheet/plan";
import type { Book, Tab } from "../book";
import type { Part } from "../package/zip";
import { decodeCodes, isTrue } from "../xml";
import { CellDecoder } from "./cell";
import { struckStyles, styleFormats } from "./formats";
import { activeFilterOf } from "./layout";
import { pivotsAndSlicers } from "./pivots";
import { readSheet } from "./sheet";
import { readSharedStrings, type StoredString } from "./strings";
import { tablesOf } from "./tables";

/**
 * Reads the successive states of one workbook, and parses a sheet again only when its part has changed. That is
 * enough, because writing never touches the shared strings and only ever adds styles.
 */
export class WorkbookReader {
  private strings?: StoredString[];
  private readonly contents = new WeakMap<Part, Sheet>();

  async read(book: Book, job?: Job): Promise<Workbook> {
    const decoder = await this.decoder(book, job);
    const sheets: Sheet[] = [];
    for (const tab of book.tabs()) sheets.push(await this.readTab(book, tab, decoder, job));
    const { structureProtected } = book;
    const names = readNames(book);
    return { sheets, names, structureProtected, savedAsCsv: false, pivotsAndSlicers: pivotsAndSlicers(book) };
  }

  async sheet(book: Book, name: string, job?: Job): Promise<Sheet | undefined> {
    const tab = book.tab(name);
    return tab && this.readTab(book, tab, await this.decoder(book, job), job);
  }

  async sharedStrings(book: Book, job?: Job): Promise<StoredString[]> {
    return (this.strings ??= await readSharedStrings(book, job));
  }

  private async decoder(book: Book, job?: Job): Promise<CellDecoder> {
    const styles = book.partPath("styles");
    const formats = styles ? styleFormats(book.pack.xml(styles)) : [];
    const struck = styles ? struckStyles(book.pack.xml(styles)) : [];
    const strings = await this.sharedStrings(book, job);
    return new CellDecoder(strings, formats, book.date1904, struck, mayHaveDummyResults(book));
  }

  private async readTab(book: Book, tab: Tab, decoder: CellDecoder, job?: Job): Promise<Sheet> {
    const { name, hidden } = tab;
    if (!tab.isWorksheet) return emptySheet(name, hidden);
    const part = book.pack.part(tab.path);
    const content = this.contents.get(part) ?? (await readSheet(name, part, decoder, job));
    this.contents.set(part, content);
    const tables = tablesOf(book, tab).map(({ name, area, hasHeader, hasTotals }) => {
      return { name, area, hasHeader, hasTotals };
    });
    const filteredRows = [...content.filteredRows, ...tablesOf(book, tab).flatMap(activeFilterOf)];
    return { ...content, name, hidden, tables, filteredRows };
  }
}

/** What XlsxWriter and openpyxl give as the version of Excel that last calculated the workbook. */
const LIBRARY_CALC_ID = "124519";

/**
 * A library that cannot calculate asks Excel to do so on opening. So do we, of a workbook whose results are real, and
 * there only the library's own mark tells.
 */
function mayHaveDummyResults(book: Book): boolean {
  const settings = book.root.child("calcPr");
  const isOurs = readNames(book).some(({ name }) => name.startsWith(OUR_NAMES_START));
  return isTrue(settings?.get("fullCalcOnLoad")) && (!isOurs || settings?.get("calcId") === LIBRARY_CALC_ID);
}

function readNames(book: Book): DefinedName[] {
  return book.root
    .all("definedNames", "definedName")
    .filter((element) => element.get("localSheetId") === undefined)
    .map((element) => definedName(element.get("name") ?? "", `=${decodeCodes(element.text).replace(/^=/, "")}`));
}
