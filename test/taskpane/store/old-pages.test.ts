import { findSheet } from "../../../src/spreadsheet/cells";
import { makeBrief } from "../../../src/taskpane/store/brief";
import { chooseCase, REAL } from "../../../src/taskpane/store/chosen-case";
import { writeOdds } from "../../../src/taskpane/store/odds";
import { refreshOldPages, selectOldPages } from "../../../src/taskpane/store/old-pages";
import { editAssumptions, editSettings } from "../../../src/taskpane/store/subject";
import { makeChange, storeScenario } from "../../../src/taskpane/store/what-if";
import { compareOnOnePage, writeSweep } from "../../../src/taskpane/store/what-if-runs";
import { readAgain } from "../../../src/taskpane/store/workbook";
import { dataFile } from "../../support/cli";
import { hostOf, rowOf } from "../../support/files";
import { allocateAndWrite, paneOn } from "../../support/store";
import { valuesOn } from "../../support/typing";

const LIST = [
  ["Slot ID", "Carrier", "Time", "Value"],
  ...Array.from({ length: 90 }, (_, at) => [`S${at}`, at % 3 ? "XX" : "YY", `${6 + (at % 12)}:00`, 500 + at]),
];
const ALL = ["Brief", "Odds", "Carrier odds", "Comparison"];

async function paneWithPages() {
  const pane = await paneOn(LIST);
  const { store, host } = pane;
  store.setState({ carrier: "YY" });
  makeChange(store, { kind: "held", carrier: "YY", value: "50" });
  await storeScenario(store, "More");
  chooseCase(store, REAL);
  for (const write of [makeBrief, writeOdds, compareOnOnePage]) await write(store);
  const marked = async () => {
    const workbook = await host.read();
    return ALL.filter((name) => /^OUT OF DATE: /.test(`${findSheet(workbook, name).rows[0][0].value}`));
  };
  return { ...pane, marked, outOfDate: () => pane.now(selectOldPages).outOfDate };
}

test("an edit to the list outdates the pages, a Write marks them, and one press refreshes them as they were asked for", async () => {
  const { host, store, marked, outOfDate } = await paneWithPages();
  expect([outOfDate(), (await paneOn(host.file)).now(selectOldPages).outOfDate]).toEqual([[], []]);
  await host.type("Slots", "B3", "YY");
  await readAgain(store);
  await allocateAndWrite(store);
  expect([outOfDate(), await marked()]).toEqual([ALL, ALL]);

  const reopened = await paneOn(host.file);
  await refreshOldPages(reopened.store);
  expect([reopened.now().outcome.failure, reopened.now(selectOldPages).outOfDate, await marked()]).toEqual([
    undefined,
    [],
    [],
  ]);
  const brief = await valuesOn(host.file, "Brief");
  expect([brief[0][0], rowOf(brief, "The real list")[5], rowOf(brief, "More")[5]]).toEqual([
    expect.stringMatching(/^YY/),
    31,
    50,
  ]);
});

test("only what a page rests on outdates it, and a mark goes when that is put back", async () => {
  const { store, marked, outOfDate } = await paneWithPages();
  editAssumptions(store, { price: "80" });
  editSettings(store, { cap: "75" });
  expect(outOfDate()).toEqual([]);
  await allocateAndWrite(store);
  expect([outOfDate(), await marked()]).toEqual([["Comparison"], ["Comparison"]]);

  editSettings(store, { cap: "7" });
  await allocateAndWrite(store);
  expect(await marked()).toEqual(ALL);
  editSettings(store, { cap: "" });
  await allocateAndWrite(store);
  expect(await marked()).toEqual(["Comparison"]);

  makeChange(store, { kind: "held", carrier: "YY", value: "55" });
  await storeScenario(store, "More");
  expect(outOfDate()).toEqual(["Brief", "Comparison"]);
});

test("a page about the What-if sheet follows what is typed there", async () => {
  const { host, store, now } = await paneOn(LIST);
  await allocateAndWrite(store);
  const row = (await valuesOn(host.file, "What-if")).findIndex(([name]) => name === "XX") + 1;
  const outOfDateAfterTyping = async (held) => {
    await host.type("What-if", `D${row}`, held);
    await readAgain(store);
    return now(selectOldPages).outOfDate;
  };
  await outOfDateAfterTyping(70);
  await makeBrief(store);
  expect([now(selectOldPages).outOfDate, await outOfDateAfterTyping(80)]).toEqual([[], ["Brief"]]);
  await refreshOldPages(store);
  expect(now(selectOldPages).outOfDate).toEqual([]);
  expect(rowOf(await valuesOn(host.file, "Brief"), "The What-if sheet")[5]).toBe(80);
});

test("format 1's Odds, which may hold the user's typing, is written over only after a question", async () => {
  const { host, store, now } = await paneOn(await hostOf(dataFile("../fixtures/format-1/scenarios-and-odds.xlsx")));
  const before = await valuesOn(host.file, "Odds");
  await writeOdds(store);
  expect(JSON.stringify(now().outcome.failure.problems)).toContain("To keep it, rename the sheet");
  expect(await valuesOn(host.file, "Odds")).toEqual(before);
});

test.each([
  ["a list with no ids", LIST.map((row) => row.slice(1))],
  [
    "a table of turnarounds",
    [
      ["Carrier", "Arrival", "Departure"],
      ...LIST.slice(1).map((row) => [row[1], row[2], row[2].replace(":00", ":45")]),
    ],
  ],
])("the first Write on %s leaves a brief up to date", async (_, rows) => {
  const { store, now } = await paneOn(rows);
  await makeBrief(store);
  await allocateAndWrite(store);
  const titles = now().seen.opened.workbook.sheets.map(({ rows }) => `${rows[0]?.[0]?.value}`);
  expect([now(selectOldPages).outOfDate, titles.filter((title) => /each option/.test(title))]).toEqual([
    [],
    ["XX: what each option costs you"],
  ]);
});

test("a page that can no longer be made is named, and holds up no other", async () => {
  const { store, now, outOfDate } = await paneWithPages();
  editSettings(store, { unused: "YY" });
  await refreshOldPages(store);
  expect(now().outcome.failure.message).toContain("Brief cannot be refreshed");
  expect(outOfDate()).toEqual(["Brief", "Comparison"]);
});

test.each([
  ["format-2/scenarios-and-odds", [writeOdds]],
  ["format-3/brief-with-price", [makeBrief]],
  ["format-3/brief-before-and-after", [makeBrief]],
  ["format-3/scenarios-and-odds", [writeOdds, compareOnOnePage]],
  ["format-3/scenarios-with-moves", [makeBrief, compareOnOnePage]],
  ["format-2/sweep", [writeSweep]],
  ["format-3/sweep", [writeSweep]],
])("the pages of %s are written again with no question", async (name, writes) => {
  const { store, now } = await paneOn(await hostOf(dataFile(`../fixtures/${name}.xlsx`)));
  store.setState({ runs: "3" });
  for (const write of writes) {
    await write(store);
    expect(now().outcome.failure).toBeUndefined();
  }
  expect([now().seen.verification.status, now(selectOldPages).outOfDate]).toEqual(["verified", []]);
});

test("an earlier release's brief is not vouched for", async () => {
  const { now } = await paneOn(await hostOf(dataFile("../fixtures/format-3/brief-with-price.xlsx")));
  expect(now(selectOldPages)).toEqual({
    outOfDate: [],
    unknown: [expect.stringMatching(/^Brief: on My carrier, .* press Make the brief/)],
  });
});
