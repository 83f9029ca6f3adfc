import { sheetsOf } from "../../support/files";
import { excelWith, usePane } from "../../support/pane";
import { table } from "../../support/reading";

const open = usePane();
const LIST = ["Slot ID,Carrier,Time", "S0,DL,10:30", "S1,AA,11:30", "S2,DL,12:30", "S3,AA,13:30"].join("\n");

/**
 * Double-clicks slowly: the second click comes once the first has done its work, which `between` waits for. It may give
 * another button, and the second click then lands on that one, as if it had moved under the pointer.
 */
async function doubleClick({ page }, button, between) {
  await button.click();
  const { x, y } = await ((await between()) ?? button).boundingBox();
  await page.mouse.move(x + 9, y + 9);
  await page.mouse.down({ clickCount: 2 });
  await page.mouse.up({ clickCount: 2 });
}

test("a double click answers one question, opens a fold and ticks a box, and still selects a word in a field", async () => {
  const rows = table("Airline,STA,STD,Day|QA,7:00,8:00,Mon|QA,3:00,4:00,Mon|QA,9:00,10:00,Tue|QB,9:00,,Tue");
  const pane = await open(excelWith(rows));
  const nextAnswer = pane.button(/^Count all hours/);
  await doubleClick(pane, pane.button(/^Monday/), () => nextAnswer.waitFor().then(() => nextAnswer));
  expect([await nextAnswer.count(), await pane.button(/^Use these/).count()]).toEqual([1, 0]);
  await pane.answer("Count all hours");
  await pane.confirmList();

  await pane.type("Seed", "one two");
  await pane.field("Seed").dblclick({ position: { x: 15, y: 12 } });
  await pane.page.keyboard.type("six");
  expect(await pane.field("Seed").inputValue()).toBe("six two");

  await pane.page.locator("summary", { hasText: "More settings" }).dblclick();
  await pane.field("Regulated hours").waitFor();
  await pane.press("Allocate");
  const audit = "Also write Slot grid and Draws";
  await pane.field(audit).dblclick();
  expect(await pane.field(audit).isChecked()).toBe(true);
  await pane.page.getByText(audit).dblclick();
  expect(await pane.field(audit).isChecked()).toBe(false);
});

test("a double click deletes one row and undoes one edit, while separate clicks and keys each count", async () => {
  const pane = await open();
  await pane.choose("Open a file", { name: "list.csv", mimeType: "", buffer: Buffer.from(LIST) });
  const ids = async () => (await sheetsOf((await pane.download("Download")).bytes)).list.map(([id]) => id);
  const isReady = async (button, firstId) => {
    await pane.shows("A2", firstId);
    await button.click({ trial: true });
  };
  const [deleteRow, undo] = [pane.button("Delete row 2"), pane.button("Undo")];

  await pane.cell("A2").click();
  await doubleClick(pane, deleteRow, () => isReady(deleteRow, "S1"));
  expect(await ids()).toEqual(["Slot ID", "S1", "S2", "S3"]);
  await deleteRow.click();
  await isReady(deleteRow, "S2");
  await deleteRow.click();
  await isReady(undo, "S3");

  await doubleClick(pane, undo, () => isReady(undo, "S2"));
  expect(await ids()).toEqual(["Slot ID", "S2", "S3"]);
  await undo.press("Enter");
  await isReady(undo, "S1");
  await undo.press("Enter");
  await pane.shows("A2", "S0");

  // A note that closes lets the grid move up under the pointer. The second click must not start an edit there.
  await pane.choose("Open a file", { name: "other.csv", mimeType: "", buffer: Buffer.from(LIST) });
  await doubleClick(pane, pane.button("No, leave it"), () => pane.cell("B3"));
  expect(await pane.page.locator(".grid input:focus").count()).toBe(0);
});
