import { readFileSync } from "node:fs";
import { describeCell } from "../../src/common";
import { verify } from "../../src/use-cases/share/verify";
import { FORMAT_VERSION } from "../../src/record/format-version";
import { cli, cliJson, dataFile } from "../support/cli";
import { read } from "../support/file-host";
import { allocated, edited, fileOf, rowOf, taskOn, withCell, written } from "../support/files";
import { LGA, rowsOf } from "../support/lists";

const EXAMPLE = rowsOf("../conformance/report-table-8.csv");
/** The report's picks by rank, and a spare. */
const PICKS = { XX3: 1, XX13: 2, XX14: 3, YY2: 1, YY9: 2 };
const FLAGS = [
  "--seed",
  "7271",
  "--step1-seed",
  "7271",
  "--cap",
  "8",
  "--limited",
  "XX=5",
  "--limited",
  "YY=4",
  "--audit",
  "--effective-date",
  "2008-12-09",
];
let path;
beforeAll(async () => {
  const rows = EXAMPLE.map((row, at) => (at === 0 ? row : row.with(3, PICKS[row[0]] ?? null)));
  path = await written("allocate", fileOf("xlsx", rows), ...FLAGS);
});

const verdict = async (sheet, change) => cli("verify", await edited(path, sheet, change));

test("a written workbook verifies, and shows what to hold against the published values", async () => {
  const { status, out } = await cli("verify", path);
  const { fingerprints } = await cliJson("allocate", path);
  expect(status).toBe(0);
  for (const text of [fingerprints.slots, fingerprints.picks, "Seed: 7271", "Step 1 seed: 7271", "cannot prove"])
    expect(out).toContain(text);
});

test("changing any one result cell fails, and that cell is named", async () => {
  const workbook = await read(readFileSync(path));
  const isResult = {
    Slots: (row, column) => row > 0 && column > 3,
    QUOTA: (_, __, value) => typeof value === "number" || /^\d{4}-/.test(value),
    "QUOTA rounds": (_, __, value) => typeof value === "number" || /^\d{4}-/.test(value),
    Carriers: (_, column, value) => column < 14 && (typeof value === "number" || /^(XX|YY)$/.test(value)),
    "Limited slots": (_, __, value) => typeof value === "number" || /^(XX|YY|\d|(No|Retired|Auctioned)$)/.test(value),
    Years: (_, __, value) => typeof value === "number" || /^(XX|YY|\d{4}-)/.test(value),
    "Slot grid": (_, __, value) => typeof value === "number" || /^(XX|YY|\d)/.test(value),
    Draws: (_, column, value) => typeof value === "number" || (column === 6 && /^(XX|YY|\d)/.test(value)),
    Run: (row, column) => row > 3 && row < 10 && column === 1,
  };
  // The record is the same throughout, so it is read and drawn once.
  const opened = await taskOn({ read: async () => workbook });
  const { drawn } = await verify(opened);
  const task = { ...opened, calculate: { ...opened.calculate, result: async () => drawn } };
  let tried = 0;
  for (const sheet of workbook.sheets.filter(({ name }) => isResult[name])) {
    for (const [row, cells] of sheet.rows.entries()) {
      for (let column = 0; cells && column < Math.max(cells.length, sheet.name === "Slots" ? 7 : 0); column++) {
        const cell = cells[column];
        if (!isResult[sheet.name](row, column, cell?.value ?? "")) continue;
        cells[column] = { value: typeof cell?.value === "string" ? `${cell.value}9` : Number(cell?.value ?? -1) + 1 };
        const { status, differences } = await verify(sheet.name === "Run" ? await taskOn(opened.host) : task);
        const place = describeCell({ sheet: sheet.name, row, column });
        expect([place, status]).toEqual([place, "results changed"]);
        expect(differences.map(({ message }) => message.split(": ")[0])).toContain(place);
        cells[column] = cell;
        tried++;
      }
    }
  }
  expect(tried).toBeGreaterThan(300);
});

test.each([
  [
    "a carrier",
    "Slots",
    (rows) => void (rowOf(rows, "XX1")[1] = "YY"),
    /Changed input: Slots!B\d+: The carrier of XX1/,
  ],
  ["a time", "Slots", (rows) => void (rowOf(rows, "XX1")[2] = "07:30"), /Changed input: Slots!C\d+: The window of XX1/],
  ["a slot that is gone", "Slots", (rows) => rows.filter(([id]) => id !== "YY1"), /YY1 was in the run, and is gone/],
  [
    "a slot that cannot be read",
    "Slots",
    (rows) => void (rowOf(rows, "XX1")[2] = "?"),
    /Changed input: Slots!C\d+: "\?" is not a time/,
  ],
  [
    "a pick that counts",
    "Slots",
    (rows) => void (rowOf(rows, "XX3")[3] = null),
    /Changed input: Slots!D\d+: The pick of XX3/,
  ],
  ["a new pick that would count", "Slots", (rows) => void (rowOf(rows, "XX1")[3] = 1), /The pick of XX1/],
  [
    "the seed",
    "Run",
    (rows) => void (rowOf(rows, "Seed")[1] = "7272"),
    /Changed input: Run!B\d+: Seed is "7272", but the run used "7271"/,
  ],
  [
    "the Step 1 seed",
    "Run",
    (rows) => void (rowOf(rows, "Step 1 seed")[1] = "x"),
    /Changed input: Run!B\d+: Step 1 seed/,
  ],
  [
    "a setting that changes no draw",
    "Run",
    (rows) => void (rowOf(rows, "Base")[1] = 21),
    /Changed input: Run!B\d+: Base/,
  ],
])("%s is changed input", async (_, sheet, change, message) => {
  const { status, out } = await verdict(sheet, change);
  expect(status).toBe(1);
  expect(out).toMatch(message);
  expect(out).not.toContain("Changed result");
});

test("swapped headers, and a result beside a row that is no slot, are changed results", async () => {
  const { out } = await verdict("Slots", ([header, ...rows]) => [
    header.with(5, header[6]).with(6, header[5]),
    ...rows,
    ["See note", null, null, null, "Limited"],
  ]);
  expect(out.match(/(?<=Changed result: Slots!)\w+/g)).toEqual(["E26", "F1", "G1"]);
  expect(out).toMatch(/Read from Slots!A1: Slot ID \(A\).*its columns E, F and G.*Slot grid and Draws/);
});

test("a seed that is changed in the hidden state too shows in the results", async () => {
  const run = await edited(path, "Run", (rows) => void (rowOf(rows, "Seed")[1] = "7272"));
  const both = await edited(
    run,
    "Allocator state",
    (rows) => void (rows[1][1] = rows[1][1].replace('"seed":"7271"', '"seed":"7272"')),
  );
  expect(await cli("verify", both)).toMatchObject({ status: 1, out: expect.stringContaining("Changed result") });
});

test.each([
  ["a row that is added", (rows) => [...rows, ["XX1", "XX", "0700", 3, "No", 2]], "The procedure gives no such row"],
  [
    "a row that is added as text",
    (rows) => [...rows, ["XX9", "XX", "0900", "3", "No", "0"]],
    "The procedure gives no such row",
  ],
  [
    "a swap of headings",
    (rows) => rows.map((row) => row.map((it) => ({ Step: "Reversion year", "Reversion year": "Step" })[it] ?? it)),
    'but the procedure gives "Step"',
  ],
  ["a row that is deleted", (rows) => rows.filter(([id]) => id !== "XX7"), "has lost its row for XX7"],
])("%s is a changed result", async (_, change, message) => {
  expect(await verdict("Limited slots", change)).toMatchObject({ status: 1, out: expect.stringContaining(message) });
});

test.each([
  ["sorting the slots", "Slots", ([header, ...rows]) => [header, ...rows.reverse()]],
  ["a spare pick", "Slots", (rows) => void (rowOf(rows, "XX14")[3] = null)],
  ["a time within its window", "Slots", (rows) => void (rowOf(rows, "XX1")[2] = "7:15 AM")],
  ["sorting a result sheet", "Limited slots", (rows) => rows.toSpliced(6, 9, ...rows.slice(6, 15).reverse())],
  ["another version of the product", "Run", (rows) => void (rowOf(rows, "Product version")[1] = "9")],
])("%s does not fail it", async (_, sheet, change) => {
  expect(await verdict(sheet, change)).toMatchObject({ status: 0 });
});

const reworded = (from, to) => (rows) => rows.map((row) => row.map((it) => (it === from ? to : it)));

test.each([
  [
    "a title",
    "Limited slots",
    reworded("Limited slots", "Slots that each carrier keeps"),
    /'Limited slots'!A1: This cell is "Slots that/,
  ],
  ["a header", "Carriers", reworded("Year 0", "Year 5"), /Carriers!\w+7: This cell is "Year 5"/],
  ["a label", "Carriers", reworded("Total", "Else"), /Carriers!A\d+: This cell is "Else"/],
  ["a heading", "Years", reworded("Concentration", "Savings"), /Years!A\d+: This cell is "Savings"/],
  ["the warnings", "Run", reworded("None.", "9 slots"), /Run!A\d+: This cell is "9 slots"/],
  [
    "two rows of one hour that change tables",
    "Years",
    (rows) => {
      const [one, other] = [...rows.keys()].filter((row) => /^0700/.test(rows[row][0]));
      return rows.with(one, rows[other]).with(other, rows[one]);
    },
    /Years!\w+\d+: This (cell is|row has been moved)/,
  ],
])("%s in other words fails it, by cell", async (_, sheet, change, message) => {
  expect(await verdict(sheet, change)).toMatchObject({ status: 1, out: expect.stringMatching(message) });
});

test("an unfinished write fails; no run, or a newer format, is bad input", async () => {
  expect(await verdict("Run", (rows) => void (rowOf(rows, "Status")[1] = "Incomplete"))).toMatchObject({
    status: 1,
    out: expect.stringContaining("did not finish"),
  });
  expect(await cli("verify", dataFile(LGA))).toMatchObject({ status: 2, err: expect.stringContaining("holds no run") });
  for (const newer of [
    await edited(path, "Run", (rows) => void (rowOf(rows, "Format version")[1] = FORMAT_VERSION + 1)),
    await withCell(path, "Allocator state", "B1", FORMAT_VERSION + 1),
  ]) {
    for (const command of ["verify", "allocate"]) {
      expect(await cli(command, newer)).toMatchObject({
        status: 2,
        err: expect.stringContaining(`newer Slot Allocator, in format ${FORMAT_VERSION + 1}`),
      });
    }
  }
  expect((await cli("verify", await withCell(path, "Allocator state", "B2", "[{]"))).err).toContain(
    "was edited and cannot be read",
  );
});

test("a fresh seed is recorded", async () => {
  const [first, second] = [await written("allocate", dataFile(LGA)), await allocated(dataFile(LGA))];
  expect((await cliJson("allocate", first)).seed).toMatch(/^\w{4}-\w{4}-\w{4}$/);
  expect([(await cli("verify", first)).status, (await cliJson("allocate", second)).seed]).toEqual([0, "demo"]);
});
