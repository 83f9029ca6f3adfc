import { readFileSync } from "node:fs";
import { INCOMPLETE } from "../../src/record/run-sheet";
import { openWorkbook } from "../../src/use-cases/open-workbook";
import { acceptProposal } from "../../src/use-cases/picks/advise-on-picks";
import { previewAllocation } from "../../src/use-cases/preview-allocation";
import { readSlotTable } from "../../src/use-cases/read-slots";
import { advanceChecklist } from "../../src/use-cases/share/advance-checklist";
import { verify } from "../../src/use-cases/share/verify";
import { writeResults } from "../../src/use-cases/write-results";
import { dataFile, scratch } from "../support/cli";
import { edited, hostOf, rowOf, sheetsOf, taskOn } from "../support/files";
import { removalWarnings, removeAll } from "../support/typing";
import { buildXlsx } from "../support/xlsx";

// What is ours and what is the user's, when two features meet or things are done in an unusual order.

const settings = { seed: "a", base: "0", percent: "50" };
const NUMBERS = [1, 2, 3, 4, 5, 6, 7, 8];
const LIST = [["Slot ID", "Carrier", "Time"], ...NUMBERS.map((it) => [`K${it}`, "QA", `${9 + it}:00`])];
const TURNAROUNDS = [["Carrier", "STA", "STD"], ...NUMBERS.map((it) => ["QA", `${8 + it}:05`, `${9 + it}:10`])];
const MADE_IDS = { columns: { id: "none" } };

const bookOf = (sheets) =>
  hostOf(
    scratch("book.xlsx", buildXlsx({ sheets: Object.entries(sheets).map(([name, rows]) => ({ name, rows })) as any })),
  );
const after = async (host, sheet, change) => hostOf(await edited(await host.save(), sheet, change));
const statusOf = async (host) => (await verify(await taskOn(host))).status;

async function run(host, answers = {}, changed = {}) {
  const task = await taskOn(host, { answers, settings: { ...settings, ...changed } });
  await writeResults(task, await previewAllocation(task), { audit: false });
  return host;
}

async function propose(host, answers) {
  const task = await taskOn(host, { answers, settings });
  const reading = readSlotTable(task.opened, task.choices);
  await acceptProposal(task, reading, "QA", [reading.slots[0].id]);
}

async function afterRemoval(host) {
  await removeAll(await taskOn(host));
  return sheetsOf(await host.save());
}

test("our cells on one sheet stay ours while picks and results go to another", async () => {
  const sheets = { A: LIST.map((row) => row.slice(1)), B: LIST };
  const host = await run(await bookOf(sheets), { sheet: "A", ...MADE_IDS });
  await propose(host, { sheet: "B" });
  await run(host, { sheet: "A", ...MADE_IDS }, { seed: "b" });
  await run(host, { sheet: "B" });
  expect(await afterRemoval(host)).toEqual(sheets);
});

test("picks on one day's rows stay ours when the ids that we made go to another day", async () => {
  const day = (name) => NUMBERS.map((it) => ["QA", `${9 + it}:00`, name]);
  const sheets = { Slots: [["Carrier", "Time", "Day"], ...day("Monday"), ...day("Tuesday")] };
  const host = await bookOf(sheets);
  await propose(host, { day: "Monday", ...MADE_IDS });
  await run(host, { day: "Tuesday", ...MADE_IDS });
  expect(await afterRemoval(host)).toEqual(sheets);
});

const reversed = ([header, ...rows], change) => [header, ...rows.reverse().map(change)];

test.each([
  [
    "ids are numbers that another column has too, and rows are edited and sorted",
    [["Slot ID", "Carrier", "Time", "Gate"], ...NUMBERS.map((it) => [it, "QA", `${9 + it}:00`, ((it + 2) % 8) + 1])],
    (rows) => reversed(rows, (row) => row.with(2, row[2].replace(":00", ":05"))),
  ],
  [
    "one of our columns is cleared, and rows are edited and sorted",
    LIST,
    (rows) => reversed(rows, (row) => row.with(1, "QB")).map((row) => row.slice(0, 5)),
  ],
  [
    "the ids that we made are cleared, and rows are sorted",
    LIST.map((row) => row.slice(1)),
    (rows) => reversed(rows, (row) => row).map((row) => row.with(2, "")),
  ],
])("nothing of ours outlives a removal after %s", async (_, rows, change) => {
  const width = rows[0].length;
  const host = await after(await run(await bookOf({ Slots: rows }), width === 2 ? MADE_IDS : {}), "Slots", change);
  expect((await afterRemoval(host)).Slots.flatMap((row) => row.slice(width)).filter(Boolean)).toEqual([]);
});

test.each(["0%", '"3"', ";;;", "#"])("results that land in cells with the format %s verify", async (format) => {
  const formatted = LIST.map((row) => [...row, ...Array(3).fill({ value: null, format })]);
  expect(await statusOf(await run(await bookOf({ Slots: formatted })))).toBe("verified");
});

test("a note in our columns on Slot list is named before that sheet goes", async () => {
  const host = await after(await run(await bookOf({ Flights: TURNAROUNDS })), "Slot list", (rows) => {
    rows[2][rows[0].indexOf("Step")] = "ask legal";
  });
  const named = /Slot list would be lost: \w3 \("ask legal"\)\./;
  expect((await removalWarnings(await taskOn(host)))[0].message).toMatch(named);
  await expect(run(await after(host, "Flights", (rows) => rows.slice(0, -1)))).rejects.toThrow(named);
});

test("picks recorded on Slot list follow their ids when it is made again, and are named if their slot is gone", async () => {
  const host = await bookOf({ Flights: TURNAROUNDS });
  await propose(host, {});
  const added = await run(
    await after(host, "Flights", ([header, ...rows]) => [header, ["QA", "6:05", "7:10"], ...rows]),
  );
  const list = (await sheetsOf(await added.save()))["Slot list"];
  expect(list.slice(1, 4).map(([id, , time, , , pick]) => [id, time, pick])).toEqual([
    ["QA_17", "06:05", null],
    ["QA_18", "07:10", null],
    ["QA_1", "09:05", 1],
  ]);
  expect((await openWorkbook(added)).record.pickOrigins).toMatchObject([{ source: "proposal", marked: 1 }]);
  const moved = await after(host, "Flights", (rows) => void (rows[1][1] = "8:06"));
  await expect(run(moved)).rejects.toThrow("The picks recorded for QA_1 would be lost");
});

test("a write that waits for consent has not yet replaced Slot list and its results", async () => {
  let host = await run(await bookOf({ Flights: TURNAROUNDS }));
  host = await after(host, "QUOTA", (rows) => void (rows[6][12] = "ask legal"));
  host = await after(host, "Flights", (rows) => rows.slice(0, -1));
  const before = await sheetsOf(await host.save());
  await expect(run(host)).rejects.toThrow("ask legal");
  expect(await sheetsOf(await host.save())).toEqual(before);

  const task = { ...(await taskOn(host, { settings })), consents: jest.fn(() => true) };
  await writeResults(task, await previewAllocation(task), { audit: false });
  expect([new Set(task.consents.mock.calls.flat(2).map(({ key }) => key)).size, await statusOf(host)]).toEqual([
    1,
    "verified",
  ]);
});

test("a forged result on Slot list fails, though a flight has moved by a minute since", async () => {
  const host = await after(await run(await bookOf({ Flights: TURNAROUNDS })), "Flights", (rows) => {
    rows[1][1] = "9:06";
  });
  const forged = await after(host, "Slot list", (rows) =>
    rows.map((row) => row.map((it) => (it === "Limited" ? "Common" : it))),
  );
  expect([await statusOf(host), await statusOf(forged)]).toEqual(["verified", "results changed"]);
});

test.each([
  ["a write broke off", (host) => after(host, "Run", (rows) => void (rowOf(rows, "Status")[1] = INCOMPLETE))],
  ["the status was typed over", (host) => after(host, "Run", (rows) => void (rowOf(rows, "Status")[1] = "Approved"))],
  [
    "the sheet was hidden",
    (host) => ({
      read: async () => {
        const workbook = await host.read();
        return {
          ...workbook,
          sheets: workbook.sheets.map((it) => ({ ...it, hidden: it.hidden || it.name === "QUOTA" })),
        };
      },
    }),
  ],
])("a note on our sheet is named even after %s", async (_, change) => {
  const host = await after(await run(await bookOf({ Slots: LIST })), "QUOTA", (rows) => void (rows[6][12] = "mine"));
  await expect(run(await change(host))).rejects.toThrow('QUOTA would be lost: M7 ("mine").');
});

test("a setting that is cleared on Run, or given another setting's value, is no loss", async () => {
  const host = await after(await run(await bookOf({ Slots: LIST })), "Run", (rows) => {
    rowOf(rows, "Cap")[1] = "50";
    rowOf(rows, "Seed")[1] = "";
  });
  expect(await statusOf(await run(host))).toBe("verified");
});

test("a note on the Checklist of format 1 is named, though there is no run yet", async () => {
  const fixture = readFileSync(dataFile("../fixtures/format-1/checklist-collecting.xlsx"));
  const host = await hostOf(await edited(fixture, "Checklist", (rows) => void (rows[4][6] = "sent by post")));
  await expect(advanceChecklist(await taskOn(host), { to: "go back" })).rejects.toThrow('lost: G5 ("sent by post").');
});

test("writing again mends a Checklist that has lost a line", async () => {
  const drawn = await hostOf(dataFile("../fixtures/format-1/checklist-drawn.xlsx"));
  const again = async (host) => {
    const { opened } = await taskOn(host);
    const task = await taskOn(host, { settings: opened.run.settings });
    await writeResults(task, await previewAllocation(task), { audit: false });
    return host;
  };
  const host = await after(await again(drawn), "Checklist", (rows) => rows.slice(0, -1));
  expect([await statusOf(host), await statusOf(await again(host))]).toEqual(["results changed", "verified"]);
});
