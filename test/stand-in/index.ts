import type { Page } from "playwright-core";
import { span } from "./a1";
import { Connection, type Failure, type Platform } from "./connection";
import { Workbook, type WorkbookEvent } from "./model";
import { SheetHandle, type Input, type Placement } from "./sheet";
import { hangUntilReloaded } from "./window-external";

export interface ExcelOptions {
  /** The newest ExcelApi set. "1.9" by default. */
  apiSet?: string;
  /** Whether a batch can wait for a cell edit to end. True by default. */
  delayForCellEdit?: boolean;
  /** "light" by default; "none" is an Office that does not tell. */
  theme?: "light" | "dark" | "none";
  /** "windows" by default. The others need a page that is opened as in test/taskpane/journeys/platforms.test.ts. */
  platform?: Platform;
  url?: string;
  /** Office does not answer until the page is reloaded, as has been reported after Excel restarts. */
  needsReload?: boolean;
  date1904?: boolean;
  /** The R1C1 style of references is switched on. */
  r1c1?: boolean;
  /** A German desktop Excel, with `;` as its list separator. */
  german?: boolean;
  /** Of a request or a reply, in bytes. 5 MB by default, as on the web. */
  payloadLimit?: number;
}

const THEMES = {
  light: { bodyBackgroundColor: 0xffffff, bodyForegroundColor: 0x242424 },
  dark: { bodyBackgroundColor: 0x262626, bodyForegroundColor: 0xffffff },
  none: {},
};

/** A workbook behind the real office.js. It lives in Node, so one page after another can open it. */
export class StandInExcel {
  /** Open to any change that has no method here, such as `structureProtected`, `unfocused` and `autoExpand`. */
  readonly model = new Workbook();
  private readonly connection: Connection;

  constructor(private readonly options: ExcelOptions = {}) {
    this.model.date1904 = options.date1904 ?? false;
    this.model.r1c1 = options.r1c1 ?? false;
    this.model.german = options.german ?? false;
    if (options.german) this.model.listSeparator = ";";
    this.connection = new Connection(this.model, options.payloadLimit ?? 5_000_000);
  }

  /** Called by `openPage`, before the page loads. */
  async attach(page: Page, complain: (message: string) => void) {
    if (this.options.needsReload) await page.addInitScript(hangUntilReloaded);
    return this.connection.attach(page, this.environment, complain, this.options.platform ?? "windows");
  }

  /** Becomes the workbook behind a page that was opened on another with the same `environment`. */
  takeOver(page: Page) {
    this.connection.takeOver(page);
  }

  /** What office.js is told as it starts. */
  get environment() {
    const { apiSet = "1.9", delayForCellEdit = true, theme = "light", url = "C:\\Slots.xlsx" } = this.options;
    const apiSets = { excelapi: apiSet, ...(delayForCellEdit && { delayforcelledit: "1.1" }) };
    return { url, theme: JSON.stringify(THEMES[theme]), apiSets: JSON.stringify(apiSets) };
  }

  addSheet(name: string, rows: Input[][] = [], placement?: Placement) {
    this.model.addSheet(name);
    return this.sheet(name).put(rows, placement);
  }

  addName(name: string, formula: string) {
    this.model.names.push({ name, formula });
  }

  sheet(name: string) {
    const sheet = this.model.find(name);
    if (!sheet) throw new Error(`There is no sheet "${name}" among ${this.sheetNames.join(", ")}.`);
    return new SheetHandle(this.model, sheet, () => this.connection.sendEvents());
  }

  get sheetNames() {
    return this.model.sheets.map((sheet) => sheet.name);
  }

  /** Each defined name's formula. */
  get names() {
    return Object.fromEntries(this.model.names.map(({ name, formula }) => [name, formula]));
  }

  get activeSheet() {
    return this.model.activeSheet?.name;
  }

  /** The address last selected, by the user or the add-in. */
  get selection() {
    return this.model.selection;
  }

  /** The files passed to `Excel.createWorkbook`. */
  get createdWorkbooks() {
    return this.model.created;
  }

  /** Everything that saving would keep, for `toEqual`. */
  snapshot() {
    return { sheets: this.sheetNames.map((name) => this.sheet(name).snapshot()), names: this.names };
  }

  beginCellEdit() {
    let end!: () => void;
    const ended = new Promise<void>((resolve) => (end = resolve));
    this.connection.cellEdit = { ended, end };
  }

  endCellEdit() {
    this.connection.cellEdit?.end();
    this.connection.cellEdit = undefined;
  }

  /** The round trips so far, failed ones included. */
  get syncs() {
    return this.connection.batches.length;
  }

  /** The round trips up to the first that marks a run as complete, but for the one that subscribes to selections. */
  get syncsUntilSealed() {
    const counted = this.batches
      .map((batch) => JSON.stringify(batch))
      .filter((it) => !it.includes("RegisterSelection"));
    return counted.findIndex((batch) => batch.includes('"Complete"')) + 1 || Infinity;
  }

  /** The JSON of each round trip so far. */
  get batches() {
    return this.connection.batches;
  }

  get telemetry() {
    return this.connection.telemetry;
  }

  /** Fails the nth round trip from now, counting from 1. */
  failSync(nth: number, failure: Failure = {}) {
    this.connection.failures.set(this.syncs + nth, failure);
  }

  /** Acts just before the nth round trip from now, as a co-author might. The round trip waits for `act`. */
  beforeSync(nth: number, act: () => unknown) {
    this.connection.interruptions.set(this.syncs + nth, act);
  }

  /** Resolves once a page has registered for these events. Until then it would miss what the user does. */
  async listening(type: WorkbookEvent["type"] = "changed") {
    for (const tries of span(1, 3000)) {
      if (this.connection.isListening(type)) return;
      await new Promise((resolve) => setTimeout(resolve, Math.min(tries, 10)));
    }
    throw new Error("No page has registered for events.");
  }
}
