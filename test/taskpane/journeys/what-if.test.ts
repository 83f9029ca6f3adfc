import { rowOf } from "../../support/files";
import { rowsOf, SYNTHETIC, withValues } from "../../support/lists";
import { excelWith, usePane } from "../../support/pane";

const open = usePane();
const ROWS = rowsOf(SYNTHETIC);

const rowFor = async (pane, carrier) => (await pane.table("Try other counts")).find(([name]) => name === carrier);
const limitedOf = async (pane, carrier) => (await rowFor(pane, carrier))?.[2];

test("counts follow each keystroke, each change can be undone, and scenarios are kept and compared", async () => {
  const { excel, slots } = excelWith(ROWS);
  const theirs = slots.snapshot();
  let pane = await open({ excel });
  await pane.setRuns("20");
  await pane.tab("What-if");
  expect((await rowFor(pane, "DL"))[3]).toBe("Can buy 6 or sell 3");
  await pane.type("Slots held by DL", "");
  const seen = [];
  for (const digit of "298") {
    await pane.page.keyboard.type(digit);
    seen.push(await limitedOf(pane, "DL"));
  }
  expect(seen).toEqual(["0 −25", "1 −24", "28 +3"]);
  await pane.sees("It is assumed to get 30 new slots.", "10 hours stay over the cap");
  await pane.field(/come from/).selectOption("US");
  expect(await limitedOf(pane, "US")).toBe("34 −3");
  await pane.page.getByText("stay over the cap").waitFor({ state: "detached" });
  await pane.unfold("By carrier");
  expect(await pane.table("Slots lost")).toContainEqual(["DL", "25", "28", "+3"]);
  expect(rowOf(await pane.table("Share of its peak slots"), "DL").at(-1)).toMatch(/^[+−]?\d+(\.\d)?%$/);
  await pane.type("Name this what-if", "=DL grows");
  await pane.press("Save");

  await pane.field("Case").selectOption("The real list");
  await pane.unfold("Merge two");
  await pane.field("Merge").selectOption("NW");
  await pane.field("Into").selectOption("DL");
  await pane.button("Merge them").press("Enter");
  await pane.page.keyboard.press("Enter");
  await pane.sees("They lose one base of 20, and have 31 Limited slots together against 29 apart.");
  expect(await pane.button(/^Undo: /).count()).toBe(1);
  await pane.unfold("Move slots");
  await pane.type("To", "New Air");
  await pane.type("Slots", "45");
  await pane.field("From").selectOption("AA");
  await pane.press("Move them");
  await pane.unfold("Extra base");
  await pane.type("Extra base of AC", "0");
  await pane.type("Limited count of UA", "9");
  expect(await Promise.all(["NEW AIR", "AC", "UA"].map((name) => limitedOf(pane, name)))).toEqual([
    "3 +3",
    "2 +2",
    "9 +5",
  ]);
  await pane.unfold("Try other picks");
  await pane.field("Picks of").selectOption("US");
  await pane.type("Slot ids", "US_80, US_81");
  for (const carrier of ["AA", "US"]) await pane.field("Picks of").selectOption(carrier);
  await pane.press("Try these picks");
  await pane.type("Name this what-if", "Merger");
  await pane.press("Save");

  await pane.page.close();
  pane = await open({ excel });
  await pane.setRuns("20");
  await pane.tab("What-if");
  await pane.sees(/US picks US_80 and US_81/);
  await pane.field("Figures for").selectOption("DL");
  await pane.field("The other option").check();
  await pane.press("Compare on one page");
  await pane.sees("Written: the Comparison sheet");
  await pane.unfold("The findings");
  expect((await pane.table("The cases, for DL")).map((row) => row[1])).toEqual(["Limited", "25", "28", "31", "50"]);
  expect(excel.sheet("Comparison").values().flat()).toEqual(
    expect.arrayContaining(["=DL grows", "Merger", "Option 2"]),
  );
  await pane.press("Load =DL grows");
  expect([await limitedOf(pane, "DL"), await pane.field("Name this what-if").inputValue()]).toEqual([
    "28 +3",
    "=DL grows",
  ]);
  await pane.press("Replace");
  await pane.sees("What is saved as =DL grows would be lost");
  await pane.press("No, leave it");
  await pane.press("Delete Merger");
  await pane.press("No, leave it");
  await pane.press("Delete Merger");
  await pane.press("Delete it");
  expect(await pane.button("Load Merger").count()).toBe(0);
  expect(slots.snapshot()).toEqual(theirs);
});

test("in Excel the pane follows the sheet's cells, which a write leaves alone, and a sweep gets a line chart", async () => {
  const { excel } = excelWith(withValues(ROWS));
  const pane = await open({ excel });
  await pane.allocateAndWrite();
  await pane.setRuns("20");
  const sheet = excel.sheet("What-if");
  const row = sheet.values().findIndex(([name]) => name === "DL") + 1;
  await pane.tab("What-if");
  await sheet.edit(`D${row}`, `=B${row}+30`);
  await pane.sees(`!D${row}: DL holds 298 slots`);
  expect(await limitedOf(pane, "DL")).toBe("28 +3");
  await pane.tab("Allocate");
  await pane.allocateAndWrite("again");
  await pane.sees("Written:");
  await pane.tab("What-if");
  await sheet.edit("C8", 10);
  await pane.sees("!C8: Base 10");
  expect(await limitedOf(pane, "DL")).toMatch(/^29 /);
  expect([sheet.model.peek(row - 1, 3).formula, sheet.values()[7][2], sheet.values()[row - 1][6]]).toEqual([
    `=B${row}+30`,
    10,
    29,
  ]);

  await pane.unfold("Sweep through a range");
  await pane.type("Step", "12.5");
  await pane.press("Write the Sweep sheet");
  expect(excel.sheet("Sweep").model.charts).toMatchObject([{ type: "Line", series: [{ line: "#1F3864" }, {}] }]);
  expect(excel.sheet("Sweep").values()).toContainEqual(
    expect.arrayContaining(["Percent", "Peak slots lost", "Value lost"]),
  );
});

test("a swap goes from the open list to its brief, before and after, in at most 12 actions", async () => {
  const { excel } = excelWith(withValues(ROWS));
  const pane = await open({ excel });
  await pane.setRuns("200");
  await pane.tab("Allocate");
  const actions = [
    () => pane.tab("What-if"),
    () => pane.field("Figures for").selectOption("DL"),
    () => pane.unfold("Move slots"),
    () => pane.type("To", "DL"),
    () => pane.type("Slots", "264"),
    () => pane.field("From").selectOption("US"),
    () => pane.press("Move them"),
    () => pane.type("To", "US"),
    () => pane.type("Slots", "32"),
    () => pane.field("From").selectOption("DL"),
    () => pane.press("Move them"),
    () => pane.press("See DL's brief, before and after"),
  ];
  expect(actions.length).toBeLessThanOrEqual(12);
  for (const act of actions) await act();
  await pane.press("Make the brief");
  await pane.sees("Written: DL's brief", "Option 1 takes 48 of your 500 slots");

  const lead = await pane.page.getByRole("region", { name: "The brief" }).locator("p").first().innerText();
  expect(lead).toMatch(/raises your loss from \$[\d.]+M to \$[\d.]+M under Option 1, and from .* under Option 2/);
  const page = excel.sheet("Brief").values().flat().filter(Boolean).join(" ");
  for (const text of [lead, "DL gets 264 slots from US", "US gets 32 slots from DL"]) expect(page).toContain(text);
  await pane.tab("Allocate");
  await pane.sees("Allocate is always about the real list");
});

test("a cap that cannot be reached is named beside the comparison, which is one page with a line chart", async () => {
  const slots = Array.from({ length: 60 }, (_, at) => [`S${at}`, at % 2 ? "AA" : "DL", `${10 + (at % 5)}:30`]);
  const { excel } = excelWith([ROWS[0], ...slots]);
  const pane = await open({ excel });
  await pane.setRuns("20");
  await pane.tab("What-if");
  await pane.type("Cap", "9");
  await pane.type("Name this what-if", "Cap 9");
  await pane.press("Save");
  await pane.field("Case").selectOption("The real list");
  await pane.type("Base", "10");
  await pane.type("Name this what-if", "Base 10");
  await pane.press("Compare on one page");
  await pane.unfold("The findings");
  await pane.sees("Written: the Comparison sheet", /5 hours stay over the cap of 9/);

  const sheet = excel.sheet("Comparison");
  expect(sheet.values().map((row) => row.slice(1, 4))).toContainEqual(["The real list", "Base 10", "Cap 9"]);
  expect(sheet.snapshot()).toMatchObject({
    charts: [{ type: "Line", series: [{}, {}, {}, {}, {}] }],
    page: { zoom: { horizontalFitToPages: 1, verticalFitToPages: 1 } },
  });

  await pane.tab("Allocate");
  await pane.type("Seed", "another");
  await pane.sees(/Out of date.*: Comparison/);
  await pane.press("Refresh it");
  expect(sheet.values().join()).toContain("another#1");
});

test("it works on totals alone, and says what is wrong with an edit", async () => {
  const pane = await open(excelWith(rowsOf("lga-holders-2025.csv")));
  await pane.confirmList();
  await pane.tab("What-if");
  await pane.type("Percent", "15.5");
  await pane.sees("Percent 15.5.");
  await pane.type("Percent", "20");
  expect(await limitedOf(pane, "DAL")).toBe("98 +49");
  await pane.type("Percent", "200");
  await pane.page.keyboard.press("Enter");
  await pane.sees("The percent must be from 0 to 100");
  await pane.press("Undo all");
  await pane.page.waitForFunction(() => document.activeElement !== document.body);
  await pane.tab("My carrier");
  await pane.sees("The rest needs a list of slots with times");
});
