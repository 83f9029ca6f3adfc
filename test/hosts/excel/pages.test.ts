// A sheet's charts, links, place and printed pages.
import type { WriteSheet } from "../../../src/spreadsheet/plan";
import { useExcelHost } from "./harness";
import { quotaStep, removal, sheetStep, slotList } from "./plans";

const open = useExcelHost();
const plain = quotaStep(3);
const [chart] = plain.charts;
const everything: WriteSheet = {
  ...plain,
  charts: [chart, { ...chart, title: "Second" }],
  pageHeader: "2008 R&D",
  pageFooter: "x".repeat(300),
  printArea: { top: 0, left: 0, bottom: 4, right: 2 },
  pageBreaks: [4, 0, 2],
  keyColumnsRepeat: 2,
  before: "Slots",
  rows: [...plain.rows, [{ value: "0012", link: "Slots", style: "link" }]],
};

test("sets them all, and a fixed scale, since Excel ignores page breaks when it fits a sheet to pages", async () => {
  const { excel } = slotList();
  expect(await (await open(excel)).apply({ steps: [everything] })).toEqual([]);
  const sheet = excel.sheet("QUOTA");
  expect(sheet.model.page).toMatchObject({
    leftHeader: "&8 2008 R&&D",
    leftFooter: expect.stringMatching(/^&8x+…$/),
    margins: { left: 36, right: 36, top: 45, bottom: 45 },
    printArea: "A1:C5",
    breaks: [2, 4],
    zoom: { scale: 100 },
    titleColumns: "A:B",
  });
  expect(sheet.cell("A6")).toMatchObject({ value: "0012", link: "'Slots'!A1", look: { underline: "Single" } });
  expect(sheet.charts.map(({ name }) => name)).toEqual(["Slot Allocator chart", "Slot Allocator chart 2"]);
  expect(excel.sheetNames).toEqual(["QUOTA", "Slots"]);
});

test("a rewrite without them leaves none, and nor does a removal", async () => {
  const [{ excel }, { excel: fresh }] = [slotList(), slotList()];
  const before = excel.snapshot();
  const bare = { ...plain, headerRow: undefined };
  await (await open(fresh)).apply({ steps: [bare] });
  const host = await open(excel);
  for (const step of [everything, everything, bare]) expect(await host.apply({ steps: [step] })).toEqual([]);
  expect(excel.sheet("QUOTA").snapshot()).toEqual(fresh.sheet("QUOTA").snapshot());
  await host.apply({ steps: [everything] });
  await host.apply(removal({ steps: [everything] }));
  expect(excel.snapshot()).toEqual(before);
});

test("a link in a row of the user's cells stays", async () => {
  const { excel } = slotList();
  const host = await open(excel);
  await host.apply({ steps: [sheetStep("Notes", [["ours"]])] });
  const notes = excel.sheet("Notes").put([[{ value: "ours", link: "A9" }], [{ value: "mine", link: "A9" }]]);
  await host.apply({
    steps: [sheetStep("Notes", [], { rows: [[{ value: "ours" }], [{ value: "mine", kept: true }]] })],
  });
  expect([notes.cell("A1").link, notes.cell("A2").link]).toEqual([undefined, "A9"]);
});

test("only a new sheet is put before another, wherever the plan leaves that", async () => {
  const { excel } = slotList();
  const host = await open(excel);
  const step = (name: string, before?: string) => sheetStep(name, [[1]], { before });
  await host.apply({ steps: [step("Old"), step("Run")] });
  const steps = [step("A", "Run"), step("B", "a"), step("C", "Gone"), step("Run", "Slots")];
  await host.apply({ steps: [...steps, ...removal({ steps: [step("Old")] }).steps] });
  expect(excel.sheetNames).toEqual(["Slots", "B", "A", "Run", "C"]);
});

test.each([
  "PageLayout.setPrintArea",
  "PageLayout.setPrintTitleColumns",
  "PageBreakCollection.add",
  "HeaderFooter.leftHeader",
  "Range.hyperlink",
  "Worksheet.position",
])("a refusal of %s is one warning", async (member) => {
  const { excel } = slotList();
  excel.model.refusedMembers.add(member);
  expect(await (await open(excel)).apply({ steps: [everything] })).toMatchObject([
    { message: expect.stringContaining(member) },
  ]);
  expect(excel.sheet("QUOTA").snapshot()).toMatchObject({ page: { orientation: "Portrait" }, charts: [{}, {}] });
});
