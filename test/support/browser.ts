import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Browser, BrowserContextOptions, Page, Route } from "playwright-core";
import { launchBrowser } from "../../scripts/chromium";
import type { StandInExcel } from "../stand-in";

const OFFICE_CDN = "https://appsforoffice.microsoft.com/lib/1/hosted/";
const OFFICE_PACKAGE = join(dirname(require.resolve("@microsoft/office-js/package.json")), "dist");

/** Has office.js throw on any member that is newer than the API set which the stand-in declares. */
const CHECK_API_SETS = `
;Office.onReady(() => { if (window.OfficeExtension) OfficeExtension.CommonUtility._doApiNotSupportedCheck = true; });`;

export interface PageOptions extends BrowserContextOptions {
  /** The workbook that the page is a task pane of. Without one, it is an ordinary page. */
  excel?: StandInExcel;
  /** How many cores the page is told that the machine has. */
  cores?: number;
  /** HTML to answer these addresses with, in place of the network. */
  pages?: Record<string, string>;
}

export interface OpenPage {
  page: Page;
  /** Every request that the page and its workers have made. */
  requests: { url: string; method: string; body: string | null }[];
  /** Page errors, console errors, requests beyond the loopback, and the stand-in's refusals. Splice out expected ones. */
  errors: string[];
}

/** Opens a page in a context of its own, 320 px wide unless `viewport` says otherwise. */
export async function openPage(
  browser: Browser,
  url: string,
  { excel, cores, pages = {}, ...options }: PageOptions = {},
) {
  const context = await browser.newContext({ viewport: { width: 320, height: 720 }, ...options });
  const page = await context.newPage();
  const opened: OpenPage = { page, requests: [], errors: [] };
  const complain = (message: string) => void opened.errors.push(message);

  page.on("pageerror", (error) => complain(error.stack || error.message));
  context.on("console", (message) => {
    if (message.type() === "error") complain(`${message.text()} (${message.location().url})`);
  });
  context.on("request", (request) => {
    opened.requests.push({ url: request.url(), method: request.method(), body: request.postData() });
  });
  await context.route(
    ({ protocol, hostname }) => /^https?:$/.test(protocol) && !["127.0.0.1", "localhost"].includes(hostname),
    (route) => serveOfficeJs(route, complain),
  );
  if (cores) await page.addInitScript(`Object.defineProperty(navigator, "hardwareConcurrency", { value: ${cores} })`);
  for (const [address, body] of Object.entries(pages)) {
    await context.route(address, (route) => route.fulfill({ body, contentType: "text/html" }));
  }
  await excel?.attach(page, complain);
  await page.goto(url);
  return opened;
}

function serveOfficeJs(route: Route, complain: (message: string) => void) {
  const url = route.request().url();
  const name = url.slice(OFFICE_CDN.length).replace(/\?.*/, "");
  if (!url.startsWith(OFFICE_CDN) || !existsSync(join(OFFICE_PACKAGE, name))) {
    complain(`The page asked for ${url}.`);
    return route.abort();
  }
  const body = readFileSync(join(OFFICE_PACKAGE, name), "utf8") + (name === "office.js" ? CHECK_API_SETS : "");
  return route.fulfill({ body, contentType: "text/javascript", headers: { "access-control-allow-origin": "*" } });
}

/**
 * Call at the top of a test file. Gives a function that opens pages in one shared browser. After each test its pages
 * are closed, and the test fails if any of them had an error.
 */
export function useBrowser() {
  let browser: Browser;
  const pages: OpenPage[] = [];

  beforeAll(async () => {
    browser = await launchBrowser();
  });
  afterEach(async () => {
    const used = pages.splice(0);
    const errors = used.flatMap((opened) => opened.errors);
    await Promise.all(used.map(({ page }) => page.context().close()));
    expect(errors).toEqual([]);
  });
  afterAll(() => browser?.close());

  return async (url: string, options?: PageOptions) => {
    const opened = await openPage(browser, url, options);
    pages.push(opened);
    return opened;
  };
}
