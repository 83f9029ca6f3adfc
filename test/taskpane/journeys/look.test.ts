// Walks through every state of the pane. With SCREENSHOTS set to a folder, it also saves a picture of each.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { StandInExcel } from "../../stand-in";
import { LGA, rowsOf, SYNTHETIC, withValues } from "../../support/lists";
import { excelWith, usePane } from "../../support/pane";

const open = usePane();
const AXE = readFileSync(require.resolve("axe-core/axe.min.js"), "utf8");

/** No axe violation, and nothing wider than the pane and no table that is cut off. */
async function inspect({ page }, name, rules?: string[]) {
  await page.mouse.move(0, 0);
  await page.evaluate(() =>
    document.getAnimations().forEach((it) => it.effect!.getTiming().iterations === 1 && it.finish()),
  );
  if (!(await page.evaluate("'axe' in window"))) await page.evaluate(AXE);
  // Describing each element that passes would take axe most of its time.
  const options = { resultTypes: ["violations"], runOnly: rules };
  const violations = await page.evaluate(`axe.run(${JSON.stringify(options)}).then((it) => it.violations)`);
  if (process.env.SCREENSHOTS) {
    const size = page.viewportSize();
    const hidden = await page.evaluate(() =>
      Math.max(0, ...[...document.querySelectorAll(".panel")].map((it) => it.scrollHeight - it.clientHeight)),
    );
    await page.setViewportSize({ ...size, height: size.height + (size.width > 1000 ? 0 : hidden) });
    await page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}.png`) });
    await page.setViewportSize(size);
  }
  expect(
    violations.map(
      ({ id, nodes }) => `${name}: ${id} ${nodes.map(({ html, failureSummary }) => html + failureSummary)}`,
    ),
  ).toEqual([]);
  const overflowing = await page.evaluate(() =>
    [document.documentElement, ...document.querySelectorAll(".panel, .tabs, .figures")]
      .filter((it) => it.scrollWidth > it.clientWidth)
      .map((it) => it.className),
  );
  expect({ name, overflowing }).toEqual({ name, overflowing: [] });
}

/** The rules whose verdict can change with the colours or the width. The others see the same page in every look. */
const VISUAL_RULES = ["color-contrast", "link-in-text-block", "scrollable-region-focusable"];
const [WHITE, DARK, BLACK] = ["rgb(255, 255, 255)", "rgb(41, 41, 41)", "rgb(0, 0, 0)"];
const LOOKS = [
  { name: "dark", width: 600, colorScheme: "dark", forcedColors: "none", background: DARK, rules: VISUAL_RULES },
  { name: "contrast", width: 320, colorScheme: "dark", forcedColors: "active", background: BLACK, rules: VISUAL_RULES },
  { name: "light", width: 320, colorScheme: "light", forcedColors: "none", background: WHITE },
];

const hasBackground = ({ page }, color) =>
  page.waitForFunction(
    (wanted) => getComputedStyle(document.querySelector(".frame")!).backgroundColor === wanted,
    color,
  );

async function inspectInEveryLook(pane, state) {
  for (const { name, width, background, rules, ...media } of LOOKS) {
    await pane.page.emulateMedia(media);
    await pane.page.setViewportSize({ width, height: 720 });
    await hasBackground(pane, background);
    await inspect(pane, `${name}-${state}`, rules);
  }
}

test.each([
  ["light", "dark", WHITE],
  ["dark", "light", DARK],
] as const)("Office's %s theme wins over the system's %s one", async (theme, colorScheme, background) => {
  const { page } = await open({ excel: excelWith([], { theme }).excel, colorScheme });
  expect(await page.locator(".frame").evaluate((it) => getComputedStyle(it).backgroundColor)).toBe(background);
});

test("every state of a full workbook, light, dark and in high contrast", async () => {
  const { excel, slots } = excelWith(withValues(rowsOf(SYNTHETIC)), { theme: "none" });
  const pane = await open({ excel });
  const look = (state) => inspectInEveryLook(pane, state);

  await look("01-found");
  await pane.type("Seed", "demo");
  await pane.press("Allocate");
  await look("02-preview");
  await pane.press("Write");
  await pane.type(/type its id/, "DL_30");
  await look("03-written");

  await pane.setRuns("50");
  await pane.tab("What-if");
  await pane.type("Slots held by DL", "330");
  await look("04-what-if-asks");
  await pane.field(/come from/).selectOption("US");
  await pane.page.locator("[aria-label='Expected losses'][aria-busy=false]").waitFor();
  await pane.type("Name this what-if", "DL grows");
  await pane.press("Save");
  await pane.press("Compare on one page");
  await pane.sees("Written: the Comparison sheet");
  for (const fold of ["Move slots", "Merge two", "Try other picks"]) await pane.unfold(fold);
  await look("05-what-if");

  await pane.tab("My carrier");
  await pane.button("Make the brief").click();
  await pane.sees(/Written: .* brief/, "After the change");
  await look("06-before-and-after");
  await pane.field("Case").selectOption("The real list");
  await pane.finished();
  await pane.unfold("All carriers");
  await pane.press("Use these picks");
  await look("07-odds");

  await pane.field("Case").selectOption("DL grows");
  await pane.tab("Share");
  await pane.press("Make a zip for each carrier");
  await pane.press("Verify");
  await look("08-share");

  await pane.tab("Allocate");
  await slots.edit("B6", "B6");
  await pane.press("Keep the draw");
  await pane.sees("up to date");
  await pane.type("When does the rule take effect?", "2008-12-09");
  await pane.type("Holdings on", "2011-03-01");
  await pane.unfold("All carriers on that date");
  await look("09-who-holds");
  await pane.tab("Share");
  await pane.press("Fix them");
  await pane.press("Go on");
  await pane.type("Step 1 seed", "first");
  await pane.press("Draw Step 1");
  await look("10-checklist");

  await pane.tab("Allocate");
  await slots.edit("B5", "AA");
  await pane.press("Draw again");
  await pane.sees("Since the recording", "Against the draw in the workbook");
  for (const fold of ["More settings", "Check the list", "Upkeep"]) await pane.unfold(fold);
  await pane.press("Remove results");
  await look("11-since-the-draw");
});

test("an empty workbook, loading, errors and a question", async () => {
  const excel = new StandInExcel();
  const sheet = excel.addSheet("Sheet1");
  excel.beginCellEdit();
  const pane = await open({ excel, ready: false });
  await pane.sees(/edit/);
  await inspect(pane, "loading");
  excel.endCellEdit();
  await pane.sees("No slots yet");
  await inspect(pane, "empty");
  await pane.press("Manual");
  await pane.field("Page").selectOption("Using it");
  await pane.page.getByRole("link", { name: "collect them" }).click();
  const heading = pane.page.getByRole("heading", { name: "Step 2 with real carriers" });
  await heading.waitFor();
  const [section, manual] = await Promise.all([heading, pane.page.locator(".manual")].map((it) => it.boundingBox()));
  expect(Math.abs(section.y - manual.y)).toBeLessThan(20);
  await inspect(pane, "manual");
  await pane.press("Close the manual");

  sheet.put([
    ["Slot", "Airline", "Time"],
    ["A1", "DL", "2400"],
    ["A1", "", "7:00"],
    ["A3", "DL", "700-759"],
  ]);
  await excel.listening();
  await sheet.edit("A5", "Source: our own list");
  await pane.sees("4 problems");
  await inspect(pane, "errors");

  sheet.put([
    ["Slot", "Airline", "Time", "Days"],
    ["A1", "DL", "7:00", "X6"],
    ["A2", "Delta", "7:00", "Sat"],
    ["A3", "DAL", "7:30", "Daily"],
  ]);
  await sheet.edit("D1", "Days");
  await pane.sees("not all for the same day");
  await inspect(pane, "question");
  await pane.answer("Saturday");
  await inspect(pane, "notices");
});

test("an Excel that is too old gets a message", async () => {
  const pane = await open({ excel: new StandInExcel({ apiSet: "1.7" }), ready: false });
  await pane.sees("This version of Excel is too old for Slot Allocator");
  await inspect(pane, "too-old");
});

test.each([320, 1100])("the browser mode at %i px", async (width) => {
  const pane = await open({ path: "?sample", viewport: { width, height: 720 } });
  await pane.sees("1,190 slots");
  await pane.allocateAndWrite();
  await pane.press("Allocate");
  await inspect(pane, `browser-${width}`);
  await pane.sheet("Carriers");
  await inspect(pane, `browser-${width}-carriers`);
});

test("the main job works by keyboard alone, and is announced", async () => {
  const { excel } = excelWith(rowsOf(LGA).filter(([, , time]) => !/^(0[0-5]|2[23]):/.test(time)));
  const pane = await open({ excel });
  const { keyboard } = pane.page;
  const focused = () => pane.page.evaluate(() => document.activeElement!.textContent);
  for (let presses = 0; presses < 10 && (await focused()) !== "More settings"; presses++) await keyboard.press("Tab");
  await keyboard.press("Tab");
  await keyboard.press("Enter");
  await pane.sees("Preview:");
  await pane.idle();
  expect(await focused()).toMatch(/^Preview:/);
  await keyboard.press("Tab");
  await keyboard.press("Tab");
  expect(await focused()).toBe("Write");
  await keyboard.press("Enter");
  await pane.page.getByRole("status").filter({ hasText: "Written:" }).waitFor();
  expect(excel.sheetNames).toContain("QUOTA");
  expect(await pane.page.evaluate(() => document.activeElement!.tagName)).not.toBe("BODY");
});
