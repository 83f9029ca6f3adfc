// A sheet's charts, links, place and printed pages.
import { join } from "node:path";
import { FileHost } from "../../../src/hosts/file/file-host";
import type { WriteSheet } from "../../../src/spreadsheet/plan";
import { openHost } from "../../../src/use-cases/open-file";
import { applied, quota, read, SHEET, slotBook, WORKBOOK } from "../../support/file-host";
import { hostOf } from "../../support/files";
import { resave, testWithLibreOffice } from "../../support/libreoffice";
import { schemaErrors } from "../../support/validate";
import { changedParts, parts, patch } from "../../support/xlsx";

const OURS = "xl/worksheets/sheet2.xml";
const [chart] = quota().charts;
const chartNames = (bytes: Uint8Array) => parts(bytes)["xl/drawings/drawing1.xml"].match(/(?<= name=")[^"]+/g);
const sheetNames = async (bytes: Uint8Array) => (await read(bytes)).sheets.map(({ name }) => name);

const EVERYTHING: Partial<WriteSheet> = {
  charts: [chart, { ...chart, title: "Second" }],
  pageHeader: "2008 <R&D>",
  pageFooter: "Drawn today",
  printArea: { top: 0, left: 0, bottom: 4, right: 2 },
  pageBreaks: [4, 0, 2, 4],
  keyColumnsRepeat: 2,
  rows: [...quota().rows, [{ value: "The list", link: "Slots", style: "link" }]],
};

test("gives the header, footer, margins, print area, breaks, repeated columns and links", async () => {
  const saved = await applied(slotBook(), [quota(EVERYTHING)]);
  const files = parts(saved);
  expect(await schemaErrors(saved)).toEqual([]);
  for (const markup of [
    "<oddHeader>&amp;L&amp;8 2008 &lt;R&amp;&amp;D&gt;<",
    "<oddFooter>&amp;L&amp;8Drawn today&amp;R&amp;8&amp;A, page &amp;P of &amp;N<",
    '<pageMargins left="0.5" right="0.5" top="0.625" bottom="0.625"',
    `<hyperlinks><hyperlink ref="A6" location="'Slots'!A1"/></hyperlinks>`,
  ]) {
    expect(files[OURS]).toContain(markup);
  }
  expect(files[OURS].match(/(?<=<brk id=")\d+/g)).toEqual(["2", "4"]);
  expect(files[WORKBOOK]).toContain(`"_xlnm.Print_Area" localSheetId="1">'QUOTA'!$A$1:$C$5<`);
  expect(files[WORKBOOK]).toContain(`"_xlnm.Print_Titles" localSheetId="1">'QUOTA'!$A:$B,'QUOTA'!$2:$2<`);
  expect((await read(saved)).sheets[1].rows[5]).toEqual([{ value: "The list" }]);
  expect(await applied(saved, [quota(EVERYTHING)])).toEqual(saved);
});

test("a rewrite without them leaves none, and nor does deleting the sheet", async () => {
  const written = await applied(slotBook(), [quota(EVERYTHING)]);
  const plain = await applied(written, [quota()]);
  expect(JSON.stringify(parts(plain))).not.toMatch(/oddHeader|Drawn|Print_Area|rowBreaks|\$A:\$B|hyperlink|Second/);
  expect(await schemaErrors(plain)).toEqual([]);
  const deleted = await applied(written, [{ kind: "deleteSheet", name: "QUOTA", marker: "Our_Quota" }]);
  expect(changedParts(slotBook(), deleted)).toEqual(["xl/styles.xml"]);
});

test("a link in a row of the user's cells stays", async () => {
  const links = '<hyperlinks><hyperlink ref="A1" location="A9"/><hyperlink ref="A2" location="A9"/></hyperlinks>';
  const book = patch(slotBook({ name: "QUOTA" }), SHEET, "</sheetData>", `</sheetData>${links}`);
  const saved = await applied(book, [quota({ rows: [[{ value: "ours" }], [{ value: "A1", kept: true }]] })]);
  expect(parts(saved)[SHEET].match(/(?<=<hyperlink ref=")\w+/g)).toEqual(["A2"]);
});

describe("charts", () => {
  test("come and go in any number, beside the user's", async () => {
    let bytes = slotBook({ name: "QUOTA" }, { analyst: true });
    const ours = ["Slot Allocator chart", "Slot Allocator chart 2", "Slot Allocator chart 3"];
    for (const count of [1, 3, 2, 0]) {
      bytes = await applied(bytes, [quota({ charts: Array(count).fill(chart) })]);
      expect(chartNames(bytes)).toEqual(["Analyst's chart", ...ours.slice(0, count)]);
      expect(Object.keys(parts(bytes)).filter((path) => /charts\/chart\d+\.xml$/.test(path))).toHaveLength(count + 1);
    }
    expect(await schemaErrors(bytes)).toEqual([]);
  });

  test.each(["format-1", "format-2"])("replace that of %s", async (format) => {
    const host = await hostOf(join(__dirname, `../../fixtures/${format}/from-table.xlsx`));
    await host.apply({ steps: [quota({ charts: [chart, chart] })] });
    expect(chartNames(await host.save())).toEqual(["Slot Allocator chart", "Slot Allocator chart 2"]);
  });
});

describe("a sheet that is to stand before another", () => {
  const summary = (before: string) => quota({ name: "Summary", marker: "Our_Summary", before });

  test("leaves the later sheets their names, and the workbook on the sheet that it showed", async () => {
    const written = await applied(slotBook(), { steps: [quota(EVERYTHING)], show: "QUOTA" });
    const saved = await applied(written, [summary("quota")]);
    expect(await sheetNames(saved)).toEqual(["Slots", "Summary", "QUOTA"]);
    expect(parts(saved)[WORKBOOK].match(/activeTab="\d"|localSheetId="\d">'\w+/g)).toEqual([
      'activeTab="2"',
      `localSheetId="2">'QUOTA`,
      `localSheetId="2">'QUOTA`,
      `localSheetId="1">'Summary`,
    ]);
    expect(await schemaErrors(saved)).toEqual([]);
    expect(parts(await applied(slotBook(), [summary("Slots")]))[WORKBOOK]).toContain('activeTab="1"');
  });

  test("goes last if there is no such sheet, and is not moved once it exists", async () => {
    const saved = await applied(slotBook(), [summary("Gone"), summary("Slots")]);
    expect(await sheetNames(saved)).toEqual(["Slots", "Summary"]);
  });
});

testWithLibreOffice("what LibreOffice has saved still has its link, and can be rewritten", async () => {
  const copy = await resave(await applied(slotBook(), [quota(EVERYTHING)]));
  const { links } = await (await openHost(copy, "")).looks("QUOTA");
  expect(links[5][0]).toEqual({ sheet: "Slots", row: 0, column: 0 });
  const plain = await applied(copy, [quota()]);
  expect(JSON.stringify(parts(plain))).not.toMatch(/Print_Area|rowBreaks|<hyperlink|Second/);
});

testWithLibreOffice("LibreOffice breaks the pages of a wide sheet where it is told, one page wide", async () => {
  const rows = Array.from({ length: 6 }, (_, row) => Array.from({ length: 12 }, () => ({ value: row })));
  const host = FileHost.blank();
  const widths = Array(12).fill(15);
  await host.apply({ steps: [{ kind: "writeSheet", name: "Wide", rows, widths, pageBreaks: [2, 4] }] });
  const printed = Buffer.from(await resave(await host.save(), "pdf"));
  expect(printed.toString("latin1").match(/\/Type\s*\/Page\b/g)).toHaveLength(3);
});
