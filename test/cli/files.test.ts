// What the command line does about the files that are already where it writes.
import { chmodSync, copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { runCli } from "../../src/cli/program";
import { writeAll } from "../../src/cli/write-files";
import { cli, scratch } from "../support/cli";
import { slotBook } from "../support/file-host";
import { allocated, fileOf, sheetsOf, withCell } from "../support/files";
import { parts } from "../support/xlsx";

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

const WRITERS = [
  ["allocate", ["--seed", "new"]],
  ["clean-copy", []],
  ["brief", ["--carrier", "DL", "--runs", "2"]],
] as const;

test.each(WRITERS)("%s replaces another file only with --overwrite", async (command, flags) => {
  const input = await allocated(listOf("AA", "DL"));
  for (const out of [scratch("budget.xlsx", slotBook()), await allocated(listOf("UA")), scratch("a.xlsx", "\0\x01")]) {
    const before = readFileSync(out);
    const refused = await cli(command, input, "--out", out, ...flags);
    expect([refused.status, readFileSync(out).equals(before)]).toEqual([2, true]);
    expect(refused.err).toMatch(/exists.*--overwrite/s);
    expect((await cli(command, input, "--out", out, ...flags, "--overwrite")).status).toBe(0);
    expect(readFileSync(out).equals(before)).toBe(false);
  }
});

test("a command replaces its own result, and names the old seed, until someone has changed it", async () => {
  const [list, out] = [listOf("AA", "DL"), scratch("result.xlsx")];
  const draw = (seed, input = list) => cli("allocate", input, "--seed", seed, "--out", out);
  await draw("first");
  expect(await draw("second")).toMatchObject({ status: 0, err: expect.stringContaining("with the seed first") });
  expect(readFileSync(out, "latin1") + JSON.stringify(parts(readFileSync(out)))).not.toContain(basename(dirname(list)));

  const twin = listOf("AA", "DL");
  expect([(await draw("third", twin)).status, (await draw("second", twin)).status]).toEqual([2, 0]);
  expect((await cli("clean-copy", await allocated(twin), "--out", out)).status).toBe(2);

  copyFileSync(await withCell(out, "Slots", "J1", "mine"), out);
  expect((await draw("third", twin)).status).toBe(2);
  expect((await sheetsOf(out)).Slots[0][9]).toBe("mine");
});

test("the input is not written over if someone saves it during the run", async () => {
  const [list, theirs] = [listOf("AA", "DL"), readFileSync(listOf("UA"))];
  let err = "";
  // What was read is printed between the reading and the writing.
  const terminal = { out: () => {}, err: (text) => ((err += text), writeFileSync(list, theirs)) };
  expect(await runCli(["allocate", list, "--out", list], terminal)).toBe(2);
  expect(err).toContain("saved by someone else");
  expect([readFileSync(list).equals(theirs), readdirSync(dirname(list)).length]).toEqual([true, 1]);
});

test("statements writes all of its files or none, and warns of those of an earlier draw", async () => {
  const [folder, result] = [scratch("statements"), await allocated(listOf("AA", "DL", "UA"))];
  const write = () => cli("statements", result, "--out-dir", folder);
  await write();
  copyFileSync(result, join(folder, "result.xlsx"));
  expect((await write()).err).not.toContain("Warning");

  copyFileSync(await allocated(listOf("AA", "DL", "WN")), result);
  writeFileSync(join(folder, "WN.xlsx"), slotBook());
  const contents = () => readdirSync(folder).map((name) => readFileSync(join(folder, name), "latin1"));
  const before = contents();
  expect([(await write()).status, contents()]).toEqual([2, before]);
  rmSync(join(folder, "WN.xlsx"));
  expect(await write()).toMatchObject({ status: 0, err: expect.stringContaining("Do not send them: UA.xlsx.") });

  chmodSync(folder, 0o555);
  expect(await write()).toMatchObject({ status: 2, err: expect.stringContaining("its folder is read-only") });
  chmodSync(folder, 0o755);
});

test("files that are in place already are taken back if a later one cannot be", async () => {
  const old = scratch("old.txt", "old");
  const [fresh, blocked] = ["fresh.txt", "blocked.txt"].map((name) => join(dirname(old), name));
  const outputs = [old, fresh, blocked].map((path) => ({ path, bytes: Buffer.from("new") }));
  await expect(writeAll(outputs, async () => mkdirSync(blocked))).rejects.toThrow("Cannot write");
  expect([readFileSync(old, "utf8"), readdirSync(dirname(old))]).toEqual(["old", ["blocked.txt", "old.txt"]]);
});
