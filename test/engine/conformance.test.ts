import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { cli, cliJson } from "../support/cli";

const folder = join(__dirname, "../conformance");
const cases = readdirSync(folder)
  .filter((name) => name.endsWith(".json"))
  .map((name) => ({ name, ...JSON.parse(readFileSync(join(folder, name), "utf8")) }));

test.each(cases.filter((it) => it.expected))("$name", async ({ command, input, flags, expected }) => {
  const { warnings, ...figures } = expected;
  const actual = await cliJson(command, join(folder, input), ...flags);
  expect(actual).toMatchObject(figures);
  const codes = (list = []) => list.map(({ code }) => code).sort();
  // The cases list the procedure's warnings. Many are crowded on purpose, which also gets a notice from reading.
  expect(codes(actual.warnings).filter((code) => code !== "several-days")).toEqual(codes(warnings));
});

/** The cases say only that they must be refused. This is the reason that each must be given. */
const REASONS = {
  "blank-carrier.json": /B3: The carrier is blank/,
  "blank-id.json": /A3: The id is blank/,
  "duplicate-id.json": /A3: The id "xx1" is also in .*A2/,
  "lga-picks-missing.json": /AA owes 1 more pick/,
  "lga-unknown-carrier.json": /A Limited count is set for ZZ, which holds no slot/,
  "lga-unknown-extra-base.json": /An extra base is set for ZZ, which holds no slot/,
  "surplus-refused.json": /XX owes 0 picks but marked 2/,
  "synthetic-two-air-canadas.json": /AC and ACA are all Air Canada/,
};

test.each(cases.filter((it) => it.exit))("$name is refused", async ({ name, command, input, flags, exit }) => {
  const { status, out, err } = await cli(command, join(folder, input), "--json", ...flags);
  expect({ status, out }).toEqual({ status: exit, out: "" });
  expect(err).toMatch(/^Error: /);
  expect(err.split("\n")[0]).toMatch(REASONS[name]);
});
