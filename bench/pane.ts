import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import type { Page } from "playwright-core";
import { launchBrowser } from "../scripts/chromium";
import { serve } from "../src/cli/serve";
import { StandInExcel } from "../test/stand-in";
import { openPage, type OpenPage } from "../test/support/browser";
import { median, report, rowsOf, SYNTHETIC } from "./measure";

const press = (page: Page, name: string): Promise<void> => page.getByRole("button", { name, exact: true }).click();

/** What the page and its worker have asked our server for, in gzipped kB. The browser's grid library is left out. */
async function loadedAtPreview({ page, requests }: OpenPage): Promise<number> {
  await page.getByText("1,190 slots").waitFor();
  await press(page, "Allocate");
  await page.getByText("Preview:").waitFor();
  const paths = requests.map(({ url }) => new URL(url)).filter(({ hostname }) => hostname === "localhost");
  const files = new Set(paths.map(({ pathname }) => `dist/web${pathname.replace(/\/$/, "/index.html")}`));
  const contents = [...files].map((file) => readFileSync(file)).filter((bytes) => !bytes.includes("ag-grid.com"));
  return contents.reduce((total, bytes) => total + gzipSync(bytes).length, 0) / 1000;
}

/** From the key's event to the frame that shows the new count, and to the one that shows the first new means. */
async function timeEdit(page: Page, held: number): Promise<number[]> {
  await page.getByLabel("Slots held by US").fill(`${Math.floor(held / 10)}`);
  await page.locator('[aria-busy="false"]').waitFor();
  const times = page.evaluate(
    async (limited) => {
      const { timeStamp } = await new Promise<Event>((resolve) =>
        addEventListener("keydown", resolve, { once: true, capture: true }),
      );
      const until = async (holds: () => unknown): Promise<number> => {
        do await new Promise(requestAnimationFrame);
        while (!holds());
        await new Promise((resolve) => setTimeout(resolve));
        return performance.now() - timeStamp;
      };
      const count = document.querySelector('[aria-label="Slots held by US"]')!.closest("tr")!.children[2];
      return [
        await until(() => parseInt(count.textContent!) === limited),
        await until(() => !document.querySelector(".headline .stale")),
      ];
    },
    Math.round((held - 20) / 10),
  );
  await page.waitForTimeout(50);
  await page.keyboard.press(`${held % 10}`);
  return times;
}

export async function benchPane(): Promise<void> {
  const server = await serve({ port: 0, root: "dist/web" });
  const browser = await launchBrowser();
  try {
    const excel = new StandInExcel();
    excel.addSheet("Slots", rowsOf(SYNTHETIC), { typed: true });
    const opened = await openPage(browser, `${server.url}taskpane.html`, { excel });
    const { page } = opened;
    report("Loaded before the first preview, in Excel", await loadedAtPreview(opened), "kB", 300);
    await press(page, "Write");
    await page.getByText("Written:").waitFor();
    report("Syncs to read and write, less the one that subscribes to events", excel.syncsUntilSealed - 1, "", 10);

    await page.getByRole("tab", { name: "What-if" }).click();
    const edits = [];
    for (let held = 381; held > 280; held -= 10) edits.push(await timeEdit(page, held));
    report("An edit shows its counts", median(edits.map(([counts]) => counts)), "ms", 50);
    report("An edit shows its first means", median(edits.map(([, means]) => means)), "ms", 500);
    report(
      "Loaded before the first preview, in a browser",
      await loadedAtPreview(await openPage(browser, `${server.url}?sample`)),
      "kB",
      330,
    );
  } finally {
    await browser.close();
    server.close();
  }
}
