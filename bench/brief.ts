import { execFile } from "node:child_process";
import { promisify } from "node:util";
import type { Browser, Page } from "playwright-core";
import { launchBrowser } from "../scripts/chromium";
import { LocalLane, type Lane } from "../src/analysis/forecast/cache";
import type { ForecastInput } from "../src/analysis/forecast/input";
import { simulate } from "../src/analysis/simulate";
import { serve } from "../src/cli/serve";
import { sum } from "../src/common";
import { PAGE_ROLES } from "../src/record/page";
import type { Scenario } from "../src/record/scenario";
import { calculateHere, studiesOver } from "../src/use-cases/calculations";
import { describeBrief, makeBriefFile, workOutBrief } from "../src/use-cases/make-brief";
import { openHost } from "../src/use-cases/open-file";
import { openWorkbook } from "../src/use-cases/open-workbook";
import { realCase } from "../src/use-cases/what-if/case";
import { writePage } from "../src/use-cases/write-pages";
import { StandInExcel } from "../test/stand-in/index";
import { openPage } from "../test/support/browser";
import { median, report, rowsOf, SLOTS, SYNTHETIC } from "./measure";

const ROUNDS = 3;
const RUNS = 10_000;

/** A pane on the synthetic list that is told it has this many cores, open at My carrier with values set. */
async function openMyCarrier(browser: Browser, url: string, cores: number): Promise<Page> {
  const excel = new StandInExcel();
  excel.addSheet("Slots", rowsOf(SYNTHETIC), { typed: true });
  const { page } = await openPage(browser, `${url}taskpane.html`, { excel, cores });
  page.setDefaultTimeout(300_000);
  await page.getByText("1,190 slots").waitFor();
  await page.getByRole("tab", { name: "My carrier" }).click();
  await page.getByText("Values and assumptions", { exact: true }).click();
  await page.getByLabel("Peak value", { exact: true }).fill("2M");
  await page.getByLabel("Off-peak value", { exact: true }).fill("1.1M");
  await page.getByText("costs you about").first().waitFor();
  return page;
}

/** In the page: from the choice of a carrier to the frame with its first figure, or to the one with its finished figures. */
async function timeChoice(page: Page, carrier: string, until: "first" | "finished"): Promise<number> {
  const held = SLOTS.filter((slot) => slot.carrier === carrier).length;
  const time = page.evaluate(
    async ([selector, ownFigure]) => {
      const { timeStamp } = await new Promise<Event>((resolve) =>
        addEventListener("change", resolve, { once: true, capture: true }),
      );
      while (!document.querySelector(selector)?.textContent!.includes(ownFigure))
        await new Promise((resolve) => setTimeout(resolve, 5));
      await new Promise(requestAnimationFrame);
      return performance.now() - timeStamp;
    },
    [`[aria-label="The brief"]${until === "first" ? "" : '[aria-busy="false"]'}`, `of your ${held} slots and costs`],
  );
  await page.waitForTimeout(50);
  await page.getByRole("combobox", { name: "My carrier" }).selectOption(carrier);
  return time;
}

/** Each choice is of a carrier whose advice is not known yet, and comes while the workers are busy with the one before. */
export async function timeFirstFigures(browser: Browser, url: string): Promise<number> {
  const page = await openMyCarrier(browser, url, 2);
  const times = [];
  for (const carrier of ["DL", "AA", "NW", "UA", "CO"]) times.push(await timeChoice(page, carrier, "first"));
  await page.context().close();
  return median(times);
}

/** A second carrier's brief, once the first has warmed the workers. */
async function timeWarmBrief(page: Page): Promise<number> {
  await timeChoice(page, "DL", "finished");
  const time = await timeChoice(page, "AA", "finished");
  await page.context().close();
  return time;
}

/** In milliseconds of this process's processor time. */
async function processorTime(work: () => unknown): Promise<number> {
  const start = process.cpuUsage();
  await work();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

const WHAT_IFS: Scenario[] = [
  { name: "20 more", changes: [{ kind: "held", carrier: "AA", value: "234" }] },
  { name: "15 fewer", changes: [{ kind: "held", carrier: "AA", value: "199" }] },
  { name: "15%", changes: [{ kind: "setting", name: "percent", value: "15" }] },
];

/** AA's brief with three what-ifs, against `simulate` on each list that it runs. Then the runs that all three pages add. */
async function againstBareSimulations(): Promise<{ ratio: number; addedRuns: number }> {
  const choices = { answers: {}, settings: { seed: "S" }, assumptions: { peakValue: "2M", offPeakValue: "1.1M" } };
  const host = await openHost(new TextEncoder().encode(SYNTHETIC), "Slots.csv");
  const [local, inputs] = [new LocalLane(), new Map<string, ForecastInput>()];
  let runs = 0;
  const counting: Lane = {
    release: (key) => local.release(key),
    batch(key, first, last, input) {
      inputs.set(key, input);
      runs += last - first + 1;
      return local.batch(key, first, last, input);
    },
  };
  const opened = await openWorkbook(host);
  const task = { host, opened, choices, calculate: { ...calculateHere, study: studiesOver([counting]) } };
  const order = { carrier: "AA", whatIfs: WHAT_IFS };
  const whole = await processorTime(async () =>
    makeBriefFile(await workOutBrief(task, realCase(opened, choices), order, describeBrief)),
  );
  const bare = await processorTime(() => {
    for (const { slots, settings } of inputs.values()) simulate(slots, settings, "S", { runs: RUNS });
  });

  const runsOfBrief = runs;
  for (const role of PAGE_ROLES) await writePage(task, role, order);
  return { ratio: whole / bare, addedRuns: runs - runsOfBrief };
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
    "A brief with three what-ifs, against its bare simulations",
    median(ratios.map(({ ratio }) => ratio)),
    "times",
    1.2,
  );
  report(
    "Runs to write the three pages once their forecasts are finished",
    sum(ratios.map(({ addedRuns }) => addedRuns)),
    "",
    0,
  );

  const server = await serve({ port: 0, root: "dist/web" });
  const browser = await launchBrowser();
  try {
    report("A first figure after choosing a carrier", await timeFirstFigures(browser, server.url), "ms", 250);
    const [one, two, gains]: number[][] = [[], [], []];
    for (let round = 0; round < ROUNDS; round++) {
      gains.push(await gainOfTwoProcesses());
      one.push(await timeWarmBrief(await openMyCarrier(browser, server.url, 1)));
      two.push(await timeWarmBrief(await openMyCarrier(browser, server.url, 2)));
    }
    const gain = median(two.map((time, at) => one[at] / time));
    report("Two warm workers against one", gain, "times");
    report("Two bare processes against one", median(gains), "times");
    report("What two warm workers lack of that", 100 * (1 - gain / median(gains)), "%", 20);
  } finally {
    await browser.close();
    server.close();
  }
}
