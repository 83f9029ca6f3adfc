import { excelWith, usePane } from "../../support/pane";
import { sheetsOf } from "../../support/files";

const open = usePane();
const ROWS = [
  ["Slot ID", "Carrier", "Time"],
  ...Array.from({ length: 60 }, (_, at) => [`S${at}`, at % 2 ? "AA" : "DL", `${10 + (at % 5)}:30`]),
];

test("a look that Excel refuses is a warning beside a complete result", async () => {
  const { excel } = excelWith(ROWS);
  excel.model.refusedMembers.add("ChartCollection.add");
  const pane = await open({ excel });
  await pane.allocateAndWrite();
  await pane.sees("Written: ", /Excel could not draw the chart .*No value is affected/, "up to date");
  if (process.env.SCREENSHOTS) await pane.page.screenshot({ path: `${process.env.SCREENSHOTS}/look-refused.png` });
});

test("Download offers to write a preview first, and calls only a file with a run allocated", async () => {
  const pane = await open();
  const buffer = Buffer.from(ROWS.join("\n"));
  await pane.choose("Open a file", { name: "list.csv", mimeType: "text/csv", buffer });
  await pane.sees("60 slots");
  await pane.press("Allocate");
  await pane.press("Download");
  await pane.sees("the file holds no results");
  if (process.env.SCREENSHOTS) await pane.page.screenshot({ path: `${process.env.SCREENSHOTS}/write-first.png` });
  const plain = await pane.download("Download without it");
  expect([plain.name, Object.keys(await sheetsOf(plain.bytes))]).toEqual(["list.xlsx", ["list"]]);

  await pane.press("Download");
  const written = await pane.download("Write, then download");
  expect([written.name, (await sheetsOf(written.bytes)).list[0][3]]).toEqual(["list (allocated).xlsx", "Category"]);

  await pane.type("Seed", "another");
  await pane.press("Allocate");
  await pane.press("Download");
  await pane.sees("the file holds the last run's results");
});
