import { StandInExcel } from "../../stand-in/index";
import { category, SLOTS } from "../../support/file-host";
import { useExcelHost } from "./harness";
import { refused } from "./plans";

const open = useExcelHost();

/** A sheet with a table of so many rows, and a note below it. */
function withTable(count): any {
  const body = Array.from({ length: count }, (_, at) => [`S${at}`, at]);
  const rows = [["Title"], ["Slot", "Year"], ...body, [], ["A note"]].map((row) => row.map((value) => ({ value })));
  const table = { name: "Ours", area: { top: 1, left: 0, bottom: 1 + count, right: 1 } };
  return { kind: "writeSheet", name: "Results", marker: "Our_Results", widths: [], rows, table };
}

test.each(["1.9", "1.15"])(
  "on ExcelApi %s our table is made once, and then grows and shrinks, under a filter too",
  async (apiSet) => {
    const excel = new StandInExcel({ apiSet });
    excel.addSheet("Slots", SLOTS);
    const { apply } = await open(excel);
    await apply({ steps: [withTable(3)] });
    const sheet = excel.sheet("Results");
    const [table] = sheet.model.tables;
    for (const count of [7, 2, 4]) {
      sheet.model.filteredRows.add(2);
      expect(await apply({ steps: [withTable(count)] })).toEqual([]);
      expect(sheet.model.tables[0]).toBe(table);
      expect(table).toMatchObject({ name: "Ours", box: withTable(count).table.area });
      expect(sheet.values().map(([first]) => first)).toEqual(
        withTable(count).rows.map(([first]) => first?.value ?? ""),
      );
      expect(sheet.model.filteredRows.size).toBe(0);
    }
  },
);

test("a CSV list is set up to print", async () => {
  const excel = new StandInExcel();
  const { model } = excel.addSheet("Slots", SLOTS);
  await (await open(excel)).apply({ steps: [category({ page: {} })] });
  expect(model.page).toMatchObject({ titleRows: "1:1", zoom: { horizontalFitToPages: 1 } });
});

test("a header that is too long for a table is refused before anything is written", async () => {
  const excel = new StandInExcel();
  excel.addSheet("Slots", SLOTS);
  const step = withTable(1);
  step.rows[1][1].value = "x".repeat(256);
  await expect((await open(excel)).apply({ steps: [step] })).rejects.toMatchObject(
    refused("text-too-long", /Results!B2 .*255/),
  );
  expect(excel.sheetNames).toEqual(["Slots"]);
});

test("says that clearing our table's filter needs the focus", async () => {
  const excel = new StandInExcel();
  const { apply } = await open(excel);
  await apply({ steps: [withTable(3)] });
  excel.sheet("Results").model.filteredRows.add(2);
  excel.model.unfocused = true;
  await expect(apply({ steps: [withTable(3)] })).rejects.toMatchObject(refused("focus-lost", /Table.clearFilters/));
});
