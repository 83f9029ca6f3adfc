// After a draw, every command reads the list in the same way, and a made id stays with its flight.
import { readFileSync } from "node:fs";
import { openWorkbook } from "../../src/use-cases/open-workbook";
import { saveScenario } from "../../src/use-cases/what-if/save-scenario";
import { writePage } from "../../src/use-cases/write-pages";
import { cli, cliAsking, dataFile, scratch } from "../support/cli";
import { allocated, edited, fileOf, hostOf, sheetsOf, taskOn, withCell, written } from "../support/files";
import { caseFile, table } from "../support/reading";
import { patch } from "../support/xlsx";

const ALL_LIMITED = ["--base", "0", "--percent", "50"];
const drawnOn = (text, ...flags) => allocated(fileOf("xlsx", table(text)), ...ALL_LIMITED, ...flags);
const kept = (path, on = "2009-03-01") => written("keep", path, "--on", on);

/** Every command that works on the draw must stop, and name the same cause. */
async function expectAllToStop(path, cause) {
  const runs = [
    await cliAsking("verify", path),
    await cliAsking("changes", path),
    await cliAsking("keep", path, "--out", scratch("kept.xlsx")),
    await cliAsking("statements", path, "--out-dir", scratch("statements")),
  ];
  expect(runs.map(({ status }) => status)).toEqual([1, 2, 2, 1]);
  for (const { out, err } of runs) expect(out + err).toMatch(cause);
}

describe("what is new since the draw stops every command", () => {
  const list = (header, ...values) =>
    `Slot ID,Carrier,Time,${header}` +
    ["QA", "QA", "QA", "RB", "RB", "RB"]
      .map((carrier, index) => `|S${index},${carrier},${index + 7}:00,${values[index % values.length]}`)
      .join("");

  const withNewColumn = (path, header, ...values) =>
    edited(path, "Slots", (rows) =>
      rows.forEach((row, index) => (row[7] = index === 0 ? header : values[index % values.length])),
    );

  test("a status that says that a row does not count", async () => {
    const drawn = await drawnOn(list("Status", "Active"));
    await expectAllToStop(await withCell(drawn, "Slots", "D3", "Withdrawn"), /"Withdrawn" is in 1 row/);
  });

  test("a mapped column that is renamed", async () => {
    const drawn = await drawnOn(list("Status", "Active", "Active", "Vacant"));
    await expectAllToStop(await withCell(drawn, "Slots", "D1", "Remark"), /"Status", which held the status, is gone/);
  });

  test("a new column that would have had a role", async () => {
    const drawn = await drawnOn(list("Gate", "C1", "C2"));
    await expectAllToStop(await withNewColumn(drawn, "AM/PM", "AM", "PM"), /"AM\/PM" was not used/);
  });

  test("a new value in a column that was accepted", async () => {
    const drawn = await drawnOn(list("Outcome", "Confirmed", "Historic"));
    const grown = await edited(drawn, "Slots", (rows) => [...rows, ["S9", "QA", "15:00", "Denied"]]);
    await expectAllToStop(grown, /Denied/);
  });

  test("a change both to a table of counts and to its list", async () => {
    const drawn = await drawnOn("Carrier,Time,Slots|QA,7:00,2|QA,8:00,2|RB,9:00,2");
    const both = await withCell(await withCell(drawn, "Slot list", "B2", "RB"), "Slots", "C3", 3);
    await expectAllToStop(both, /both have been changed since/);
  });

  test("but not a harmless new column", async () => {
    const drawn = await drawnOn(list("Gate", "C1", "C2"));
    expect((await cliAsking("verify", await withNewColumn(drawn, "Wifi", "Y", "N"))).status).toBe(0);
  });
});

test("a row that was left out for its strike is a change once the strike is gone", async () => {
  const drawn = scratch("drawn.xlsx");
  await cliAsking("allocate", caseFile("struck-through.xlsx"), "--leave-out", "struck-through", "--out", drawn);
  expect((await cli("verify", drawn)).status).toBe(0);
  const unstruck = patch(readFileSync(drawn), "xl/styles.xml", /<strike[^>]*>/g, "");
  expect(await cli("verify", scratch("book.xlsx", unstruck))).toMatchObject({
    status: 1,
    out: expect.stringContaining("was not in the run"),
  });
});

test("a row with no id that was left out for its note stays out when the note is edited", async () => {
  const rows = table("Carrier,Time,Note|QA,7:00,|QA,8:00,withdrawn|RB,9:00,|RB,10:00,");
  const drawn = scratch("drawn.xlsx");
  await cliAsking("allocate", fileOf("xlsx", rows), "--leave-out", "column-unused", "--out", drawn);
  expect((await cliAsking("verify", await withCell(drawn, "Slots", "C3", "withdrawn on 3 May"))).status).toBe(0);
});

describe("made ids", () => {
  const FLIGHTS = "Carrier,Flight,Time|QA,1,7:00|QA,2,7:10|QA,3,8:00|RB,4,9:00|RB,5,9:10";
  const changesIn = async (path, ...flags) => (await cliAsking("changes", path, ...flags)).out.split("\n\n")[0];

  test("a fresh export over a kept draw is matched, after a question", async () => {
    const flags = ["--day", "2008-04-17", "--hours", "0600-2159"];
    const draw = await kept(await allocated(dataFile("bts-lga-2008-04.csv"), ...flags));
    const pasted = await edited(draw, "bts-lga-2008-04", ([header, ...rows]) => {
      const ours = header.indexOf("Slot ID");
      const gone = rows.find((row) => row[ours] === "DL_1");
      return [header, ...rows.filter((row) => row !== gone).map((row) => row.slice(0, ours))];
    });
    await expectAllToStop(pasted, /737 rows match one. That leaves 0 new slots, and 1 removed/);
    expect(await changesIn(pasted, "--accept", "ids-missing")).toMatch(/^Not recorded yet: 1 slot was removed.\nDL_1,/);
  });

  describe.each([
    ["with flights", "Carrier,Flight,Time|QA,1,7:00|QA,2,7:10|QA,3,8:00|RB,4,9:00|RB,5,10:00|RB,6,11:00", 3],
    ["without flights", "Carrier,Time|QA,7:00|QA,7:10|QA,8:00|RB,9:00|RB,10:00|RB,11:00", 2],
  ])("rows %s that move while their ids stay", (_, list, width) => {
    const reversed = (path) =>
      edited(path, "Slots", ([header, ...rows]) => [
        header,
        ...rows.map((row, index) => [...rows.at(-1 - index).slice(0, width), ...row.slice(width)]),
      ]);
    const rowsIn = async (path) => (await sheetsOf(path)).Slots.map(String).sort();

    test("are a question, and get their ids and results back", async () => {
      const drawn = await drawnOn(list);
      const moved = await reversed(drawn);
      await expectAllToStop(moved, /Row 2 \(RB.* 1100\) was RB_3, and now has the id QA_1/);
      const mended = await written("keep", moved, "--leave-out", "ids-moved");
      expect(await rowsIn(mended)).toEqual(await rowsIn(drawn));
      expect((await cliAsking("verify", mended)).status).toBe(0);
    });

    test("are not asked about again once the ids are said to be right", async () => {
      const swapped = await edited(await drawnOn(list), "Slots", (rows) => {
        const order = [0, 2, 1, 3, 5, 6, 4];
        return rows.map((row, index) => [...rows[order[index]].slice(0, width), ...row.slice(width)]);
      });
      expect((await cliAsking("verify", await kept(swapped))).status).toBe(0);
    });
  });

  test("a swap between two carriers is no question", async () => {
    const drawn = await drawnOn("Carrier,Time|QA,7:00|RB,7:00|RB,9:00");
    const swapped = await withCell(await withCell(drawn, "Slots", "A2", "RB"), "Slots", "A3", "QA");
    expect(await changesIn(swapped)).toMatch(/^Not recorded yet: 2 slots changed hands/);
  });

  test("a copy that is left out as a repeat loses the results that were copied with it", async () => {
    const copied = await edited(await drawnOn(FLIGHTS), "Slots", (rows) => [
      ...rows,
      rows.find((row) => row.includes("Limited")),
    ]);
    const mended = await written("keep", copied, "--leave-out", "repeated-flights", "--overwrite");
    expect((await sheetsOf(mended)).Slots.at(-1)).not.toContain("Limited");
    expect((await cliAsking("verify", mended)).status).toBe(0);
  });

  test("a copy above its original does not take the original's id", async () => {
    const copied = await edited(await drawnOn(FLIGHTS), "Slots", (rows) =>
      rows.toSpliced(1, 0, rows[1].with(1, 9).with(2, "12:00")),
    );
    expect(await changesIn(copied)).toBe("Not recorded yet: 1 slot was added.\nQA_4 was added for QA at 1200.");
  });

  test("a traded row keeps its id when it is copied for its first holder", async () => {
    const traded = await kept(await withCell(await drawnOn(FLIGHTS), "Slots", "A2", "RB"));
    const copied = await edited(traded, "Slots", (rows) => rows.toSpliced(1, 0, rows[1].with(0, "QA")));
    expect(await changesIn(copied)).toBe("Not recorded yet: 1 slot was added.\nQA_4 was added for QA at 0700.");
  });

  test("rows that share an id, and that the record does not tell apart, are a question", async () => {
    const copied = await edited(await drawnOn("Carrier,Time|QA,7:00|QA,8:00|RB,9:00"), "Slots", (rows) => [
      ...rows,
      rows[1],
    ]);
    await expectAllToStop(copied, /QA_1 is in rows 2 and 5/);
  });

  test("a turnaround that is retimed, kept, restored and undone verifies", async () => {
    const drawn = await drawnOn("Airline,STA,STD|QA,7:00,7:40|QA,9:00,9:40|RB,11:00,11:40");
    const retimed = await kept(await withCell(await withCell(drawn, "Slots", "B2", "13:00"), "Slots", "C2", "13:40"));
    const restored = await withCell(await withCell(retimed, "Slots", "B2", "7:00"), "Slots", "C2", "7:40");
    const undone = await written("keep", restored, "--undo");
    expect((await cliAsking("verify", undone)).status).toBe(0);
    expect((await sheetsOf(undone))["Slot list"]).toEqual((await sheetsOf(drawn))["Slot list"]);
  });

  test.each([
    ["the odds", (task) => writePage(task, "odds", { runs: "100" })],
    ["a scenario's picks", (task) => saveScenario(task, "Mine", [{ kind: "picks", carrier: "QA", ids: ["QA_2"] }])],
  ])("they stand beside their rows before %s name them", async (_, write) => {
    const host = await hostOf(fileOf("xlsx", table(FLIGHTS)));
    await write(await taskOn(host, { settings: { seed: "s", base: "0", percent: "60" } }));
    const [list] = (await openWorkbook(host)).workbook.sheets;
    expect(list.rows.map((row) => row[3].value)).toEqual(["Slot ID", "QA_1", "QA_2", "QA_3", "RB_1", "RB_2"]);
  });
});
