import { StandInExcel } from "../../stand-in";
import { useExcelHost } from "./harness";
import { refused, slotList, times } from "./plans";

const open = useExcelHost();

describe("connecting", () => {
  test.each([
    ["light", "light"],
    ["dark", "dark"],
    ["none", undefined],
  ] as const)("gives Office's theme: %s", async (theme, expected) => {
    const host = await open(new StandInExcel({ theme }));
    expect(await host.connection()).toEqual({ theme: expected });
  });

  test("says when office.js did not load", async () => {
    const host = await open(undefined, "/bare");
    expect((await host.connection()).unavailable).toMatch(/did not load/);
  });

  test("says when the page is not inside Excel", async () => {
    const host = await open();
    expect((await host.connection()).unavailable).toMatch(/Open it from .* Excel/);
  });

  test("says when Excel is too old", async () => {
    const host = await open(new StandInExcel({ apiSet: "1.8" }));
    expect((await host.connection()).unavailable).toMatch(/too old/);
  });
});

describe("the stand-in", () => {
  test("refuses a member that it does not know", async () => {
    const host = await open(slotList().excel);
    await host.connection();
    const sync = "Excel.run(async (c) => c.workbook.worksheets.getItem('Slots').calculate(true)).catch((e) => e.code)";
    expect(await host.page.evaluate(sync)).toBe("GeneralException");
    expect(host.errors.splice(0)).toEqual([expect.stringContaining("does not know Worksheet.calculate")]);
  });

  test("has office.js refuse a member past the API set", async () => {
    const host = await open(slotList().excel);
    await host.connection();
    const sync = "Excel.run(async (c) => c.workbook.worksheets.onRowSorted).catch((e) => e.code)";
    expect(await host.page.evaluate(sync)).toBe("ApiNotFound");
  });
});

describe("the live workbook", () => {
  test("selects a cell on another sheet", async () => {
    const { excel } = slotList();
    excel.addSheet("My notes");
    const host = await open(excel);
    await host.call("select", { sheet: "My notes", row: 4, column: 27 });
    expect([excel.activeSheet, excel.selection]).toEqual(["My notes", "AB5"]);
    const gone = host.call("select", { sheet: "Gone", row: 0, column: 0 });
    await expect(gone).rejects.toMatchObject(refused("workbook-changed", /"Gone"/));
  });

  test("tells of selections, edits and deleted sheets until the subscription ends", async () => {
    const { excel, slots } = slotList();
    const notes = excel.addSheet("Notes");
    const host = await open(excel);
    await host.page.evaluate(`harness.connection.then(({ host }) => {
      window.stop = host.onChange(() => harness.events.push("change"));
      host.onSelect((cell) => harness.events.push(cell));
    })`);
    await excel.listening("selected");
    const acts = [() => slots.select("B3:C9"), () => slots.edit("A2", "x"), () => notes.delete()];
    for (const [index, act] of acts.entries()) {
      await act();
      await host.until(`harness.events.length > ${index}`);
    }
    await host.page.evaluate("stop()");
    await slots.edit("A2", "y");
    await slots.select("C:C");
    await host.until("harness.events.length > 3");
    expect(await host.page.evaluate("harness.events")).toEqual([
      { sheet: "Slots", row: 2, column: 1 },
      "change",
      "change",
      { sheet: "Slots", row: 0, column: 2 },
    ]);
  });

  test("does not subscribe to selections, which has cleared Undo, for the sake of changes", async () => {
    const { excel } = slotList();
    const host = await open(excel);
    await host.page.evaluate("harness.connection.then(({ host }) => void host.onChange(() => {}))");
    await excel.listening();
    expect(excel.model.canUndo).toBe(true);
  });

  test("tells of a sort from ExcelApi 1.10 on", async () => {
    const { excel, slots } = slotList(6, { apiSet: "1.10" });
    const host = await open(excel);
    await host.page.evaluate("harness.connection.then(({ host }) => void host.onChange(() => harness.events.push(1)))");
    await excel.listening("sorted");
    await slots.sort("B");
    await host.until("harness.events.length > 0");
  });

  test("tells a subscriber when Excel will not report changes", async () => {
    const { excel } = slotList();
    const host = await open(excel);
    await host.connection();
    excel.failSync(1);
    const failure = await host.page.evaluate(`harness.connection.then(({ host }) =>
      new Promise((resolve) => host.onChange(() => {}, (error) => resolve(error.message))))`);
    expect(failure).toMatch(/Excel could not report changes to the workbook/);
  });

  test("opens a file as a new workbook, since a download may fail unseen", async () => {
    const { excel } = slotList();
    const host = await open(excel);
    await host.page.evaluate(`harness.connection.then(({ host }) =>
      host.openWorkbook(Uint8Array.from({ length: 200000 }, (_, index) => index % 251)))`);
    expect(excel.createdWorkbooks.map((bytes) => [...bytes])).toEqual([times(200_000, (index) => index % 251)]);
  });
});

describe("Check this Excel", () => {
  test("passes, reads none of the user's cells, and leaves the workbook as it was", async () => {
    const { excel } = slotList(6, { apiSet: "1.12" });
    excel.addSheet("Secret").put([["secret"]], { at: "Z900" });
    excel.addSheet("Run", [["Status", "Complete"]]);
    excel.addName("SlotAllocator_sheet_run", "=Run!$A$1");
    const before = excel.snapshot();
    const { passed, report } = await (await open(excel)).call("check");
    expect(report).toMatch(/passed\nPlatform: PC, version 16.*\nAPI sets: ExcelApi 1.12, DelayForCellEdit 1.1\n/);
    expect(passed).toBe(true);
    expect(report).not.toMatch(/Secret|Slots|FAILED/);
    expect(JSON.stringify(excel.batches)).not.toContain("[899,25,1,1]");
    expect(excel.snapshot()).toEqual(before);
  });

  test("merges cells and reads them back, where Excel can tell merges", async () => {
    const reportOn = async (apiSet: string, arrange = (_: StandInExcel): unknown => _) => {
      const { excel } = slotList(6, { apiSet });
      arrange(excel);
      return (await (await open(excel)).call("check")).report;
    };
    expect(await reportOn("1.13")).toMatch(/\nok +telling which cells are merged/);
    expect(await reportOn("1.12")).toMatch(/passed[^]*\nskipped +telling which cells are merged/);
    const forgetMerges = (excel: StandInExcel) =>
      times(99, (at) => excel.beforeSync(at + 1, () => excel.model.sheets.forEach((sheet) => (sheet.merged = []))));
    expect(await reportOn("1.13", forgetMerges)).toMatch(/FAILED +telling which cells are merged/);
  });

  test("fails when a cell does not keep what was written, and still cleans up", async () => {
    const { excel } = slotList();
    const before = excel.snapshot();
    const spoil = () => excel.model.find("(check) Run") && excel.sheet("(check) Slots").put([["spoilt"]], { at: "D2" });
    for (let nth = 1; nth < 40; nth++) excel.beforeSync(nth, spoil);
    const { passed, report } = await (await open(excel)).call("check");
    expect(passed).toBe(false);
    expect(report).toMatch(/FAILED +writing and verifying a run .*results have been changed[^]*D2[^]*\nnot run/);
    expect(excel.snapshot()).toEqual(before);
  });

  test("fails on a look that Excel refuses, and names it", async () => {
    const { excel } = slotList();
    excel.model.refusedMembers.add("PageLayout.zoom");
    const { passed, report } = await (await open(excel)).call("check");
    expect([passed, excel.sheetNames]).toEqual([false, ["Slots"]]);
    expect(report).toMatch(
      /ok +removing that run\nskipped .*\nFAILED .*could not set up the printed pages .*PageLayout.zoom/,
    );
  });

  test("cleans up when cancelled", async () => {
    const { excel } = slotList();
    const before = excel.snapshot();
    const host = await open(excel);
    excel.beforeSync(22, host.cancel);
    await expect(host.call("check")).rejects.toMatchObject({ name: "AbortError" });
    expect(excel.snapshot()).toEqual(before);
  });
});
