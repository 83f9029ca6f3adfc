import { sum } from "../../../src/common";
import { rowOf, sheetsOf } from "../../support/files";
import { rowsOf, SYNTHETIC, withValues } from "../../support/lists";
import { excelWith, usePane } from "../../support/pane";

const open = usePane();
const ROWS = rowsOf(SYNTHETIC);

test("the airport by year is shown after Allocate, split by direction, and written as it was shown", async () => {
  const { excel } = excelWith(withValues(ROWS));
  const pane = await open({ excel });
  await pane.type("Seed", "demo");
  await pane.press("Allocate");
  await pane.unfold("How many are retired");
  await pane.type("Also retired, %", "20");
  await pane.sees("68 slots are auctioned and 24 retired");
  await pane.unfold("What is for sale");
  const total = async (direction) => {
    await pane.field("Show").selectOption(direction);
    return sum((await pane.table(/Slots auctioned/)).slice(1).flatMap((row) => row.slice(1).map(Number)));
  };
  const arrivals = await total("Arrivals");
  expect([arrivals > 0, arrivals + (await total("Departures"))]).toEqual([true, 68]);
  await pane.press("Write");
  expect(rowOf(excel.sheet("Years").values(), "Retired").slice(1, 7)).toEqual([8, 4, 4, 4, 4, 24]);
  await pane.sees("The results in the workbook are up to date");
});

test("one press gives the brief, from any number of workers, with live formulas and as a file", async () => {
  const sheets = [];
  for (const cores of [1, 3]) {
    const { excel } = excelWith(ROWS);
    const pane = await open({ excel, cores });
    await pane.type("Seed", "demo");
    await pane.tab("My carrier");
    await pane.page.getByRole("combobox", { name: "My carrier" }).selectOption("DL");
    await pane.unfold("Values and assumptions");
    const typed = { "Peak value": "$2M", "Off-peak value": "1100k", "Discount rate, %": "8", Runs: "100" };
    for (const [label, text] of Object.entries(typed)) await pane.type(label, text);
    await pane.button("Make the brief").click();
    await pane.sees("Written: DL's brief", "if that is more than $23.3M in today's money");
    expect(pane.page.workers()).toHaveLength(cores);
    sheets.push(excel.sheet("Brief").values());
    if (cores === 1) continue;

    await excel.sheet("Brief").edit(`G${sheets[0].findIndex(([label]) => /^Auction price/.test(label)) + 1}`, "80%");
    const net = excel
      .sheet("Brief")
      .values()
      .find(([label]) => /^Net cost/.test(label));
    expect(net.slice(5, 7).map(Math.round)).toEqual([23_898_127, 9_435_925]);
    await pane.sees("Net cost", "Option 2 wins");
    expect(await pane.field("Auction price, %").inputValue()).toBe("80");
    expect(await pane.table("What you can expect to lose")).toContainEqual([
      "Net cost, advised picks",
      "$23.9M",
      "$9.4M",
    ]);
    await pane.type("Auction price, %", "8000");
    await pane.page.keyboard.press("Enter");
    await pane.sees("It is not a sum of money");
    await pane.type("Auction price, %", "10");
    await pane.sees("Option 1 wins");
    const { name, bytes } = await pane.download("Save as a file");
    expect([name, Object.keys(await sheetsOf(bytes))]).toEqual(["DL brief.xlsx", ["Brief"]]);
  }
  expect(sheets[1]).toEqual(sheets[0]);
});

test("the user's own remarks on a pick are in view in a narrow pane, so that a leased slot can be unticked", async () => {
  const slots = Array.from({ length: 60 }, (_, at) => [
    ...[`XX_${100 + at}`, "XX", `${6 + (at % 12)}:05`, at % 2 ? "D" : "A", `XX${1000 + at}`, at < 6 ? 1e5 + at : 1e6],
    ...["Miami", at === 1 ? "leased" : ""],
  ]);
  const pane = await open(
    excelWith([["Slot ID", "Carrier", "Time", "A/D", "Flight", "Value", "Market", "Lease"], ...slots]),
  );
  await pane.setRuns("30");
  const remark = await pane.page.getByText("leased").boundingBox();
  expect(remark.x + remark.width).toBeLessThan(pane.page.viewportSize().width);
  await pane.page.getByRole("checkbox", { name: "leased" }).uncheck();
  await pane.sees("Kept");
});

test("the browser mode's grid shows a brief's ranges whole, since they run on to the left", async () => {
  const pane = await open({ viewport: { width: 1400, height: 900 } });
  await pane.press("Add LaGuardia's flights of 17 April 2008");
  await pane.setRuns("30");
  await pane.press("Make the brief");
  const range = pane.page
    .locator(".grid")
    .getByText(/^\$[\d.]+M to \$[\d.]+M$/)
    .first();
  expect(await range.evaluate((text) => text.scrollWidth - text.clientWidth)).toBe(0);
  expect((await range.boundingBox()).x).toBeLessThan((await range.locator("..").boundingBox()).x);
});
