import { cli, cliJson, scratch } from "../../support/cli";
import { allocated, edited, fileOf, rowOf } from "../../support/files";
import { excelWith, usePane } from "../../support/pane";

const open = usePane();
const ROWS = [
  ["Slot ID", "Carrier", "Time"],
  ...Array.from({ length: 60 }, (_, at) => [`S${at}`, "DL", `${10 + (at % 5)}:30`]),
];

// The worked figures of the same story, on a whole airport, are in ../store/keep.test.ts.
test("trades are typed into the grid and kept, on two dates with the file reopened between", async () => {
  const pane = await open();
  const edit = async (cells) => {
    await pane.sheet("Slots");
    for (const [address, text] of Object.entries(cells)) await pane.typeInCell(address, text);
  };
  const keepOn = async (date) => {
    await pane.type("Date of the changes", date);
    await pane.press("Keep the draw");
    await pane.sees(`The draw is kept, with the changes up to ${date}`);
  };

  await pane.choose("Open a file", fileOf("xlsx", ROWS));
  await pane.sees("60 slots");
  await pane.unfold("More settings");
  await pane.type("Effective date", "2008-12-09");
  await pane.allocateAndWrite();

  await edit({ B3: "B6", B4: "B6", C5: "07:30" });
  await pane.sees("Since the draw, 2 slots changed hands and 1 was retimed");
  await pane.press("Draw again");
  await pane.sees(/\d+ slots? stops? being Limited/);
  await keepOn("2009-03-01");
  expect(await pane.button("Write").count()).toBe(0);
  await pane.reopen(await pane.download("Download"));

  await edit({ B6: "WN", C8: "08:00", A62: "WN_new", B62: "WN", C62: "12:00" });
  await pane.sees("Since the recording of 2009-03-01, 1 slot changed hands, 1 was retimed and 1 was added");
  await keepOn("2010-01-15");

  const { name, bytes } = await pane.download("Download");
  const saved = scratch(name, bytes);
  expect((await cli("verify", saved)).status).toBe(0);
  await pane.unfold("All carriers on that date");
  for (const date of ["2008-12-08", "2011-03-01"]) {
    await pane.type("Holdings on", date);
    const { carriers } = await cliJson("holdings", saved, "--on", date);
    const expected = carriers.map(({ carrier, held, limited, reverted }) => `${[carrier, held, limited, reverted]}`);
    expect((await pane.table(`Holdings on ${date}`)).slice(1).map(String).sort()).toEqual(expected.sort());
  }
});

test("the question about a reverted slot ends when another date is typed, so its yes cannot record the old one", async () => {
  const pane = await open();
  const path = await allocated(fileOf("xlsx", ROWS), "--effective-date", "2008-12-09");
  const { id } = (await cliJson("allocate", path)).slots.find(({ year }) => year === 4);
  await pane.choose("Open a file", await edited(path, "Slots", (rows) => void (rowOf(rows, id)[1] = "B6")));
  await pane.type("Date of the changes", "2013-01-01");
  await pane.press("Keep the draw");
  await pane.sees(`${id} goes to B6 on 2013-01-01`, "It is a sale at auction");

  await pane.type("Date of the changes", "2009-03-01");
  expect(await pane.button("It is a sale at auction").count()).toBe(0);
  await pane.press("Keep the draw");
  await pane.sees("Recorded on 2009-03-01");
});

test("in Excel the Holdings sheet follows its date, and the draw verifies whatever is typed there", async () => {
  const { excel, slots } = excelWith(ROWS, { date1904: true });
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
  await pane.unfold("Upkeep");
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

test("Check the list stays open while an answer is changed after the draw, and folds for a preview", async () => {
  const pane = await open();
  const rows = ROWS.map((row, at) => [...row, ["Status", "Withdrawn"][at] ?? "Confirmed"]);
  await pane.choose("Open a file", await allocated(fileOf("xlsx", rows)));
  await pane.sees("up to date");
  await pane.unfold("Check the list");
  await pane.answer("Leave those rows out");
  await pane.sees("These slots have not been allocated", "1 row: by your answer");
  await pane.answer("Count them as held");
  await pane.sees("up to date", "Every row counts");
  await pane.press("Allocate");
  expect(await pane.button("Count them as held").count()).toBe(0);
});
