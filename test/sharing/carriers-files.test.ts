import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { selectVerdict } from "../../src/taskpane/store/share";
import { cli, dataFile, scratch } from "../support/cli";
import { edited, hostOf, rowOf, sheetsOf, withCell, written } from "../support/files";
import { resave, testWithLibreOffice } from "../support/libreoffice";
import { paneOn } from "../support/store";

const fixture = (name) => dataFile(`../fixtures/format-1/${name}.xlsx`);
let copy, statement;
beforeAll(async () => {
  const folder = dirname(scratch("any"));
  copy = await written("clean-copy", fixture("checklist-drawn"));
  await cli("statements", fixture("checklist-drawn"), "--out-dir", folder);
  statement = join(folder, readdirSync(folder).sort()[0]);
});

test("a statement opens with the answer, the years, what becomes of the slots, the terms and three steps", async () => {
  const { Statement } = await sheetsOf(statement);
  expect(Statement.slice(0, 2)).toEqual([["Statement for XX"], ["You keep 9 slots; 5 revert"]]);
  expect(rowOf(Statement, "Slots that revert")).toEqual(["Slots that revert", 1, 1, 1, 1, 1]);
  expect(Statement.flat().join(" ")).toMatch(
    /retires or auctions.*A Limited slot reverts.*1\. Open.*2\. Compare.*3\. Choose XX/,
  );
});

test("a statement of this release or the first agrees with the clean copy, and an edited one does not", async () => {
  const check = (path) => cli("verify", copy, "--statement", path);
  const older = [fixture("statement"), dataFile("../fixtures/format-2/statement.xlsx")];
  for (const path of [statement, ...older]) {
    expect(await check(path)).toMatchObject({ status: 0, out: expect.stringContaining("XX's statement agrees") });
    const later = await edited(path, "Statement", (rows) => void (rowOf(rows, "XX7")[path === statement ? 2 : 5] = 4));
    expect(await check(later)).toMatchObject({
      status: 1,
      out: expect.stringMatching(/edited.xlsx, Statement![CF]\d+: This cell is "4"/),
    });
    const otherOption = await edited(path, "Statement", (rows) =>
      rows.map((row) => row.map((it) => it?.replace?.("Option 1.", "Option 2.") ?? it)),
    );
    expect((await check(otherOption)).status).toBe(1);
    const otherSeed = await edited(path, "Statement", (rows) => void (rowOf(rows, "Seed")[1] = "other"));
    expect((await check(otherSeed)).out).toMatch(
      /does not agree with this draw.\nThis statement is from another draw: it has another seed.\n$/,
    );
  }
  expect((await check(await withCell(statement, "Statement", "A2", "You keep 10 slots; 4 revert"))).status).toBe(1);
  expect(await check(copy)).toMatchObject({ status: 2, err: expect.stringContaining("is not a statement") });
});

test.each(["allocate", "verify"])("%s takes neither a statement nor a pick form for an airport", async (command) => {
  expect(await cli(command, statement)).toMatchObject({
    status: 2,
    err: expect.stringContaining("This is XX's statement"),
  });
  expect(await cli(command, fixture("pick-form"))).toMatchObject({
    status: 2,
    err: expect.stringContaining("This is a pick form"),
  });
});

test.each([
  [() => copy, "Share"],
  [() => fixture("clean-copy"), "Share"],
  [() => fixture("from-grid"), "Allocate"],
])("a clean copy, and no other workbook, opens on its verdict (%#)", async (path, tab) => {
  const { now } = await paneOn(await hostOf(path()));
  expect([now().tab, now(selectVerdict)?.status]).toEqual([tab, tab === "Share" ? "verified" : undefined]);
});

testWithLibreOffice("the clean copy's own formulas pass, and each fails when its figure is changed", async () => {
  const recalculated = async (path) => (await sheetsOf(await resave(readFileSync(path)))).Checks;
  const resaved = scratch("resaved.xlsx", await resave(readFileSync(copy)));
  expect((await sheetsOf(resaved)).Checks).toEqual((await sheetsOf(copy)).Checks);
  expect(await cli("verify", resaved)).toMatchObject({ status: 0, out: expect.stringContaining("Checks and What-if") });
  const checks = await recalculated(
    await edited(copy, "Limited slots", (rows) => {
      rowOf(rows, "XX11").splice(2, 4, "0700", 3, "No", 3);
      rowOf(rows, "YY2")[1] = "ZZ";
    }),
  );
  const failing = checks.filter((row) => row.includes("FAIL")).map((row) => [row[0], row.indexOf("FAIL")]);
  expect(failing).toEqual([
    ["All checks", 1],
    ["XX", 5],
    ["YY", 3],
    ["0700-0759", 3],
    ["0900-0959", 3],
  ]);
});
