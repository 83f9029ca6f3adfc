import { simulate } from "../../../src";
import { cliJson, dataFile } from "../../support/cli";
import { rowsOf, slotsOf, SYNTHETIC, withValues } from "../../support/lists";
import { excelWith, usePane } from "../../support/pane";

const open = usePane();
const ROWS = rowsOf(SYNTHETIC);

test("odds: progress and Cancel, the engine's figures on the Odds sheet, and any run can be opened", async () => {
  const { excel, slots } = excelWith(ROWS);
  const pane = await open({ excel });
  await pane.type("Seed", "odds");
  await pane.setRuns("100,000");
  await pane.button("Work out the odds").click();
  await pane.page.locator("[role=progressbar][aria-valuenow]").waitFor();
  // Excel restarts a pane that does not answer, so the runs must be in a worker.
  expect(pane.page.workers().length).toBeGreaterThan(0);
  await pane.sees(/US loses 37 of its 392 slots/);
  await pane.button("Cancel").click();
  await pane.sees("Cancelled.");

  await pane.type("Runs", "200");
  await pane.type("Peak hours", "8");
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
  expect(chances.map((row) => [row[0], row[3], ...row.slice(5, 10)])).toEqual(
    odds.slots.map(({ id, limited, years }) => [id, ...[limited, ...years].map((hits) => hits / 200)]),
  );

  await pane.unfold("All carriers");
  await pane.type("Run number", "17");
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
  await pane.tab("My carrier");
  await pane.sees("From 200 runs");
});

test("my carrier: slots by risk, and the cheapest picks as a what-if, or written only when agreed", async () => {
  const { excel, slots } = excelWith(withValues(ROWS));
  const pane = await open({ excel });
  await pane.setRuns("300");
  await pane.page.getByRole("combobox", { name: "My carrier" }).selectOption("UA");
  await pane.press("Work out the odds");
  await pane.sees("That costs it about $");
  expect((await pane.table(/Picks that we assume/)).slice(1).map((row) => row[2])).toEqual(["100%", "100%"]);
  for (const name of ["Arrivals by risk", "Departures by risk"]) {
    const chances = (await pane.table(name)).slice(1).map((row) => parseFloat(row[2]));
    expect(chances).toEqual(chances.toSorted((a, b) => b - a));
    expect(chances).toHaveLength(5);
    expect(chances[0]).toBeLessThan(50);
  }

  const before = excel.snapshot();
  await pane.press("Try my cheapest as a what-if");
  await pane.sees("UA picks UA_1, UA_2");
  await pane.tab("My carrier");
  await pane.field("Case").selectOption("The real list");
  await pane.press("Pick my cheapest");
  await pane.sees("Cheapest first: UA_1, UA_2. In reserve, in case Step 1 takes one: UA_3.");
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
