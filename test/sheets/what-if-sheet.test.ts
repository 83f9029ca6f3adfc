import { join } from "node:path";
import { countLimited } from "../../src";
import { headroom } from "../../src/analysis/headroom";
import { cellName } from "../../src/common";
import { readEntries } from "../../src/sheets/what-if/entries";
import { findSheet, valueAt } from "../../src/spreadsheet/cells";
import { choicesInForce } from "../../src/use-cases/choices-in-force";
import { openHost } from "../../src/use-cases/open-file";
import { openWorkbook } from "../../src/use-cases/open-workbook";
import { refreshOurFormulas } from "../../src/use-cases/refresh-formulas";
import { makeCleanCopy } from "../../src/use-cases/share/make-clean-copy";
import { verify } from "../../src/use-cases/share/verify";
import { cli } from "../support/cli";
import { contents, problemOf, read, values } from "../support/file-host";
import { fileOf, hostOf, rowOf, taskOn } from "../support/files";
import { resave, testWithLibreOffice } from "../support/libreoffice";
import { typeInto, valuesOn, writeRun } from "../support/typing";
import { schemaErrors } from "../support/validate";
import { parts, patch } from "../support/xlsx";

const totals = (held) => [["Carrier", "Slots"], ...Object.entries(held)];
const statusOf = async (host) => (await verify(await taskOn(host))).status;
const cellsOf = async (host) => findSheet(await host.read(), "What-if").rows;
const typedOn = async (host) =>
  readEntries(await host.read()).entries.map(({ change }) => Object.values(change).join(" "));

/** A run on totals. The carriers stand in rows 12 and on: slots held in D, extra base in E and the override in F. */
async function withRun(held: object = { AA: 100, DL: 268, WN: 3 }) {
  const host = await hostOf(fileOf("xlsx", totals(held)));
  await writeRun(host);
  return host;
}

test("a write makes the sheet, with nothing typed and the engine's counts and headroom", async () => {
  const host = await withRun();
  expect(rowOf(await valuesOn(host, "What-if"), "DL").slice(0, 10)).toEqual([
    "DL",
    268,
    25,
    null,
    null,
    null,
    25,
    0,
    265,
    274,
  ]);
  expect(await typedOn(host)).toEqual([]);
  expect(await schemaErrors(await host.save())).toEqual([]);
  expect((await cli("counts", fileOf("csv", totals({ DL: 268 })))).out).toContain("Can buy 6 or sell 3");
});

test("entries, formulas and notes stay with their carriers while the list changes, and no write asks about them", async () => {
  const host = await withRun();
  const raise = { formula: "=B13+P1", value: 298 };
  await typeInto(host, "What-if", {
    C7: 0.125,
    D12: "many",
    D13: raise,
    P1: 30,
    P13: "ask Pat",
    D14: 50,
    A15: "New Air",
    D15: 45,
  });
  const typed = await typedOn(host);
  expect(await statusOf(host)).toBe("verified");

  await typeInto(host, "Slots", { A2: "B6", A4: "9E" });
  await writeRun(host);
  await writeRun(host);
  expect(await typedOn(host)).toEqual(typed);
  const rows = await cellsOf(host);
  expect(rows.slice(11, 17).map((row) => [row[0].value, row[1]?.value, row[6].value])).toEqual([
    ["AA", undefined, "check"],
    ["DL", 268, 35],
    ["WN", undefined, 4],
    ["New Air", undefined, 3],
    ["9E", 3, 0],
    ["B6", 100, 10],
  ]);
  expect([rows[12][3].formula, rows[12][15].value]).toEqual([raise.formula, "ask Pat"]);

  await typeInto(host, "What-if", { D12: "", D14: 45, C7: "" });
  await writeRun(host);
  expect(await statusOf(host)).toBe("verified");
  const copy = await read((await makeCleanCopy(await taskOn(host))).bytes);
  expect(findSheet(copy, "What-if")).toBeDefined();
  expect(readEntries(copy)).toMatchObject({ entries: [], problems: [] });
});

test("a formula that was filled down, or uses a newer function, is stored again exactly as it was", async () => {
  const host = await withRun();
  await typeInto(host, "What-if", { D12: { formula: "=FIRST", value: 101 }, D13: { formula: "=NEXT", value: 269 } });
  const part = Object.entries(parts(await host.save())).find(([, text]) => `${text}`.includes("<f>FIRST"))[0];
  const [first, next] = ['<f t="shared" ref="D12:D13" si="0">_xlfn.IFNA(B12,0)+1</f>', '<f t="shared" si="0"/>'];
  const filled = await openHost(
    patch(patch(await host.save(), part, "<f>FIRST</f>", first), part, "<f>NEXT</f>", next),
    "a.xlsx",
  );
  await writeRun(filled);
  expect(parts(await filled.save())[part]).toEqual(
    expect.stringMatching(/si="0">_xlfn.IFNA\(B12,0\)\+1<\/f>.*<f t="shared" si="0"\/>/),
  );
});

test("a figure typed over one of our formulas is named before it is lost, and never fails Verify", async () => {
  const host = await withRun();
  await typeInto(host, "What-if", { G13: 99 });
  expect(await statusOf(host)).toBe("verified");
  expect((await problemOf(writeRun(host))).message).toContain('G13 ("99")');
});

test("rows and columns that the user has inserted stay where they are", async () => {
  const host = await withRun();
  await typeInto(host, "What-if", { D13: 300 });
  const rows = contents(await cellsOf(host)).map((row) => row.toSpliced(1, 0, undefined));
  await host.apply({
    steps: [{ kind: "writeSheet", name: "What-if", widths: [], rows: [[{ value: "Draft" }], ...rows] }],
  });
  await writeRun(host);
  const after = await cellsOf(host);
  expect([after[0][0].value, after[13][4].value, after[13][7].value]).toEqual(["Draft", 300, 28]);
});

test("what was typed in format 1's block moves over, and formulas that point at the block are named first", async () => {
  const host = await hostOf(join(__dirname, "../fixtures/format-1/full-size.xlsx"));
  const settings = choicesInForce(await openWorkbook(host)).settings;
  const row = (await valuesOn(host, "Carriers")).findIndex(([name]) => name === "DL") + 1;
  await typeInto(host, "Carriers", {
    Q3: 15,
    [`P${row}`]: { formula: `=B${row}+Q4+Z1`, value: 288 },
    [`R${row + 1}`]: 0,
  });
  const next = (await valuesOn(host, "Carriers"))[row][0];
  await typeInto(host, "Mine", {
    A1: { formula: `=Carriers!S${row}`, value: 25 },
    A2: { formula: `=Carriers!D${row}`, value: 25 },
  });
  expect(await statusOf(host)).toBe("verified");
  await expect(writeRun(host, settings)).rejects.toThrow(/^The what-if block on Carriers moves .* mending: Mine!A1\.$/);

  await typeInto(host, "Mine", { A1: "" });
  await writeRun(host, settings);
  expect(await typedOn(host)).toEqual(["setting percent 15", "held DL 288", `limited ${next} 0`]);
  const rows = await cellsOf(host);
  const at = rows.findIndex((cells) => cells?.[0]?.value === "DL");
  expect(rows[at][3].formula).toMatch(new RegExp(`^=B${at + 1}\\+D8\\+'?Carriers'?!Z1$`));
  expect((await valuesOn(host, "Carriers"))[row - 1][0]).toBe("DL");
  expect(await statusOf(host)).toBe("verified");
});

/** Recalculates in LibreOffice, requires each of our formulas to give what we work out for it, and gives the values. */
async function recalculated(host) {
  const theirs = findSheet(await read(await resave(await host.save())), "What-if");
  const ours = refreshOurFormulas(await openWorkbook(host));
  const named = (value, { row, column }) => `${cellName(row, column)} ${value}`;
  expect(ours.map((it) => named(valueAt(theirs, it.row, it.column), it))).toEqual(
    ours.map((it) => named(it.value, it)),
  );
  return values(theirs);
}

testWithLibreOffice("the live formulas equal the engine after an edit, the .5 cases too", async () => {
  // With a base of 11, 4.1% of 500 and of 1,500 end in .5, which floating point puts just below.
  const held = [0, 5, 11, 23, 24, 510, 511, 512, 1511, 2511];
  const host = await withRun(Object.fromEntries(held.map((_, at) => [`C${100 + at}`, 30])));
  await typeInto(host, "What-if", {
    C7: 0.041,
    C8: 11,
    ...Object.fromEntries(held.map((count, at) => [`D${12 + at}`, count])),
  });
  const settings = { percent: "4.1", base: 11 };
  const counts = countLimited(
    held.map((count, at) => ({ carrier: `C${100 + at}`, held: count })),
    settings,
  );
  expect((await recalculated(host)).slice(12, 21).map((row) => [row[6], row[8], row[9]])).toEqual(
    counts.map((it) => [it.limited, it.held - headroom(it, settings).sell, it.held + headroom(it, settings).buy]),
  );
  expect(counts[5].limited).toBe(21);
});

testWithLibreOffice(
  "entrants, overrides, another option and bad entries give in LibreOffice what we say they do",
  async () => {
    const host = await hostOf(fileOf("xlsx", totals({ A: 100, B: 100, C: 100, D: 100, E: 100, F: 100, G: 100 })));
    await writeRun(host, { percent: "12.5", limited: "G=9" });
    const bad = { D12: -1, D13: 2.5, E14: "x", F15: 101, A19: "faa", D19: 30, D20: 30, A21: "b", D21: 30 };
    await typeInto(host, "What-if", {
      ...bad,
      C6: 2,
      D16: "120",
      F17: 7,
      D18: 4,
      A22: "Air Canada",
      D22: 52,
      A23: "New",
    });
    const results = (await recalculated(host)).slice(11, 23).map((row) => row[6]);
    expect(results).toEqual(["check", "check", "check", "check", 20, 7, 4, "check", "check", "check", 2, 0]);
    await typeInto(host, "What-if", { C6: 3, C7: 0 });
    expect((await recalculated(host))[15].slice(6, 10)).toEqual([0, -10, 0, "any"]);
  },
);
