import { InputError } from "../../../src/common";
import { connect } from "../../../src/hosts/excel/connect";

/** The page that the Excel host's tests load. They call it through `excel-harness.ts`. */
const connection = connect();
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

Object.assign(window, { harness });
