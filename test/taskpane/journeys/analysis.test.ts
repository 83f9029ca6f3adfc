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
  await pane.sees(/US loses 37 of its 392 slots/, /From the first [\d,]+ runs?/);
  // Excel restarts a pane that does not answer, so the runs must be in a worker.
  expect(pane.page.workers().length).toBeGreaterThan(0);
  await pane.button("Write the Odds sheet").click();
  await pane.page.locator("[role=progressbar][aria-valuenow]").waitFor();
  await pane.button("Cancel").click();
  await pane.sees("Cancelled.");

  await pane.type("Runs", "200");
  await pane.type("Peak hours", "8");
  await pane.finished();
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

test("my carrier: slots by risk, and the advised picks, which are recorded only when agreed", async () => {
  const { excel, slots } = excelWith(withValues(ROWS));
  const pane = await open({ excel });
  await pane.setRuns("300");
  await pane.page.getByRole("combobox", { name: "My carrier" }).selectOption("UA");
  await pane.finished();
  await pane.sees("That costs it about $");
  expect((await pane.table(/Picks that we assume/)).slice(1).map((row) => row[2])).toEqual(["100%", "100%"]);
  for (const name of ["Arrivals by risk", "Departures by risk"]) {
    const chances = (await pane.table(name)).slice(1).map((row) => parseFloat(row[2]));
    expect(chances).toEqual(chances.toSorted((a, b) => b - a));
    expect(chances).toHaveLength(5);
    expect(chances[0]).toBeLessThan(50);
  }

  const before = excel.snapshot();
  await pane.field("UA_2").press("Space");
  await pane.finished();
  expect(await pane.table("The advised picks")).toContainEqual(expect.arrayContaining(["UA_2", "Kept"]));
  await pane.press("Use these picks");
  expect(excel.snapshot()).toEqual(before);
  await pane.press("Record the picks");
  const ids = slots.column("Slot ID");
  expect(slots.column("Recorded pick").flatMap((pick, at) => (pick ? [[ids[at], pick]] : []))).toEqual([
    ["UA_1", 1],
    ["UA_3", 2],
    ["UA_4", 3],
  ]);
});
