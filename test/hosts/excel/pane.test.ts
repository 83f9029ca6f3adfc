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
    const host = await open(undefined, { path: "/bare" });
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
    const host = await open(excel, { own: true });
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
    const host = await open(excel, { own: true });
    await host.page.evaluate("harness.connection.then(({ host }) => void host.onChange(() => {}))");
    await excel.listening();
    expect(excel.model.canUndo).toBe(true);
  });

  test("tells of a sort from ExcelApi 1.10 on", async () => {
    const { excel, slots } = slotList(6, { apiSet: "1.10" });
    const host = await open(excel, { own: true });
    await host.page.evaluate("harness.connection.then(({ host }) => void host.onChange(() => harness.events.push(1)))");
    await excel.listening("sorted");
    await slots.sort("B");
    await host.until("harness.events.length > 0");
  });

  test("tells a subscriber when Excel will not report changes", async () => {
    const { excel } = slotList();
    const host = await open(excel, { own: true });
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
