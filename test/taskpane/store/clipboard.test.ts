import { copyCell, pastedCells } from "../../../src/taskpane/browser/clipboard";
import { editAndRefresh } from "../../../src/taskpane/browser/edit-and-refresh";
import { openHost } from "../../../src/use-cases/open-file";
import { slotBook, SLOTS, TABLE, values } from "../../support/file-host";
import { schemaErrors } from "../../support/validate";
import { position } from "../../support/xlsx";

function clipboardWith(data = {}) {
  return { getData: (type) => data[type] ?? "", setData: (type, text) => void (data[type] = text) };
}

const paste = (host, address, texts) =>
  editAndRefresh(host, { kind: "paste", sheet: "Slots", ...position(address), texts });
const firstSheet = async (host) => (await host.read()).sheets[0];

test.each([
  ["", []],
  ["\r\n", [[""]]],
  ["DL", [["DL"]]],
  ["1,190\r\n", [["1,190"]]],
  ["a\t\r\n\r\n\tb\r\n", [["a", ""], [""], ["", "b"]]],
  ['"two\nlines ""quoted"""\tb', [['two\nlines "quoted"', "b"]]],
  ['"Heavy" only\t5" gap\n"open', [['"Heavy" only', '5" gap'], ['"open']]],
])("the text %j of another program is the cells %j", (text, cells) => {
  expect(pastedCells(clipboardWith({ "text/plain": text }))).toEqual(cells);
});

test.each([
  ...["0012", "9E1", "12", "=A1", "'quoted", " padded "].map((value) => [{ value }, value]),
  [{ value: 'a\t"b"\nc' }, '"a\t""b""\nc"'],
  [{ value: 1234.5678, format: "#,##0" }, "1234.5678"],
  [{ value: 0.3125, format: "h:mm" }, "07:30"],
  [{ value: 0.125, format: "0%" }, "12.5%"],
  [{ value: 39_555, format: "m/d/yyyy" }, "2008-04-17"],
  [{ value: null }, "\n"],
])("%j is the same when it is pasted, and other programs get %j", async (cell: any, text) => {
  const host = await openHost(slotBook({ rows: [[cell, { ...cell, value: 1 }]] }), "");
  const [copied] = (await firstSheet(host)).rows[0];
  const clipboard = clipboardWith();
  copyCell(copied, clipboard);
  await paste(host, "B1", pastedCells(clipboard));
  expect([(await firstSheet(host)).rows[0]?.[1], clipboard.getData("text/plain")]).toEqual([copied, text]);
});

test("other spreadsheets are told that a text cell is text, and its markup is escaped", () => {
  const clipboard = clipboardWith();
  copyCell({ value: "<b>0012" }, clipboard);
  expect(clipboard.getData("text/html")).toMatch(/mso-number-format:'\\@'.*>&lt;b&gt;0012<\/td>/);
});

test("a block renames a table's columns, outdates the formulas on any of its cells, and is taken back whole", async () => {
  const rows = SLOTS.map((row, at) => (at === 3 ? [...row, null, { value: 730, formula: "=C2" }] : row));
  const host = await openHost(slotBook({ rows, table: TABLE }, { names: { Who: "Holdings[Carrier]" } }), "");
  const before = await host.save();
  const takeBack = await paste(host, "B1", [["Airline", "2008"], ["", "900"], ["UA"]]);
  const { sheets, names } = await host.read();
  expect(values(sheets[0]).slice(0, 3)).toEqual([
    ["Slot ID", "Airline", "2008"],
    ["A1", null, 900],
    ["A2", "UA", 730],
  ]);
  expect([names[0].formula, sheets[0].rows[3][4].uncalculated]).toEqual(["=Holdings[Airline]", true]);
  expect(await schemaErrors(await host.save())).toEqual([]);
  takeBack();
  expect(await host.save()).toEqual(before);
});

test.each([
  ["A1", [["id", ""], ["=1"]], /B1 is a header of the table.*A2 cannot take a formula/s],
  ["A9", Array(50_001).fill(["a", "b"]), /At most 100,000 cells/],
  ["XFD1", [["a", "b"]], /past the edge of the sheet/],
])("a block at %s that cannot be pasted whole changes nothing", async (address, texts, message) => {
  const host = await openHost(slotBook({ table: TABLE }), "");
  const before = await host.save();
  await expect(paste(host, address, texts)).rejects.toThrow(message);
  expect(await host.save()).toEqual(before);
});
