import type { Plan } from "../../../src/spreadsheet/plan";
import type { StandInExcel } from "../../stand-in";
import { useExcelHost } from "./harness";
import { allocation, refused, removal, sheetStep, slotList, times } from "./plans";

const open = useExcelHost();

function status(excel: StandInExcel) {
  return excel.sheetNames.includes("Run") ? excel.sheet("Run").cell("B1").value : undefined;
}

describe("round trips", () => {
  test.each([undefined, "List"])("read, read and apply take eleven for 1,200 slots (table: %s)", async (table) => {
    const { excel, slots } = slotList(1200);
    if (table) slots.addTable(table);
    const host = await open(excel);
    for (const run of [1, 2]) {
      await host.read();
      await host.read();
      await host.apply(allocation(1200, table));
      expect([excel.syncs, status(excel)]).toEqual([11 * run, "complete"]);
    }
    expect(Math.max(...excel.batches.map((batch) => batch.Actions.length))).toBeLessThan(800);
  });

  test("100,000 slots go in chunks under 5 MB, with progress", async () => {
    const { excel, slots } = slotList(100_000);
    const host = await open(excel);
    expect((await host.read()).sheets[0].rows[100_000][0]).toEqual({ value: "S99999" });
    await host.apply(allocation(100_000));
    expect(slots.values("D100001:F100001")).toEqual([["Limited", 1, 4]]);
    expect(status(excel)).toBe("complete");
    expect(Math.max(...excel.batches.map((batch) => JSON.stringify(batch).length))).toBeLessThan(2_500_000);
    for (const stage of ["Reading", "Writing"]) {
      const fractions = (await host.progress()).flatMap(([text, part]) => (text.startsWith(stage) && part ? part : []));
      expect(fractions.length).toBeGreaterThan(3);
      expect(fractions).toEqual([...fractions].sort((a, b) => a - b));
    }
  });

  test("a plan starts again in smaller batches when Excel finds one too large", async () => {
    const [roomy, tight] = [slotList(1200).excel, slotList(1200, { payloadLimit: 100_000 }).excel];
    for (const excel of [roomy, tight]) await (await open(excel)).apply(allocation(1200));
    expect(tight.syncs).toBeGreaterThan(roomy.syncs);
    expect(tight.snapshot()).toEqual(roomy.snapshot());
  });

  test("a general error on a large batch gets one more try in smaller ones, and no second", async () => {
    const [sound, failing] = [slotList(1200).excel, slotList(1200).excel];
    await (await open(sound)).apply(allocation(1200));
    const host = await open(failing);
    failing.failSync(3, { after: "half" });
    expect(await host.apply(allocation(1200))).toEqual([]);
    expect(failing.snapshot()).toEqual(sound.snapshot());
    const sizes = failing.batches.map((batch) => JSON.stringify(batch).length);
    expect(Math.max(...sizes.slice(3))).toBeLessThan(sizes[2] / 2);

    failing.model.refusedMembers.add("Range.unmerge");
    const start = failing.syncs;
    await expect(host.apply(allocation(1200))).rejects.toMatchObject(refused("excel-error"));
    expect(failing.batches.slice(start).filter((it) => /"Unmerge"/.test(JSON.stringify(it)))).toHaveLength(2);
  });

  test("a batch that cannot be made small enough gets a message", async () => {
    const host = await open(slotList(1, { payloadLimit: 20_000 }).excel);
    const write = host.apply({ steps: [sheetStep("Run", [["x".repeat(30_000)]])] });
    await expect(write).rejects.toMatchObject(refused("too-much-data", /desktop Excel/));
  });
});

describe("looks come after the completion mark", () => {
  async function finished(arrange: (excel: StandInExcel) => unknown) {
    const { excel } = slotList();
    arrange(excel);
    const warnings = await (await open(excel)).apply(allocation());
    expect(status(excel)).toBe("complete");
    return { excel, warnings: warnings.map(({ message }) => message) };
  }

  test("and are the same where the list separator is a semicolon", async () => {
    const [comma, semicolon] = [await finished(() => {}), await finished(({ model }) => (model.listSeparator = ";"))];
    expect([semicolon.warnings, semicolon.excel.snapshot()]).toEqual([[], comma.excel.snapshot()]);
  });

  test("so one that Excel refuses is a warning, and the others are applied once", async () => {
    const { excel, warnings } = await finished(({ model }) =>
      model.refusedMembers.add("Worksheet.activate").add("WorksheetFreezePanes.freezeRows"),
    );
    expect(warnings).toEqual([
      expect.stringMatching(/could not freeze .*freezeRows.*No value is affected/),
      expect.stringMatching(/could not show/),
    ]);
    expect(excel.sheet("QUOTA").snapshot()).toMatchObject({ frozenRows: 0, charts: [{}], page: { titleRows: "1:1" } });
    expect(excel.sheet("Input").snapshot()).toMatchObject({ visibility: "Hidden", page: {} });
  });

  test("so the failure of their whole batch is a warning", async () => {
    const { warnings } = await finished((excel) => excel.failSync(5));
    expect(warnings).toEqual([expect.stringMatching(/could not finish formatting/)]);
  });
});

describe("rows that a co-author moves", () => {
  test("before the write: nothing is written", async () => {
    const { excel, slots } = slotList();
    slots.sort("B");
    const before = excel.snapshot();
    const write = (await open(excel)).apply(allocation());
    await expect(write).rejects.toMatchObject(refused("workbook-changed", /Slots!A3/));
    expect(excel.snapshot()).toEqual(before);
  });

  test("during the write: the run is not sealed", async () => {
    const { excel, slots } = slotList();
    excel.beforeSync(3, () => slots.sort("B"));
    await expect((await open(excel)).apply(allocation())).rejects.toMatchObject(refused("workbook-changed"));
    expect(status(excel)).toBe("writing");
  });
});

describe("a cell that is being edited", () => {
  const WAITING = "harness.progress.some(([text]) => /finish editing/.test(text))";

  test("is waited for, and the user is told", async () => {
    const { excel } = slotList();
    const host = await open(excel);
    excel.beginCellEdit();
    const write = host.apply(allocation());
    await host.until(WAITING);
    expect(excel.sheetNames).toEqual(["Slots"]);
    excel.endCellEdit();
    await write;
    expect(status(excel)).toBe("complete");
  });

  test("is checked again once the edit ends", async () => {
    const { excel, slots } = slotList();
    const host = await open(excel);
    excel.beforeSync(3, () => excel.beginCellEdit());
    const write = host.apply(allocation());
    await host.until(WAITING);
    await slots.edit("D2", "mine");
    excel.endCellEdit();
    await expect(write).rejects.toMatchObject(refused("in-the-way", /Slots!D2/));
  });

  test("does not hold up a cancel", async () => {
    const { excel } = slotList();
    const host = await open(excel);
    excel.beginCellEdit();
    const outcome = host.read().catch((error) => error.name);
    await host.until(WAITING);
    await host.cancel();
    expect(await outcome).toBe("AbortError");
  });

  test("gets a message in an Excel that cannot wait", async () => {
    const { excel } = slotList(6, { delayForCellEdit: false });
    excel.beginCellEdit();
    await expect((await open(excel)).read()).rejects.toMatchObject(refused("cell-being-edited", /Press Enter/));
  });
});

describe("a batch is no transaction", () => {
  test.each([undefined, "List"])("whichever round trip fails, a second try mends it (table: %s)", async (table) => {
    const { excel, slots } = slotList();
    if (table) slots.addTable(table);
    const [original, theirs] = [excel.snapshot(), slots.values()];
    const plan = allocation(6, table);
    const host = await open(excel);
    await host.apply(plan);
    const finished = excel.snapshot();

    for (const nth of [1, 2, 3, 4]) {
      // The first two only read, and a failure part of the way through may cost no more than a look.
      for (const after of nth < 3 ? [0] : ([0, "half"] as const)) {
        await host.apply(removal(plan));
        expect(excel.snapshot()).toEqual(original);
        excel.failSync(nth, { after });
        await expect(host.apply(plan)).rejects.toMatchObject(refused("excel-error", /GeneralException/));
        expect(slots.values("A1:C7")).toEqual(theirs);
        expect(status(excel)).not.toBe("complete");
        await host.apply(plan);
        expect(excel.snapshot()).toEqual(finished);
      }
    }
  });

  /** Applies `plan` after `prepare`, failing at each action of the writing batch in turn, and then once more. */
  async function failAtEachAction(excel: StandInExcel, prepare: Plan, plan: Plan, check = () => {}) {
    const host = await open(excel);
    await host.apply(prepare);
    const start = excel.syncs;
    await host.apply(plan);
    const finished = excel.snapshot();
    // Our conditional format is deleted in a round trip of its own, since Excel may refuse that.
    const nth = JSON.stringify(excel.batches[start + 2]).includes("ConditionalFormats") ? 4 : 3;
    const { Actions: actions, ObjectPaths } = excel.batches[start + nth - 1];
    // Failing before an action that changes nothing is the same as failing before the next that does.
    const changes = times(actions.length, (index) => index).filter(
      (index) => actions[index].ActionType > 2 || ObjectPaths[actions[index].ObjectPathId].Name === "Add",
    );
    expect(changes.length).toBeGreaterThan(4);
    for (const after of changes) {
      await host.apply(prepare);
      excel.failSync(nth, { after });
      await expect(host.apply(plan)).rejects.toMatchObject(refused("excel-error"));
      check();
      await host.apply(plan);
      expect({ after, ...excel.snapshot() }).toEqual({ after, ...finished });
    }
  }

  describe.each([undefined, "List"])("whichever action fails (table: %s)", (table) => {
    const plan = { steps: allocation(6, table).steps.slice(0, 3) };
    function workbook() {
      const { excel, slots } = slotList();
      if (table) slots.addTable(table);
      return excel;
    }
    test("a second try mends a write", () => failAtEachAction(workbook(), removal(plan), plan));
    test("a second try mends a removal", () => failAtEachAction(workbook(), plan, removal(plan)));
  });

  test("whichever action of a rewrite fails, what the sheet stored is still there", async () => {
    const { excel } = slotList();
    const [old, fresh] = [
      [
        ["Seed", "a"],
        ["Old", "b"],
      ],
      [["Seed", "a"]],
    ].map((rows) => ({ steps: [sheetStep("Run", rows)] }));
    await failAtEachAction(excel, old, fresh, () => expect(excel.sheet("Run").values()[0]).toEqual(["Seed", "a"]));
  });

  test("a cancelled write is not sealed", async () => {
    const { excel } = slotList();
    const host = await open(excel);
    excel.beforeSync(3, host.cancel);
    await expect(host.apply(allocation())).rejects.toMatchObject({ name: "AbortError" });
    expect(status(excel)).toBe("writing");
  });
});
