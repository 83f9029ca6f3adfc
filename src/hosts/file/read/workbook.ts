import type { Job } from "../../../common";
import {
  definedName,
  emptySheet,
  sameName,
  type DefinedName,
  type Sheet,
  type Workbook,
} from "../../../spreadsheet/cells";
import { noExtras } from "../../../spreadsheet/extras";
import { OUR_NAMES_START } from "../../../spreadsheet/plan";
import type { Book, Tab } from "../book";
import type { Part } from "../package/zip";
import { decodeCodes, isTrue } from "../xml";
import { CellDecoder } from "./cell";
import { styleFills, withLinkedExtras } from "./extras";
import { struckStyles, styleFormats } from "./formats";
import { activeFilterOf } from "./layout";
import { pivotsAndSlicers } from "./pivots";
import { readSheet, type SheetContent } from "./sheet";
import { readSharedStrings, type StoredString } from "./strings";
import { tablesOf } from "./tables";

/**
 * Reads the successive states of one workbook, and parses a sheet again only when its part has changed. That is
 * enough, because writing never touches the shared strings and only ever adds styles.
 */
export class WorkbookReader {
  private strings?: StoredString[];
  private readonly contents = new WeakMap<Part, SheetContent>();

  /** With `inspected`, each sheet comes with its extras, as `ReadOptions` says. */
  async read(book: Book, job?: Job, inspected?: string[]): Promise<Workbook> {
    const decoder = await this.decoder(book, job);
    const names = readNames(book);
    const markers = names.filter(({ name }) => inspected?.includes(name));
    const sheets: Sheet[] = [];
    for (const tab of book.tabs()) {
      const { extras, ...sheet } = await this.readTab(book, tab, decoder, job);
      const isInspected = markers.some((marker) => sameName(marker.sheet, tab.name));
      sheets.push(
        inspected && tab.path ? { ...sheet, extras: withLinkedExtras(book, tab, extras, isInspected) } : sheet,
      );
    }
    const { structureProtected } = book;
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
    const fills = styles ? styleFills(book.pack.xml(styles)) : [];
    const strings = await this.sharedStrings(book, job);
    return new CellDecoder(strings, formats, book.date1904, struck, fills, mayHaveDummyResults(book));
  }

  private async readTab(book: Book, tab: Tab, decoder: CellDecoder, job?: Job): Promise<SheetContent> {
    const { name, hidden } = tab;
    if (!tab.isWorksheet) return { ...emptySheet(name, hidden), extras: noExtras() };
    const part = book.pack.part(tab.path);
    const content = this.contents.get(part) ?? (await readSheet(name, part, decoder, job));
    this.contents.set(part, content);
    const tables = tablesOf(book, tab).map(({ name, area, hasHeader, hasTotals }) => {
      return { name, area, hasHeader, hasTotals };
    });
    const filteredRows = [...content.filteredRows, ...tablesOf(book, tab).flatMap(activeFilterOf)];
    const localNames = readNames(book, tab).filter((local) => !local.name.startsWith("_xlnm."));
    return { ...content, name, hidden, tables, filteredRows, ...(localNames.length > 0 && { localNames }) };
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

/** The names of one sheet or, if none is given, those of the whole workbook. */
function readNames(book: Book, scope?: Tab): DefinedName[] {
  return book.root
    .all("definedNames", "definedName")
    .filter((element) => element.get("localSheetId") === scope?.index.toString())
    .map((element) => definedName(element.get("name") ?? "", `=${decodeCodes(element.text).replace(/^=/, "")}`));
}
