import { shownText } from "../../../src/taskpane/browser/cell-text";
import { OpenDocument } from "../../../src/taskpane/browser/document";
import { read } from "../../support/file-host";
import { fileOf, hostOf, rowOf } from "../../support/files";
import { valuesOn, writeRun } from "../../support/typing";

test("an edit on What-if brings our formulas up to date, and Undo takes back both", async () => {
  const file = await hostOf(
    fileOf("xlsx", [
      ["Carrier", "Slots"],
      ["AA", 100],
      ["DL", 268],
    ]),
  );
  await writeRun(file);
  const before = await file.save();
  const document = new OpenDocument(file, "totals.xlsx");
  const changes = jest.fn();
  document.onChange(changes);
  const row = (await valuesOn(file, "What-if")).findIndex(([label]) => label === "DL");

  // The second edit is asked for before the first has ended, as by someone who types fast.
  await Promise.all(
    ["1", "300"].map((text) => document.edit({ kind: "type", sheet: "What-if", row, column: 3, text })),
  );
  expect(rowOf(await valuesOn(file, "What-if"), "DL").slice(0, 8)).toEqual(["DL", 268, 25, 300, null, null, 28, 3]);
  const sheet = document.screen.getState().workbook.sheets.find(({ name }) => name === "What-if");
  expect(sheet.rows[row][6]).toMatchObject({ value: 28, formula: expect.stringMatching(/^=/) });

  await document.undo();
  await document.undo();
  expect([await file.save(), changes.mock.calls.length, document.screen.getState().undoable]).toEqual([before, 4, 0]);
});

test("a percent cell takes 15 and 15% alike, and a date cell a date, whatever they hold", async () => {
  const states = (value, format) => [
    { value: value + 1, format },
    { value: null, format },
    { value, format, formula: `=${value}` },
  ];
  const rows = [states(0.15, "0%"), states(0.15, "0%"), states(40_603, "d mmm yyyy")];
  const document = new OpenDocument(await hostOf(fileOf("xlsx", rows)), "entries.xlsx");
  for (const [row, text] of ["15", "15%", "2011-03-01"].entries()) {
    for (const column of [0, 1, 2]) await document.edit({ kind: "type", sheet: "Slots", row, column, text });
  }
  expect(shownText(document.screen.getState().workbook.sheets[0].rows[2][1])).toBe("1 Mar 2011");
  const { sheets } = await read((await document.save(false)).bytes);
  const percent = { value: 0.15, format: "0%" };
  const date = { value: 40_603, format: "d mmm yyyy", text: "2011-03-01" };
  expect(sheets[0].rows).toEqual([percent, percent, date].map((cell) => [cell, cell, cell]));
});
