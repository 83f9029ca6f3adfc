import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileNames } from "../../src/sharing/file-names";
import { cli, cliJson, dataFile, scratch } from "../support/cli";
import { allocated, fileOf, rowOf, sheetsOf, withCell, written } from "../support/files";
import { LGA, rowsOf, withValues } from "../support/lists";
import { schemaErrors } from "../support/validate";
import { buildXlsx, parts } from "../support/xlsx";

const wordsIn = (bytes) =>
  new Set(
    Object.values(parts(bytes))
      .join(" ")
      .split(/[^\w]+/),
  );

test("a statement holds its carrier's counts and Limited slots, and nothing of another's", async () => {
  const path = await allocated(
    dataFile("../conformance/ranked.csv"),
    "--effective-date",
    "2008-12-09",
    "--limited",
    "UA=5",
  );
  const { slots, carriers } = await cliJson("allocate", path);
  const folder = scratch("statements");
  expect((await cli("statements", path, "--out-dir", folder)).status).toBe(0);
  expect(readdirSync(folder).sort()).toEqual(carriers.map(({ carrier }) => `${carrier}.xlsx`));

  for (const { carrier, held, limited } of carriers) {
    const bytes = readFileSync(join(folder, `${carrier}.xlsx`));
    const words = wordsIn(bytes);
    const own = slots.filter((slot) => slot.carrier === carrier && slot.step);
    expect(slots.filter(({ id }) => words.has(id))).toEqual(slots.filter((slot) => slot.carrier === carrier));
    const { Statement: rows, ...others } = await sheetsOf(bytes);
    expect(Object.keys(others)).toEqual(["Slots you keep"]);
    expect(
      rows
        .map(([id]) => id)
        .filter((id) => slots.some((it) => it.id === id))
        .sort(),
    ).toEqual(own.map(({ id }) => id).sort());
    expect(rows).toEqual(
      expect.arrayContaining([
        ["Slots held", held],
        ["Limited", limited, expect.any(String)],
      ]),
    );
    for (const { id, window, step, year } of own)
      expect(rows).toContainEqual([id, window, year, `${2008 + year}-12-09`, step]);
  }
  const dl = readFileSync(join(folder, "DL.xlsx"));
  expect(JSON.stringify(await sheetsOf(dl))).toContain("10% of 248 is 24.8");
  expect(await schemaErrors(dl)).toEqual([]);
});

test("nothing is made from a workbook that does not verify", async () => {
  const path = await withCell(await allocated(fileOf("xlsx", rowsOf(LGA))), "Slots", "D3", "Unused");
  const [folder, copy] = [scratch("statements"), scratch("copy.xlsx")];
  expect(await cli("statements", path, "--out-dir", folder)).toMatchObject({
    status: 1,
    err: expect.stringContaining("Slots!D3"),
  });
  expect((await cli("clean-copy", path, "--out", copy)).status).toBe(1);
  expect([folder, copy].filter(existsSync)).toEqual([]);
});

test("file names are safe and distinct", () => {
  expect(fileNames(["../A", "A/B", "A:B", "CON", "=1+1", "<B>", "Inc."])).toEqual(
    ["_._A", "A_B", "A_B (2)", "_CON", "=1+1", "_B_", "Inc_"].map((name) => `${name}.xlsx`),
  );
});

test("carriers whose names give the same file name are numbered in name order, whatever they hold", async () => {
  const rows = [
    ["Slot ID", "Carrier", "Time"],
    ["1", "A/B", "07:00"],
    ["2", "A:B", "07:00"],
    ["3", "A:B", "08:00"],
  ];
  const folder = scratch("statements");
  await cli("statements", await allocated(fileOf("csv", rows)), "--out-dir", folder);
  const heldIn = async (name) => rowOf((await sheetsOf(join(folder, name))).Statement, "Slots held")[1];
  expect([await heldIn("A_B.xlsx"), await heldIn("A_B (2).xlsx")]).toEqual([1, 2]);
});

test.each([
  "../conformance/ranked.csv",
  "../conformance/small-adjusted-and-guided.csv",
  "../conformance/awkward-text.csv",
])("a clean copy of %s has the whole result, nothing of the analyst's, and verifies", async (name) => {
  const rows = withValues(rowsOf(name)).map((row, at) => [...row, at ? "confidential" : "Remarks"]);
  const source = scratch(
    "a.xlsx",
    buildXlsx({
      sheets: [
        { name: "Secretplan", rows: [["confidential"], ...rows] },
        { name: "Bids", rows: [["confidential"]] },
      ],
      analyst: true,
    }),
  );
  const path = await allocated(
    source,
    "--audit",
    ...(name.includes("ranked") ? [] : ["--base", "0", "--percent", "50", "--cap", "8"]),
  );
  const copy = await written("clean-copy", path);
  const [before, after] = [await cliJson("allocate", path), await cliJson("allocate", copy)];

  expect({ ...after, warnings: [] }).toEqual({ ...before, warnings: [] });
  expect(await cli("verify", copy)).toMatchObject({ status: 0 });
  const bytes = readFileSync(copy);
  expect(Object.values(parts(bytes)).join()).not.toMatch(
    /confidential|Secretplan|Bids|Remarks|501000|pick-taken|picks-surplus/,
  );
  const sheets = await sheetsOf(bytes);
  const counted = before.slots
    .filter(({ id, step }) => step === 2 && !before.assumed.includes(id))
    .map(({ id }) => [id, "x"]);
  for (const sheet of ["Slot list", "Allocator input"]) {
    expect(
      sheets[sheet]
        .slice(1)
        .filter((row) => row[3])
        .map((row) => [row[0], row[3]]),
    ).toEqual(counted);
  }
  expect(rows.filter((row) => row[3]).length - 1).toBeGreaterThan(counted.length);
  expect(await schemaErrors(bytes)).toEqual([]);
});

test("a clean copy is not written over its workbook", async () => {
  const path = await allocated(dataFile(LGA));
  expect(await cli("clean-copy", path, "--out", path)).toMatchObject({
    status: 2,
    err: expect.stringContaining("would be lost"),
  });
});
