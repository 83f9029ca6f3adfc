// Excel as people have it set: with the R1C1 style, or in another language.
import { StandInExcel, type ExcelOptions } from "../../stand-in";
import { useExcelHost } from "./harness";
import { allocation, removal, slotList, times } from "./plans";

const open = useExcelHost();
const ROWS = [["Slot ID", "Carrier", "Time"], ...times(24, (at) => [`S${at}`, "9E", `${10 + (at % 3)}:30`])];

describe.each<[string, ExcelOptions]>([
  ["with the R1C1 style", { r1c1: true }],
  ["in German", { german: true }],
  ["in German with the R1C1 style", { r1c1: true, german: true }],
])("%s", (_, options) => {
  test.each([undefined, "List"])("a write and its removal are as in English (table: %s)", async (table) => {
    const [plain, set] = [slotList(), slotList(6, options)];
    const plan = allocation(6, table);
    if (table) for (const { slots } of [plain, set]) slots.addTable(table);
    const before = set.excel.snapshot();
    await (await open(plain.excel)).apply(plan);
    const host = await open(set.excel);
    for (let run = 0; run < 2; run++) {
      expect(await host.apply(plan)).toEqual([]);
      expect(set.excel.snapshot()).toEqual(plain.excel.snapshot());
    }
    await host.apply(removal(plan));
    expect(set.excel.snapshot()).toEqual(before);
  });

  test("a sheet whose first row was deleted is still ours, and one that was deleted is made again", async () => {
    const excel = new StandInExcel(options);
    excel.addSheet("Slots", ROWS, { typed: true });
    const host = await open(excel);
    await host.call("write");
    const [names, sheets] = [excel.names, excel.sheetNames.toSorted()];
    excel.model.names.find(({ name }) => name.endsWith("_limited")).formula = "='Limited slots'!#REF!";
    await excel.sheet("Years").delete();
    await host.call("write");
    expect([excel.names, excel.sheetNames.toSorted(), await host.call("verdict")]).toEqual([names, sheets, "verified"]);
  });

  test("the user's names are located too", async () => {
    const { excel } = slotList(6, options);
    excel.addName("Carriers", "=Slots!$B$2:$B$7");
    expect((await (await open(excel)).read()).names).toMatchObject([
      { sheet: "Slots", area: { top: 1, left: 1, bottom: 6, right: 1 }, cell: { sheet: "Slots", row: 1, column: 1 } },
    ]);
  });

  test("Check this Excel passes", async () => {
    const { excel } = slotList(6, { ...options, apiSet: "1.15" });
    expect((await (await open(excel)).call("check")).report).not.toMatch(/FAILED/);
  });
});

test("a name of the user's that Excel will not locate does not stop the read, but one of ours does", async () => {
  const { excel } = slotList();
  excel.addName("Mine", "=Slots!$B$2");
  excel.model.refusedMembers.add("NamedItem.getRangeOrNullObject");
  const host = await open(excel);
  expect((await host.read()).names).toMatchObject([{ name: "Mine" }]);
  excel.addName("SlotAllocator_column_step", "=Slots!$D$1");
  await expect(host.read()).rejects.toMatchObject({ name: "InputError" });
});

test("access that is denied may be the work of antivirus software", async () => {
  const { excel } = slotList();
  excel.failSync(1, { code: "AccessDenied" });
  await expect((await open(excel)).read()).rejects.toMatchObject({ message: expect.stringMatching(/antivirus/) });
});
