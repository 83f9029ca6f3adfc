import { InputError } from "../../../src/common";
import { connect } from "../../../src/hosts/excel/connect";

/** The page that the Excel host's tests load. They call it through `harness.ts`. */
const connection = connect().finally(addNotes);
const harness = {
  progress: [] as [string, number | undefined][],
  events: [] as unknown[],
  controller: new AbortController(),
  connection,

  /** JSON in and out, which is far quicker than Playwright's own encoding. */
  async call(method: string, json: string) {
    const { host } = (await connection) as any;
    const run = host[method] ?? (await import("./harness-jobs"))[method].bind(null, host);
    harness.controller = new AbortController();
    const progress = (text: string, fraction?: number) => harness.progress.push([text, fraction]);
    try {
      const value = await run(...JSON.parse(json), { signal: harness.controller.signal, progress });
      return JSON.stringify({ value });
    } catch (error: any) {
      const problems = error instanceof InputError ? error.problems : undefined;
      return JSON.stringify({ error: { name: error.name, message: error.message, problems } });
    }
  },
};

/**
 * The office.js that is published as a package is older than ExcelApi 1.18, and has no notes. The members that we use
 * of them are those of comments, so the same proxies stand in for them here.
 */
function addNotes() {
  const { Excel, OfficeExtension } = window as any;
  if (!Excel?.Worksheet) return;
  Object.defineProperty(Excel.Worksheet.prototype, "notes", {
    get() {
      return OfficeExtension.BatchApiHelper.createPropertyObject(Excel.CommentCollection, this, "Notes", true, 4);
    },
  });
}

Object.assign(window, { harness });
