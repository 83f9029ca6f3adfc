import { execFile } from "node:child_process";
import { promisify } from "node:util";
import type { Browser, Page } from "playwright-core";
import { launchBrowser } from "../scripts/chromium";
import { briefStudy, type Brief } from "../src/analysis/brief";
import { simulate } from "../src/analysis/simulate";
import { serve } from "../src/cli/serve";
import { plural, sum } from "../src/common";
import { ILLUSTRATIVE_VALUES } from "../src/settings/assumptions";
import { calculateHere } from "../src/use-cases/calculations";
import { makeBriefFile, workOutBrief } from "../src/use-cases/make-brief";
import { openHost } from "../src/use-cases/open-file";
import { openWorkbook } from "../src/use-cases/open-workbook";
import { caseOf, realCase } from "../src/use-cases/what-if/case";
import { StandInExcel } from "../test/stand-in/index";
import { openPage } from "../test/support/browser";
import { median, report, rowsOf, SLOTS, SYNTHETIC, timed } from "./measure";

const ROUNDS = 3;
const RUNS = 10_000;

/** A pane on the synthetic list that is told it has this many cores, open at My carrier with values set and a deal as its case. */
async function openMyCarrier(browser: Browser, url: string, cores: number): Promise<Page> {
  const excel = new StandInExcel();
  excel.addSheet("Slots", rowsOf(SYNTHETIC), { typed: true });
  const { page } = await openPage(browser, `${url}taskpane.html`, { excel, cores });
  await page.getByText("1,190 slots").waitFor();
  await page.getByRole("tab", { name: "What-if" }).click();
  await page.getByLabel("Slots held by US").fill("160");
  await page.getByLabel("Slots held by DL").fill("500");
  await page.locator('[aria-busy="false"]').waitFor();
  await page.getByRole("tab", { name: "My carrier" }).click();
  await page.getByRole("combobox", { name: "My carrier" }).selectOption("DL");
  await page.getByText("Values and assumptions", { exact: true }).last().click();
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
      const waiting = Promise.all([until("The deal raises"), until(finished)]);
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

/** A brief before and after, against `simulate` on each list that it runs: two cases, two options and two sets of picks. */
async function againstBareSimulations(): Promise<{ whole: number; reusing: number }> {
  const choices = { answers: {}, settings: { seed: "S" }, assumptions: { peakValue: "2M", offPeakValue: "1.1M" } };
  const real = realCase(await openWorkbook(await openHost(new TextEncoder().encode(SYNTHETIC), "Slots.csv")), choices);
  const scenario = { name: "Deal", changes: [{ kind: "move" as const, from: "US", to: "DL", count: 232 }] };
  const request = { carrier: "DL", runs: RUNS, assumptions: ILLUSTRATIVE_VALUES };
  const experiments = [real, caseOf(real, scenario)].flatMap(
    ({ slots, settings }) => briefStudy(slots, settings, "S", request).experiments,
  );
  const bare = await timed(() =>
    experiments.map(({ slots, settings }) => simulate(slots, settings, "S", { runs: RUNS })),
  );

  let known: Brief | undefined;
  const make = async (): Promise<void> => {
    const made = await workOutBrief(
      { choices, calculate: calculateHere },
      { real, scenario, carrier: "DL", known },
      () => {},
    );
    await makeBriefFile(made);
    known = made.before;
  };
  return { whole: (await timed(make)) / bare, reusing: (await timed(make)) / bare };
}

/** How many times as many runs two bare processes make as one: all that this machine has to give. */
async function gainOfTwoProcesses(): Promise<number> {
  const script = `const { simulate } = require(".");
    const runs = (runs) => simulate(${JSON.stringify(SLOTS)}, {}, "S", { runs });
    runs(${RUNS});
    const start = performance.now();
    runs(${3 * RUNS});
    console.log(performance.now() - start);`;
  const time = async (): Promise<number> =>
    Number((await promisify(execFile)(process.execPath, ["-e", script])).stdout);
  const alone = await time();
  return sum((await Promise.all([time(), time()])).map((together) => alone / together));
}

export async function benchBrief(): Promise<void> {
  const ratios = [];
  for (let round = 0; round < ROUNDS; round++) ratios.push(await againstBareSimulations());
  report(
    "A brief before and after, against its bare simulations",
    median(ratios.map(({ whole }) => whole)),
    "times",
    1.3,
  );
  report("The same with the real list's brief already known", median(ratios.map(({ reusing }) => reusing)), "times");

  const server = await serve({ port: 0, root: "dist/web" });
  const browser = await launchBrowser();
  try {
    const [one, two] = [[], []] as Awaited<ReturnType<typeof timeTwoBriefs>>[][];
    const gains = [];
    for (let round = 0; round < ROUNDS; round++) {
      gains.push(await gainOfTwoProcesses());
      one.push(await timeTwoBriefs(await openMyCarrier(browser, server.url, 1)));
      two.push(await timeTwoBriefs(await openMyCarrier(browser, server.url, 2)));
    }
    const gain = (brief: "cold" | "warm"): number => median(two.map((times, at) => one[at][brief] / times[brief]));
    report("The brief in the pane shows a first answer", median(two.map((it) => it.firstAnswer)), "ms", 500);
    report("It is finished, on two workers", median(two.map((it) => it.cold)), "ms");
    report("Two workers against one, in a fresh page", gain("cold"), "times");
    report("The same once warm", gain("warm"), "times");
    report("Two bare processes against one", median(gains), "times");
    report("What two warm workers lack of that", 100 * (1 - gain("warm") / median(gains)), "%", 20);
  } finally {
    await browser.close();
    server.close();
  }
}
