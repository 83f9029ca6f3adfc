import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Browser, BrowserContext, BrowserContextOptions, Page, Route } from "playwright-core";
import { launchBrowser } from "../../scripts/chromium";
import type { StandInExcel } from "../stand-in";
import { sharedBetweenFiles } from "./shared-between-files";

const OFFICE_CDN = "https://appsforoffice.microsoft.com/lib/1/hosted/";
const OFFICE_PACKAGE = join(dirname(require.resolve("@microsoft/office-js/package.json")), "dist");

/** Has office.js throw on any member that is newer than the API set which the stand-in declares. */
const CHECK_API_SETS = `
;Office.onReady(() => { if (window.OfficeExtension) OfficeExtension.CommonUtility._doApiNotSupportedCheck = true; });`;

const NARROW = { width: 320, height: 720 };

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
export async function openPage(browser: Browser, url: string, { excel, cores, pages, ...options }: PageOptions = {}) {
  return openIn(await browser.newContext({ viewport: NARROW, ...options }), url, { excel, cores, pages });
}

async function openIn(context: BrowserContext, url: string, { excel, cores, pages = {}, viewport }: PageOptions) {
  const page = await context.newPage();
  if (viewport) await page.setViewportSize(viewport);
  const opened: OpenPage = { page, requests: [], errors: [] };
  const complain = (message: string) => void opened.errors.push(message);

  page.on("pageerror", (error) => complain(error.stack || error.message));
  page.on("console", (message) => {
    if (message.type() === "error") complain(`${message.text()} (${message.location().url})`);
  });
  page.on("request", (request) => {
    opened.requests.push({ url: request.url(), method: request.method(), body: request.postData() });
  });
  await page.route(
    ({ protocol, hostname }) => /^https?:$/.test(protocol) && !["127.0.0.1", "localhost"].includes(hostname),
    (route) => serveOfficeJs(route, complain),
  );
  if (cores) await page.addInitScript(`Object.defineProperty(navigator, "hardwareConcurrency", { value: ${cores} })`);
  for (const [address, body] of Object.entries(pages)) {
    await page.route(address, (route) => route.fulfill({ body, contentType: "text/html" }));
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

/** These save processor time in pages that live for seconds. The benchmark goes without them. */
const THRIFTY_FLAGS = [
  "--js-flags=--no-turbofan --single-threaded-gc --min-semi-space-size=32 --max-semi-space-size=64",
  "--process-per-site",
  "--disable-threaded-animation",
  "--disable-smooth-scrolling",
  "--in-process-gpu",
];

/** The runner has no time limit of its own. Closing a test's pages makes whatever waits for them fail. */
const TIME_LIMIT_MS = 300_000;

/** Most pages open in one context, where they share a process and the scripts that it has compiled. */
const useSharedBrowser = sharedBetweenFiles(async () => {
  const browser = await launchBrowser(THRIFTY_FLAGS);
  const context = await browser.newContext({ viewport: NARROW, reducedMotion: "reduce" });
  // A site's process would end with its last page, so an empty page stays open.
  for (const site of ["http://localhost/", "http://127.0.0.1/"]) {
    const page = await context.newPage();
    await page.route(site, (route) => route.fulfill({ body: "", contentType: "text/html" }));
    await page.goto(site);
  }
  return { browser, context, close: () => browser.close() };
});

/**
 * Call at the top of a test file. Gives a function that opens pages in one shared browser. After each test its pages
 * are closed, and the test fails if any of them had an error. With `keepsPages`, they stay open until the file's end.
 */
export function useBrowser({ keepsPages = false } = {}) {
  const sharedBrowser = useSharedBrowser();
  const pages: (OpenPage & { close(): Promise<void> })[] = [];
  const closePages = () => Promise.all(pages.map(({ close }) => close()));
  let timeLimit: NodeJS.Timeout;

  beforeEach(() => void (timeLimit = setTimeout(closePages, TIME_LIMIT_MS)));
  afterEach(async () => {
    clearTimeout(timeLimit);
    const errors = pages.flatMap((opened) => opened.errors.splice(0));
    if (!keepsPages) await Promise.all(pages.splice(0).map(({ close }) => close()));
    expect(errors).toEqual([]);
  });
  afterAll(closePages);

  return async (url: string, options: PageOptions = {}) => {
    const { browser, context } = await sharedBrowser();
    const canShare = Object.keys(options).every((name) => ["excel", "cores", "pages", "viewport"].includes(name));
    const opened = await (canShare ? openIn(context, url, options) : openPage(browser, url, options));
    pages.push({ ...opened, close: () => (canShare ? opened.page : opened.page.context()).close() });
    return opened;
  };
}
