// A statement is true of the moment at which it was made, and it is checked against that moment.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { cli, dataFile, scratch } from "../support/cli";
import { allocated, edited, fileOf, rowOf, sheetsOf, written } from "../support/files";

const slotsOf = (carrier, count) =>
  Array.from({ length: count }, (_, at) => [`${carrier}_${at}`, carrier, `${7 + at}:05`, `${carrier} ${700 + at}`]);
const LIST = [["Slot ID", "Carrier", "Time", "Flight"], ...slotsOf("DL", 10), ...slotsOf("US", 10)];
const DATE = ["--effective-date", "2008-12-09"];

async function statementsOf(path) {
  const folder = scratch("statements");
  expect((await cli("statements", path, "--out-dir", folder)).status).toBe(0);
  return Object.fromEntries(readdirSync(folder).map((name) => [name.replace(".xlsx", ""), join(folder, name)]));
}

async function sold(path, id, buyer, flight?) {
  const sale = await edited(path, "Slots", (rows) => {
    rowOf(rows, id)[1] = buyer;
    if (flight) rowOf(rows, id)[3] = flight;
  });
  return written("keep", sale, "--on", "2009-03-01");
}

/** The exit status, and what is said of the statement. */
async function check(path, statement) {
  const { status, out } = await cli("verify", path, "--statement", statement);
  return `${status} ${out.split("\n\n").at(-1).trim()}`;
}

const replacing = (from, to) => (rows) => rows.map((row) => row.map((cell) => cell?.replace?.(from, to) ?? cell));

let undated, dated, oneSale, twoSales, late, otherLate;
const sent: Record<string, Record<string, string>> = {};
beforeAll(async () => {
  undated = await allocated(fileOf("xlsx", LIST), "--base", "0", "--percent", "80");
  dated = await written("allocate", undated, ...DATE);
  [late, otherLate] = (await sheetsOf(dated)).Slots.filter((row) => row.at(-1) >= 2 && row[1] === "DL").map(
    ([id]) => id,
  );
  oneSale = await sold(dated, late, "B6");
  twoSales = await sold(oneSale, otherLate, "WN", "WN 55");
  for (const [name, path] of Object.entries({ undated, dated, oneSale, twoSales }))
    sent[name] = await statementsOf(path);
});

test("each statement agrees with the clean copy of its time, and a later clean copy says what it lacks", async () => {
  const copy = await written("clean-copy", twoSales);
  for (const [carrier, path] of Object.entries(sent.twoSales))
    expect(await check(copy, path)).toBe(`0 ${carrier}'s statement agrees with this draw.`);
  expect(await check(copy, sent.oneSale.DL)).toBe(
    "0 DL's statement agrees with this draw as it stood when the statement was made.\nIt was made before the last recording, which is dated 2009-03-01. It lacks 1 change to DL's slots.",
  );
  expect(await check(copy, sent.oneSale.B6)).toMatch(/^0 .*No later change touches B6's slots.$/s);
  expect(await check(copy, sent.undated.DL)).toMatch(/^0 .*effective date, 2008-12-09, so it has no dates.*2 changes/s);
});

test("a statement from before a corrected effective date is honest, and one with dates that the draw never had fails", async () => {
  const corrected = await written("allocate", dated, "--effective-date", "2009-01-09");
  const copy = await written("clean-copy", await written("allocate", corrected, "--effective-date", "2009-02-09"));
  expect(await check(copy, sent.dated.DL)).toMatch(
    /^0 .*Its dates are out of date: they count from the effective date 2008-12-09, which has since been corrected to 2009-02-09/s,
  );
  const shifted = await edited(sent.dated.DL, "Statement", replacing("-12-09", "-12-31"));
  expect(await check(copy, shifted)).toMatch(
    /^1 .*2008-12-31, and this workbook has 2009-02-09.*do not rely on its dates/s,
  );
  const otherDraw = await written("allocate", corrected, "--seed", "other");
  expect(JSON.stringify((await sheetsOf(otherDraw))["Allocator state"])).not.toContain("2008-12-09");
});

test("a statement that is newer than the workbook is not called false, and is not passed", async () => {
  for (const [path, statement] of [
    [oneSale, sent.twoSales.DL],
    [oneSale, sent.twoSales.WN],
    [dated, sent.oneSale.B6],
  ])
    expect(await check(path, statement)).toMatch(/^1 \w+'s statement is not the one.*changes cannot be checked here/s);
  expect(await check(undated, sent.dated.DL)).toMatch(/^1 DL's statement is not the one.*this workbook has none/s);
});

test.each([
  ["a year", "undated", (rows) => void (rowOf(rows, late)[2] = 0)],
  ["one date", "dated", (rows) => void (rowOf(rows, late)[3] = "2020-12-09")],
  ["the first of the years' dates", "dated", (rows) => void (rowOf(rows, "On")[1] = "2008-12-10")],
  ["a buyer", "oneSale", replacing(/^B6$/, "AA")],
  ["the slots held since", "oneSale", replacing(/you hold \d+/, "you hold 99")],
  ["a sale left out", "twoSales", (rows) => rows.filter((row) => row[1] !== otherLate)],
  [
    "a count, under a date that was never recorded",
    "oneSale",
    (rows) => {
      rowOf(rows, "Changes recorded up to")[1] = "2010-01-01";
      rowOf(rows, "Slots held")[1] = 11;
    },
  ],
])("an earlier statement with %s falsified does not agree", async (_, moment, change) => {
  const falsified = await edited(sent[moment].DL, "Statement", change);
  expect(await check(twoSales, falsified)).toMatch(/^1 DL's statement does not agree with this draw.\n.*Statement/);
});

test("a buyer sees its own flight and never the seller's, and the seller never sees the buyer's", async () => {
  const textOf = async (path) => JSON.stringify(await sheetsOf(path));
  const { B6, WN, DL } = sent.twoSales;
  expect(rowOf((await sheetsOf(B6)).Statement, late)).toHaveLength(5);
  expect(await textOf(B6)).not.toMatch(/DL 7|:05/);
  expect(await textOf(WN)).toContain("WN 55");
  expect(await textOf(DL)).not.toContain("WN 55");
  expect(rowOf((await sheetsOf(DL)).Statement, late)).toContain(rowOf(LIST, late)[3]);
});

test("a statement of format 3 agrees, also after a second trade on its day", async () => {
  const [copy, statement] = ["kept-clean-copy", "kept-statement"].map((name) =>
    dataFile(`../fixtures/format-3/${name}.xlsx`),
  );
  expect(await check(copy, statement)).toMatch(/^0 \w+'s statement agrees with this draw.$/);
  const on = rowOf((await sheetsOf(statement)).Statement, "Changes recorded up to")[1];
  const sale = await edited(copy, "Slot list", (rows) => void (rows.find((row) => row.includes("Common"))[1] = "B6"));
  const later = await written("keep", sale, "--on", on);
  expect(await check(later, statement)).toMatch(/^0 .*as it stood/);
  const falsified = await edited(statement, "Statement", replacing(/you hold \d+/, "you hold 99"));
  expect(await check(later, falsified)).toMatch(/^1 .*does not agree/);
});
