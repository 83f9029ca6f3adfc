// A CSV file past the limit on cells gives what a small file with only that airport's rows gives.
import { readFileSync, truncateSync } from "node:fs";
import Papa from "papaparse";
import { calculateHere } from "../../src/use-cases/calculations";
import { openFile, openHost } from "../../src/use-cases/open-file";
import { removeResults } from "../../src/use-cases/remove-results";
import { cli, cliAsking, cliJson, dataFile, scratch } from "../support/cli";
import { MONTH_HEADER, syntheticMonth } from "../support/month";

// The limit is shrunk, so that a test can pass it with a small file.
// eslint-disable-next-line @typescript-eslint/no-require-imports -- an import could not be changed
const limits = require("../../src/spreadsheet/limits");
const realLimits = { ...limits };
beforeAll(() => Object.assign(limits, { MAX_SHEET_CELLS: 20_000 }));
afterAll(() => Object.assign(limits, realLimits));

const FLIGHTS: any[] = Array.from(syntheticMonth(400), (row) =>
  Object.fromEntries(row.map((value, at) => [MONTH_HEADER[at], value])),
);
const DAY = ["--airport", "LGA", "--day", "2008-04-10"];
const isAtLga = ({ Origin, Dest }) => Origin === "LGA" || Dest === "LGA";
const padded = (number, digits = 2) => `${number}`.padStart(digits, "0");
const iso = (it) => `2008-04-${padded(it.DayofMonth)}`;
const hhmm = (time) => padded(time, 4).replace(/^../, "$&:");
const route = (it) => ({ Carrier: it.UniqueCarrier, Flight: it.FlightNum, From: it.Origin, To: it.Dest });
const times = (it) => ({ STD: hhmm(it.CRSDepTime), STA: hhmm(it.CRSArrTime) });
const plain = (it) => ({ Date: iso(it), ...route(it), ...times(it) });

const csvOf = (rows, config = {}) => Papa.unparse(rows, { newline: "\n", ...config });
const monthFile = (text = csvOf(FLIGHTS.map(plain))) => scratch("month.csv", text);
const sheetOf = async (path) => (await (await openHost(readFileSync(path), path)).read()).sheets[0];

/** The result, with the warnings that say nothing of which rows were left out. */
async function resultOf(path, ...flags) {
  const { warnings, ...result } = await cliJson("allocate", path, "--seed", "s", "--base", "0", ...flags);
  const codes = warnings.map(({ code }) => code).filter((code) => !["rows-left-out", "one-day-kept"].includes(code));
  return { ...result, codes };
}

const LAYOUTS: Record<string, [(flight) => object, (rows) => string | Buffer]> = {
  "BTS's of 2008": [
    ({ Year, Month, DayofMonth, DayOfWeek, CRSDepTime, CRSArrTime, UniqueCarrier, Origin, Dest }) => ({
      Year,
      Month,
      DayofMonth,
      DayOfWeek,
      CRSDepTime,
      CRSArrTime,
      UniqueCarrier,
      Origin,
      Dest,
    }),
    csvOf,
  ],
  "BTS's of today, in quotes, whose first dates could be either way round": [
    (it) => ({
      FL_DATE: `4/${it.DayofMonth}/2008 12:00:00 AM`,
      OP_UNIQUE_CARRIER: it.UniqueCarrier,
      ORIGIN: it.Origin,
      ORIGIN_CITY_NAME: 'The "Big" City, NY',
      DEST: it.Dest,
      CRS_DEP_TIME: padded(it.CRSDepTime, 4),
      CRS_ARR_TIME: padded(it.CRSArrTime, 4),
    }),
    (rows) => csvOf(rows, { quotes: true, newline: "\r\n" }),
  ],
  "the day first, with semicolons, a title and a late accent in Windows-1252": [
    (it) => ({
      ...plain(it),
      Date: `${padded(it.DayofMonth)}.04.2008`,
      Carrier: it.UniqueCarrier.replace("B6", "Aéro"),
    }),
    (rows) => Buffer.from(`Flights of April\n\n${csvOf(rows, { delimiter: ";" })}`, "latin1"),
  ],
  "dates with the times, in UTF-16 with tabs": [
    (it) => ({
      ...route(it),
      STD: `${iso(it)} ${hhmm(it.CRSDepTime)}`,
      STA: `${new Date(Date.UTC(2008, 3, it.DayofMonth + Number(it.CRSArrTime < it.CRSDepTime))).toISOString().slice(0, 10)} ${hhmm(it.CRSArrTime)}`,
    }),
    (rows) => Buffer.from(`\uFEFF${csvOf(rows, { delimiter: "\t" })}`, "utf16le"),
  ],
  "routes, text formulas and notes of two lines": [
    (it) => ({
      Date: iso(it),
      Airline: `${it.UniqueCarrier} México`,
      Route: `${it.Origin}-${it.Dest}`.toLowerCase(),
      STD: `="${padded(it.CRSDepTime, 4)}"`,
      STA: `="${padded(it.CRSArrTime, 4)}"`,
      Notes: "gate\nchange",
    }),
    csvOf,
  ],
  "periods in place of dates": [
    (it) => ({ "Eff Date": iso(it), "Disc Date": iso(it), ...route(it), ...times(it) }),
    csvOf,
  ],
  "departures alone": [(it) => ({ Date: iso(it), ...route(it), STD: hhmm(it.CRSDepTime) }), csvOf],
};

test.each(Object.keys(LAYOUTS))("%s", async (name) => {
  const [rowOf, write] = LAYOUTS[name];
  const [large, small] = [FLIGHTS, FLIGHTS.filter(isAtLga)].map((it) => monthFile(write(it.map(rowOf)) as string));
  const expected = await resultOf(small, ...DAY);
  expect(expected.slots.length).toBeGreaterThan(5);
  expect(await resultOf(large, ...DAY)).toEqual(expected);

  const out = scratch("day.xlsx");
  expect((await cli("allocate", large, ...DAY, "--seed", "s", "--base", "0", "--out", out)).err).toContain("were kept");
  expect((await sheetOf(out)).rows.length).toBeLessThan(30);
  expect(await resultOf(out)).toEqual({ ...expected, codes: expected.codes.filter((it) => it !== "encoding") });
});

test("the real day, among the flights of other airports", async () => {
  const real = readFileSync(dataFile("bts-lga-2008-04.csv"), "utf8").trim();
  const [, ...others] = real.replaceAll("LGA", "QQQ").split("\n");
  const flags = ["--airport", "KLGA", "--day", "2008-04-17"];
  Object.assign(limits, { MAX_SHEET_CELLS: 40_000 });
  const [large, small] = [
    await resultOf(monthFile([real, ...others, ...others].join("\n")), ...flags),
    await resultOf(dataFile("bts-lga-2008-04.csv"), ...flags),
  ];
  Object.assign(limits, { MAX_SHEET_CELLS: 20_000 });
  expect([large, large.slots.length]).toEqual([small, 738]);
});

describe("questions", () => {
  const [large, small] = [FLIGHTS, FLIGHTS.filter(isAtLga)].map((it) => () => monthFile(csvOf(it.map(plain))));
  const choicesOf = async (path, ...flags) => {
    const { status, err } = await cliAsking("allocate", path, ...flags);
    expect(status).toBe(2);
    return err.split("\n").filter((line) => line.startsWith("  --") && !line.includes("Ignore the days"));
  };

  test("the airport and the day are asked at once, the busiest airport first", async () => {
    const choices = await choicesOf(large());
    expect([choices[5], choices[12]]).toEqual(["  --airport LGA    LGA", "  --day 2008-04-01    2008-04-01"]);
    expect(await choicesOf(large(), "--airport", "XXX")).toEqual(choices);
  });

  test.each([[[]], [["--day", "2008-05-09"]], [["--day", "Friday"]], [["--day", "2008-04-10"]]])(
    "with %j they are those of the small file",
    async (flags) => {
      const expected = await choicesOf(small(), "--airport", "LGA", ...flags);
      expect(expected.length).toBeGreaterThan(1);
      expect(await choicesOf(large(), "--airport", "LGA", ...flags)).toEqual(expected);
    },
  );

  test("a day of the month will do, and the first day lacks its evening before", async () => {
    const result = await resultOf(large(), "--airport", "lga", "--day", "1");
    expect(result).toEqual(await resultOf(small(), "--day", "2008-04-01"));
    expect(result.codes).toContain("day-before-missing");
  });

  test("an airport that every row shares is not asked for", async () => {
    const path = monthFile(
      csvOf(FLIGHTS.map((it) => ({ ...plain(it), From: "LGA", To: it.Dest.replace("LGA", "ORD") }))),
    );
    expect((await resultOf(path, "--day", "2008-04-10")).slots).toHaveLength(400);
  });

  test("a column with an unknown header is asked for", async () => {
    const path = monthFile(csvOf(FLIGHTS.map(plain)).replace("Carrier", "Who"));
    expect(await choicesOf(path, ...DAY)).toContain("  --carrier-column Who    Who (B)");
    expect(await resultOf(path, ...DAY, "--carrier-column", "Who", "--header", "A1")).toEqual(
      await resultOf(small(), ...DAY),
    );
  });
});

test("the workbook gives no other day or airport, even once our results are removed", async () => {
  const out = scratch("day.xlsx");
  await cli("allocate", monthFile(), ...DAY, "--out", out);
  const host = await openHost(readFileSync(out), out);
  const { sheets } = await host.read();
  expect(sheets[0].rows.some((cells) => cells[0].text === "2008-04-09")).toBe(true);
  expect(JSON.stringify(sheets.find(({ name }) => name === "Run").rows)).toContain("needs that CSV file again");
  expect((await cli("verify", out)).status).toBe(0);
  await removeResults({ host, calculate: calculateHere, choices: { answers: {}, settings: {} }, consents: () => true });

  for (const path of [out, scratch("bare.xlsx", await host.save())]) {
    for (const flags of [
      ["--day", "2008-04-09"],
      ["--airport", "ORD"],
      ["--day-column", "none"],
    ]) {
      const { status, err } = await cli("counts", path, ...flags);
      expect([status, err]).toEqual([2, expect.stringContaining("Another day or airport needs that CSV file again")]);
      expect(err).not.toContain("2008-04-09");
    }
    for (const flags of [[], ["--day", "Thursday"]]) expect((await cli("counts", path, ...flags)).status).toBe(0);
  }
});

test("a fault in a row of the day is named by its row in the file, and a row with no airport is told of", async () => {
  const at = FLIGHTS.findLastIndex((it) => it.Origin === "LGA" && it.DayofMonth === 10);
  const changed = (row, change) =>
    monthFile(csvOf(FLIGHTS.map(plain).with(row, { ...plain(FLIGHTS[row]), ...change })));
  for (const change of [{ STD: "7h99" }, { Date: "soon" }])
    expect((await cli("allocate", changed(at, change), ...DAY)).err).toMatch(
      new RegExp(`is not a .*is row ${at + 2}\\.`, "s"),
    );
  expect((await cli("allocate", changed(at, { From: "" }), ...DAY)).err).toMatch(/Warning.*1 row with a blank airport/);
});

test.each([
  ["a list with no dates", () => `Slot ID,Carrier,Time\n${"S1,DL,07:00\n".repeat(10_000)}`, "a date with its year"],
  ["another kind of table", () => "apples,pears\n".repeat(20_000), "a date with its year"],
  [
    "a day that is too large itself",
    () => csvOf(Array(5000).fill({ ...plain(FLIGHTS[0]), Date: "2008-04-10" })),
    "that day alone",
  ],
  [
    "a quotation mark that is never closed",
    () => csvOf(FLIGHTS.map(plain)).replace(/\n(?=2008-04-29,B6)/, '\n"'),
    "quotation mark",
  ],
  ["a NUL character", () => `${csvOf(FLIGHTS.map(plain))}\n\0`, "line 12002"],
])("%s is refused", async (_, text, words) => {
  const { status, err } = await cli("allocate", monthFile(text()), ...DAY);
  expect([status, err]).toEqual([2, expect.stringContaining(words)]);
});

test("a file past the limit is refused unread, and a month is never replaced by its day", async () => {
  const path = monthFile();
  truncateSync(path, limits.MAX_CSV_BYTES + 1);
  expect((await cli("allocate", path, ...DAY)).err).toContain("larger than the limit of 2,000 MB");
  const misnamed = scratch("month.xlsx", csvOf(FLIGHTS.map(plain)));
  expect((await cli("allocate", misnamed, ...DAY, "--out", misnamed, "--overwrite")).err).toContain("Only one day");
  expect((await cli("verify", misnamed)).err).toContain("holds no run");
});

test("the file is read in pieces, with progress, until that is cancelled", async () => {
  const bytes = Buffer.from(csvOf([...FLIGHTS, ...FLIGHTS, ...FLIGHTS]));
  const read = async ({ start, end }) => bytes.subarray(start, end);
  const [controller, fractions] = [new AbortController(), []];
  const progress = (_, fraction) => fractions.push(fraction) > 1 && controller.abort();
  const opening = openFile(
    { name: "month.csv", size: bytes.length, read },
    {},
    { signal: controller.signal, progress },
  );
  await expect(opening).rejects.toThrow(/aborted/);
  expect(fractions.map((it) => it > 0 && it < 1)).toEqual([true, true]);
});
