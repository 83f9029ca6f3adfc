import { simulate } from "../../src";
import { cliJson, dataFile } from "../support/cli";
import { rowsOf, slotsOf, SYNTHETIC, withValues } from "../support/lists";
import { excelWith, usePane } from "../support/pane";

const open = usePane();
const ROWS = rowsOf(SYNTHETIC);

const limitedOf = async (pane, carrier) =>
  (await pane.table("Carriers (hypothetical)")).find(([name]) => name === carrier)?.at(-1);

test("what-if: counts follow each keystroke, a raise asks for its source, and scenarios are kept and compared", async () => {
  const { excel, slots } = excelWith(ROWS);
  const theirs = slots.snapshot();
  let pane = await open({ excel });
  await pane.tab("What-if");
  await pane.field("Slots held by DL").fill("");
  const seen = [];
  for (const digit of "298") {
    await pane.page.keyboard.type(digit);
    seen.push(await limitedOf(pane, "DL"));
  }
  expect(seen).toEqual(["0 −25", "1 −24", "28 +3"]);
  await pane.sees("These follow once the edit above is complete");
  await pane.field("Where do DL's 30 more slots come from?").selectOption("New slots");
  await pane.sees(/1\d hours are over the cap/);
  await pane.field(/come from/).selectOption("US");
  expect(await limitedOf(pane, "US")).toBe("34 −3");
  await pane.sees("4 hours are over the cap");
  expect((await pane.table(/Expected loss in the peak hours/)).find(([name]) => name === "DL").at(-1)).toMatch(
    /^\+0\.\d$/,
  );
  await pane.field("Name this what-if").fill("=DL grows");
  await pane.press("Save");

  await pane.press("Back to the baseline");
  await pane.unfold("Merge two");
  await pane.field("Merge").selectOption("NW");
  await pane.field("Into").selectOption("DL");
  await pane.press("Merge them");
  await pane.sees(
    "Merged, DL and NW lose 1 base of 20. Before any move or override, they have 29 Limited slots apart and 31 together.",
  );
  await pane.unfold("Move slots");
  await pane.field("To").fill("New Air");
  await pane.field("Slots").fill("45");
  await pane.field("From").selectOption("AA");
  await pane.press("Move them");
  await pane.field("Extra base of AC").fill("0");
  await pane.field("Limited count of UA").fill("9");
  expect(await Promise.all(["NEW AIR", "AC", "UA"].map((name) => limitedOf(pane, name)))).toEqual([
    "3 +3",
    "2 +2",
    "9 +5",
  ]);
  await pane.unfold("Try other picks");
  await pane.field("Picks of").selectOption("US");
  await pane.field("Slot ids").fill("US_80\nUS_81");
  await pane.press("Use these picks");
  await pane.field("Name this what-if").fill("Merger");
  await pane.press("Save");

  await pane.page.close();
  pane = await open({ excel });
  await pane.tab("What-if");
  await pane.sees(/other picks for US/);
  await pane.press("Compare Option 1 and Option 2");
  expect(await pane.table("Limited slots")).toContainEqual(["DL", "25", "50", "+25"]);
  await pane.press("Compare the saved scenarios");
  await pane.press("Write the Scenarios sheet");
  const written = excel
    .sheet("Scenarios")
    .values()
    .map((row) => row.filter((cell) => cell !== ""));
  expect(written).toEqual(
    expect.arrayContaining([
      ["Carrier", "Baseline", "=DL grows", "Merger"],
      ["DL", 268, 298, 326],
      ["DL", 25, 28, 31],
    ]),
  );
  await pane.press("Load =DL grows");
  expect(await limitedOf(pane, "DL")).toBe("28 +3");
  expect(slots.snapshot()).toEqual(theirs);
});

test("a comparison goes when a scenario changes, a merger takes over moves, and saving keeps the settings", async () => {
  const { excel } = excelWith(ROWS);
  let pane = await open({ excel });
  await pane.field("Option 2: 20%").check();
  await pane.tab("What-if");
  await pane.field("Slots held by DL").fill("298");
  await pane.field(/come from/).selectOption("NW");
  await pane.field("Name this what-if").fill("S");
  await pane.press("Save");
  await pane.press("Compare the saved scenarios");
  expect(await pane.button("Write the Scenarios sheet").count()).toBe(1);
  await pane.unfold("Merge two");
  await pane.field("Merge").selectOption("NW");
  await pane.field("Into").selectOption("DL");
  await pane.press("Merge them");
  await pane.field("Slots held by DL").fill("350");
  await pane.field("Where do DL's 24 more slots come from?").selectOption("US");
  await pane.press("Replace");
  expect(await pane.button("Write the Scenarios sheet").count()).toBe(0);

  await pane.page.close();
  pane = await open({ excel });
  await pane.tab("What-if");
  await pane.press("Load S");
  expect(await limitedOf(pane, "DL")).toBe("66 +16");
  await pane.press("Back to the baseline");
  await pane.page.waitForFunction(() => document.activeElement !== document.body);
});

test("what-if works on totals alone, and says what is wrong with an edit", async () => {
  const pane = await open(excelWith(rowsOf("lga-holders-2025.csv")));
  await pane.tab("What-if");
  await pane.field("Percent").fill("20");
  expect(await limitedOf(pane, "DAL")).toBe("98 +49");
  await pane.field("Percent").fill("200");
  await pane.sees("The percent must be from 0 to 100");
  await pane.tab("Odds");
  await pane.sees("The rest needs a list of slots with times");
});

test("odds: progress and Cancel, the engine's figures on the Odds sheet, and any run can be opened", async () => {
  const { excel, slots } = excelWith(ROWS);
  const pane = await open({ excel });
  await pane.field("Seed").fill("odds");
  await pane.tab("Odds");
  await pane.field("Runs").fill("100,000");
  await pane.button("Work out the odds").click();
  await pane.page.locator("[role=progressbar][aria-valuenow]").waitFor();
  // Excel restarts a pane that does not answer, so the runs must be in a worker.
  expect(pane.page.workers().length).toBeGreaterThan(0);
  await pane.sees(/US loses 37 of its 392 slots/);
  await pane.button("Cancel").click();
  await pane.sees("Cancelled.");

  await pane.field("Runs").fill("200");
  await pane.unfold("Values and assumptions");
  await pane.field("Peak hours").fill("8");
  await pane.press("Work out the odds");
  await pane.sees("These odds rest on assumed Step 2 picks");
  const odds = simulate(slotsOf(SYNTHETIC), {}, "odds", { runs: 200, peakHours: [8] });
  const { peak } = odds.carriers.find(({ carrier }) => carrier === "US");
  expect((await pane.table("Slots that US loses"))[1]).toEqual([
    "Peak hours",
    peak.mean.toFixed(1),
    `${peak.low} to ${peak.high}`,
  ]);
  await pane.press("Write the Odds sheet");
  const chances = excel
    .sheet("Odds")
    .values()
    .filter(([id]) => /^\w+_\d+$/.test(id));
  expect(chances.map((row) => [row[0], row[3], ...row.slice(5)])).toEqual(
    odds.slots.map(({ id, limited, years }) => [id, ...[limited, ...years].map((hits) => hits / 200)]),
  );

  await pane.field("Run number").fill("17");
  await pane.press("Open this run");
  await pane.press("Write");
  const run = await cliJson("allocate", dataFile(SYNTHETIC), "--seed", "odds#17");
  const steps = slots.column("Step");
  expect(
    slots
      .column("Slot ID")
      .filter((_, at) => steps[at] === 3)
      .sort(),
  ).toEqual(
    run.slots
      .filter(({ step }) => step === 3)
      .map(({ id }) => id)
      .sort(),
  );
  await pane.tab("Odds");
  await pane.sees("From 200 runs");
});

test("my carrier: slots by risk, the cheapest picks written only when agreed, and two sets compared", async () => {
  const { excel, slots } = excelWith(withValues(ROWS));
  const pane = await open({ excel });
  await pane.tab("Odds");
  await pane.field("Runs").fill("300");
  await pane.tab("My carrier");
  await pane.page.getByRole("combobox", { name: "My carrier" }).selectOption("UA");
  await pane.press("Show my slots by risk");
  await pane.sees("Expected loss:");
  expect((await pane.table(/Assumed picks/)).slice(1).map((row) => row[2])).toEqual(["100%", "100%"]);
  for (const name of ["Arrivals by risk", "Departures by risk"]) {
    const chances = (await pane.table(name)).slice(1).map((row) => parseFloat(row[2]));
    expect(chances).toEqual(chances.toSorted((a, b) => b - a));
    expect(chances).toHaveLength(10);
    expect(chances[0]).toBeLessThan(50);
  }

  const before = excel.snapshot();
  await pane.press("Pick my cheapest");
  await pane.sees("Cheapest first: UA_1, UA_2. In reserve, in case Step 1 takes one: UA_3.");
  await pane.press("Compare A and B");
  await pane.sees(/B loses less, by about \$/);
  expect(excel.snapshot()).toEqual(before);
  const cell = `D${slots.column("Slot ID").indexOf("UA_40") + 2}`;
  await slots.edit(cell, 99_999_999);
  await pane.button("Write these picks").waitFor({ state: "detached" });
  await pane.press("Pick my cheapest");
  await pane.press("Write these picks");
  const ids = slots.column("Slot ID");
  expect(slots.column("Recorded pick").flatMap((pick, at) => (pick ? [[ids[at], pick]] : []))).toEqual([
    ["UA_1", 1],
    ["UA_2", 2],
    ["UA_3", 3],
  ]);
});
