import { cli, dataFile, scratch } from "../../support/cli";
import { rowsOf, SYNTHETIC } from "../../support/lists";
import { excelWith, usePane } from "../../support/pane";
import { WORKED, WORKED_CARRIERS } from "../../support/worked-holdings";

const open = usePane();
const ROWS = rowsOf(SYNTHETIC);
const rowOf = (id) => ROWS.findIndex(([it]) => it === id) + 1;

test("trades typed into the grid, on two dates with the file reopened between, give the worked figures", async () => {
  const pane = await open();
  const edit = async (cells) => {
    await pane.sheet("lga-synthetic");
    for (const [address, text] of Object.entries(cells)) await pane.typeInCell(address, text);
  };
  const keepOn = async (date) => {
    await pane.type("Date of the changes", date);
    await pane.press("Keep the draw");
    await pane.sees(`The draw is kept, with the changes up to ${date}`);
  };

  await pane.choose("Open a file", dataFile(SYNTHETIC));
  await pane.sees("1,190 slots");
  await pane.unfold("More settings");
  await pane.type("Effective date", "2008-12-09");
  await pane.allocateAndWrite();

  await edit({ [`B${rowOf("DL_2")}`]: "B6", [`B${rowOf("DL_4")}`]: "B6", [`C${rowOf("DL_5")}`]: "07:30" });
  await pane.sees("Since the draw, 2 slots changed hands and 1 was retimed");
  await pane.press("Draw again");
  await pane.sees("36 slots stop being Limited, 36 others become so, and 4 change year");
  await keepOn("2009-03-01");
  expect(await pane.button("Write").count()).toBe(0);
  await pane.reopen(await pane.download("Download"));

  const last = ROWS.length + 1;
  await edit({ [`B${rowOf("DL_1")}`]: "WN", [`C${rowOf("US_3")}`]: "08:00" });
  await edit({ [`A${last}`]: "WN_new", [`B${last}`]: "WN", [`C${last}`]: "12:00" });
  await pane.sees("Since the recording of 2009-03-01, 1 slot changed hands, 1 was retimed and 1 was added");
  await keepOn("2010-01-15");

  await pane.unfold("All carriers on that date");
  for (const [date, expected] of Object.entries(WORKED)) {
    await pane.type("Holdings on", date);
    const rows = await pane.table(`Holdings on ${date}`);
    const figures = WORKED_CARRIERS.map((carrier) => rows.find(([name]) => name === carrier).slice(1));
    expect([date, figures.join(" ")]).toEqual([date, expected]);
  }
  const { name, bytes } = await pane.download("Download");
  expect((await cli("verify", scratch(name, bytes))).status).toBe(0);
});

test("in Excel the Holdings sheet follows its date, and the draw verifies whatever is typed there", async () => {
  const rows = Array.from({ length: 60 }, (_, at) => [`S${at}`, "DL", `${10 + (at % 5)}:30`]);
  const { excel, slots } = excelWith([ROWS[0], ...rows], { date1904: true });
  const pane = await open({ excel });
  await pane.unfold("More settings");
  await pane.type("Effective date", "2008-12-09");
  await pane.allocateAndWrite();
  await slots.edit("B2", "B6");
  await pane.type("Date of the changes", "2009-03-01");
  await pane.press("Keep the draw");
  await pane.sees("The results in the workbook are up to date. The draw is kept");

  const sheet = excel.sheet("Holdings");
  const held = () => sheet.values().find(([label]) => label === "Total")[1];
  await pane.unfold("Which table and rows");
  for (const [typed, expected] of [
    ["2008-12-08", 60],
    ["=DATE(2012,12,9)", 56],
    ["soon", ""],
    ["20110301", ""],
  ]) {
    await sheet.edit("B3", typed);
    await pane.press("Read the workbook again");
    await pane.sees("up to date");
    expect([typed, held()]).toEqual([typed, expected]);
  }
});
