import { readFileSync } from "node:fs";
import { unzipSync } from "fflate";
import { brief } from "../../src/analysis/brief";
import { FileHost } from "../../src/hosts/file/file-host";
import { ILLUSTRATIVE_VALUES } from "../../src/settings/assumptions";
import { briefSheet } from "../../src/sheets/brief-sheet";
import { describeBrief } from "../../src/use-cases/make-brief";
import { writePlainSheet } from "../../src/writing/sheets";
import { cli, cliJson, dataFile } from "../support/cli";
import { allocated, fileOf, rowOf, sheetsOf, written } from "../support/files";
import { resave, testWithLibreOffice } from "../support/libreoffice";
import { LGA, rowsOf, slotsOf, SYNTHETIC } from "../support/lists";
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
    loss: ranged,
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
  expect((await sheetsOf(path)).Brief[3][0]).toContain("about £");
  expect(await schemaErrors(readFileSync(path))).toEqual([]);
});

testWithLibreOffice("LibreOffice works out the proceeds and the net from a price that is typed in", async () => {
  const made = brief(slotsOf(SYNTHETIC), {}, "demo", {
    carrier: "DL",
    runs: 100,
    assumptions: { ...ILLUSTRATIVE_VALUES, discount: 8 },
  });
  const words = describeBrief({
    brief: made,
    scenario: { name: "", changes: [] },
    of: { currency: "$", changes: [] } as any,
  });
  const { rows, ...look } = briefSheet({ brief: made, words, about: "", currency: "$" });
  const row = rows.findIndex(([label]) => /^Auction price/.test(`${label?.value}`));
  expect([0, 1, 2].map((below) => rows[row + below][6].value)).toEqual(["", "", ""]);
  rows[row][6].value = 0.8;
  const host = FileHost.blank();
  await host.apply({ steps: [writePlainSheet("Brief", { rows, ...look })] });
  const after = (await sheetsOf(await resave(await host.save()))).Brief;
  expect([1, 2].map((below) => after[row + below].slice(5, 7).map(Math.round))).toEqual([
    [0, 37_743_700],
    [23_898_127, 9_435_925],
  ]);
});
