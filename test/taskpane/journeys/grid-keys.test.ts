import { read } from "../../support/file-host";
import { sheetsOf } from "../../support/files";
import { usePane } from "../../support/pane";
import { buildXlsx } from "../../support/xlsx";

const open = usePane();

async function openWith(rows) {
  const pane = await open({ permissions: ["clipboard-read", "clipboard-write"] });
  const buffer = Buffer.from(buildXlsx({ sheets: [{ name: "Notes", rows }] }));
  await pane.choose("Open a file", { name: "notes.xlsx", mimeType: "", buffer });
  await pane.cell("A1").click();
  const keys = async (...names) => {
    for (const name of names) await pane.page.keyboard.press(name);
  };
  const saved = async () => (await pane.download("Download")).bytes;
  return { pane, keys, saved };
}

test("an arrow key ends an entry that was begun by typing, and moves the caret after F2 or a double click", async () => {
  const { pane, keys, saved } = await openWith([["old"], ["two\nlines"], ["ac", "ac", "ac"]]);
  await keys(..."one", "ArrowRight", ..."12", "ArrowDown", ..."x", "ArrowLeft", ..."y", "ArrowUp");
  await pane.shows("A1", "one");
  // At the edge of the sheet the entry ends, and the selection stays.
  await keys(..."top", "ArrowUp", "ArrowDown", "ArrowDown");
  await keys("F2", "ArrowLeft", "b", "ArrowRight", "d", "Enter");
  await pane.cell("B3").dblclick();
  await keys("ArrowLeft", "ArrowRight", "b", "Enter");
  // F2 switches from one way to the other, and back.
  await keys(..."13", "F2", "ArrowLeft", "2", "F2", "ArrowRight", ..."end", "Enter");
  expect((await sheetsOf(await saved())).Notes).toEqual([
    ["top", 12],
    ["y", "x"],
    ["abcd", "abc", "ac"],
    [null, 123, "end"],
  ]);
});

test("the selected cell keeps the keyboard while the sheet is scrolled", async () => {
  const { pane, keys, saved } = await openWith(Array.from({ length: 200 }, () => ["old"]));
  await pane.page.mouse.wheel(0, 2000);
  await pane.cell("A95").click();
  const rowsDrawn = await pane.page
    .locator(".ag-row")
    .evaluateAll((rows) => rows.map((row) => Number(row.getAttribute("row-id"))));
  await pane.page.mouse.wheel(0, 120);
  await pane.cell(`A${Math.max(...rowsDrawn) + 2}`).waitFor();
  await keys(..."new", "Enter");
  expect((await sheetsOf(await saved())).Notes[94]).toEqual(["new"]);
});

test("a cell is copied, cut and pasted with its kind of value, also to and from another program", async () => {
  const { pane, keys, saved } = await openWith([["0012", "9E1", "12", 12, { value: 24, formula: "=D1*2" }]]);
  for (let column = 0; column < 5; column++)
    await keys("ControlOrMeta+c", "ArrowDown", "ControlOrMeta+v", "ArrowUp", "ArrowRight");
  await pane.cell("A2").click();
  await keys("ControlOrMeta+x", "ArrowDown", "ControlOrMeta+v");
  await pane.shows("A3", "0012");
  expect(await pane.page.evaluate(() => navigator.clipboard.readText())).toBe("0012");
  // In an entry, the clipboard is for its text.
  await keys("ArrowRight", "x", "ControlOrMeta+v", "Enter");
  await pane.shows("B3", "x0012");
  const before = await saved();
  expect((await read(before)).sheets[0].rows.slice(1)).toEqual([
    [undefined, { value: "9E1" }, { value: "12" }, { value: 12 }, { value: 24 }],
    [{ value: "0012" }, { value: "x0012" }],
  ]);

  const pasteAt = async (address, text) => {
    await pane.page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
    await pane.cell(address).click();
    await keys("ControlOrMeta+v");
  };
  await pasteAt("A3", "1\t=A1\r\n");
  await pane.sees("Notes!B3 cannot take a formula");
  await pasteAt("B3", '0730\t5\r\n"two\nlines"\t9E1\r\n');
  await pane.shows("C4", "9E1");
  expect((await sheetsOf(await saved())).Notes.slice(2)).toEqual([
    ["0012", "0730", 5],
    [null, "two\nlines", "9E1"],
  ]);
  await pane.press("Undo");
  await pane.shows("B3", "x0012");
  expect(await saved()).toEqual(before);
});
