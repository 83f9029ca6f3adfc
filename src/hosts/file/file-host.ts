import { checkpoint, type Job, type Problem } from "../../common";
import type { Workbook } from "../../spreadsheet/cells";
import type { Plan } from "../../spreadsheet/plan";
import type { Host, ReadOptions } from "../host";
import { Book } from "./book";
import { readLooks, type SheetLooks } from "./read/looks";
import { WorkbookReader } from "./read/workbook";
import { applyPlan } from "./write/apply";

/**
 * A workbook or CSV file, held in memory. It runs in Node and in the browser alike. What the pane does not need to
 * show a sample is loaded on first use.
 */
export class FileHost implements Host {
  /** What the saved file must be called for Excel to open it. */
  readonly extension: "xlsx" | "xlsm";
  private readonly reader = new WorkbookReader();
  /** What is still known of a CSV file once it has become a workbook. */
  private readonly origin: Pick<Workbook, "guessedEncoding" | "fromCsv">;

  constructor(private file: Book | CsvFile) {
    this.extension = file instanceof Book && file.allowsMacros ? "xlsm" : "xlsx";
    this.origin = file instanceof Book ? {} : { guessedEncoding: file.workbook.guessedEncoding, fromCsv: true };
  }

  /** A workbook with no sheets, until a plan adds some. */
  static blank(): FileHost {
    return new FileHost(Book.blank());
  }

  /** The rows of a sheet that has not changed are shared between reads, and must not be altered. */
  async read(job?: Job, { inspected }: ReadOptions = {}): Promise<Workbook> {
    const { file, origin } = this;
    if (!(file instanceof Book)) return file.workbook;
    return { ...(await this.reader.read(file, job, inspected)), ...origin };
  }

  /** All or nothing: a plan that fails or is cancelled leaves the workbook as it was. */
  async apply(plan: Plan, job?: Job): Promise<Problem[]> {
    await this.change((book, reader) => applyPlan(book, plan, reader, job), job);
    return [];
  }

  /** Replaces the workbook with what `make` gives. The function that it returns takes this back, with all later changes. */
  async change(make: (book: Book, reader: WorkbookReader) => Promise<Book>, job?: Job): Promise<() => void> {
    const before = this.file;
    const after = await make(await this.book(job), this.reader);
    if (this.file !== before) throw new Error("Two changes were made to one workbook at the same time.");
    this.file = after;
    return () => void (this.file = before);
  }

  async looks(sheet: string): Promise<SheetLooks> {
    const { file } = this;
    return file instanceof Book
      ? readLooks(file, sheet)
      : { styles: [], widths: file.widths, heights: [], shaded: [], links: [] };
  }

  /** The same workbook always gives the same bytes. Parts that no plan changed are as they were read. */
  async save(job?: Job): Promise<Uint8Array> {
    const book = await this.book(job);
    if (book.tabs().length === 0) throw new Error("A workbook cannot be saved before it has a sheet.");
    await checkpoint(job, "Saving the file");
    const { zipFiles } = await import("./package/zip");
    return zipFiles(book.pack.parts().map(({ path, bytes }) => ({ name: path, bytes })));
  }

  private async book(job?: Job): Promise<Book> {
    return this.file instanceof Book ? this.file : this.file.toBook(job);
  }
}

/** A CSV file as a workbook of one sheet, which is named after the file. It becomes XML only when it is written to. */
export interface CsvFile {
  workbook: Workbook;
  /** The width that suits each column, in characters. */
  widths: number[];
  toBook(job?: Job): Promise<Book>;
}
