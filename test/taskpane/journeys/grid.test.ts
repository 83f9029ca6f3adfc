import { readFileSync } from "node:fs";
import { cli, dataFile, scratch } from "../../support/cli";
import { applied } from "../../support/file-host";
import { sheetsOf } from "../../support/files";
import { usePane } from "../../support/pane";
import { buildXlsx } from "../../support/xlsx";

const open = usePane();
const slotRows = (count) =>
  Array.from({ length: count }, (_, at) => [`S${at}`, at % 2 ? "AA" : "DL", `${10 + (at % 5)}:30`]);
const HEADER = ["Slot ID", "Carrier", "Time"];

async function openWith(sheets, steps = []) {
  const pane = await open();
  const book = await applied(buildXlsx({ sheets }), steps);
  await pane.choose("Open a file", { name: "list.xlsx", mimeType: "", buffer: Buffer.from(book) });
  await pane.page.locator(".ag-cell").first().waitFor();
  const cell = (address) => pane.cell(address);
  const type = (address, text) => pane.typeInCell(address, text);
  const shows = (address, text) => pane.shows(address, text);
  const shoot = (name) =>
    process.env.SCREENSHOTS && pane.page.screenshot({ path: `${process.env.SCREENSHOTS}/grid-${name}.png` });
  return { pane, cell, type, shows, shoot };
}

test("a list with five mistakes gets to a result without leaving the page", async () => {
  const rows = [HEADER, ...slotRows(64)];
  [rows[2][0], rows[4][1], rows[6][2], rows[8][0], rows[9][0]] = ["S0", "", "25:99", "S1x", "S1x"];
  rows.splice(10, 0, [...rows[9]]);
  const { pane, cell, type, shows, shoot } = await openWith([{ name: "Slots", rows }]);
  await pane.sees(/A3: The id/, /B5: The carrier is blank/, /C7/, /A10/, /A11/);
  await shoot("mistakes");
  await type("A3", "S1");
  await type("B5", "AA");
  // The keyboard alone: down from B6, across, and typing over the cell.
  for (const key of ["ArrowDown", "ArrowRight", ..."1030", "Enter"]) await pane.page.keyboard.press(key);
  await shows("C7", "1030");
  await cell("A10").click();
  await cell("A11").click({ modifiers: ["Shift"] });
  await pane.press("Delete 2 rows");
  await pane.sees("63 slots");
  expect(await pane.page.locator(".sheet .content strong").innerText()).toBe("A11");
  await pane.page.keyboard.press("Control+z");
  await pane.sees(/A11/);
  await cell("A11").click();
  await pane.press("Delete row 11");
  await type("A10", "<b>S8");
  await shows("A10", "<b>S8");
  await pane.sees("64 slots");

  await pane.allocateAndWrite();
  const { name, bytes } = await pane.download("Download");
  expect((await cli("verify", scratch(name, bytes))).status).toBe(0);
  expect((await sheetsOf(bytes)).Slots.slice(8, 11).map(([id]) => id)).toEqual(["S1x", "<b>S8", "S9"]);

  await pane.sheet("Slots");
  await cell("B2").click();
  await pane.page.keyboard.press("Delete");
  await pane.sees("out of date");
  await pane.press("Undo");
  await pane.sees("are up to date");
});

test("it scrolls through all rows and columns, follows the chosen table, and says what it cannot calculate", async () => {
  const wide = [{ value: 0.125, format: "0.0%" }, ...Array(98).fill(null), { value: 1, formula: "=A1*8" }];
  const sheets = [
    { name: "Notes", rows: [wide] },
    { name: "Slots", rows: [HEADER, ...slotRows(1000)] },
  ];
  const { pane, cell, type, shows } = await openWith(sheets);
  await pane.answer("It is one day at one airport");
  await shows("A2", "S0");
  await cell("A2").hover();
  await pane.page.mouse.wheel(0, 100_000);
  await pane.page.mouse.wheel(0, -300);
  await shows("A1001", "S999");

  await pane.page.getByRole("tab", { name: "Notes" }).click();
  await shows("A1", "12.5%");
  await type("A1", "=2");
  await pane.sees("Notes!A1 cannot take a formula");
  await type("A1", "25");
  await shows("A1", "25.0%");
  await pane.sees("some on Notes have no result");
  await pane.page.keyboard.press("Control+ArrowRight");
  expect(await cell("CV1").innerText()).toBe("");
});

test("a dropped file opens, our sheets have their styles, and the list can show only its Limited rows", async () => {
  const { pane, cell, shoot } = await openWith([{ name: "Empty", rows: [] }]);
  const dataTransfer = await pane.page.evaluateHandle(
    (text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], "dropped.csv"));
      return transfer;
    },
    readFileSync(dataFile("lga-2013-09-13.csv"), "utf8"),
  );
  await pane.page.dispatchEvent(".sheets", "drop", { dataTransfer });
  await pane.answer("Count all hours");
  await pane.sees("346 slots");
  await pane.allocateAndWrite();

  await pane.page.getByRole("tab", { name: "Limited slots" }).click();
  const header = pane.page.locator(".grid .cell", { hasText: /^Carrier$/ }).first();
  expect(await header.evaluate((it) => getComputedStyle(it).backgroundColor)).toBe("rgb(31, 56, 100)");
  await shoot("styled");
  await pane.page.getByRole("tab", { name: "dropped" }).click();
  await pane.field("Only Limited rows").check();
  const shaded = pane.page.locator(".grid .cell", { hasText: /^Limited$/ }).first();
  expect(await shaded.evaluate((it) => getComputedStyle(it).backgroundColor)).toBe("rgb(248, 203, 173)");
  const saved = (await sheetsOf((await pane.download("Download")).bytes)).dropped;
  const limited = saved.filter((row) => row.includes("Limited")).map(([id]) => id);
  await cell("A2").waitFor({ state: "detached" });
  expect(await pane.page.locator('.grid .ag-cell[col-id="0"]').allInnerTexts()).toEqual([saved[0][0], ...limited]);
  await pane.page.getByRole("gridcell", { name: limited[0], exact: true }).click();
  await pane.sees(`${limited[0]} became`);
  await shoot("limited");
});

test("a note of several lines keeps its lines when it is edited, and can be typed over", async () => {
  const long = "x".repeat(300);
  const { pane, cell, type, shows } = await openWith([{ name: "Notes", rows: [[`one\n${long}`], ["a\nb"]] }]);
  await cell("A1").click();
  for (const key of ["F2", "Control+End", "s", "Shift+Enter", ..."three", "Enter"]) await pane.page.keyboard.press(key);
  await type("A2", "new");
  await shows("A2", "new");
  expect((await sheetsOf((await pane.download("Download")).bytes)).Notes).toEqual([[`one\n${long}s\nthree`], ["new"]]);
});

test("a quick click on Download includes the cell that is being edited", async () => {
  const { pane, cell } = await openWith([{ name: "Slots", rows: [HEADER, ...slotRows(4)] }]);
  await cell("B2").click();
  await pane.page.keyboard.type("UA");
  const downloading = pane.page.waitForEvent("download");
  // No timer can run between the loss of the focus and the click.
  await pane.button("Download").evaluate((button: HTMLElement) => (button.focus(), button.click()));
  expect((await sheetsOf(await (await downloading).path())).Slots[1][1]).toBe("UA");
});

test("a click on a link turns to its sheet", async () => {
  const rows = [[{ value: "The list", link: "It's here", style: "link" }]];
  const summary = { kind: "writeSheet", name: "Summary", rows, widths: [], before: "It's here" };
  const { cell, shows } = await openWith([{ name: "It's here", rows: [["there"]] }], [summary]);
  await shows("A1", "The list");
  expect(
    await cell("A1")
      .locator(".cell")
      .evaluate((it) => getComputedStyle(it).textDecorationLine),
  ).toBe("underline");
  await cell("A1").click();
  await shows("A1", "there");
});
