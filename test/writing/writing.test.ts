import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { FORMAT_VERSION } from "../../src/record/format-version";
import { cli, cliJson, dataFile, scratch } from "../support/cli";
import { read } from "../support/file-host";
import { allocated, edited, fileOf, hostOf, rowOf, sheetsOf, taskOn, withCell, written } from "../support/files";
import { resave, testWithLibreOffice } from "../support/libreoffice";
import { LGA, rowsOf, SYNTHETIC } from "../support/lists";
import { removalWarnings, removeAll } from "../support/typing";
import { schemaErrors } from "../support/validate";
import { buildXlsx, changedParts, parts, patch } from "../support/xlsx";

const ROWS = rowsOf(LGA);
const OUR_SHEETS = [
  "Summary",
  "Run",
  "What-if",
  "QUOTA",
  "QUOTA rounds",
  "Carriers",
  "Limited slots",
  "Years",
  "Allocator input",
  "Allocator state",
];

test("the columns and sheets hold what the JSON says", async () => {
  const flags = ["--effective-date", "2008-12-09", "--hours", "0600-2159", "--base", "5", "--cap", "26"];
  const json = await cliJson("allocate", dataFile(LGA), "--seed", "demo", ...flags);
  const path = await allocated(dataFile(LGA), "--audit", ...flags);
  const sheets = await sheetsOf(path);
  const [header, ...rows] = sheets["lga-2013-09-13"];
  expect(Object.keys(sheets).slice(1).sort()).toEqual([...OUR_SHEETS, "Slot grid", "Draws"].sort());
  expect(header).toEqual([...ROWS[0], "Category", "Step", "Reversion year"]);
  expect(rows.map((row) => row.slice(0, 3))).toEqual(ROWS.slice(1));

  const grid = sheets["Slot grid"].flat();
  for (const { id, carrier, window, category, step, year } of json.slots) {
    expect([3, 4, 5].map((at) => rowOf(rows, id)[at] ?? null)).toEqual([category, step, year]);
    const assumed = json.assumed.includes(id);
    expect(rowOf(sheets["Limited slots"], id)).toEqual(
      step
        ? [
            id,
            carrier,
            window,
            step,
            assumed ? "Yes" : "No",
            year,
            `${2008 + year}-12-09`,
            step === 1 ? "Retired" : "Auctioned",
            Number(window.slice(0, 2)),
            /^(07|08|17|18)/.test(window) ? "Yes" : "No",
          ]
        : undefined,
    );
    expect(grid).toContain(`${id} ${category[0]}${step ?? ""}${assumed ? "*" : ""}`);
    expect(sheets.Draws.some((row) => row[6] === id)).toBe(step === 1 || step === 3);
  }
  for (const { hour, available, quota } of json.hours) {
    const name = `${hour}`.padStart(2, "0");
    expect(rowOf(sheets.QUOTA, `${name}00-${name}59`).slice(5)).toEqual([available, quota, available + quota]);
  }
  const trimmed = sheets["QUOTA rounds"].find((row) => row[0] === "After the trim" && row[1] === "QUOTA");
  expect(trimmed.slice(2, -1)).toEqual(json.hours.map(({ quota }) => quota));
  for (const { carrier, held, limited } of json.carriers) {
    expect(rowOf(sheets.Carriers, carrier).slice(1, 5)).toEqual([held, Math.min(held, 5), limited, held - limited]);
  }
  expect(["Status", "Seed", "Cap", "Format version"].map((label) => rowOf(sheets.Run, label)[1])).toEqual([
    "Complete",
    "demo",
    "26",
    FORMAT_VERSION,
  ]);
  expect(await schemaErrors(readFileSync(path))).toEqual([]);
});

test("a flag beats a stored setting, which beats the default", async () => {
  const path = await allocated(dataFile(LGA), "--option", "2", "--base", "7", "--limited", "DL=3");
  const fromCsv = (...flags) => cliJson("allocate", dataFile(LGA), "--seed", "demo", ...flags);
  expect(await cliJson("allocate", path)).toEqual(await fromCsv("--option", "2", "--base", "7", "--limited", "DL=3"));
  expect(await cliJson("allocate", path, "--base", "9")).toEqual(
    await fromCsv("--option", "2", "--base", "9", "--limited", "DL=3"),
  );
  expect(await cliJson("allocate", path, "--defaults", "--seed", "demo")).toEqual(await fromCsv());
  const bad = await edited(path, "Run", (rows) => void (rowOf(rows, "Cap")[1] = "many"));
  expect((await cli("allocate", bad)).err).toMatch(/Run!B\d+ is "many"/);
});

test("a second run replaces the first", async () => {
  const first = await allocated(dataFile(LGA), "--option", "2", "--audit");
  const flags = ["--option", "1", "--seed", "other"];
  expect(await sheetsOf(await written("allocate", first, ...flags))).toEqual(
    await sheetsOf(await written("allocate", dataFile(LGA), "--audit", ...flags)),
  );
});

describe("an analyst's workbook", () => {
  const rows = ROWS.map((row, at) => [...row, at === 0 ? "Category" : { value: "jet", formula: '="jet"' }]);
  const bytes = buildXlsx({
    sheets: [
      { name: "Slots", rows, table: { name: "Holdings", ref: "A1:D347" }, hiddenRows: [5, 6] },
      { name: "quota", rows: [["mine", { value: 2, formula: "=1+1" }]] },
      { name: "Carriers", rows: [["also mine"]] },
    ],
    names: { Cap: "quota!$B$1" },
    analyst: true,
    macros: true,
  });
  const source = scratch("Analyst.xlsm", bytes);

  test("keeps every part that is not ours to change, and their names get a suffix", async () => {
    const out = readFileSync(await allocated(await allocated(source)));
    const touched = changedParts(bytes, out).filter((name) => name in parts(bytes));
    const expected =
      /^(\[Content_Types\]|xl\/(_rels\/workbook|workbook|styles|sharedStrings|calcChain|tables\/table1|worksheets\/sheet1))\.xml/;
    expect(touched.filter((name) => !expected.test(name))).toEqual([]);
    const sheets = await sheetsOf(out);
    expect(Object.keys(sheets)).toEqual([
      "Slots",
      "quota",
      "Carriers",
      ...OUR_SHEETS.map((name) => name.replace(/^(QUOTA|Carriers)$/, "$1 (allocation)")),
    ]);
    expect(sheets.Slots[0].slice(3)).toEqual(["Category", "Category (allocation)", "Step", "Reversion year"]);
    const [before, after] = await Promise.all([bytes, out].map(async (it) => (await read(it)).sheets[0]));
    expect(after.rows.map((cells) => cells.slice(0, 4))).toEqual(before.rows);
    expect(after.tables[0].area.right).toBe(6);
    expect(await schemaErrors(out)).toEqual([]);
  });

  test("comes back as it was when the results are removed", async () => {
    const host = await hostOf(await allocated(source, "--audit"));
    expect(await removalWarnings(await taskOn(host))).toEqual([]);
    await removeAll(await taskOn(host));
    expect(await host.read()).toEqual(await read(bytes));
    expect(Object.keys(parts(await host.save())).sort()).toEqual(Object.keys(parts(bytes)).sort());
  });

  test("is written only as .xlsm", async () => {
    expect((await cli("allocate", source, "--out", scratch("lost.xlsx"))).err).toContain("so that its macros are kept");
  });
});

test("formulas that point at our sheets and columns survive a second run, and are named before a removal", async () => {
  const host = await hostOf(await allocated(fileOf("xlsx", ROWS)));
  const formulas = [
    "=QUOTA!G8",
    "=SUM('Limited slots'!D:D)",
    '=COUNTIF(Slots!D2:D9,"Limited")',
    "=COUNTA(Slots!A:C)",
    '="D4"&LOG10(E1)',
  ];
  await host.apply({
    steps: [{ kind: "writeSheet", name: "Mine", widths: [], rows: formulas.map((formula) => [{ value: 0, formula }]) }],
  });
  const task = await taskOn(await hostOf(await allocated(scratch("a.xlsx", await host.save()), "--option", "2")));
  const { opened } = task;
  expect(opened.workbook.sheets.at(-1).rows.map(([cell]) => cell.formula)).toEqual(formulas);
  expect((await removalWarnings(task)).map(({ cell }) => cell.row)).toEqual([0, 1, 2]);
});

test("a column or sheet of ours that the user has renamed is theirs", async () => {
  const kept = await withCell(await allocated(fileOf("xlsx", ROWS)), "Slots", "D1", "Last week");
  const { Slots } = await sheetsOf(await allocated(kept, "--option", "2"));
  expect(Slots[0].slice(3)).toEqual(["Last week", "Step", "Reversion year", "Category"]);
  expect(Slots.map((row) => row[3])).toEqual((await sheetsOf(kept)).Slots.map((row) => row[3]));
});

test("a total of theirs under our column stays, and results of a row that is no slot any more go", async () => {
  const path = await edited(await allocated(fileOf("xlsx", ROWS)), "Slots", (rows) => [
    ...rows.with(2, [null, null, null, "Common"]),
    ["Total", null, null, "346 in all"],
  ]);
  const { Slots } = await sheetsOf(await allocated(path));
  expect([Slots[2], Slots.at(-1)]).toEqual([[], ["Total", null, null, "346 in all"]]);
});

test("a summary of theirs under our columns survives a second run and a removal, though it uses our words", async () => {
  const summary = [[], [null, null, null, "Limited", 2, 4], [null, null, null, "Common", 17, 0]];
  const host = await hostOf(await allocated(await allocated(fileOf("xlsx", [...ROWS, ...summary]))));
  await removeAll(await taskOn(host));
  expect((await sheetsOf(await host.save())).Slots).toEqual([...ROWS, ...summary]);
});

test("a sheet of ours whose first row was deleted is still ours", async () => {
  const bytes = patch(
    readFileSync(await allocated(dataFile(LGA))),
    "xl/workbook.xml",
    "'Limited slots'!$A$1",
    "'Limited slots'!#REF!",
  );
  const path = scratch("a.xlsx", bytes);
  expect((await cli("verify", path)).status).toBe(0);
  expect(Object.keys(await sheetsOf(await allocated(path))).slice(1)).toEqual(OUR_SHEETS);
});

test("a note beside a plain range is passed, and with no room the results go on a list of ours", async () => {
  const noted = (column) => ROWS.with(4, Object.assign([...ROWS[4], null, null], { [column]: "check" }));
  expect((await sheetsOf(await allocated(fileOf("xlsx", noted(3))))).Slots[4].slice(3, 5)).toEqual(["check", "Common"]);
  const expected = (await cliJson("allocate", fileOf("xlsx", ROWS), "--seed", "demo")).fingerprints;
  for (const path of [fileOf("xlsx", noted(4)), fileOf("xlsx", ROWS, { merges: ["E3:E4"] })]) {
    const out = await allocated(await allocated(path));
    const sheets = await sheetsOf(out);
    expect([sheets.Slots, sheets["Slot list"][0].at(-1)]).toEqual([(await sheetsOf(path)).Slots, "Reversion year"]);
    expect((await cli("verify", out)).out).toMatch(new RegExp(`^Verified.*${expected.picks}`, "s"));
  }
});

test("a file can be written over itself, and no temporary file is left", async () => {
  const path = fileOf("xlsx", ROWS);
  expect((await cli("allocate", path, "--out", path)).status).toBe(0);
  expect(readdirSync(dirname(path))).toEqual(["Slots.xlsx"]);
  expect((await cli("verify", path)).status).toBe(0);
});

test("awkward ids, names and seeds stay text on every sheet", async () => {
  const texts = ["=1+1", "@x", "0012", "9E1", "<b>", "'a", "-2", "TRUE"];
  const rows = [
    ROWS[0],
    ...texts.flatMap((text) => [
      [text, text, "07:00"],
      [`${text}+`, text, "08:00"],
    ]),
  ];
  const out = await written(
    "allocate",
    fileOf("xlsx", rows),
    "--seed",
    "=A1",
    "--base",
    "0",
    "--percent",
    "100",
    "--audit",
    "--limited",
    "=1+1=2",
  );
  const sheets = await sheetsOf(out);
  for (const text of texts) {
    expect(rowOf(sheets["Limited slots"], text).slice(0, 2)).toEqual([text, text.toUpperCase()]);
    expect(rowOf(sheets.Carriers, text.toUpperCase())[1]).toBe(2);
  }
  const withFormulas = (await read(readFileSync(out))).sheets.filter(({ rows }) =>
    rows.flat().some((cell) => cell?.formula),
  );
  expect(withFormulas.map(({ name }) => name)).toEqual(["What-if"]);
  expect((await cli("verify", out)).status).toBe(0);
});

test("totals alone give the Carriers sheet", async () => {
  const out = await written("counts", dataFile("lga-holders-2025.csv"), "--option", "2");
  const sheets = await sheetsOf(out);
  expect(["DAL", "AAL", "UAL", "SWA", "JBU"].map((carrier) => rowOf(sheets.Carriers, carrier)[3])).toEqual([
    98, 61, 15, 7, 2,
  ]);
  expect(sheets.QUOTA).toBeUndefined();
  expect((await cli("verify", out)).status).toBe(0);
  expect((await cli("verify", await withCell(out, "lga-holders-2025", "B2", 500))).out).toContain(
    'The count of DAL is "500"',
  );
});

testWithLibreOffice(
  "LibreOffice recalculates a written workbook with no error value, and it still verifies",
  async () => {
    const path = await allocated(dataFile(SYNTHETIC), "--audit", "--effective-date", "2008-02-29", "--limited", "UA=7");
    const before = await sheetsOf(path);
    writeFileSync(path, await resave(readFileSync(path)));
    const after = await sheetsOf(path);
    expect(
      Object.values(after)
        .flat(2)
        .filter((value) => /^#|^Err:/.test(value)),
    ).toEqual([]);
    const rounded = (rows) => rows.map((row) => row.map((it) => (typeof it === "number" ? it.toFixed(9) : it)));
    expect(rounded(after.Carriers)).toEqual(rounded(before.Carriers));
    expect(await cli("verify", path)).toMatchObject({ status: 0 });
    expect(Object.keys(await sheetsOf(await allocated(path)))).toEqual(Object.keys(before));
  },
);
