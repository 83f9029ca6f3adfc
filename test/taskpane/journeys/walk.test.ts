// The ten-minute walk of docs/walkthrough.md, by the numbers of its steps. Its shell lines are in test/cli/walk.test.ts.
import { pathToFileURL } from "node:url";
import { unzipSync } from "fflate";
import { cli, cliJson, dataFile, scratch } from "../../support/cli";
import { sheetsOf } from "../../support/files";
import { usePane } from "../../support/pane";

const open = usePane();
const [LIST, SHEET] = ["lga-2008-04-17.csv", "LaGuardia 17 April 2008"];

test("the ten-minute walk, step by step", async () => {
  const pane = await open();
  const downloaded = async () => scratch("day.xlsx", (await pane.download("Download")).bytes);

  // 1 to 5
  await pane.press("Add LaGuardia's flights of 17 April 2008");
  await pane.sees("738 slots", "Bureau of Transportation Statistics", "0600-2159");
  const unwritten = await downloaded();
  await pane.type("Seed", "demo");
  await pane.press("Allocate");
  await pane.sees("49 Limited slots", "Whose slots revert", "At what hours", "In which years", /picks are assumed/);
  await pane.press("Write");
  const written = await downloaded();
  const sheets = await sheetsOf(written);
  expect((await pane.page.locator(".sheets").getByRole("tab").allInnerTexts()).slice(0, 2)).toEqual([SHEET, "Summary"]);
  expect(sheets[SHEET].find((row) => row.includes("Slot ID")).slice(-3)).toEqual([
    "Category",
    "Step",
    "Reversion year",
  ]);
  const direct = await cliJson("allocate", dataFile(LIST), "--seed", "demo", "--hours", "0600-2159");
  expect((await cliJson("allocate", written)).slots).toEqual(direct.slots);
  expect((await cliJson("allocate", unwritten, "--seed", "demo")).slots).toEqual(direct.slots);
  await pane.type(/type its id/, "AA_317D");
  await pane.sees("AA_317D became Limited in Step 3");

  // 6 and 7, on fewer runs than the walk takes.
  await pane.setRuns("200");
  await pane.page.getByRole("combobox", { name: "My carrier" }).selectOption("DL");
  await pane.press("Make the brief");
  await pane.sees("Written: DL's brief", /if that is more than/);
  await pane.type("Auction price, %", "80");
  await pane.sees("Proceeds", "Net cost");
  const { Brief, ...others } = await sheetsOf((await pane.download("Save as a file")).bytes);
  expect([Brief.find(([label]) => /^Auction price/.test(label)).at(-1), others]).toEqual([0.8, {}]);

  // 8 to 10
  await pane.tab("Share");
  await pane.press("Make a zip for each carrier");
  const files = unzipSync((await pane.download("Save DL.zip")).bytes);
  expect(Object.keys(files)).toEqual(["Statement for DL.xlsx", "Allocation.xlsx", "slot-allocator.html"]);
  const [statement, copy, page] = Object.entries(files).map(([name, bytes]) => scratch(name, bytes));
  const carrier = await open({ ready: false });
  await carrier.page.goto(pathToFileURL(page).href);
  await carrier.choose("Open a file", statement);
  await carrier.sees("This is DL's statement");
  await carrier.choose("Open a file", copy);
  await carrier.sees("Verified: every result");
  await carrier.choose("Check a statement", statement);
  await carrier.sees("DL's statement agrees with this draw", /You keep \d+ slots; 11 revert/);
  await carrier.unfold(/^DL_\w+ at .*, in year 0/);
  await carrier.sees("became Limited in Step");
  await carrier.page.close();

  // 11 and 12
  await pane.sheet(SHEET);
  await pane.typeInCell(`B${sheets[SHEET].findIndex(([id]) => id === "AA_317D") + 1}`, "DL");
  await pane.tab("Allocate");
  await pane.sees("Since the draw, 1 slot changed hands");
  await pane.type("Date of the changes", "2009-03-01");
  await pane.press("Keep the draw");
  await pane.sees("up to date");
  await pane.type(/type its id/, "AA_317D");
  await pane.sees("AA_317D became Limited");
  await pane.type("When does the rule take effect?", "2008-12-09");
  await pane.press("Save it with the draw");
  const kept = await downloaded();
  expect((await cli("verify", kept)).status).toBe(0);
  expect((await sheetsOf(kept)).Holdings.flat()).toContain("AA_317D");

  // 13 and 14
  await pane.tab("What-if");
  await pane.unfold("Move slots, or add a carrier");
  await pane.type("To", "DL");
  await pane.type("Slots", "40");
  await pane.field("From").selectOption("AA");
  await pane.press("Move them");
  await pane.press("See DL's brief, before and after");
  await pane.sees(/raises your loss from .* under Option 1, and from .* under Option 2/);
});
