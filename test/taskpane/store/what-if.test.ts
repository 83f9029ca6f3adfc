import { limitedOf } from "../../../src/analysis/case-outcome";
import {
  SHEET,
  chooseCase,
  keyOfSaved,
  REAL,
  selectCaseKey,
  selectEntries,
  WHAT_IF,
} from "../../../src/taskpane/store/chosen-case";
import { tickCase } from "../../../src/taskpane/store/forecasts";
import { editSettings, selectReading } from "../../../src/taskpane/store/subject";
import {
  chooseSource,
  hasUnsavedWhatIf,
  makeChange,
  selectWhatIf,
  startWhatIf,
  storeScenario,
  undoChange,
} from "../../../src/taskpane/store/what-if";
import {
  compareOnOnePage,
  selectComparisonQuestion,
  selectSweepQuestion,
  selectSweptCounts,
  writeSweep,
} from "../../../src/taskpane/store/what-if-runs";
import { readAgain } from "../../../src/taskpane/store/workbook";
import { typedPicks } from "../../../src/use-cases/what-if/edit-scenario";

import { rowOf } from "../../support/files";
import { rowsOf, SYNTHETIC, withValues } from "../../support/lists";
import { allocateAndWrite, paneOn } from "../../support/store";
import { typeInto, valuesOn } from "../../support/typing";
import { schemaErrors } from "../../support/validate";
import { parts } from "../../support/xlsx";

const TOTALS = [
  ["Carrier", "Slots"],
  ["AC", 44],
  ["DL", 268],
  ["NW", 58],
  ["US", 200],
  ["WN", 3],
];
const LIST = withValues(rowsOf("../conformance/report-table-8.csv").map((row) => row.slice(0, 3)));

async function whatIfOn(rows: any[][] = TOTALS) {
  const pane = await paneOn(rows);
  const { store, now, host } = pane;
  if (rows === LIST) editSettings(store, { base: "0", percent: "40" });
  return {
    ...pane,
    change: (change) => makeChange(store, change),
    hold: (carrier, value) => makeChange(store, { kind: "held", carrier, value }),
    held: (...carriers) => carriers.map((it) => now(selectWhatIf).held.get(it)),
    words: () => now(selectWhatIf).listed.map(({ words }) => words.message),
    type: async (entries) => {
      await typeInto(host.file, "What-if", entries);
      await readAgain(store);
    },
  };
}

test("a count can be edited after slots were moved out of it, and is never negative", async () => {
  const { store, hold, change, held, words } = await whatIfOn();
  hold("WN", "50");
  change({ kind: "move", from: "WN", to: "NEW", count: 30 });
  for (const typed of ["", "1", "1,", "1,000"]) hold("WN", typed);
  expect(held("WN", "NEW")).toEqual([1000, 30]);
  undoChange(store, 0);
  expect(held("WN", "NEW")).toEqual([1000, undefined]);
  expect(words()[0]).toMatch(/^Left out: NEW gets 30 slots from WN\. WN holds only 3/);
});

test("a raise says where its slots are assumed to come from, and keeps a chosen source through Backspace", async () => {
  const { store, hold, held, words } = await whatIfOn();
  hold("DL", "298");
  hold("US", "190");
  expect(words()[0]).toBe("DL holds 298 slots. It is assumed to get 10 slots from US and 20 new slots.");
  chooseSource(store, 0, "NW");
  for (const typed of ["29", "2", "", "3", "300"]) hold("DL", typed);
  expect(held("DL", "NW", "US")).toEqual([300, 26, 190]);
});

test("the words say what happened", async () => {
  const { store, change, words } = await whatIfOn();
  change({ kind: "move", from: "US", to: "AC", count: 10 });
  change({ kind: "merge", carrier: "AC", into: "DL" });
  change({ kind: "move", from: "", to: "FAA", count: 5 });
  expect(words()).toEqual([
    "DL gets 10 slots from US.",
    "AC merges into DL. They lose one base of 20 and AC's extra base of 22, and have 30 Limited slots together against 26 apart.",
    expect.stringMatching(/^Left out: .*FAA stands for slots that nobody holds/),
  ]);
  undoChange(store, 1);
  expect(words()[0]).toBe("AC gets 10 slots from US.");
});

test("a saved merger or extra base adds to settings that are made later, and a stale scenario is named", async () => {
  const { store, now, ask, change, hold } = await whatIfOn();
  change({ kind: "merge", carrier: "NW", into: "DL" });
  change({ kind: "extraBase", carrier: "DL", value: "10" });
  await storeScenario(store, "Merger");
  chooseCase(store, REAL);
  hold("WN", "40");
  await storeScenario(store, "Stale");
  editSettings(store, { groups: "US=WN", extraBase: "US=50" });
  await compareOnOnePage(store);
  expect(now().outcome.failure.message).toBe('Stale: "WN holds 40 slots" cannot be done. WN counts as part of US.');
  tickCase(store, keyOfSaved("Stale"), false);
  const { outcomes } = await ask(selectComparisonQuestion);
  const [before, after] = outcomes.map(({ carriers }) => carriers.find(({ carrier }) => carrier === "US"));
  expect([outcomes.length, after]).toEqual([2, { ...before, held: 203, extraBase: 50 }]);
});

test("neither invalid picks nor the real list's name can be saved, and loading brings a scenario's name along", async () => {
  const { store, now, change } = await whatIfOn(LIST);
  await storeScenario(store, "the real list");
  expect(now().outcome.failure.message).toContain("Choose another name");
  change({ kind: "picks", carrier: "XX", ids: ["YY1"] });
  await storeScenario(store, "A");
  expect([now().outcome.failure.message, now(hasUnsavedWhatIf)]).toEqual([
    expect.stringContaining("XX does not hold YY1"),
    true,
  ]);
  change({ kind: "picks", carrier: "XX", ids: ["XX1"] });
  for (const name of ["A", "B"]) await storeScenario(store, name);
  startWhatIf(store, keyOfSaved("A"));
  expect([now().whatIf, now(hasUnsavedWhatIf)]).toMatchObject([{ name: "A" }, false]);
});

test("a comparison claims no percent for counts that were set by hand", async () => {
  const { host, store } = await whatIfOn();
  const page = async (settings) => {
    editSettings(store, settings);
    await compareOnOnePage(store);
    return (await valuesOn(host.file, "Comparison")).map(([text]) => text).join(" ");
  };
  expect(await page({ percent: "12.5" })).toMatch(
    /“The real list” is Option 1, 12.5% beyond.*“Option 2” is Option 2, 20% beyond/,
  );
  expect(await page({ limited: "DL=3" })).toContain("12.5% beyond a base of 20, but counts set by hand for DL");
  expect(await page({ limited: "AC=1\nDL=3\nNW=1\nUS=2" })).not.toMatch(/12.5% beyond/);
});

test("a cap of 71 stands against a base of 10 on one Comparison sheet", async () => {
  const { host, store, change } = await whatIfOn(rowsOf(SYNTHETIC));
  change({ kind: "setting", name: "cap", value: "71" });
  await storeScenario(store, "Cap 71");
  chooseCase(store, REAL);
  change({ kind: "setting", name: "base", value: "10" });
  await storeScenario(store, "Base 10");
  await compareOnOnePage(store);
  const rows = await valuesOn(host.file, "Comparison");
  expect(rowOf(rows, "Hours over cap").slice(1, 4)).toEqual([0, 13, 0]);
  expect(rowOf(rows, "Concentration today")[1]).toBe(2048);
  expect(rows.join()).toContain("Does it help an entrant? Most under “Base 10”");
});

test("picks are read as we print them", async () => {
  const { now } = await whatIfOn(LIST);
  expect(typedPicks(now(selectReading).value.slots, "XX", "XX9, XX10 and XX11.").ids).toEqual(["XX9", "XX10", "XX11"]);
});

test("the What-if sheet is a case of its own, which typing on it chooses, and the pane's what-if never touches", async () => {
  const { store, now, type, hold, held, words } = await whatIfOn();
  await allocateAndWrite(store);
  await type({ D13: 298, F14: 99, D17: 5, C7: { value: 0.15, format: "0%" } });
  expect([now(selectCaseKey), words()]).toEqual([
    SHEET,
    [
      "'What-if'!C7: Percent 15.",
      "'What-if'!D13: DL holds 298 slots. It is assumed to get 30 new slots.",
      "'What-if'!F14: Left out: NW has 99 Limited slots. NW holds only 58.",
    ],
  ]);
  expect(now(selectEntries).problems.map(({ cell }) => [cell.row, cell.column])).toEqual([[16, 3]]);
  await allocateAndWrite(store);

  hold("US", "210");
  expect([now(selectCaseKey), held("DL", "US")]).toEqual([WHAT_IF, [298, 210]]);
  await type({ D13: 290 });
  expect([now(selectCaseKey), held("DL", "US")]).toEqual([SHEET, [290, 200]]);
  chooseCase(store, WHAT_IF);
  expect(held("DL", "US")).toEqual([298, 210]);
});

test.each([
  ["a setting", (store) => editSettings(store, { option: "2", base: "5", limited: "NW=9", extraBase: "US=30" })],
  ["the list", (_, host) => typeInto(host.file, "Slots", { B4: 80, A7: "NEW", B7: 99 })],
])("the sheet's case gives the sheet's counts, though %s has changed since it was written", async (_, change) => {
  const { host, store, now, type } = await whatIfOn();
  await allocateAndWrite(store);
  const onSheet = async () => rowOf(await valuesOn(host.file, "What-if"), "All carriers")[6];
  const written = await onSheet();
  await change(store, host);
  await type({ D13: 288 });
  expect(limitedOf(now(selectWhatIf).counts)).toBe(written + 2);
});

test("a sweep has its counts at once, then its means, and is written with a line chart", async () => {
  const { host, store, now, ask } = await whatIfOn(LIST);
  const sweep = (from, to, step) => {
    store.setState({ sweep: { of: "percent", from, to, step } });
    return now(selectSweptCounts);
  };
  expect(sweep("0", "50", "1").error.message).toContain("51 points");
  expect(sweep("0.1", "0.3", "0.1").value.map(({ name }) => name)).toEqual(["0.1", "0.2", "0.3"]);
  expect(sweep("0", "50", "50").value[1].forecast).toBeUndefined();
  store.setState({ runs: "2000" });
  store.setState({ carrier: "XX" });
  await writeSweep(store);
  const { runs, carriers } = (await ask(selectSweepQuestion))[1].forecast.odds;
  const { limited, peak, loss } = carriers[0];
  expect(rowOf(await valuesOn(host.file, "Sweep"), 50)).toEqual([50, limited, peak.mean, loss.mean]);
  expect([limited, runs]).toEqual([7, 1000]);
  const bytes = await host.file.save();
  expect([parts(bytes)["xl/charts/chart1.xml"].includes("<c:lineChart>"), await schemaErrors(bytes)]).toEqual([
    true,
    [],
  ]);
});
