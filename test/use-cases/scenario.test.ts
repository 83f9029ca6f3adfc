// A saved scenario on the command line, and beside the real list on one page.
import { readFileSync } from "node:fs";
import { makeHypotheticalFile } from "../../src/use-cases/what-if/make-hypothetical";
import { saveScenario } from "../../src/use-cases/what-if/save-scenario";
import { cli, cliAsking, cliJson, dataFile, scratch } from "../support/cli";
import { allocated, hostOf, rowOf, sheetsOf, taskOn, written } from "../support/files";
import { SYNTHETIC } from "../support/lists";

const DEAL = [
  { kind: "move", from: "US", to: "DL", count: 264 },
  { kind: "move", from: "DL", to: "B6", count: 32 },
  { kind: "merge", carrier: "AC", into: "UA" },
];
const setting = (name, value) => [{ kind: "setting", name, value }];
const VALUES = { peakValue: "2M", offPeakValue: "1.1M" };
let [path, hypothetical] = [];

beforeAll(async () => {
  const host = await hostOf(await allocated(dataFile(SYNTHETIC)));
  const choices = { settings: { seed: "demo" }, assumptions: VALUES };
  for (const [name, changes] of Object.entries({
    Deal: DEAL,
    "Cap 71": setting("cap", "71"),
    "15%": setting("percent", "15"),
  })) {
    await saveScenario(await taskOn(host, choices), name, changes as any);
  }
  const task = await taskOn(host, choices);
  path = scratch("real.xlsx", await host.save());
  hypothetical = scratch("deal.xlsx", (await makeHypotheticalFile(task, { name: "Deal", changes: DEAL as any })).bytes);
});

test.each([["counts"], ["allocate"], ["simulate", "--runs", "10"]])(
  "%s --scenario gives the JSON of the saved workbook",
  async (command, ...flags) => {
    const json = await cliJson(command, path, "--scenario", "deal", ...flags);
    expect(json).toEqual(JSON.parse((await cliAsking(command, hypothetical, "--json", ...flags)).out));
    expect(json).not.toEqual(await cliJson(command, path, ...flags));
  },
);

test("the brief's adds the plain brief as its baseline", async () => {
  const brief = (file, ...flags) => cliJson("brief", file, "--carrier", "DL", "--runs", "10", ...flags);
  const json = await brief(path, "--scenario", "Deal");
  expect(json).toEqual({ ...(await brief(hypothetical)), baseline: await brief(path) });
  expect([json.baseline, json].map(({ options }) => options[0].limited)).toEqual([25, 48]);
});

test("a percent that a scenario sets holds under both options, except in the JSON", async () => {
  const flags = ["--carrier", "DL", "--runs", "10", "--scenario", "15%"];
  const { options } = await cliJson("brief", path, ...flags);
  const { Brief } = await sheetsOf(await written("brief", path, ...flags));
  expect([options.map(({ limited }) => limited), rowOf(Brief, "15%").slice(5, 8)]).toEqual([
    [25, 50],
    [268, 37, 37],
  ]);
});

test("compare has the real list and then the scenarios, in the order given", async () => {
  const { cases } = await cliJson("compare", path, "--scenario", "cap 71", "--scenario", "Deal", "--runs", "5");
  expect(cases.map(({ name, carriers }) => [name, carriers.some(({ carrier }) => carrier === "AC")])).toEqual([
    ["The real list", true],
    ["Cap 71", true],
    ["Deal", false],
  ]);
});

test("its results say that they are hypothetical, verify, and never replace the input", async () => {
  const out = await written("allocate", path, "--scenario", "Deal");
  expect((await sheetsOf(out)).Summary[1][0]).toContain("Hypothetical");
  expect((await sheetsOf(out))["About this list"].join(" ")).toContain("AC's extra base of 22");
  expect((await cli("verify", out)).status).toBe(0);

  const before = readFileSync(path);
  expect((await cli("allocate", path, "--scenario", "Deal", "--out", path, "--overwrite")).status).toBe(2);
  expect((await cli("allocate", path, "--scenario", "Cap 71", "--out", out)).status).toBe(2);
  expect(readFileSync(path)).toEqual(before);
});

test("an unknown name is refused with those that there are", async () => {
  expect(await cli("counts", path, "--scenario", "Dela")).toMatchObject({
    status: 2,
    err: expect.stringContaining('It has "Deal", "Cap 71" and "15%".'),
  });
});

test("a cap of 71 is said to be out of reach, and to leave hours busier than the real list does", async () => {
  const { Comparison: rows, ...others } = await sheetsOf(
    await written("compare", path, "--scenario", "Cap 71", "--runs", "100"),
  );
  expect([rowOf(rows, "Hours over cap").slice(1, 3), others]).toEqual([[0, 13], {}]);
  expect(rowOf(rows, "Carrier").slice(1, 3)).toEqual(["The real list", "Cap 71"]);
  expect(rows[0]).toEqual(expect.arrayContaining(["Cap line (71)", "Cap line (75)"]));
  expect(rows.map(([text]) => text).join(" ")).toMatch(
    /Yes under “The real list”, but not under “Cap 71”.*13 hours stay over the cap of 71: 0800, 0900.*at most one slot from a carrier.*1700 \(77 against 75\)/,
  );

  // One draw's outlook is worked out apart from the tallies of many.
  const last = (await cliJson("allocate", path, "--scenario", "Cap 71")).outlook[4];
  expect(rowOf(rows, "Busiest hour")[2]).toBe(Math.max(...last.hours.map(({ operations }) => operations)));
});

test("grouping Air Canada under another name says that its extra base is lost", async () => {
  const says = async (...flags) =>
    /extra base of 22 is lost/.test((await cli("counts", dataFile(SYNTHETIC), ...flags)).err);
  expect([await says("--group", "UA=AC"), await says("--group", "AC=UA")]).toEqual([true, false]);
});
