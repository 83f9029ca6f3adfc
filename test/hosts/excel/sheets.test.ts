import { CHART_FONT_SIZE } from "../../../src/spreadsheet/plan";
import { useExcelHost } from "./harness";
import { cells, quotaStep, refused, sheetStep, slotList, times } from "./plans";

const open = useExcelHost();

test("writes a sheet with its marker, styles, formula, chart and page layout", async () => {
  const { excel } = slotList();
  const validation = { area: { top: 1, left: 2, bottom: 3, right: 2 }, formula: "C2>=0", message: "0 or more." };
  await (await open(excel)).apply({ steps: [{ ...quotaStep(3), landscape: true, validation }], show: "QUOTA" });

  const quota = excel.sheet("QUOTA");
  expect([excel.names, excel.activeSheet]).toEqual([{ Ours_QUOTA: "=QUOTA!$A$1" }, "QUOTA"]);
  expect(quota.cell("C1")).toEqual({
    value: "Limited",
    format: "@",
    look: { bold: true, color: "#FFFFFF", fill: "#1F3864", wrap: true, verticalAlign: "Top" },
  });
  expect(quota.cell("C4")).toEqual({ value: 1, look: { align: "Right" } });
  expect(quota.cell("B5")).toMatchObject({ value: 3, formula: "=SUM(B2:B4)", look: { topBorder: "Continuous" } });
  expect(quota.snapshot()).toMatchObject({
    widths: { 0: 45.75, 1: 66.75, 2: 66.75 },
    frozenRows: 1,
    page: { orientation: "Landscape", titleRows: "1:1", rightFooter: "&8&A, page &P of &N" },
    validations: [{ rule: { custom: { formula: "=C2>=0" } }, alert: { message: "0 or more." } }],
    charts: [{ source: "B1:C4", position: "E2:L16", series: [{ categories: "A2:A4" }, { color: "#C55A11" }] }],
  });
});

test("indents a header, hides a column of no width, and gives a chart of one series no legend", async () => {
  const { excel } = slotList();
  const step = quotaStep(3);
  const [chart] = step.charts;
  step.rows[0][1].style = "headerRightOfTable";
  step.charts.push({ ...chart, series: chart.series.slice(0, 1), minimum: 5 });
  const host = await open(excel);
  expect(await host.apply({ steps: [{ ...step, widths: [8, 12, 0] }] })).toEqual([]);

  const quota = excel.sheet("QUOTA");
  expect(quota.cell("B1").look).toMatchObject({ align: "Right", indent: 2 });
  expect((await host.read()).sheets[1].hiddenColumns).toEqual([2]);
  expect(quota.charts).toMatchObject([
    { legend: "Bottom", minimum: 0, fontSize: CHART_FONT_SIZE },
    { legend: false, minimum: 5 },
  ]);
});

test("text stays text, though Excel parses what is written as if it were typed", async () => {
  const { excel } = slotList();
  const texts = ["0730", "9E1", "1-2", "=1+1", "+A1", "-A1", "@x", "0012", "TRUE", "7:30", "'a", "'", "<b>", "#N/A"];
  const typed = excel.addSheet("Typed", [texts.slice(0, 4)], { typed: true });
  expect(typed.values()).toEqual([[730, 90, 39_449, 2]]);

  const seal = { kind: "writeCell", sheet: "Run", row: 1, column: 0, value: "1E3" } as const;
  await (await open(excel)).apply({ steps: [sheetStep("Run", [texts, [""]])], seal });
  expect(excel.sheet("Run").values()[0]).toEqual(texts);
  expect(excel.sheet("Run").cell("A2").value).toBe("1E3");
});

test("a rewrite clears the old results in place, and keeps the user's chart and formulas", async () => {
  const { excel } = slotList();
  const host = await open(excel);
  await host.apply({ steps: [quotaStep(2)] });
  const small = excel.sheet("QUOTA").snapshot();
  await host.apply({ steps: [quotaStep(5)] });

  const quota = excel.sheet("QUOTA").put([["note"]], { at: "H2" });
  const theirs = { name: "Chart 7", type: "Pie", source: "A1:B3", series: [] };
  quota.charts.unshift(theirs);
  const mine = excel.addSheet("Mine", [[{ formula: "=QUOTA!A3" }]]);
  await host.apply({ steps: [quotaStep(2)] });
  expect(quota.snapshot()).toEqual({ ...small, charts: [theirs, ...small.charts] });
  expect(mine.values()).toEqual([[7]]);
});

test("rewrites a sheet of ours that the user has filtered, and leaves the filter", async () => {
  const { excel } = slotList();
  const host = await open(excel);
  await host.apply({
    steps: [
      sheetStep(
        "Carriers",
        times(12, (row) => [row, "old", "old"]),
      ),
    ],
  });
  const carriers = excel.sheet("Carriers").filter("A", (value) => value % 3 === 0);
  const { filteredRows, autoFilter } = carriers.snapshot();

  const rows = times(7, (row) => [row * 10, `new ${row}`]);
  await host.apply({ steps: [sheetStep("Carriers", [], { rows: rows.map((row) => cells(row, "marked")) })] });
  expect(carriers.values()).toEqual(rows);
  expect(times(7, (row) => carriers.cell(`B${row + 1}`).look?.bold)).toEqual(times(7, () => true));
  expect(carriers.snapshot()).toMatchObject({ filteredRows, autoFilter });
});

test("styles more blocks than one address can name", async () => {
  const { excel } = slotList();
  const rows = times(4000, (row) => cells([row], row % 2 ? "marked" : "plain"));
  await (await open(excel)).apply({ steps: [sheetStep("Long", [], { rows })] });
  const sheet = excel.sheet("Long");
  expect(times(4000, (row) => !!sheet.cell(`A${row + 1}`).look)).toEqual(times(4000, (row) => row % 2 === 1));
});

test("repoints a marker whose sheet the user deleted", async () => {
  const { excel } = slotList();
  const host = await open(excel);
  await host.apply({ steps: [quotaStep(2)] });
  await excel.sheet("QUOTA").delete();
  expect(excel.names.Ours_QUOTA).toBe("=#REF!$A$1");
  await host.apply({ steps: [quotaStep(2)] });
  expect(excel.names).toEqual({ Ours_QUOTA: "=QUOTA!$A$1" });
});

test("deletes a very hidden sheet and a name, and passes over what is already gone", async () => {
  const { excel } = slotList();
  const before = excel.snapshot();
  const host = await open(excel);
  await host.apply({ steps: [sheetStep("Input", [[1]], { hidden: true })] });
  expect(excel.sheet("Input").model.visibility).toBe("Hidden");
  excel.sheet("Input").model.visibility = "VeryHidden";
  excel.addName("Ours_Note", "=1");
  for (let pass = 0; pass < 2; pass++) {
    await host.apply({
      steps: [
        { kind: "deleteSheet", name: "Input", marker: "Ours_Input" },
        { kind: "deleteName", name: "Ours_Note" },
      ],
    });
    expect(excel.snapshot()).toEqual(before);
  }
});

test("protection, a bad sheet name and a sheet of the user's are all named before the first write", async () => {
  const { excel } = slotList();
  const host = await open(excel);
  await host.apply({ steps: [sheetStep("Run", [[1]]), sheetStep("Draws", [[1]])] });
  excel.sheet("Draws").protect();
  excel.addSheet("carriers", [["mine"]]);
  excel.model.structureProtected = true;
  const before = excel.snapshot();

  const steps = ["Run", "Draws", "Carriers", "A/B"].map((name) => sheetStep(name, [[2]]));
  const error = await host.apply({ steps }).catch((caught) => caught);
  expect(error.problems.map(({ code }: any) => code)).toEqual(["protected", "in-the-way", "sheet-name", "protected"]);
  expect(error.message).toMatch(/"Draws" is protected[^]*"carriers" is not one[^]*"A\/B"[^]*structure/);
  const deletion = host.apply({ steps: [{ kind: "deleteSheet", name: "Carriers", marker: "Ours_Carriers" }] });
  await expect(deletion).rejects.toMatchObject(refused("in-the-way"));
  expect(excel.snapshot()).toEqual(before);
});

test("says when another workbook has the focus, and a second try is safe", async () => {
  const { excel } = slotList();
  const host = await open(excel);
  excel.model.unfocused = true;
  const first = host.apply({ steps: [quotaStep(2)] });
  await expect(first).rejects.toMatchObject(refused("focus-lost", /write the sheet "QUOTA".*Another workbook/));
  excel.model.unfocused = false;
  await host.apply({ steps: [quotaStep(2)] });
  expect(excel.sheetNames).toEqual(["Slots", "QUOTA"]);
});
