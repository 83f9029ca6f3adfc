import { OpenDocument } from "../../../src/taskpane/browser/document";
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
