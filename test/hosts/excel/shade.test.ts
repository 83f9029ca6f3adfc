import { parseBox } from "../../stand-in/a1";
import { useExcelHost } from "./harness";
import { columnStep, removal, slotList, times } from "./plans";

const open = useExcelHost();
const SHADE = "#F8CBAD";
const rule = (address: string, fill: string) => ({
  box: parseBox(address),
  type: "CellValue",
  rule: { formula1: '="Limited"', operator: "EqualTo" },
  fill,
});
const plan = (...values: string[]) => ({ steps: [columnStep(values)] });
const fillsOf = (sheet) => times(3, (row) => sheet.cell(`D${row + 2}`).look?.fill);

test("the shade is one rule behind the user's, costs no fill, and goes with the column", async () => {
  const { excel, slots } = slotList(3);
  const fills = [SHADE, "#00FF00", "#00FF00"];
  slots.put(
    fills.map((fill) => [{ look: { fill } }]),
    { at: "D2" },
  );
  const theirs = [rule("D1:D9", "#FF0000"), { box: parseBox("A1:F9"), type: "DataBar" }];
  slots.model.conditionalFormats.push(...theirs);
  const host = await open(excel);
  for (const write of [plan("Limited", "Limited", "Common"), plan("Common", "Limited", "Limited")]) {
    expect(await host.apply(write)).toEqual([]);
    expect([fillsOf(slots), slots.model.conditionalFormats]).toEqual([fills, [...theirs, rule("D2:D4", SHADE)]]);
  }
  await host.apply(removal(plan("", "", "")));
  expect([fillsOf(slots), slots.model.conditionalFormats]).toEqual([fills, theirs]);
});

test.each([
  ["a write", plan("Limited", "Common", "Common")],
  ["a removal", removal(plan("", "", ""))],
])("%s that is asked to takes our shade off the Limited cells, and no other fill", async (_, change) => {
  const { excel, slots } = slotList(3);
  const filled = (value: string, fill: string) => [{ value, look: { fill } }];
  slots.put([["Step"], filled("Limited", SHADE), filled("Limited", "#00FF00"), filled("Common", SHADE)], { at: "D1" });
  excel.addName("Ours_Column_3", "=Slots!$D$1");
  await (await open(excel)).apply({ steps: change.steps.map((step) => ({ ...step, clearsShadeFill: true })) });
  expect(fillsOf(slots)).toEqual([undefined, "#00FF00", SHADE]);
});

test("a rule that has spread over two of our columns is deleted once, and the user's stays", async () => {
  const { excel, slots } = slotList(3);
  const write = { steps: [columnStep(["Limited"]), columnStep([1], { column: 4, header: "Year" })] };
  const host = await open(excel);
  await host.apply(write);
  slots.model.conditionalFormats = [rule("D2:E2", SHADE), rule("D1:D9", "#FF0000")];
  await host.apply(removal(write));
  expect(slots.model.conditionalFormats).toEqual([rule("D1:D9", "#FF0000")]);
});

test("where Excel will not list the rules, no second one is added", async () => {
  const { excel, slots } = slotList(3);
  const host = await open(excel);
  await host.apply(plan("Limited"));
  excel.model.refusedMembers.add("ConditionalFormat.cellValueOrNullObject");
  const warnings = await host.apply(plan("Limited"));
  expect([warnings, slots.model.conditionalFormats.length]).toMatchObject([
    [{ message: expect.stringMatching(/could not shade/) }],
    1,
  ]);
});

test.each([
  ["the column has a second rule", ({ model }) => model.sheets[0].conditionalFormats.unshift(rule("D1:D9", "#FF0000"))],
  ["the user has pressed Undo", ({ model }) => (model.hasUndone = true)],
  ["only the deletion fails", ({ model }) => model.refusedMembers.add("ConditionalFormat.delete")],
])("where Excel fails on our rule because %s, the results are still removed", async (_, arrange) => {
  const { excel, slots } = slotList(3);
  const before = slots.values();
  const host = await open(excel);
  await host.apply(plan("Limited"));
  excel.model.hasFragileRules = true;
  arrange(excel);
  expect(await host.apply(removal(plan("Limited")))).toMatchObject([
    { message: expect.stringMatching(/could not remove the rule that shades .*Manage Rules/) },
  ]);
  expect([slots.values(), excel.names]).toEqual([before, {}]);
});
