import { unzipSync } from "fflate";
import { readFileSync } from "node:fs";
import { cli, cliJson, scratch } from "../../support/cli";
import { edited, fileOf, sheetsOf } from "../../support/files";
import { rowsOf, SYNTHETIC } from "../../support/lists";
import { excelWith, usePane } from "../../support/pane";

const open = usePane();
/** A quarter of the synthetic list, under a quarter of the base and the cap, so that all three steps still take slots. */
const ROWS = rowsOf(SYNTHETIC).filter((_, at) => at % 4 === 0);
const [BASE, CAP] = ["5", "18"];

/** A carrier ranks every other slot on its form, from `start`, with one to spare. */
async function answer(name, bytes, picks, start = 0) {
  const path = await edited(bytes, "Picks", (rows) => {
    const owed = rows.find(([label]) => label === "Picks owed")[1];
    const slots = rows.filter(([id]) => /_\d+$/.test(id));
    for (const [id] of slots) delete picks[id];
    for (let rank = 1; rank <= owed + 1; rank++) picks[slots[start + 2 * rank][0]] = slots[start + 2 * rank][2] = rank;
  });
  return { name, mimeType: "", buffer: readFileSync(path) };
}

test("the checklist, with the workbook closed between stages, ends as one command does", async () => {
  const { excel, slots } = excelWith(ROWS);
  let pane;
  const sitting = async () => {
    await pane.page.close();
    pane = await open({ excel });
    await pane.tab("Share");
  };

  pane = await open({ excel });
  await pane.unfold("More settings");
  await pane.type("Base", BASE);
  await pane.type("Cap", CAP);
  await pane.tab("Share");
  await pane.press("Fix them");
  await sitting();
  await pane.type("Step 1 seed", "first");
  await pane.press("Draw Step 1");

  await sitting();
  await pane.press("Make pick forms");
  const forms = Object.entries(unzipSync((await pane.download("Save all as a zip")).bytes));
  expect(forms.map(([name]) => name)).toEqual(["AA", "DL", "US"].map((carrier) => `${carrier} picks.xlsx`));
  const picks = {};
  const answers = [];
  for (const [name, bytes] of forms.slice(0, -1)) answers.push(await answer(name, bytes, picks));

  await sitting();
  await pane.choose("Import returned forms", [
    ...answers,
    { name: "notes.csv", mimeType: "", buffer: Buffer.from("a,b") },
  ]);
  await pane.sees("notes.csv is refused");
  await pane.idle();
  await pane.choose("Import returned forms", [await answer("AA again.xlsx", forms[0][1], picks, 1)]);
  await pane.sees("is a second form from AA");
  await pane.idle();
  await pane.press("Import it");
  const answered = await pane.table("Who has answered");
  expect(answered).toContainEqual(["DL", "3", "3", "its form"]);
  expect(answered).toContainEqual(["US", "4", "0", "none yet"]);

  await sitting();
  await pane.press("Close the picks");
  await pane.sees("Import a form that settles this");
  await pane.field(/^Yes. US: 4 picks are assumed/).check();
  await pane.press("Close the picks");
  await pane.press("Go back a stage");
  await pane.press("Go back");
  await pane.field(/^Yes. US: 4 picks are assumed/).check();
  await pane.press("Close the picks");

  await sitting();
  await pane.type("Seed of the draw", "second");
  await pane.type("Effective date", "2008-12-09");
  expect(await pane.field("Seed of the draw").inputValue()).toBe("second");
  await pane.press("Draw and write");
  expect(excel.sheet("Run").values().flat()).toContain("2008-12-09");

  const list = fileOf(
    "csv",
    ROWS.map((row, at) => [...row, at ? picks[row[0]] : "Pick"]),
  );
  const one = await cliJson(
    "allocate",
    list,
    "--step1-seed",
    "first",
    "--seed",
    "second",
    "--base",
    BASE,
    "--cap",
    CAP,
  );
  expect(new Set(one.slots.map(({ step }) => step ?? 0))).toEqual(new Set([0, 1, 2, 3]));
  const columns = ["Slot ID", "Category", "Step", "Reversion year"].map((header) => slots.column(header));
  expect(columns[0].map((_, at) => columns.map((column) => column[at])).sort()).toEqual(
    one.slots.map(({ id, category, step, year }) => [id, category, step ?? "", year ?? ""]).sort(),
  );
  expect(excel.sheet("Checklist").values().flat().join(" ")).toMatch(
    /Replaced the picks of AA.*Went back: the picks are open again/,
  );

  await sitting();
  await pane.press("Verify");
  await pane.sees("Verified", one.fingerprints.slots, one.fingerprints.picks);
  await pane.unfold("one by one");
  await pane.press("Make a clean copy");
  await pane.press("Open Allocation.xlsx");
  await pane.press("Make statements");
  await pane.press("Open DL.xlsx");
  const [copy, statement] = excel.createdWorkbooks.map((it: any) =>
    typeof it === "string" ? Buffer.from(it, "base64") : it,
  );
  expect(await cli("verify", scratch("copy.xlsx", copy))).toMatchObject({
    status: 0,
    out: expect.stringContaining(one.fingerprints.picks),
  });
  expect((await sheetsOf(statement)).Statement[0]).toEqual(["Statement for DL"]);

  await pane.tab("Allocate");
  await pane.allocateAndWrite("luckier");
  await pane.sees("This result voids it");
  await pane.press("No");
  await pane.tab("Share");

  const row = slots.column("Recorded pick").indexOf(1) + 2;
  await slots.edit(`D${row}`, 0);
  await pane.sees("The list has changed");
  await pane.press("Verify");
  await pane.sees(new RegExp(`Slots!D${row}: The pick of`));
  await pane.press("Make statements");
  await pane.page.locator("footer").getByText("out of date").waitFor();
});
