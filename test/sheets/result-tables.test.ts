import { join } from "node:path";
import { sum } from "../../src/common";
import { openHost } from "../../src/use-cases/open-file";
import { makeCleanCopy } from "../../src/use-cases/share/make-clean-copy";
import { realCase } from "../../src/use-cases/what-if/case";
import { workOutOdds } from "../../src/use-cases/work-out-odds";
import { writePage } from "../../src/use-cases/write-pages";
import { SHEET, WORKBOOK } from "../support/file-host";
import { fileOf, hostOf, taskOn } from "../support/files";
import { LGA, rowsOf, withValues } from "../support/lists";
import { removalWarnings, tableRows, typeInto, valuesOn, writeRun } from "../support/typing";
import { schemaErrors } from "../support/validate";
import { parts } from "../support/xlsx";

const ROWS = withValues(rowsOf(LGA));
const open = (kind = "xlsx") => hostOf(fileOf(kind, ROWS));

async function writeOdds(host, settings = {}, more = {}) {
  const task = await taskOn(host, { settings: { seed: "demo", ...settings } });
  const real = realCase(task.opened, task.choices);
  const { odds } = await workOutOdds(task, real, { runs: "40" });
  await writePage({ ...task, ...more }, "odds", { runs: "40" });
  return odds;
}

const areasOf = async (host) =>
  Object.fromEntries((await host.read()).sheets.flatMap(({ tables }) => tables.map(({ name, area }) => [name, area])));

test("the odds are two flat tables whose rows stay put when a setting changes, and whose breakdowns agree", async () => {
  const host = await open();
  const keys = async () => [
    await areasOf(host),
    (await tableRows(host, "SlotOdds")).map((row) => row["Slot ID"]),
    (await tableRows(host, "CarrierOdds")).map((row) => [
      row.Carrier,
      row.Breakdown,
      row.Hour,
      row.Year,
      row.Direction,
    ]),
  ];
  await writeOdds(host, { base: "60", groups: "DL=XA,XB,XC" });
  const before = await keys();
  const odds = await writeOdds(host, { option: "2", picks: "random" });
  expect(await keys()).toEqual(before);

  const [id, , time, value] = ROWS[1];
  expect((await tableRows(host, "SlotOdds")).find((row) => row["Slot ID"] === id)).toMatchObject({
    Hour: Number(time.slice(0, 2)),
    Peak: "No",
    Direction: "Arrival",
    Value: value,
    Limited: odds.slots.find((slot) => slot.id === id).limited / 40,
  });
  const own = odds.carriers.find(({ carrier }) => carrier === "DL");
  const rows = (await tableRows(host, "CarrierOdds")).filter((row) => row.Carrier === "DL");
  for (const breakdown of ["All", "Hour", "Year", "Direction"]) {
    const total = (column) => sum(rows.filter((row) => row.Breakdown === breakdown).map((row) => row[column]));
    expect(total("Slots lost")).toBeCloseTo(own.limited);
    expect(total("Loss")).toBeCloseTo(own.loss.mean, 2);
  }
  expect(await schemaErrors(await host.save())).toEqual([]);
});

test("Limited slots is a table that grows and shrinks in place, and its values stay out of the clean copy", async () => {
  const host = await open();
  for (const settings of [{}, { percent: "0" }, { option: "2", effectiveDate: "2008-12-09" }]) {
    await writeRun(host, settings);
    const limited = (await valuesOn(host, "Slots")).filter((row) => row.includes("Limited"));
    expect((await areasOf(host)).LimitedSlots).toEqual({
      top: 5,
      left: 0,
      bottom: 5 + (limited.length || 1),
      right: 11,
    });
  }
  const [first] = await tableRows(host, "LimitedSlots");
  expect(first).toMatchObject({
    Value: ROWS.find(([id]) => id === first["Slot ID"])[3],
    Hour: Number(first.Window.slice(0, 2)),
  });
  expect(await schemaErrors(await host.save())).toEqual([]);

  const copy = await openHost((await makeCleanCopy(await taskOn(host))).bytes, "copy.xlsx");
  expect((await tableRows(copy, "LimitedSlots")).filter((row) => row.Value !== null)).toEqual([]);
  await typeInto(host, "Mine", { A1: { formula: "=SUM(LimitedSlots[Value])", value: 1 } });
  expect(await removalWarnings(await taskOn(host))).toMatchObject([{ cell: { sheet: "Mine" } }]);
});

test("formulas that point at format 1's Odds are named before its layout changes", async () => {
  const host = await hostOf(join(__dirname, "../fixtures/format-1/scenarios-and-odds.xlsx"));
  await typeInto(host, "Mine", { B2: { formula: "=Odds!C59", value: 1 } });
  await expect(writeOdds(host)).rejects.toThrow(/Odds becomes one table, SlotOdds.*Mine!B2/);
  await typeInto(host, "Mine", { B2: "" });
  // That format kept no record of what it wrote there.
  await expect(writeOdds(host)).rejects.toThrow(/^We cannot tell whether you have typed on Odds[^\n]*$/);
  await writeOdds(host, {}, { consents: () => true });
  await typeInto(host, "Mine", { B2: { formula: "=Odds!C59", value: 1 } });
  await writeOdds(host);
});

test.each([
  ["csv", true],
  ["xlsx", false],
])("a list from %s is set to print one page wide under its header: %s", async (kind, isSet) => {
  const host = await open(kind);
  await writeRun(host);
  const files = parts(await host.save());
  expect([files[SHEET].includes('fitToWidth="1"'), /localSheetId="0">[^<]*!\$1:\$1/.test(files[WORKBOOK])]).toEqual([
    isSet,
    isSet,
  ]);
});
