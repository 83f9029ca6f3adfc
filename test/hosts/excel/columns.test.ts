import { useExcelHost } from "./harness";
import { allocation, columnStep, refused, removal, slotList, times } from "./plans";

const open = useExcelHost();
const SIX = [1, 2, 3, 4, 5, 6];

test("a new column copies the header's look, and no number lands in a date or text format", async () => {
  const { excel, slots } = slotList();
  const look = { fill: "#FFFF00" };
  slots.put([[{ format: "h:mm", look }], [{ format: "@" }], [{ format: "0.0" }], ["theirs"]], { at: "D2" });
  await (await open(excel)).apply({ steps: [columnStep([1, 2, 3, null, "9E1", "Common"])] });

  expect(times(7, (row) => slots.cell(`D${row + 1}`))).toEqual([
    { value: "Step", look: { bold: true } },
    { value: 1, look },
    { value: 2 },
    { value: 3, format: "0.0" },
    { value: "theirs" },
    { value: "9E1", format: "@" },
    { value: "Common" },
  ]);
  expect(excel.names).toEqual({ Ours_Column_3: "=Slots!$D$1" });
});

test("no value lands in a format that would show it as something else", async () => {
  const { excel, slots } = slotList();
  slots.put([[{ format: "0%" }], [{ format: ";;;" }]], { at: "D2" });
  await (await open(excel)).apply({ steps: [columnStep([1, "Common"])] });
  expect([slots.cell("D2"), slots.cell("D3")]).toEqual([{ value: 1 }, { value: "Common" }]);
});

test("a second run clears old results, and keeps the look that the user gave the column", async () => {
  const { excel, slots } = slotList();
  const host = await open(excel);
  await host.apply({ steps: [columnStep(SIX)] });
  slots.put([[{ value: "Step", look: { italic: true } }]], { at: "D1" }).model.widths[3] = 200;
  await host.apply({ steps: [columnStep(["", null, 0, "", "", 9])] });
  expect(slots.column("Step")).toEqual(["", 2, 0, "", "", 9]);
  expect([slots.cell("D1").look, slots.model.widths[3]]).toEqual([{ italic: true }, 200]);
});

test("the user's cells are never written back", async () => {
  const { excel, slots } = slotList();
  slots.put([["'=A1", "'0012"]], { at: "B2", typed: true });
  await (await open(excel)).apply({ steps: [columnStep(SIX)] });
  expect([slots.cell("B2"), slots.cell("C2").value]).toEqual([{ value: "=A1" }, "0012"]);
});

test.each([undefined, "List"])("results land on the right rows under a filter (table: %s)", async (table) => {
  const { excel, slots } = slotList(20);
  if (table) slots.addTable(table);
  const { filteredRows, autoFilter } = slots.filter("B", (carrier) => carrier === "DL").snapshot();
  const values = times(20, (index) => index);
  await (await open(excel)).apply({ steps: [columnStep(values, { table })] });
  expect(slots.column("Step")).toEqual(values);
  const after = slots.snapshot();
  expect([after.filteredRows, after.autoFilter]).toEqual([filteredRows, autoFilter]);
});

test("a filter applied at the last moment is caught by reading back", async () => {
  const { excel, slots } = slotList();
  excel.beforeSync(3, () => slots.filter("B", (carrier) => carrier === "DL"));
  const write = (await open(excel)).apply(allocation());
  await expect(write).rejects.toMatchObject(refused("write-mismatch", /Slots!D2 holds/));
  expect(excel.sheet("Run").values()).toEqual([["Status", "writing"]]);
});

test("an AutoFilter without criteria is widened over the new columns", async () => {
  const { excel, slots } = slotList();
  slots.addAutoFilter();
  await (await open(excel)).apply(allocation());
  expect(slots.model.autoFilter?.box).toEqual({ top: 0, left: 0, bottom: 6, right: 5 });
});

test("columns join a table with totals, and do not inherit the format of its times", async () => {
  const { excel, slots } = slotList();
  slots.put([["Total", { formula: "=COUNTA(B2:B7)" }]], { at: "A8" }).addTable("List", "A1:C8", { totals: true });
  await (await open(excel)).apply(allocation(6, "List"));
  expect(slots.tables).toEqual({ List: "A1:F8" });
  expect([slots.cell("E3"), slots.values("A8:F8")]).toEqual([{ value: 2 }, [["Total", 6, "", "", "", ""]]]);
  expect(excel.names.Ours_Column_4).toBe("=Slots!$E$1");
});

test("cells beside a table stay where they are", async () => {
  const { excel, slots } = slotList();
  slots.addTable("List").put([["note"]], { at: "H2" });
  await (await open(excel)).apply(allocation(6, "List"));
  expect([slots.tables, slots.cell("H2"), slots.cell("E3")]).toEqual([
    { List: "A1:F7" },
    { value: "note" },
    { value: 2 },
  ]);
});

test("a table that has cells beside it and does not grow by itself gets a remedy that works", async () => {
  const { excel, slots } = slotList();
  slots.addTable("List").put([["note"]], { at: "H2" });
  excel.model.autoExpand = false;
  const host = await open(excel);
  await expect(host.apply(allocation(6, "List"))).rejects.toMatchObject(refused("table-blocked", /Resize it to A1:F7/));
  slots.model.tables[0].box.right = 5;
  await host.apply(allocation(6, "List"));
  expect(excel.sheet("Run").values()).toEqual([["Status", "complete"]]);
});

test.each([
  ["MergedRangeConflict", "merged-cells", (sheet: any) => sheet.merge("H2:I2")],
  ["InsertDeleteConflict", "table-blocked", (sheet: any) => sheet.addTable("Other", "H5:I12")],
  [
    "FilteredRangeConflict",
    "filter-in-the-way",
    (sheet: any) => (sheet.addAutoFilter("H5:I12").model.autoFilter.hasCriteria = true),
  ],
])("names what is in the way of a table column: %s", async (excelCode, code, obstruct) => {
  const { excel, slots } = slotList();
  obstruct(slots.addTable("List"));
  const write = (await open(excel)).apply({ steps: [columnStep(SIX, { table: "List" })] });
  await expect(write).rejects.toMatchObject(refused(code, new RegExp(`column "Step".*try again.*${excelCode}`)));
});

test("a cell of the user's in the way, or a protected sheet, stops the plan before any write", async () => {
  const { excel, slots } = slotList();
  const host = await open(excel);
  const before = slots.put([[{ formula: '=""' }]], { at: "E4" }).snapshot();
  await expect(host.apply(allocation())).rejects.toMatchObject(refused("in-the-way", /Slots!E4/));
  slots.protect();
  await expect(host.apply(allocation())).rejects.toMatchObject(refused("protected", /"Slots"/));
  slots.protect(false);
  expect(excel.snapshot()).toEqual({ sheets: [before], names: {} });
});

test("merged cells that swallow a result are named", async () => {
  const { excel, slots } = slotList();
  slots.merge("D3:D4");
  const write = (await open(excel)).apply({ steps: [columnStep(SIX)] });
  await expect(write).rejects.toMatchObject(refused("write-mismatch", /Slots!D4 .*Unmerge/));
});

describe("removing results, since Undo cannot, gives back the workbook as it was", () => {
  const shaded = { look: { fill: "#EEEEEE" } };
  test.each<[string, string | undefined, (sheet: any) => unknown]>([
    ["a range with a shaded header row", undefined, (sheet) => sheet.put([times(6, () => shaded)], { at: "D1" })],
    ["a range with an AutoFilter", undefined, (sheet) => sheet.addAutoFilter()],
    ["a filtered range", undefined, (sheet) => sheet.filter("B", (carrier: string) => carrier === "DL")],
    ["a filtered table", "List", (sheet) => sheet.addTable("List").filter("B", (carrier: string) => carrier === "DL")],
    ["a table with cells beside it", "List", (sheet) => sheet.addTable("List").put([["note"]], { at: "H2" })],
  ])("%s", async (_, table, arrange) => {
    const { excel, slots } = slotList();
    arrange(slots);
    const before = excel.snapshot();
    const host = await open(excel);
    await host.apply(allocation(6, table));
    expect(slots.values()[2].slice(3, 6)).toEqual(["Limited", 2, 1]);
    await host.apply(removal(allocation(6, table)));
    expect(excel.snapshot()).toEqual(before);
  });
});

test("columns that have moved since they were read are not removed", async () => {
  const { excel, slots } = slotList();
  const host = await open(excel);
  const plan = { steps: [columnStep(SIX)] };
  await host.apply(plan);
  excel.model.shift(slots.model, 0, 6, 0, 1);
  const before = excel.snapshot();
  await expect(host.apply(removal(plan))).rejects.toMatchObject(refused("workbook-changed"));
  expect(excel.snapshot()).toEqual(before);
});

test.each([undefined, "List"])("removal keeps a column that holds a cell of the user's (table: %s)", async (table) => {
  const { excel, slots } = slotList();
  if (table) slots.addTable(table);
  const host = await open(excel);
  const values = [1, 2, null, 4, 5, 6];
  const plan = { steps: [columnStep(values, { table }), columnStep(values, { table, column: 4, header: "Year" })] };
  await host.apply(plan);
  await slots.edit("D4", "=SUM(C2:C3)");
  await host.apply(removal(plan));
  expect(
    slots
      .values("D1:E7")
      .flat()
      .filter((value) => typeof value === "string")
      .join(""),
  ).toBe(table ? "Column1" : "");
  expect(
    slots
      .values("D1:E7")
      .flat()
      .filter((value) => typeof value === "number"),
  ).toHaveLength(1);
  expect([slots.cell("D4").formula, slots.tables, excel.names]).toEqual([
    "=SUM(C2:C3)",
    table ? { List: "A1:D7" } : {},
    {},
  ]);
});
