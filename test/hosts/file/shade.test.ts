import { join } from "node:path";
import { FileHost } from "../../../src/hosts/file/file-host";
import { dataFile } from "../../support/cli";
import { applied, category, removalOf, SHEET, slotBook } from "../../support/file-host";
import { hostOf, taskOn } from "../../support/files";
import { resave, testWithLibreOffice } from "../../support/libreoffice";
import { removeAll, writeRun } from "../../support/typing";
import { schemaErrors } from "../../support/validate";
import { parts, patch } from "../../support/xlsx";

const fixture = (name: string) => join(__dirname, `../../fixtures/${name}.xlsx`);
const rules = (bytes: Uint8Array) =>
  [...parts(bytes)[SHEET].matchAll(/<conditionalFormatting sqref="(.*?)".*?<formula>(.*?)</g)].map(
    ([, cells, formula]) => `${cells} ${formula.replaceAll("&quot;", '"')}`,
  );

/** How many cells of the first sheet have each fill of their own. */
async function fills(host: FileHost) {
  const { styles } = await host.looks((await host.read()).sheets[0].name);
  const counts = {};
  for (const style of styles.flat()) if (style.fill) counts[style.fill] = (counts[style.fill] ?? 0) + 1;
  return counts;
}

test("the shade is one rule, which costs no fill of the user's and goes with the results", async () => {
  const host = await hostOf(dataFile("cases/own-fill.xlsx"));
  const [before, knownErrors] = [await fills(host), await schemaErrors(await host.save())];
  expect(before).toEqual({ "00FF00": 346 * 6 });
  for (const seed of ["a", "b"]) {
    await writeRun(host, { seed });
    expect([await fills(host), rules(await host.save())]).toEqual([before, ['D2:D347 "Limited"']]);
  }
  expect((await host.looks("Sheet")).shaded).toEqual([{ top: 1, left: 3, bottom: 346, right: 3 }]);
  expect(await schemaErrors(await host.save())).toEqual(knownErrors);
  await removeAll(await taskOn(host));
  expect([await fills(host), rules(await host.save())]).toEqual([before, []]);
});

describe("an earlier release's workbook", () => {
  test.each(["format-1/full-size", "format-2/full-size"])("%s has only the rule after a write", async (name) => {
    const host = await hostOf(fixture(name));
    await writeRun(host, { seed: "other" }, { consents: () => true });
    expect([(await fills(host))["F8CBAD"], rules(await host.save()).length]).toEqual([undefined, 1]);
  });

  test("loses its shaded cells with the results", async () => {
    const host = await hostOf(fixture("format-2/full-size"));
    expect((await fills(host))["F8CBAD"]).toBeGreaterThan(90);
    await removeAll(await taskOn(host));
    expect((await fills(host))["F8CBAD"]).toBeUndefined();
  });

  test("keeps any other fill, and that colour where the cell did not say Limited", async () => {
    const cells = [
      { value: "Category" },
      { value: "Limited", style: "heat2" },
      { value: "Limited", style: "heat1" },
      { value: "Common", style: "heat2" },
    ] as const;
    const host = FileHost.blank();
    await host.apply({ steps: [{ kind: "writeSheet", name: "Slots", rows: cells.map((it) => [it]), widths: [] }] });
    await host.apply({ steps: [category({ column: 0, clearsShadeFill: true })] });
    const { styles } = await host.looks("Slots");
    expect([1, 2, 3].map((row) => styles[row][0].fill)).toEqual([undefined, "FDE9D9", "F8CBAD"]);
  });
});

test("the user's own rules come first, and outlive ours, also one for Limited", async () => {
  const rule = '<cfRule type="cellIs" priority="4" operator="equal"><formula>"Limited"</formula></cfRule>';
  const theirs = `<conditionalFormatting sqref="D1:D9">${rule}</conditionalFormatting>`;
  const written = await applied(patch(slotBook(), SHEET, "</sheetData>", `</sheetData>${theirs}`), [category()]);
  expect(parts(written)[SHEET].match(/priority="\d+"/g)).toEqual(['priority="4"', 'priority="5"']);
  expect(rules(await applied(written, removalOf(category())))).toEqual(['D1:D9 "Limited"']);
});

testWithLibreOffice("the rule is still known for ours after LibreOffice has saved it", async () => {
  const copy = await resave(await applied(slotBook(), [category()]));
  expect(rules(await applied(copy, [category()]))).toEqual(['D2:D4 "Limited"']);
  expect(rules(await applied(copy, removalOf(category())))).toEqual([]);
});
