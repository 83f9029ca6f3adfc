import { cpus } from "node:os";
import type { Browser, Page } from "playwright-core";
import { launchBrowser } from "../scripts/chromium";
import { briefStudy } from "../src/analysis/brief";
import { oneLane, spreadRuns } from "../src/analysis/runs/spread";
import { simulate } from "../src/analysis/simulate";
import { serve } from "../src/cli/serve";
import { DOLLARS, plural } from "../src/common";
import { ILLUSTRATIVE_VALUES } from "../src/settings/assumptions";
import { makeBriefFile } from "../src/use-cases/make-brief";
import { StandInExcel } from "../test/stand-in/index";
import { openPage } from "../test/support/browser";
import { median, report, rowsOf, SLOTS, SYNTHETIC, timed } from "./measure";

const ROUNDS = 3;
const RUNS = 10_000;

/** A pane on the synthetic list that is told it has this many cores, open at My carrier with values set. */
async function openMyCarrier(browser: Browser, url: string, cores: number): Promise<Page> {
  const excel = new StandInExcel();
  excel.addSheet("Slots", rowsOf(SYNTHETIC), { typed: true });
  const { page } = await openPage(browser, `${url}taskpane.html`, { excel, cores });
  await page.getByText("1,190 slots").waitFor();
  await page.getByRole("tab", { name: "My carrier" }).click();
  await page.getByRole("combobox", { name: "My carrier" }).selectOption("DL");
  await page.getByText("Values and assumptions", { exact: true }).click();
  for (const [label, value] of [
    ["Peak value", "2M"],
    ["Off-peak value", "1.1M"],
  ])
    await page.getByLabel(label, { exact: true }).fill(value);
  return page;
}

/** In the page: from the press of the button to the first answer, and to the answer from all the runs. */
async function timeBrief(page: Page): Promise<{ first: number; last: number }> {
  return page.evaluate(
    async (finished) => {
      const section = document.querySelector('[aria-label="The brief"]')!;
      const start = performance.now();
      const until = (text: string): Promise<number> =>
        new Promise((resolve) => {
          const check = (): unknown => section.textContent!.includes(text) && resolve(performance.now() - start);
          new MutationObserver(check).observe(section, { subtree: true, childList: true, characterData: true });
        });
      const waiting = Promise.all([until("Option 2 is the better"), until(finished)]);
      section.querySelector("button")!.click();
      const [first, last] = await waiting;
      return { first, last };
    },
    `From ${plural(RUNS, "run")}`,
  );
}

/** A page's first brief, during which the browser also compiles the engine, and then its second. */
async function timeTwoBriefs(page: Page): Promise<{ firstAnswer: number; cold: number; warm: number }> {
  const cold = await timeBrief(page);
  await page.getByText("Written:").waitFor();
  await page.getByLabel("Discount rate, %", { exact: true }).fill("8");
  const warm = await timeBrief(page);
  await page.context().close();
  return { firstAnswer: cold.first, cold: cold.last, warm: warm.last };
}

/** The brief, against `simulate` on each list that it runs: both options, with the present and the cheapest picks. */
async function againstBareSimulations(): Promise<number> {
  const request = { carrier: "DL", runs: RUNS, assumptions: ILLUSTRATIVE_VALUES };
  const { experiments } = briefStudy(SLOTS, {}, "S", request);
  const bare = await timed(() =>
    experiments.map(({ slots, settings }) => simulate(slots, settings, "S", { runs: RUNS })),
  );
  const whole = await timed(async () => {
    const brief = await spreadRuns(briefStudy(SLOTS, {}, "S", request), oneLane, { soFar() {} });
    await makeBriefFile(brief, DOLLARS);
  });
  return whole / bare;
}

export async function benchBrief(): Promise<void> {
  const ratios = [];
  for (let round = 0; round < ROUNDS; round++) ratios.push(await againstBareSimulations());
  report("A brief of 10,000 runs, against its bare simulations", median(ratios), "times", 1.3);

  const server = await serve({ port: 0, root: "dist/web" });
  const browser = await launchBrowser();
  try {
    const [one, two] = [[], []] as Awaited<ReturnType<typeof timeTwoBriefs>>[][];
    for (let round = 0; round < ROUNDS; round++) {
      one.push(await timeTwoBriefs(await openMyCarrier(browser, server.url, 1)));
      two.push(await timeTwoBriefs(await openMyCarrier(browser, server.url, 2)));
    }
    const share = (brief: "cold" | "warm"): number => median(two.map((times, at) => times[brief] / one[at][brief]));
    report("The brief in the pane shows a first answer", median(two.map((it) => it.firstAnswer)), "ms", 500);
    report("It is finished, on two workers", median(two.map((it) => it.cold)), "ms");
    report("Two workers' time against one's, in a fresh page", share("cold"), "times");
    report(
      "The same once warm, where 0.625 is 1.6 times as fast",
      share("warm"),
      "times",
      cpus().length > 1 ? 1 / 1.6 : undefined,
    );
  } finally {
    await browser.close();
    server.close();
  }
}
