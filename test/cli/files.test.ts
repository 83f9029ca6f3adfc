// What the command line does about the files that are already where it writes.
import { chmodSync, copyFileSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { cli, scratch } from "../support/cli";
import { slotBook } from "../support/file-host";
import { allocated, fileOf } from "../support/files";

const listOf = (...carriers) =>
  fileOf("xlsx", [["Slot ID", "Carrier", "Time"], ...carriers.map((carrier, at) => [`S${at}`, carrier, "0730"])]);

test("a read-only target is refused and kept, even for root", async () => {
  const [list, out] = [listOf("AA", "DL"), scratch("out.xlsx", "mine")];
  const statement = scratch("DL.xlsx", "mine");
  for (const path of [out, statement]) chmodSync(path, 0o444);
  const result = await allocated(list);
  for (const args of [
    ["allocate", list, "--out", out],
    ["clean-copy", result, "--out", out],
    ["statements", result, "--out-dir", dirname(statement)],
  ]) {
    expect(await cli(...args)).toMatchObject({ status: 2, err: expect.stringMatching(/xlsx: it is read-only/) });
  }
  for (const path of [out, statement])
    expect([readFileSync(path, "utf8"), readdirSync(dirname(path)).length]).toEqual(["mine", 1]);
});

test("--out warns when it replaces a file that is neither the input nor a result of ours", async () => {
  const list = listOf("AA", "DL");
  const result = await allocated(list);
  const warns = async (command, input, out) => {
    const { status, err } = await cli(command, input, "--out", out);
    expect(status).toBe(0);
    return err.includes(`Warning (replaced-file): ${out} was neither`);
  };
  const theirs = scratch("budget.xlsx", slotBook());
  expect(await warns("allocate", list, theirs)).toBe(true);
  expect(await warns("allocate", list, theirs)).toBe(false);
  expect(await warns("clean-copy", result, scratch("notes.xlsx", "\0\x01not a workbook"))).toBe(true);
  expect(await warns("allocate", list, scratch("new.xlsx"))).toBe(false);
  expect(await warns("allocate", list, list)).toBe(false);
});

test("statements warns of an earlier draw's files in its folder, and of no others", async () => {
  const folder = scratch("statements");
  const write = async (result) => (await cli("statements", result, "--out-dir", folder)).err;
  const first = await allocated(listOf("AA", "DL", "UA"));
  await write(first);
  copyFileSync(first, join(folder, "result.xlsx"));
  expect(await write(first)).not.toContain("Warning");

  writeFileSync(join(folder, "B6.xlsx"), slotBook());
  const warnings = await write(await allocated(listOf("AA", "DL", "B6")));
  expect(warnings).toMatch(/have been replaced: AA.xlsx and DL.xlsx\./);
  expect(warnings).toMatch(/Do not send them: UA.xlsx\./);
  expect(warnings).toMatch(/B6.xlsx was neither the input nor a result of ours/);
});

test.each([
  ["clean-copy", []],
  ["brief", ["--carrier", "DL", "--runs", "2"]],
])("%s warns when it replaces anything but an earlier file of its own kind", async (command, flags) => {
  const result = await allocated(listOf("AA", "DL"));
  const warnings = async (out) => (await cli(command, result, "--out", out, ...flags)).err;
  const working = await allocated(listOf("UA", "B6"));
  expect(await warnings(working)).toMatch(/Warning \(replaced-file\): .* held more than/);
  expect(await warnings(working)).not.toContain("replaced-file");
  expect(await warnings(scratch("budget.xlsx", slotBook()))).toContain("Warning (replaced-file)");
});
