// What the user has added to our sheets, or built on them, in a file: it is kept, or it is named before it goes.
import { readdirSync, readFileSync } from "node:fs";
import { keepDraw } from "../../src/use-cases/register/keep-draw";
import { undoRecording } from "../../src/use-cases/register/undo-recording";
import { openHost } from "../../src/use-cases/open-file";
import { withPivotOrSlicer } from "../hosts/file/pivot-book";
import { cli, dataFile, scratch } from "../support/cli";
import { fileOf, hostOf, taskOn } from "../support/files";
import { resave, testWithLibreOffice } from "../support/libreoffice";
import { rowsOf } from "../support/lists";
import { removalWarnings, typeInto, writeRun } from "../support/typing";
import { linksXml, pack, parts, patch } from "../support/xlsx";
import { ANALYST_CONTENT_TYPES, analystParts } from "../support/xlsx-analyst";

const EXAMPLE = rowsOf("../conformance/report-table-8.csv").map((row) => row.slice(0, 3));
const RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const SETTINGS = { base: "0", percent: "50" };

/** A draw that was kept once, in a workbook whose second sheet, Mine, is the user's. */
let kept: Uint8Array;
beforeAll(async () => {
  const host = await hostOf(fileOf("xlsx", EXAMPLE));
  await typeInto(host, "Mine", { A1: "mine" });
  await writeRun(host, SETTINGS);
  await keepDraw(await taskOn(host), "2009-03-01");
  kept = await host.save();
});

function pathOf(bytes, sheet) {
  const files = parts(bytes);
  const [, id] = new RegExp(`<sheet name="${sheet}"[^>]*r:id="(\\w+)"`).exec(files["xl/workbook.xml"]);
  return `xl/${new RegExp(`Id="${id}"[^>]*Target="([^"]+)"`).exec(files["xl/_rels/workbook.xml.rels"])[1]}`;
}

/** Gives a sheet a note in A2, a conditional format, and a chart of cells on the sheet `charted`. */
function withAnalystsWork(bytes, sheet, charted = sheet) {
  const rename = (text) => text.replace(/(drawing|chart|comments)1\./g, "$199.");
  const files = parts(bytes);
  const path = pathOf(bytes, sheet);
  const linksPath = path.replace(/[^/]+$/, "_rels/$&.rels");
  for (const [name, xml] of Object.entries(analystParts(charted))) files[rename(name)] = rename(xml);
  const types = Object.entries(ANALYST_CONTENT_TYPES).map(
    ([name, type]) => `<Override PartName="/${rename(name)}" ContentType="${type}"/>`,
  );
  files["[Content_Types].xml"] = files["[Content_Types].xml"].replace("</Types>", `${types.join("")}$&`);
  const links = [
    ["drawing", "../drawings/drawing99.xml"],
    ["comments", "../comments99.xml"],
  ].map(([kind, target]) => `<Relationship Id="${kind}" Type="${RELATIONS}/${kind}" Target="${target}"/>`);
  files[linksPath] = (files[linksPath] ?? linksXml([])).replace("</Relationships>", `${links.join("")}$&`);
  const rule =
    '<conditionalFormatting sqref="B2:B50"><cfRule type="expression" priority="1"><formula>B2=1</formula></cfRule></conditionalFormatting>';
  files[path] = files[path]
    .replace("</sheetData>", `$&${rule}`)
    .replace(/<tableParts|<\/worksheet>/, `<drawing xmlns:r="${RELATIONS}" r:id="drawing"/>$&`);
  return pack(files);
}

/** Gives a cell a style that has only this fill. */
function withFill(bytes, sheet, cell, color) {
  const styles = parts(bytes)["xl/styles.xml"].replace(/<dxfs.*/s, "");
  const [fillId, style] = [/<fill>/g, /<xf [^>]*xfId/g].map((entry) => styles.match(entry).length);
  const filled = patch(
    bytes,
    "xl/styles.xml",
    "</fills>",
    `<fill><patternFill patternType="solid"><fgColor ${color}/></patternFill></fill></fills>`,
  );
  const styled = patch(
    filled,
    "xl/styles.xml",
    "</cellXfs>",
    `<xf numFmtId="0" fontId="0" fillId="${fillId}" borderId="0" xfId="0"/></cellXfs>`,
  );
  return patch(styled, pathOf(bytes, sheet), new RegExp(`<c r="${cell}"( s="\\d+")?`), `<c r="${cell}" s="${style}"`);
}

const withMarkup = (bytes, sheet, markup) =>
  patch(bytes, pathOf(bytes, sheet), "</sheetData>", `</sheetData>${markup}`);
const validation = (cells, formula) =>
  `<dataValidations><dataValidation type="list" sqref="${cells}"><formula1>${formula}</formula1></dataValidation></dataValidations>`;

/** What a change asks before it goes on. */
async function askedBy(bytes, change) {
  const asked = [];
  const consents = (losses) => asked.push(...losses.map(({ message }) => message));
  await change({ ...(await taskOn(await openHost(bytes, "book.xlsx"))), consents });
  return asked;
}
const keep = (task) => keepDraw(task, "2030-01-01");

test("keep --undo names a formula on RecordedChanges and a note on Holdings, and needs --overwrite", async () => {
  const host = await openHost(withAnalystsWork(kept, "Holdings"), "book.xlsx");
  await typeInto(host, "Mine", { B2: { formula: "=COUNTA(RecordedChanges[Slot ID])", value: 1 } });
  const before = await host.save();
  const path = scratch("book.xlsx", before);
  const named =
    /Mine!B2 has a formula .* on Holdings.*the note in A2; the conditional format in B2:B50; the chart or picture "Analyst's chart"/s;
  expect(await cli("keep", path, "--undo", "--out", path)).toMatchObject({
    status: 2,
    err: expect.stringMatching(named),
  });
  expect(new Uint8Array(readFileSync(path))).toEqual(before);
  expect(await cli("keep", path, "--undo", "--out", path, "--overwrite")).toMatchObject({
    status: 0,
    err: expect.stringMatching(named),
  });
});

test.each([
  ["a chart", () => withAnalystsWork(kept, "Mine", "Holdings"), "The chart Analyst's chart on Mine"],
  [
    "a validation rule",
    () => withMarkup(kept, "Mine", validation("A1", "Holdings!$A$8:$A$9")),
    "A validation rule on Mine",
  ],
  [
    "a name of one sheet",
    () =>
      patch(
        kept,
        "xl/workbook.xml",
        "</definedNames>",
        '<definedName name="Ids" localSheetId="1">RecordedChanges[Slot ID]</definedName></definedNames>',
      ),
    "The name Ids on Mine",
  ],
])("%s that points at Holdings is named before an undo", async (_, make, subject) => {
  expect(await askedBy(make(), undoRecording)).toEqual([
    `${subject} points at the results on Holdings, which would be removed.`,
  ]);
});

test("a pivot table on RecordedChanges stops an undo, even after a yes", async () => {
  const undo = askedBy(withPivotOrSlicer(kept, { pivotSource: 'name="RecordedChanges"' }), undoRecording);
  await expect(undo).rejects.toThrow("The pivot table ByHour on Mine rests on the results on Holdings");
});

test("a write of totals names the formulas on the sheets and columns that it drops", async () => {
  const host = await hostOf(fileOf("xlsx", EXAMPLE));
  await writeRun(host, SETTINGS);
  await typeInto(host, "Mine", {
    A1: { formula: "=ROWS(LimitedSlots)", value: 1 },
    A2: { formula: "=Carriers!B8", value: 1 },
  });
  await typeInto(host, "Totals", { A1: "Carrier", B1: "Slots", A2: "QA", B2: 30 });
  const path = scratch("book.xlsx", await host.save());
  const { status, err } = await cli("counts", path, "--sheet", "Totals", "--out", path);
  expect([status, err.match(/Mine!A\d has a formula.*on [\w ]+/g)]).toEqual([
    2,
    ["Mine!A1 has a formula that points at the results on Limited slots"],
  ]);
});

test.each([
  ['rgb="FFFFFF00"', true],
  ['theme="5" tint="0.8"', true],
  // We use this colour on other sheets.
  ['rgb="FFFCE4D6"', true],
  ['theme="0"', false],
])("a fill of %s on Limited slots is named before a rewrite: %s", async (color, isNamed) => {
  const message = "What you added to Limited slots would be lost: the fill in B8. To keep it, rename the sheet.";
  expect(await askedBy(withFill(kept, "Limited slots", "B8", color), keep)).toEqual(isNamed ? [message] : []);
});

test("so are merged cells and a validation rule", async () => {
  const bytes = withMarkup(
    kept,
    "Years",
    `<mergeCells><mergeCell ref="T1:U1"/></mergeCells>${validation("T5:T6", '"a,b"')}`,
  );
  expect(await askedBy(bytes, keep)).toEqual([
    expect.stringContaining("the merged cells T1:U1; the validation rule in T5:T6."),
  ]);
});

test("a rewrite keeps a note, a chart and a conditional format, and names the note only if its row changes", async () => {
  const bytes = patch(withAnalystsWork(kept, "Limited slots"), "xl/comments99.xml", '"A2"', '"B9"');
  const host = await openHost(bytes, "book.xlsx");
  await keep(await taskOn(host));
  expect((await removalWarnings(await taskOn(host))).map(({ message }) => message)).toEqual([
    expect.stringMatching(/Limited slots would be lost: the note in B9; the conditional format in B2:B50; the chart/),
  ]);
  await expect(writeRun(host, { ...SETTINGS, percent: "5" })).rejects.toThrow(
    "Your note in B9 on Limited slots would stay where it is",
  );
});

describe("nothing of ours is taken for the user's", () => {
  const extrasNamed = async (bytes) =>
    (await removalWarnings(await taskOn(await openHost(bytes, "book.xlsx")))).filter(
      ({ code }) => code !== "typed-on-ours",
    );
  const folder = dataFile("../fixtures");
  const fixtures = readdirSync(folder, { recursive: true }).filter((name) =>
    /(from-grid|clean-copy|scenarios-and-odds|brief-with-price|sweep)\.xlsx/.test(`${name}`),
  );

  test.each(fixtures)("in %s", async (name) =>
    expect(await extrasNamed(readFileSync(`${folder}/${name}`))).toEqual([]),
  );

  testWithLibreOffice("after LibreOffice has saved the workbook", async () => {
    const resaved = await resave(kept);
    expect([await askedBy(resaved, keep), await askedBy(resaved, undoRecording), await extrasNamed(resaved)]).toEqual([
      [],
      [],
      [],
    ]);
  });
});
