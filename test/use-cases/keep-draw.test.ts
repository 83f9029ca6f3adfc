// The worked figures come from an independent program.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { editFile } from "../../src/hosts/file/edit/edit";
import { editAndRefresh } from "../../src/taskpane/browser/edit-and-refresh";
import { cli, cliAsking, cliJson, dataFile, scratch } from "../support/cli";
import { allocated, edited, hostOf, rowOf, sheetsOf, withCell, written } from "../support/files";
import { resave, testWithLibreOffice } from "../support/libreoffice";
import { SYNTHETIC } from "../support/lists";
import { tableRows, valuesOn } from "../support/typing";
import { schemaErrors } from "../support/validate";
import { WORKED, WORKED_CARRIERS } from "../support/worked-holdings";

const SHEET = "lga-synthetic";
const changed = (path, change) => edited(path, SHEET, (rows) => void change(rows, (id) => rowOf(rows, id)));
const kept = (path, on) => written("keep", path, "--on", on);
const statusOf = async (path) => (await cli("verify", path)).status;

let [drawn, firstEdit, first, second]: string[] = [];
beforeAll(async () => {
  drawn = await allocated(dataFile(SYNTHETIC), "--effective-date", "2008-12-09");
  firstEdit = await changed(drawn, (_, slot) => {
    slot("DL_2")[1] = slot("DL_4")[1] = "B6";
    slot("DL_5")[2] = "07:30";
  });
  first = await kept(firstEdit, "2009-03-01");
  const secondEdit = await changed(first, (rows, slot) => {
    slot("DL_1")[1] = "WN";
    slot("US_3")[2] = "08:00";
    rows.push(["WN_new", "WN", "12:00"]);
  });
  second = await kept(secondEdit, "2010-01-15");
});

test("keeping offers no answer that would change the draw's settings, and is not settled by one", async () => {
  const path = await changed(drawn, (_, slot) => void (slot("AA_1")[1] = "Delta"));
  const { status, err } = await cliAsking("keep", path, "--on", "2009-03-01", "--group", "DL=DELTA", "--out", path);
  expect([status, err.match(/^ {2}--\S+/gm)]).toEqual([2, ["  --accept"]]);
  expect(err).toContain("mend its cells");
});

test("changes lists what is not recorded, and what a new draw would do", async () => {
  const { changes, redraw } = await cliJson("changes", firstEdit);
  expect(changes).toEqual([
    { id: "DL_2", before: { carrier: "DL", window: "0600" }, after: { carrier: "B6", window: "0600" } },
    { id: "DL_4", before: { carrier: "DL", window: "0600" }, after: { carrier: "B6", window: "0600" } },
    { id: "DL_5", before: { carrier: "DL", window: "0600" }, after: { carrier: "DL", window: "0730" } },
  ]);
  expect([redraw.freed.length, redraw.taken.length, redraw.otherYear.length]).toEqual([36, 36, 4]);
  expect((await cli("allocate", firstEdit)).err).toContain(
    "36 slots stop being Limited, 36 others become so, and 4 change year. What has changed: the list (2 slots changed hands and 1 was retimed).",
  );
  expect(await cliJson("changes", firstEdit, "--picks", "required")).toEqual({ changes, redraw: null });
  expect([await statusOf(firstEdit), (await cli("holdings", firstEdit, "--on", "2011-03-01")).status]).toEqual([1, 1]);
});

test.each(Object.entries(WORKED))("the holdings on %s", async (on, expected) => {
  const { carriers, slots } = await cliJson("holdings", second, "--on", on);
  const figures = WORKED_CARRIERS.map((name) => carriers.find(({ carrier }) => carrier === name)).map((it) => [
    it.held,
    it.limited,
    it.reverted,
  ]);
  expect(figures.join(" ")).toBe(expected);
  const ofDl = slots.filter(({ carrier }) => carrier === "DL");
  expect([ofDl.length, ofDl.filter(({ revertsOn }) => revertsOn).length]).toEqual(figures[0].slice(0, 2));
});

const onSheet = (rows) => WORKED_CARRIERS.map((name) => rowOf(rows, name).slice(1, 4)).join(" ");

test("the Holdings sheet follows its date, which Verify ignores and a later recording keeps", async () => {
  const host = await hostOf(second);
  for (const [text, expected] of Object.entries(WORKED)) {
    await editAndRefresh(host, { kind: "type", sheet: "Holdings", row: 2, column: 1, text });
    expect(onSheet(await valuesOn(host, "Holdings"))).toBe(expected);
  }
  await editAndRefresh(host, { kind: "type", sheet: "Holdings", row: 2, column: 1, text: "2011-03-01" });
  const again = await kept(scratch("a.xlsx", await host.save()), "2010-02-01");
  const { Holdings } = await sheetsOf(again);
  expect([
    await statusOf(again),
    onSheet(Holdings),
    rowOf(Holdings, "Next reversion")[1],
    rowOf(Holdings, "DL")[4],
  ]).toEqual([0, WORKED["2011-03-01"], "2011-12-09", 4]);
  expect((await tableRows(await hostOf(again), "RecordedChanges")).length).toBe(7);
  expect(await schemaErrors(readFileSync(again))).toEqual([]);
  expect(await statusOf(await withCell(again, "Holdings", "J8", "UA"))).toBe(1);
});

testWithLibreOffice("its formulas give the engine's figures, and the workbook still verifies", async () => {
  for (const on of ["2008-12-09", "2011-03-01"]) {
    const host = await hostOf(second);
    await editFile(host, { kind: "type", sheet: "Holdings", row: 2, column: 1, text: on });
    const saved = scratch("a.xlsx", await resave(await host.save()));
    expect([onSheet((await sheetsOf(saved)).Holdings), (await cli("verify", saved)).out]).toEqual([
      WORKED[on],
      expect.stringMatching(/^Verified/),
    ]);
    expect((await cli("keep", saved, "--out", saved)).status).toBe(0);
  }
});

test("results follow the id, the fingerprints stay, and the last recording can be taken back", async () => {
  const rows = (await sheetsOf(second))[SHEET];
  expect([rowOf(rows, "DL_2").slice(1), rowOf(rows, "WN_new").slice(3)]).toEqual([
    ["B6", "06:00", "Limited", expect.any(Number), 4],
    ["Added"],
  ]);
  const published = async (path) => (await cli("verify", path)).out.split("\n").slice(0, 7);
  expect(await published(second)).toEqual(await published(drawn));

  const undone = await written("keep", second, "--undo");
  expect((await cliJson("changes", undone)).changes.map(({ id }) => id)).toEqual(["DL_1", "US_3", "WN_new"]);
  expect(rowOf((await sheetsOf(undone))[SHEET], "WN_new")).toEqual(["WN_new", "WN", "12:00"]);
  const bare = await written("keep", undone, "--undo");
  expect(await sheetsOf(bare)).not.toHaveProperty("Holdings");
  expect((await cli("keep", bare, "--undo", "--out", bare)).status).toBe(2);
});

test("bad input records nothing, and a kept draw is replaced only after a yes", async () => {
  const repeated = await changed(first, (_, slot) => (slot("DL_6")[0] = "DL_7"));
  const totals = await written("counts", dataFile("lga-holders-2025.csv"));
  for (const [path, on, message] of [
    [first, "2009-02-28", "before the last recording"],
    [first, "2009-02-30", "is not a date"],
    [repeated, "2010-01-01", "is also in"],
    [totals, "2010-01-01", "totals alone"],
  ]) {
    const before = readFileSync(path);
    expect(await cli("keep", path, "--on", on, "--out", path)).toMatchObject({
      status: 2,
      err: expect.stringContaining(message),
    });
    expect(readFileSync(path).equals(before)).toBe(true);
  }
  const path = scratch("a.xlsx", readFileSync(first));
  expect(await cli("allocate", path, "--out", path)).toMatchObject({
    status: 2,
    err: expect.stringMatching(/was kept.*3 recorded changes.*--overwrite/s),
  });
  expect((await cli("allocate", path, "--out", path, "--overwrite")).status).toBe(0);
  expect([await statusOf(path), "Holdings" in (await sheetsOf(path))]).toEqual([0, false]);
});

test("statements and the clean copy follow, also for a carrier that came in later", async () => {
  const third = await kept(await changed(second, (_, slot) => (slot("DL_6")[1] = "NEW")), "2010-02-01");
  const [copy, folder] = [await written("clean-copy", third), scratch("statements")];
  await cli("statements", third, "--out-dir", folder);
  expect(await cliJson("holdings", copy, "--on", "2011-03-01")).toEqual(
    await cliJson("holdings", third, "--on", "2011-03-01"),
  );
  for (const name of ["B6", "DL", "NEW"])
    expect((await cli("verify", copy, "--statement", join(folder, `${name}.xlsx`))).status).toBe(0);

  const b6 = (await sheetsOf(join(folder, "B6.xlsx"))).Statement;
  expect(b6).toContainEqual(["2009-03-01", "DL_2", "DL", "B6", "0600", "0600"]);
  expect(rowOf(b6, "DL_2").slice(0, 4)).toEqual(["DL_2", "0600", 4, "2012-12-09"]);
  expect(JSON.stringify(b6)).not.toMatch(/US_3|DL_5"|WN_new/);
  expect((await cli("verify", second, "--statement", join(folder, "B6.xlsx"))).out).toContain(
    "the same draw at another time",
  );
});

test("a draw of format 2 with no effective date can be kept, and given one", async () => {
  const old = dataFile("../fixtures/format-2/full-size.xlsx");
  const path = await kept(await changed(old, (_, slot) => (slot("DL_2")[1] = "B6")), "2009-03-01");
  expect(await cli("holdings", path, "--on", "2013-01-01")).toMatchObject({
    status: 2,
    err: expect.stringContaining("--effective-date"),
  });
  const given = await cliJson("holdings", path, "--on", "2013-01-01", "--effective-date", "2008-12-09");
  expect(given.carriers).toContainEqual({ carrier: "B6", held: 16, limited: 0, reverted: 1 });
  expect(
    await cliJson("holdings", await written("keep", path, "--effective-date", "2008-12-09"), "--on", "2013-01-01"),
  ).toEqual(given);
});
