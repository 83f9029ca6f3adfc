import { join } from "node:path";
import type { StandInExcel } from "../../stand-in";
import { useExcelHost } from "./harness";
import { officeMembersIn } from "./office-members";
import { slotList, times } from "./plans";

const open = useExcelHost();

/** The members of Office.js that the product uses and the check does not, with the reason. */
const NOT_CHECKED: [reason: string, members: string[]][] = [
  [
    "Only the user can raise an event, and the pane has subscribed by the time of the check.",
    ["onAdded", "onChanged", "onDeleted", "onRowSorted", "onSelectionChanged", "getItemOrNullObject"].map(
      (name) => `WorksheetCollection.${name}`,
    ),
  ],
  ["The check leaves the user's view and selection where they are.", ["Range.select", "Worksheet.activate"]],
  [
    "They need a PivotTable or a slicer, which the check does not make. It does list those that the workbook has.",
    [
      "PivotTable.getDataSourceString",
      "PivotTable.name",
      "PivotTableCollection.getItem",
      "Slicer.caption",
      "Slicer.name",
    ],
  ],
  [
    "It needs cells beside a table, which then grows only under an AutoCorrect option that may be off.",
    ["Range.insert"],
  ],
  ["It serves only workbooks of format 2, whose shade was a fill.", ["RangeFill.clear"]],
  ["The check applies every style of ours, and none is italic.", ["RangeFont.italic"]],
];

/** Runs the check on a workbook that has sheets and a run of the user's. */
async function checked(apiSet: string, arrange = (_: StandInExcel): unknown => _) {
  const { excel } = slotList(6, { apiSet });
  excel.addSheet("Secret").put([["secret"]], { at: "Z900" });
  excel.addSheet("Run", [["Status", "Complete"]]);
  excel.addName("SlotAllocator_sheet_run", "=Run!$A$1");
  const before = excel.snapshot();
  arrange(excel);
  const { passed, report } = await (await open(excel)).call("check");
  expect(excel.snapshot()).toEqual(before);
  return { excel, passed, report };
}

/** Acts before every round trip. */
const always = (act: (excel: StandInExcel) => unknown) => (excel: StandInExcel) =>
  times(200, (at) => excel.beforeSync(at + 1, () => act(excel)));

describe("on an older and on a new Excel", () => {
  let older, newer;
  beforeAll(async () => ([older, newer] = [await checked("1.12"), await checked("1.18")]));

  test("it passes, reads none of the user's cells, and leaves the workbook as it was", () => {
    const { excel, passed, report } = older;
    expect(report).toMatch(/passed\nPlatform: PC, version 16.*\nAPI sets: ExcelApi 1.12, DelayForCellEdit 1.1\n/);
    expect([passed, newer.passed]).toEqual([true, true]);
    expect(report).not.toMatch(/Secret|Slots|FAILED/);
    expect(JSON.stringify(excel.batches)).not.toContain("[899,25,1,1]");
  });

  test("it tries merges and notes where Excel can tell of them", () => {
    expect(newer.report).toMatch(/\nok +telling which cells are merged[^]*\nok +telling which cells have notes/);
    expect(older.report).toMatch(
      /\nskipped +telling which cells are merged[^]*\nskipped +telling which cells have notes/,
    );
  });

  test("it exercises every member of Office.js that the product uses, but for a few", () => {
    const exercised = new Set([...older.excel.model.usedMembers, ...newer.excel.model.usedMembers]);
    const used = officeMembersIn(join(__dirname, "../../../src/hosts/excel"));
    expect(used).toEqual(
      expect.arrayContaining(["Range.values", "PageLayout.setPrintTitleColumns", "Note.getLocation"]),
    );
    expect(used.filter((member) => !exercised.has(member))).toEqual(
      NOT_CHECKED.flatMap(([, members]) => members).sort(),
    );
  });
});

test("it fails when a cell does not keep what was written, and still cleans up", async () => {
  const spoil = (excel) =>
    excel.model.find("(check) Run") && excel.sheet("(check) Slots").put([["spoilt"]], { at: "D2" });
  const { passed, report } = await checked("1.12", always(spoil));
  expect(passed).toBe(false);
  expect(report).toMatch(/FAILED +writing and verifying a run .*results have been changed[^]*D2[^]*\nnot run/);
});

test("it fails when Excel makes something else of a formula on Holdings", async () => {
  const miscalculate = ({ model }) => Object.assign(model.find("(check) Holdings")?.peek(7, 1) ?? {}, { value: 99 });
  const { report } = await checked("1.12", always(miscalculate));
  expect(report).toMatch(/FAILED +calculating the formulas .*Holdings!B8 gives "99" instead of "30"/);
});

test("it fails on a look that Excel refuses, and names it", async () => {
  const { passed, report } = await checked("1.12", ({ model }) => model.refusedMembers.add("PageLayout.zoom"));
  expect(passed).toBe(false);
  expect(report).toMatch(/ok +removing that run\nFAILED .*could not set up the printed pages .*PageLayout.zoom/);
});

test("it fails when Excel does not tell of the cells that it has merged", async () => {
  const { report } = await checked(
    "1.18",
    always(({ model }) => model.sheets.forEach((sheet) => (sheet.merged = []))),
  );
  expect(report).toMatch(/FAILED +telling which cells are merged/);
});

test("it cleans up when cancelled", async () => {
  const { excel } = slotList(6, { apiSet: "1.12" });
  const before = excel.snapshot();
  const host = await open(excel);
  excel.beforeSync(22, host.cancel);
  await expect(host.call("check")).rejects.toMatchObject({ name: "AbortError" });
  expect(excel.snapshot()).toEqual(before);
});
