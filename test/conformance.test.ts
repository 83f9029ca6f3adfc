import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { cli, cliJson } from "./support/cli";

const folder = join(__dirname, "conformance");
const cases = readdirSync(folder)
  .filter((name) => name.endsWith(".json"))
  .map((name) => ({ name, ...JSON.parse(readFileSync(join(folder, name), "utf8")) }));

test.each(cases.filter((it) => it.expected))("$name", async ({ command, input, flags, expected }) => {
  const { warnings, ...figures } = expected;
  const actual = await cliJson(command, join(folder, input), ...flags);
  expect(actual).toMatchObject(figures);
  const codes = (list = []) => list.map(({ code }) => code).sort();
  expect(codes(actual.warnings)).toEqual(codes(warnings));
});

test.each(cases.filter((it) => it.exit))("$name is refused", async ({ command, input, flags, exit }) => {
  const { status, out, err } = await cli(command, join(folder, input), "--json", ...flags);
  expect({ status, out }).toEqual({ status: exit, out: "" });
  expect(err).toMatch(/^Error: /);
});
