import { readFileSync } from "node:fs";
import { unzipSync } from "fflate";
import { priceCells } from "../../src/sheets/brief-price";
import { cli, cliJson, dataFile } from "../support/cli";
import { allocated, fileOf, hostOf, rowOf, sheetsOf, written } from "../support/files";
import { resave, testWithLibreOffice } from "../support/libreoffice";
import { LGA, rowsOf, SYNTHETIC } from "../support/lists";
import { schemaErrors } from "../support/validate";

const LIST = dataFile(SYNTHETIC);
const MONEY = ["--peak-value", "2000000", "--off-peak-value", "1100000", "--discount", "8"];
const BRIEF = ["--seed", "demo", "--carrier", "DL", "--runs", "100", ...MONEY];

test("the brief's JSON has the documented shape", async () => {
  const ranged = { mean: expect.any(Number), low: expect.any(Number), high: expect.any(Number) };
  const json = await cliJson("brief", LIST, ...BRIEF, "--price", "80", "--option", "2");
  expect(json).toEqual({
    carrier: "DL",
    runs: 100,
    seed: "demo",
    breakEven: expect.closeTo(49.35),
    options: expect.any(Array),
  });
  expect(json.options[0].picks).toEqual(Array(13).fill(expect.stringMatching(/^DL_/)));
  expect(json.options[1]).toEqual({
    option: 2,
    limited: 50,
    picks: [],
    saving: 0,
    years: Array(5).fill(expect.any(Number)),
    peak: { mean: expect.closeTo(9.25), low: 7, high: 12 },
    hours: Array(16).fill({ hour: expect.any(Number), lost: expect.any(Number) }),
    loss: ranged,
    present: { peak: json.options[1].peak, loss: json.options[1].loss },
    proceeds: expect.closeTo(37_743_700, -1),
    net: expect.closeTo(9_435_925, 0),
  });
});

test.each([
  [["--retire", "101"], "from 0 to 100"],
  [["--price", "-1"], "auction price"],
  [["--peak-value", "lots"], "Peak value"],
  [["--peak-value", "1M"], "--off-peak-value"],
  [["--runs", "0"], "number of runs"],
  [["--out", "brief.csv"], ".xlsx"],
])("brief %s is refused", async (flags, message) => {
  expect(await cli("brief", LIST, "--carrier", "DL", "--runs", "1", ...flags)).toMatchObject({
    status: 2,
    out: "",
    err: expect.stringContaining(message),
  });
});

test("counts has each carrier's headroom, and allocate the outlook", async () => {
  expect((await cliJson("counts", LIST)).carriers).toContainEqual({
    carrier: "DL",
    held: 268,
    limited: 25,
    buy: 6,
    sell: 3,
  });
  const { outlook } = await cliJson("allocate", LIST, "--seed", "demo", "--retire", "20");
  expect(outlook.map(({ auctioned }) => auctioned)).toEqual([10, 15, 14, 15, 14]);
});

test("the clean copy has Years with its assumptions and verifies, and no shared file holds one about money", async () => {
  const secrets = ["--peak-value", "7654321", "--off-peak-value", "1234567", "--discount", "7.654", "--price", "87.65"];
  const path = await allocated(dataFile(LGA), "--retire", "33.33", "--peak", "9", ...secrets);
  const holdsSecret = (file) =>
    Object.values(unzipSync(readFileSync(file))).some((part) =>
      /7654321|1234567|7\.654|87\.65/.test(Buffer.from(part).toString()),
    );
  const copy = await written("clean-copy", path);
  expect([path, copy].map(holdsSecret)).toEqual([true, false]);
  const [ours, theirs] = [await sheetsOf(path), await sheetsOf(copy)];
  expect(theirs.Years).toEqual(ours.Years);
  expect(theirs.Years.flat()).toEqual(expect.arrayContaining([33.33, "0900-0959 peak"]));
  expect(theirs["Limited slots"].filter((row) => row[7] === "Retired")).toHaveLength(rowOf(theirs.Years, "Retired")[6]);
  expect((await cli("verify", copy)).status).toBe(0);
});

test("the brief's file is valid, whatever the currency sign", async () => {
  const rows = [
    ["Slot ID", "Carrier", "Time", "Value"],
    ...rowsOf(LGA)
      .slice(1)
      .map((row, at) => [...row.slice(0, 3), `£${900 + at}k`]),
  ];
  const path = await written("brief", fileOf("csv", rows), "--carrier", "DL", "--runs", "5");
  expect((await sheetsOf(path)).Brief[2][0]).toContain("about £");
  expect(await schemaErrors(readFileSync(path))).toEqual([]);
});

test("with no values, the brief still gives the slots, the hours and the years, with their dates", async () => {
  const { Brief } = await sheetsOf(
    await written("brief", LIST, "--carrier", "DL", "--runs", "20", "--seed", "demo", "--effective-date", "2008-12-09"),
  );
  expect(rowOf(Brief, "Slots lost").slice(5, 7)).toEqual([25, 50]);
  expect(rowOf(Brief, "0800 peak").slice(2, 5)).toEqual([expect.any(Number), expect.any(Number), null]);
  expect(rowOf(Brief, "Year 1 (2009-12-09)").slice(2, 4).map(Math.round)).toEqual([5, 10]);
  expect(JSON.stringify(Brief)).not.toContain("$");
});

test("the picks are a table, with the user's own columns and a count of arrivals and departures", async () => {
  const rows = [
    ["Slot ID", "Carrier", "Time", "A/D", "Flight", "Value", "Remark", "Essay", "More"],
    ...Array.from({ length: 60 }, (_, at) => [
      ...[
        `S${at}`,
        "XX",
        `${6 + (at % 12)}:05`,
        at % 4 ? "D" : "A",
        `XX${100 + at}`,
        at < 6 ? 1000 * (at + 1) ** 2 : 1e6,
      ],
      ...[at === 1 ? "=leased" : "own", "word ".repeat(9), "word ".repeat(9)],
    ]),
  ];
  const { Brief } = await sheetsOf(
    await written("brief", fileOf("csv", rows), "--carrier", "XX", "--runs", "50", "--seed", "demo"),
  );
  const filled = (label) => rowOf(Brief, label).filter((cell) => cell);
  expect(filled("Slot")).toEqual([
    "Slot",
    "Pick for option",
    "Time",
    "Arr. or dep.",
    "Flight",
    "Value",
    "Remark",
    "Essay",
  ]);
  expect(filled("S1").slice(0, 7)).toEqual(["S1", "1 and 2", "0705", "Dep.", "XX101", 4000, "=leased"]);
  expect(Brief.join()).toContain("Under Option 2 pick 4 slots (1 arrival, 3 departures).");
});

testWithLibreOffice(
  "LibreOffice works out the proceeds, the net and the winner from a price that is typed in",
  async () => {
    const host = await hostOf(await written("brief", LIST, ...BRIEF));
    const [cell] = priceCells((await host.read()).sheets[0]);
    await host.apply({ steps: [{ kind: "writeCell", ...cell, value: 0.8 }] });
    const after = (await sheetsOf(await resave(await host.save()))).Brief;
    expect([1, 2].map((below) => after[cell.row + below].slice(5, 7).map(Math.round))).toEqual([
      [0, 37_743_700],
      [23_898_127, 9_435_925],
    ]);
    expect(after[cell.row + 3][0]).toContain("Option 2 wins");
  },
);
