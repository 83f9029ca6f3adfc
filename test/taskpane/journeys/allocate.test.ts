// The built pane in Chromium, through the real office.js, on a stand-in workbook.
import { StandInExcel } from "../../stand-in";
import { cliJson, dataFile } from "../../support/cli";
import { allocated, fileOf, sheetsOf } from "../../support/files";
import { LGA, rowsOf, SYNTHETIC } from "../../support/lists";
import { excelWith, usePane } from "../../support/pane";

const open = usePane();
const ROWS = rowsOf(LGA);
/** Every other flight, and none at night, so that it raises no question. */
const SHORT = ROWS.filter(([, , time], at) => at === 0 || (at % 2 === 0 && time >= "06:00" && time < "22:00"));

const trimmed = (rows) =>
  rows.map((row) => row.map((it) => it ?? "").slice(0, row.findLastIndex((it) => (it ?? "") !== "") + 1));
const statusOf = (excel) => excel.sheetNames.includes("Run") && excel.sheet("Run").cell("B4").value;

/** Each slot's three result cells, by id. */
function resultsOf(sheet) {
  const columns = ["Category", "Step", "Reversion year"].map((header) => sheet.column(header));
  return Object.fromEntries(sheet.column("Slot ID").map((id, at) => [id, columns.map((column) => column[at])]));
}

async function expected(rows, ...flags) {
  const { slots } = await cliJson("allocate", fileOf("csv", rows), "--seed", "demo", ...flags);
  return Object.fromEntries(slots.map(({ id, category, step, year }) => [id, [category, step ?? "", year ?? ""]]));
}

test("the main job: find, answer a doubt with one press, preview, write, and find it all again", async () => {
  const { excel, slots } = excelWith(ROWS, { url: "C:\\lga.csv" });
  const before = excel.snapshot();
  let pane = await open({ excel });
  await pane.sees("outside LaGuardia's hours", "Use Save As and choose .xlsx");
  expect(await pane.button("Allocate").count()).toBe(0);
  await pane.press(/^Count only 0600-2159: \d+ slots$/);
  await pane.sees(
    "346 slots (343 held in the regulated hours), 13 carriers",
    "From the sheet Slots. No hour is over the cap of 75",
  );
  await pane.type("Seed", "demo");
  await pane.press("Allocate");
  expect(await pane.text()).not.toContain("outside LaGuardia's hours");
  const { carriers } = await cliJson("counts", dataFile(LGA), "--hours", "0600-2159");
  await pane.unfold("Each carrier's figures");
  const shown = await pane.table("Limited slots by carrier");
  for (const { carrier, held, limited } of carriers.filter((it) => it.limited > 0))
    expect(shown).toContainEqual([carrier, `${held}`, `${limited}`, `${Math.floor(limited / 2)}`]);
  expect(excel.snapshot()).toEqual(before);

  await pane.press("Write");
  expect(resultsOf(slots)).toEqual(await expected(ROWS, "--hours", "0600-2159"));
  expect([statusOf(excel), excel.sheet("QUOTA").charts.length]).toEqual(["Complete", 1]);

  await pane.page.close();
  pane = await open({ excel });
  await pane.sees("The results in the workbook are up to date");
  await pane.unfold("More settings");
  expect([await pane.field("Seed").inputValue(), await pane.field("Regulated hours").inputValue()]).toEqual([
    "demo",
    "0600-2159",
  ]);

  const sheets = excel.sheetNames;
  await pane.field(/^Option 2: /).check();
  await pane.allocateAndWrite();
  expect(resultsOf(slots)).toEqual(await expected(ROWS, "--hours", "0600-2159", "--option", "2"));
  expect([excel.sheetNames, excel.sheet("QUOTA").charts.length]).toEqual([sheets, 1]);
});

test("the Excel path and the file path give the same cells, in at most 10 syncs, and no request holds slot data", async () => {
  const rows = [
    ...rowsOf(SYNTHETIC),
    ...["=1+1", "@x", "0012", "9E1", "<b>", "1-2"].map((text) => [text, text, "06:00"]),
  ];
  const excel = new StandInExcel();
  excel.addSheet("Slots", rows);
  const pane = await open({ excel });
  await pane.type("Seed", "=A1");
  await pane.press("Allocate");
  await pane.unfold("Each carrier's figures");
  await pane.sees("<B>");
  await pane.field("Also write Slot grid and Draws").check();
  await pane.press("Write");
  expect(excel.syncsUntilSealed - 1).toBeLessThanOrEqual(10); // One of them subscribes to events.

  const file = await sheetsOf(await allocated(fileOf("xlsx", rows), "--seed", "=A1", "--audit"));
  expect(excel.sheetNames).toEqual(Object.keys(file));
  for (const name of excel.sheetNames) expect(trimmed(excel.sheet(name).values())).toEqual(trimmed(file[name]));

  const ownFile = /^http:\/\/localhost:\d+\/(taskpane\.html|\w+\.[\da-f]{8}\.(js|css)|assets\/icon-\d+\.png)$/;
  const officeFile = /^https:\/\/appsforoffice\.microsoft\.com\/lib\/1\/hosted\/[\w./-]+\.js$/;
  expect(pane.requests.length).toBeGreaterThan(4);
  expect(
    pane.requests.filter(
      ({ url, method, body }) => method !== "GET" || body || !(ownFile.test(url) || officeFile.test(url)),
    ),
  ).toEqual([]);
});

test("the page's policy lets Fluent style itself, and lets no request out", async () => {
  const pane = await open(excelWith(SHORT));
  expect(await pane.button("Allocate").evaluate((it) => getComputedStyle(it).backgroundColor)).toBe(
    "rgb(15, 108, 189)",
  );
  expect(
    await pane.page.evaluate(() =>
      fetch("index.html").then(
        () => "sent",
        () => "blocked",
      ),
    ),
  ).toBe("blocked");
  expect(pane.errors.splice(0).join()).toContain("Content Security Policy");
});

test("an empty workbook offers the report's example, which gives Table 8, and explains a selected slot", async () => {
  const excel = new StandInExcel();
  excel.addSheet("Sheet1");
  const pane = await open({ excel });
  for (const button of ["Add the report's example", "Allocate", "Write"]) await pane.press(button);
  const sheet = excel.sheet("Report example");
  expect(resultsOf(sheet)).toMatchObject({
    XX7: ["Limited", 1, 0],
    XX11: ["Limited", 3, 4],
    YY9: ["Limited", 2, 2],
    XX1: ["Common", "", ""],
  });
  await sheet.select(`B${sheet.column("Slot ID").indexOf("XX7") + 2}`);
  await pane.sees("XX7 became Limited in Step 1");
});

test("all problems are listed, a click selects the cell, and nothing can be written", async () => {
  const { excel, slots } = excelWith([ROWS[0], ["9E-1", "9E", "7:00"], ["1-2", "DL", "7:00"], ["A3", "DL", "24:00"]]);
  const pane = await open({ excel });
  await pane.sees(
    "3 problems",
    "A2: Excel has turned this id into the number 0.9",
    "A3: Excel has turned this id into a date",
  );
  await pane.button(/Slots!C4/).click();
  while (!excel.selection) await pane.page.waitForTimeout(20);
  expect([excel.selection, await pane.button("Allocate").count()]).toEqual([expect.stringContaining("C4"), 0]);
  for (const [address, text] of [
    ["A2", "9E_1"],
    ["A3", "DL_2"],
    ["C4", "21:00"],
  ])
    await slots.edit(address, text);
  await pane.sees("3 slots, 2 carriers");
});

test("the user chooses the table, the columns, the day and groups, and the workbook remembers", async () => {
  const excel = new StandInExcel({ date1904: true });
  const rows = [
    ["Who", "Time", "Date"],
    ...SHORT.slice(1).map(([, carrier, time], at) => [
      carrier === "DL" && at % 2 ? "Delta" : carrier,
      time,
      "9/13/2013",
    ]),
    ["AA", "7:00", "9/14/2013"],
  ];
  excel.addSheet("Old", rows.slice(0, 5), { typed: true });
  const slots = excel.addSheet("New", rows, { typed: true, at: "B3" });
  let pane = await open({ excel });
  for (const label of ["New!B3", "Who (B)", "2013-09-13", "Group DL and DELTA"]) await pane.answer(label);
  await pane.confirmList();
  await pane.allocateAndWrite();
  expect(slots.values("E3:H3")).toEqual([["Slot ID", "Category", "Step", "Reversion year"]]);
  expect(resultsOf(slots)).toEqual({ ...(await expected(SHORT.map((row) => row.slice(1)))), "": ["", "", ""] });

  await pane.page.close();
  pane = await open({ excel });
  await pane.sees(`${SHORT.length - 1} slots`);
  await pane.sees("up to date");
});

test("a grid is read into a new list sheet, and totals give the Carriers sheet", async () => {
  const grid = excelWith([["700-729", "730-759"], ["XX1", "B61"], ["XX2"]]);
  let pane = await open(grid);
  await pane.answer("B6");
  await pane.confirmList();
  await pane.allocateAndWrite();
  expect(grid.excel.sheet("Slot list").values().at(-1)).toEqual(["B61", "B6", "07:30", "", "Common", "", ""]);

  const totals = excelWith(rowsOf("lga-holders-2025.csv"));
  pane = await open(totals);
  await pane.sees("the rest needs times");
  await pane.confirmList();
  await pane.press("Allocate");
  await pane.press("Write");
  expect(
    totals.excel
      .sheet("Carriers")
      .values()
      .find(([name]) => name === "DAL")
      .slice(1, 4),
  ).toEqual([511, 20, 49]);
});

test("a filtered table that is sorted after the preview gets each result on its own row", async () => {
  const { excel, slots } = excelWith(SHORT);
  slots.addTable("Holdings");
  const pane = await open({ excel });
  await pane.type("Seed", "demo");
  await pane.press("Allocate");
  slots.sort("A", { descending: true });
  slots.filter("B", (carrier) => carrier !== "DL");
  await pane.press("Write");
  expect(resultsOf(slots)).toEqual(await expected(SHORT));
  expect(slots.tables).toEqual({ Holdings: `A1:F${SHORT.length}` });
});

test("a change that the pane was not told of stops the write", async () => {
  const { excel, slots } = excelWith(SHORT);
  const pane = await open({ excel });
  await pane.press("Allocate");
  slots.put([["ZZ"]], { at: "B2" });
  const before = excel.snapshot();
  await pane.press("Write");
  await pane.sees("The slots have changed since the preview");
  expect(excel.snapshot()).toEqual(before);
});

test("a co-author's edit at the end of a write is shown as a change since the draw", async () => {
  const { excel, slots } = excelWith(SHORT);
  const pane = await open({ excel });
  await pane.unfold("More settings");
  await pane.type("Groups", "DL=9E");
  await pane.press("Allocate");
  excel.beforeSync(7, () => void slots.edit("B2", "ZZ"));
  await pane.press("Write");
  await pane.sees("Since the draw, 1 slot changed hands");
  expect(excel.sheet("Run").values().flat()).toContain("DL=9E");
});

test("an edit is shown as a change since the draw, and Remove results gives the workbook back after a warning", async () => {
  const { excel, slots } = excelWith(SHORT);
  const mine = excel.addSheet("Carriers", [["mine"]]);
  const before = excel.snapshot();
  const pane = await open({ excel });
  await pane.allocateAndWrite();
  await slots.edit("B2", "ZZ");
  await pane.sees("Since the draw, 1 slot changed hands");
  await pane.button(/^AA_301/).click();
  while (!excel.selection) await pane.page.waitForTimeout(20);
  expect(excel.selection).toBe("A2");
  await slots.edit("B2", "AA");
  await pane.sees("up to date");

  await mine.edit("A1", "=QUOTA!G8");
  await pane.unfold("Upkeep");
  await pane.press("Remove results");
  await pane.sees("Carriers!A1 has a formula that points at the results");
  await pane.press("No");
  expect(statusOf(excel)).toBe("Complete");
  await mine.edit("A1", "mine");
  await pane.press("Remove results");
  await pane.press("Remove them");
  expect(excel.snapshot()).toEqual(before);
});

describe("a failure at each sync leaves the user's data whole and no finished run, and a second try mends it", () => {
  const SYNCS = [1, 2, 3, 4, 5, 6, 7];

  async function openTable() {
    const { excel, slots } = excelWith(SHORT);
    slots.addTable("Holdings");
    return { excel, slots, theirs: slots.values(), pane: await open({ excel }) };
  }

  async function failAndMend({ excel, slots, theirs, pane }, nth, option) {
    await pane.field(new RegExp(`^Option ${option}: `)).check();
    await pane.type("Seed", `${nth}`);
    await pane.press("Allocate");
    const before = excel.snapshot();
    // After a general error a large batch would be sent again in parts, and the write would succeed.
    excel.failSync(nth, { code: "InternalError", after: nth === 6 ? "half" : 0 });
    await pane.press("Write");

    await pane.page.locator("footer [role=alert]").waitFor();
    expect(slots.values(`A1:C${SHORT.length}`)).toEqual(theirs);
    if (statusOf(excel) === "Complete") expect(excel.snapshot()).toEqual(before);
    await pane.press("Write");
    // A batch that broke off between adding a sheet and marking it as ours leaves that sheet empty.
    const filled = excel.sheetNames.filter((name) => excel.sheet(name).values().length > 0);
    expect([statusOf(excel), filled.length, slots.tables]).toEqual([
      "Complete",
      11,
      { Holdings: `A1:F${SHORT.length}` },
    ]);
    expect(resultsOf(slots)).toEqual(await expected(SHORT, "--option", `${option}`, "--seed", `${nth}`));
  }

  test.each(SYNCS)("in a first run, at sync %i", async (nth) => failAndMend(await openTable(), nth, 2));

  test("in a run that replaces another", async () => {
    const table = await openTable();
    await table.pane.allocateAndWrite("first");
    // Each mended run is the one that the next replaces, with the other option and another seed.
    for (const nth of SYNCS) await failAndMend(table, nth, 1 + (nth % 2));
  });
});

test("Check this Excel passes, gives a report and cleans up", async () => {
  const { excel } = excelWith(SHORT);
  const before = excel.snapshot();
  const pane = await open({ excel });
  await pane.unfold("Upkeep");
  await pane.press("Check this Excel");
  await pane.sees("This Excel passed every check");
  expect(await pane.field("Report").inputValue()).toMatch(/Slot Allocator 1.*ExcelApi/s);
  expect(excel.snapshot()).toEqual(before);
});

describe("with no Excel", () => {
  test("a chosen file is shown, allocated and downloaded as the command line would write it, with no request elsewhere", async () => {
    const pane = await open();
    await pane.sees("No slots yet");
    await pane.choose("Open a file", dataFile(LGA));
    await pane.answer("Count all hours");
    await pane.sees("346 slots");
    await pane.allocateAndWrite();
    await pane.sheet("lga-2013-09-13");
    await pane.page.getByRole("gridcell", { name: "AA_301" }).click();
    await pane.sees(/AA_301 (stays|became)/);
    await pane.sheet("QUOTA");
    await pane.sees("QUOTA by hour");

    await pane.choose("Open a file", dataFile(SYNTHETIC));
    await pane.sees("has changes that are not downloaded");
    await pane.press("No, leave it");
    const { name, bytes } = await pane.download("Download");
    expect(name).toBe("lga-2013-09-13 (allocated).xlsx");
    expect(await sheetsOf(bytes)).toEqual(await sheetsOf(await allocated(dataFile(LGA))));
    expect(pane.requests.filter(({ url }) => !/^(blob:)?http:\/\/localhost:/.test(url))).toEqual([]);

    await pane.reopen({ name, bytes });
    await pane.tab("Share");
    await pane.press("Verify");
    await pane.sees("Verified: every result");
  });

  test("a file that cannot be read gets a message", async () => {
    const pane = await open();
    await pane.choose("Open a file", {
      name: "old.xls",
      mimeType: "",
      buffer: Buffer.from("d0cf11e0a1b11ae1".padEnd(1024, "0"), "hex"),
    });
    await pane.sees(/\.xls.*\.xlsx/);
  });
});
