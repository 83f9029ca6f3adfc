import type { Page } from "playwright-core";
import { workbookObject } from "./api/workbook";
import { poseAsMacExcel, poseAsWebExcel } from "./mac-and-web";
import type { Workbook, WorkbookEvent } from "./model";
import { runBatch, type Request } from "./protocol";
import { poseAsExcel, type Environment } from "./window-external";

const STATUS = { internalError: 5001, cellBeingEdited: 5004, requestTooLarge: 5103, replyTooLarge: 5104 };
const WAIT_FOR_CELL_EDIT = 64;
const EVENT_TYPES = { changed: 10, added: 13, selected: 14, deleted: 15, sorted: 19 };

const POSES = { windows: poseAsExcel, mac: poseAsMacExcel, web: poseAsWebExcel };

/** Which build of office.js the page is to load. */
export type Platform = keyof typeof POSES;

export interface Failure {
  /** How many of the batch's actions run first. None by default. */
  after?: number | "half";
  /** Excel's error code. `GeneralException` by default. */
  code?: string;
}

/** The connection that answers each page. */
const answering = new WeakMap<Page, Connection>();

/** Carries batches from the pages to the workbook, and events back. */
export class Connection {
  /** Every batch so far. */
  readonly batches: Request[] = [];
  /** What office.js has sent to Microsoft through Excel. On Windows the stand-in switches that off. */
  readonly telemetry: string[] = [];
  /** By the batch's number, from 1. */
  readonly failures = new Map<number, Failure>();
  readonly interruptions = new Map<number, () => unknown>();
  cellEdit?: { ended: Promise<void>; end(): void };
  private readonly pages = new Map<Page, Set<WorkbookEvent["type"]>>();

  constructor(
    private readonly book: Workbook,
    private readonly payloadLimit: number,
  ) {}

  /** `complain` hears of anything that the stand-in refuses to know. */
  async attach(page: Page, environment: Environment, complain: (message: string) => void, platform: Platform) {
    const listening = new Set<WorkbookEvent["type"]>();
    this.pages.set(page, listening);
    this.takeOver(page);
    page.on("close", () => this.pages.delete(page));
    await page.exposeFunction("standInBatch", (json: string, flags: number) =>
      answering
        .get(page)!
        .answer(json, flags, listening)
        .catch((error) => {
          complain(error.stack);
          return STATUS.internalError;
        }),
    );
    await page.addInitScript(POSES[platform], environment);
  }

  takeOver(page: Page) {
    answering.set(page, this);
  }

  isListening(type: WorkbookEvent["type"]) {
    return [...this.pages.values()].some((listening) => listening.has(type));
  }

  async sendEvents() {
    // One event for each sheet and kind, as Excel too gathers them.
    const events = new Map(this.book.events.splice(0).map((event) => [event.type + event.sheet.id, event]));
    for (const [page, listening] of this.pages) {
      const messages = [...events.values()]
        .filter(({ type }) => listening.has(type))
        .map(({ type, sheet, address }) => [
          EVENT_TYPES[type],
          JSON.stringify({ worksheetId: sheet.id, address, source: "Local", changeType: "RangeEdited" }),
        ]);
      if (messages.length === 0) continue;
      await page
        .evaluate((all) => all.forEach((message) => (window as any).standInEvent(...message)), messages)
        .catch((error) => {
          if (!/closed|destroyed/.test(error.message)) throw error;
        });
    }
  }

  private async answer(json: string, flags: number, listening: Set<WorkbookEvent["type"]>) {
    const request: Request = JSON.parse(json);
    if (isGreeting(request)) return JSON.stringify({ Results: [] });
    if (json.includes("Microsoft.Telemetry.TelemetryService")) {
      this.telemetry.push(json);
      return JSON.stringify({ Results: [] });
    }
    const number = this.batches.push(request);
    await this.interruptions.get(number)?.();
    if (this.cellEdit && !(flags & WAIT_FOR_CELL_EDIT)) return STATUS.cellBeingEdited;
    await this.cellEdit?.ended;
    if (Buffer.byteLength(json) > this.payloadLimit) return STATUS.requestTooLarge;

    const failure = this.failures.get(number);
    const { after = 0, code = "GeneralException" } = failure ?? {};
    const count = request.Actions.length;
    const action = after === "half" ? Math.floor(count / 2) : Math.min(after, count - 1);
    const reply = JSON.stringify(
      runBatch(workbookObject(this.book, listening), request, this.book, failure && { action, code }),
    );
    await this.sendEvents();
    return Buffer.byteLength(reply) > this.payloadLimit ? STATUS.replyTooLarge : reply;
  }
}

/** The batch that office.js sends of its own accord as it starts. */
function isGreeting({ Actions }: Request) {
  return Actions.some((action) => action.Name === "NotifyActionHandlerReady");
}
