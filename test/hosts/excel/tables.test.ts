import { StandInExcel } from "../../stand-in/index";
import { category, removalOf, SLOTS } from "../../support/file-host";
import { useExcelHost } from "./harness";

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

test("the shade follows Limited from run to run and goes with the column, and a CSV list is set up to print", async () => {
  const excel = new StandInExcel();
  const { model } = excel.addSheet("Slots", SLOTS);
  const { apply } = await open(excel);
  const shaded = () => [1, 2, 3].map((row) => !!model.peek(row, 3)?.look?.fill);
  await apply({ steps: [category({ values: ["Limited", "Common", "Limited"], setsUpPage: true })] });
  expect([shaded(), model.page]).toMatchObject([
    [true, false, true],
    { titleRows: "1:1", zoom: { horizontalFitToPages: 1 } },
  ]);
  await apply({ steps: [category({ values: ["Common", "Limited", "Limited"] })] });
  expect(shaded()).toEqual([false, true, true]);
  await apply({ steps: removalOf(category()) });
  expect(shaded()).toEqual([false, false, false]);
});
