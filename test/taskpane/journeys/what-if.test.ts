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
  await pane.tab("What-if");
  expect((await rowFor(pane, "DL"))[3]).toBe("25 holds from 265 to 274 slots");
  await pane.field("Slots held by DL").fill("");
  const seen = [];
  for (const digit of "298") {
    await pane.page.keyboard.type(digit);
    seen.push(await limitedOf(pane, "DL"));
  }
  expect(seen).toEqual(["0 −25", "1 −24", "28 +3"]);
  await pane.sees("It is assumed to get 30 new slots.", /1\d hours are over the cap/);
  await pane.field(/come from/).selectOption("US");
  expect(await limitedOf(pane, "US")).toBe("34 −3");
  await pane.sees("4 hours are over the cap");
  await pane.unfold("By carrier");
  expect((await pane.table(/Slots lost in the peak hours/)).find(([name]) => name === "DL").at(-1)).toMatch(
    /^\+0\.\d$/,
  );
  await pane.field("Name this what-if").fill("=DL grows");
  await pane.press("Save");

  await pane.press("Undo all");
  await pane.unfold("Merge two");
  await pane.field("Merge").selectOption("NW");
  await pane.field("Into").selectOption("DL");
  await pane.button("Merge them").press("Enter");
  await pane.page.keyboard.press("Enter");
  await pane.sees("They lose one base of 20, and have 31 Limited slots together against 29 apart.");
  expect(await pane.button(/^Undo: /).count()).toBe(1);
  await pane.unfold("Move slots");
  await pane.field("To").fill("New Air");
  await pane.field("Slots").fill("45");
  await pane.field("From").selectOption("AA");
  await pane.press("Move them");
  await pane.unfold("Extra base");
  await pane.field("Extra base of AC").fill("0");
  await pane.field("Limited count of UA").fill("9");
  expect(await Promise.all(["NEW AIR", "AC", "UA"].map((name) => limitedOf(pane, name)))).toEqual([
    "3 +3",
    "2 +2",
    "9 +5",
  ]);
  await pane.unfold("Try other picks");
  await pane.field("Picks of").selectOption("US");
  await pane.field("Slot ids").fill("US_80, US_81");
  for (const carrier of ["AA", "US"]) await pane.field("Picks of").selectOption(carrier);
  await pane.press("Use these picks");
  await pane.field("Name this what-if").fill("Merger");
  await pane.press("Save");

  await pane.page.close();
  pane = await open({ excel });
  await pane.tab("What-if");
  await pane.sees(/US picks US_80 and US_81/);
  await pane.field("Figures for").selectOption("DL");
  await pane.press("Compare the options");
  expect((await pane.table("The options, for DL")).map((row) => row[1])).toEqual(["Limited", "25", "50"]);
  await pane.press("Hide the options");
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
  await pane.sees("(loaded)");
  expect([await limitedOf(pane, "DL"), await pane.field("Name this what-if").inputValue()]).toEqual([
    "28 +3",
    "=DL grows",
  ]);
  await pane.press("Delete Merger");
  await pane.press("No, leave it");
  await pane.press("Delete Merger");
  await pane.press("Delete it");
  expect([await pane.button("Load Merger").count(), await pane.button("Write the Scenarios sheet").count()]).toEqual([
    0, 0,
  ]);
  expect(slots.snapshot()).toEqual(theirs);
});

test("in Excel the pane follows the sheet's cells, which a write leaves alone, and a sweep gets a line chart", async () => {
  const { excel } = excelWith(withValues(ROWS));
  const pane = await open({ excel });
  await pane.allocateAndWrite();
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
  await pane.field("Base").fill("10");
  await pane.press("Put these counts on the sheet");
  expect([sheet.model.peek(row - 1, 3).formula, sheet.values()[7][2], sheet.values()[row - 1][6]]).toEqual([
    `=B${row}+30`,
    10,
    29,
  ]);

  await pane.field("Step").fill("12.5");
  await pane.press("Add the peak and money");
  await pane.press("Write the Sweep sheet");
  expect(excel.sheet("Sweep").model.charts).toMatchObject([{ type: "Line", series: [{ line: "#1F3864" }, {}] }]);
  expect(excel.sheet("Sweep").values()).toContainEqual(
    expect.arrayContaining(["Percent", "Peak slots lost", "Value lost"]),
  );
});

test("it works on totals alone, and says what is wrong with an edit", async () => {
  const pane = await open(excelWith(rowsOf("lga-holders-2025.csv")));
  await pane.tab("What-if");
  await pane.field("Percent").fill("20");
  expect(await limitedOf(pane, "DAL")).toBe("98 +49");
  await pane.field("Percent").fill("200");
  await pane.sees("The percent must be from 0 to 100");
  await pane.press("Undo all");
  await pane.page.waitForFunction(() => document.activeElement !== document.body);
  await pane.tab("Odds");
  await pane.sees("The rest needs a list of slots with times");
});
