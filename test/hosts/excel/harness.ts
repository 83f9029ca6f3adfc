import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { basename, join } from "node:path";
import { build } from "esbuild";
import type { Problem } from "../../../src/common";
import type { Workbook } from "../../../src/spreadsheet/cells";
import type { Plan } from "../../../src/spreadsheet/plan";
import type { StandInExcel } from "../../stand-in";
import { useBrowser, type OpenPage } from "../../support/browser";
import { sharedBetweenFiles } from "../../support/shared-between-files";

/** office.js needs nothing but its own scripts. The image is the page's empty icon. */
const POLICY = "default-src 'none'; script-src 'self' https://appsforoffice.microsoft.com; img-src data:";
const OFFICE_JS = '<script src="https://appsforoffice.microsoft.com/lib/1/hosted/office.js"></script>';

function html(head: string) {
  return `<!doctype html><link rel="icon" href="data:,">${head}<script type="module" src="main.js"></script>`;
}

/** The page's scripts by path. Splitting keeps the use cases out of the pages that do not ask for them. */
async function bundle() {
  const { outputFiles } = await build({
    entryPoints: { main: join(__dirname, "harness-page.ts") },
    bundle: true,
    splitting: true,
    format: "esm",
    target: "es2022",
    outdir: "unwritten",
    write: false,
  });
  return Object.fromEntries(outputFiles.map(({ path, text }) => [`/${basename(path)}`, text]));
}

const useServer = sharedBetweenFiles(async () => {
  const files: Record<string, string> = { ...(await bundle()), "/": html(OFFICE_JS), "/bare": html("") };
  const server = createServer(({ url = "" }, response) => {
    const type = url.endsWith(".js") ? "text/javascript" : "text/html";
    response.writeHead(url in files ? 200 : 404, {
      "content-type": `${type}; charset=utf-8`,
      "content-security-policy": POLICY,
    });
    response.end(files[url]);
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  return { origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, close: () => server.close() };
});

/**
 * Call at the top of a test file. Gives a function that opens the Excel host on a workbook. Starting office.js takes
 * longer than most tests, so those that meet the same kind of Excel share a page. A test that subscribes to events
 * must ask for its `own`.
 */
export function useExcelHost() {
  const [openOwnPage, openSharedPage] = [useBrowser(), useBrowser({ keepsPages: true })];
  const server = useServer();
  const sharedPages = new Map<string, Promise<OpenPage>>();

  async function pageFor(excel: StandInExcel | undefined, path: string, isOwn: boolean) {
    const url = (await server()).origin + path;
    if (!excel || isOwn) return openOwnPage(url, { excel });
    const kind = JSON.stringify(excel.environment);
    if (!sharedPages.has(kind)) sharedPages.set(kind, openSharedPage(url, { excel }));
    const opened = await sharedPages.get(kind)!;
    await opened.page.evaluate("harness.progress.length = 0");
    return opened;
  }

  return async (excel?: StandInExcel, { path = "/", own = false } = {}) => {
    const opened = await pageFor(excel, path, own);
    const { page } = opened;
    excel?.takeOver(page);

    async function call(method: string, ...args: unknown[]) {
      excel?.takeOver(page);
      const reply = await page.evaluate(
        ([name, json]) => (window as any).harness.call(name, json),
        [method, JSON.stringify(args)],
      );
      const { value, error } = JSON.parse(reply);
      if (error) throw Object.assign(new Error(), error);
      return value;
    }

    return {
      ...opened,
      call,
      /** Holes in the rows arrive as null. */
      read: (): Promise<Workbook> => call("read"),
      apply: (plan: Plan): Promise<Problem[]> => call("apply", plan),
      connection: () => page.evaluate<any>("harness.connection.then(({ host, ...rest }) => rest)"),
      progress: () => page.evaluate<[string, number | undefined][]>("harness.progress"),
      cancel: () => page.evaluate("harness.controller.abort()"),
      /** Waits until an expression holds in the page. */
      async until(condition: string) {
        while (!(await page.evaluate(condition))) await page.waitForTimeout(10);
      },
    };
  };
}
