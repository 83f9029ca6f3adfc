// What the user has added to our sheets, in Excel: it is kept, or it is named before it goes.
import { StandInExcel, type ExcelOptions } from "../../stand-in";
import { parseBox } from "../../stand-in/a1";
import { useExcelHost } from "./harness";
import { sheetStep, times } from "./plans";

const open = useExcelHost();
const ROWS = [["Slot ID", "Carrier", "Time"], ...times(24, (at) => [`S${at}`, "9E", `${10 + (at % 3)}:30`])];

async function written(options: ExcelOptions = {}) {
  const excel = new StandInExcel({ apiSet: "1.18", ...options });
  excel.addSheet("Slots", ROWS, { typed: true }).addTable("List");
  const host = await open(excel);
  await host.call("write");
  const asked = (job: string) =>
    host.call(job).then(
      () => [],
      ({ problems }) => problems.map(({ message }) => message),
    );
  return { excel, asked };
}

test("keeping the draw and taking that back ask nothing, and the user's rule, note and picture survive", async () => {
  const { excel, asked } = await written();
  const { model } = excel.sheet("Limited slots");
  const theirs = {
    conditionalFormats: [{ box: parseBox("A7:F9"), type: "DataBar" }],
    notes: [parseBox("B7")],
    pictures: ["Logo"],
  };
  Object.assign(model, structuredClone(theirs));
  expect([await asked("keep"), await asked("undo")]).toEqual([[], []]);
  expect([excel.sheetNames.includes("Holdings"), model]).toMatchObject([false, theirs]);
});

test("a fill, a merge and a validation rule are named before a rewrite", async () => {
  const { excel, asked } = await written();
  const { model } = excel
    .sheet("Limited slots")
    .put([[{ look: { fill: "#FCE4D6" } }]], { at: "N3" })
    .merge("N8:O8");
  model.cell(6, 0).look = { fill: "#FFFF00" };
  model.validations.push({ box: parseBox("N7:N9"), rule: {} });
  const before = excel.snapshot();
  expect(await asked("keep")).toEqual([
    "What you added to Limited slots would be lost: the fill in N3 and A7; the merged cells N8:O8; the validation rule in N7:N9. To keep it, rename the sheet.",
  ]);
  expect(excel.snapshot()).toEqual(before);
});

test("all that is on Holdings or rests on it is named before an undo deletes it", async () => {
  const { excel, asked } = await written();
  await asked("keep");
  const mine = excel.addSheet("Mine", [[{ formula: "=COUNTA(RecordedChanges[Slot ID])", value: 1 }]]);
  mine.model.localNames.push({ name: "Held", formula: "=Holdings!$B$8" });
  Object.assign(excel.sheet("Holdings").model, {
    comments: [parseBox("A8")],
    notes: [parseBox("B8")],
    pictures: ["Logo"],
    charts: [{ name: "Chart 1", series: [] }],
    conditionalFormats: [{ box: parseBox("B8:B9"), type: "DataBar" }],
  });
  expect(await asked("undo")).toEqual([
    expect.stringMatching(/^Mine!A1 has a formula that points at the results on Holdings/),
    expect.stringMatching(/^The name Held on Mine points at/),
    expect.stringContaining(
      'the note in A8 and B8; the conditional format in B8:B9; the chart or picture "Chart 1" and "Logo".',
    ),
  ]);
});

test("Remove results names a note in a table's column of ours, and nothing that we added", async () => {
  const { excel, asked } = await written();
  excel.sheet("Slots").model.notes.push(parseBox("B2"), parseBox("D3"));
  expect((await asked("remove")).slice(1)).toEqual(["Your note in D3 on Slots is in a column that would be removed."]);
});

test("an Excel that cannot tell of notes asks before it deletes a sheet, and one that will not tell of fills before a rewrite", async () => {
  const { excel, asked } = await written({ apiSet: "1.14" });
  expect(await asked("keep")).toEqual([]);
  expect(await asked("undo")).toEqual([
    expect.stringMatching(/could not tell us whether you have added notes to Holdings\./),
  ]);
  excel.model.refusedMembers.add("Range.getCellProperties");
  expect(await asked("keep")).toEqual([expect.stringMatching(/whether you have added fills to Run, /)]);
});

test("a cell of the user's on a sheet of ours keeps its fill, as in a file", async () => {
  const excel = new StandInExcel();
  const host = await open(excel);
  await host.apply({ steps: [sheetStep("Notes", [["ours"]])] });
  const filled = (value) => ({ value, look: { fill: "#FFFF00" } });
  const notes = excel.sheet("Notes").put([["ours", "mine", "ours"].map(filled), [undefined, filled("old")]]);
  const rows = [[{ value: "ours" }, { value: "mine", kept: true as const }, { value: "ours" }]];
  await host.apply({ steps: [sheetStep("Notes", [], { rows })] });
  expect(["A1", "B1", "C1", "B2"].map((address) => notes.cell(address).look?.fill)).toEqual([
    undefined,
    "#FFFF00",
    undefined,
    undefined,
  ]);
});

test("in a 1904 workbook, Holdings is for the day of the last recording", async () => {
  const { excel, asked } = await written({ date1904: true });
  await asked("keep");
  expect(["B3", "N3"].map((address) => excel.sheet("Holdings").cell(address).value)).toEqual([39_873 - 1462, 20090301]);
});
