import { compareAAndB, proposeCheapest, selectPickSets, typePickSet } from "../../../src/taskpane/store/pick-advice";
import { editSettings } from "../../../src/taskpane/store/subject";
import {
  chooseSource,
  hasLeftSheet,
  loadScenario,
  makeChange,
  putOnSheet,
  selectWhatIf,
  storeScenario,
  undoChange,
} from "../../../src/taskpane/store/what-if";
import {
  compareScenarios,
  runSweep,
  selectComparison,
  selectSweptPoints,
  writeSweep,
} from "../../../src/taskpane/store/what-if-runs";
import { readAgain } from "../../../src/taskpane/store/workbook";
import { rowOf } from "../../support/files";
import { rowsOf, withValues } from "../../support/lists";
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

test("a saved merger or extra base adds to settings that are made later, and a stale scenario blocks no other", async () => {
  const { store, now, change, hold } = await whatIfOn();
  change({ kind: "merge", carrier: "NW", into: "DL" });
  change({ kind: "extraBase", carrier: "DL", value: "10" });
  await storeScenario(store, "Merger");
  loadScenario(store, { name: "", changes: [] });
  hold("WN", "40");
  await storeScenario(store, "Stale");
  editSettings(store, { groups: "US=WN", extraBase: "US=50" });
  await compareScenarios(store, "saved");
  const { outcomes, notes } = selectComparison(now(), "saved");
  const [before, after] = outcomes.map(({ carriers }) => carriers.find(({ carrier }) => carrier === "US"));
  expect([outcomes.length, after]).toEqual([2, { ...before, held: 203, extraBase: 50 }]);
  expect(notes).toEqual(["Stale no longer applies, and is left out. WN holds 40 slots: WN counts as part of US."]);
});

test("neither invalid picks nor the name Baseline can be saved, and loading brings a scenario's name along", async () => {
  const { store, now, change } = await whatIfOn(LIST);
  await storeScenario(store, "baseline");
  expect(now().outcome.failure.message).toContain("Choose another name");
  change({ kind: "picks", carrier: "XX", ids: ["YY1"] });
  await storeScenario(store, "A");
  expect(now().outcome.failure.message).toContain("XX does not hold YY1");
  change({ kind: "picks", carrier: "XX", ids: ["XX1"] });
  for (const name of ["A", "B"]) await storeScenario(store, name);
  loadScenario(store, now().seen.opened.state.scenarios[0]);
  expect(now().whatIf).toMatchObject({ name: "A", loaded: "A" });
});

test("comparing the options says that it sets a typed percent aside", async () => {
  const { store, now, change } = await whatIfOn();
  change({ kind: "setting", name: "percent", value: "12.5" });
  await compareScenarios(store, "options");
  const { outcomes, notes } = selectComparison(now(), "options");
  expect([outcomes.map(({ carriers }) => carriers[1].limited), notes[0]]).toEqual([
    [25, 50],
    expect.stringContaining("12.5% is set aside"),
  ]);
});

test("picks are read as we print them, and Pick my cheapest leaves typed picks alone", async () => {
  const { store, now } = await whatIfOn(LIST);
  store.setState({ runs: "5" });
  typePickSet(store, 1, "XX9, XX10 and XX11.");
  await proposeCheapest(store);
  await compareAAndB(store);
  expect([now(selectPickSets)[1], now().outcome]).toEqual(["XX9, XX10 and XX11.", undefined]);
});

test("the pane follows the sheet's cells, names bad ones, and allocates in spite of them", async () => {
  const { store, now, type, hold, held, words } = await whatIfOn();
  await allocateAndWrite(store);
  await type({ D13: 298, F14: 99, D17: 5, C7: { value: 0.15, format: "0%" } });
  expect(words()).toEqual(
    [
      "What-if!D13: DL holds 298 slots. It is assumed to get 30 new slots.",
      "What-if!F14: Left out: NW has 99 Limited slots. NW holds only 58.",
    ].map((it) => expect.stringContaining(it.replace("What-if", ""))),
  );
  expect(now(selectWhatIf).sheetProblems.map(({ cell }) => [cell.row, cell.column])).toEqual([
    [6, 2],
    [16, 3],
  ]);
  await allocateAndWrite(store);

  hold("US", "210");
  hold("DL", "280");
  expect([held("DL", "US"), now(hasLeftSheet)]).toEqual([[280, 210], true]);
  await type({ D13: 290 });
  expect([held("DL", "US"), now(hasLeftSheet)]).toEqual([[290, 210], false]);
  await type({ D13: "" });
  expect(held("DL", "US")).toEqual([268, 210]);
});

test("one press puts the pane's counts on the sheet, and asks only before it replaces a formula", async () => {
  const { host, store, now, type, change, hold, words } = await whatIfOn();
  change({ kind: "setting", name: "option", value: "2" });
  change({ kind: "merge", carrier: "NW", into: "DL" });
  change({ kind: "move", from: "US", to: "NEW", count: 45 });
  const before = words().slice(1);
  await putOnSheet(store);
  const rows = await valuesOn(host.file, "What-if");
  const { counts } = now(selectWhatIf);
  expect(counts.map(({ carrier }) => rowOf(rows, carrier)[6])).toEqual(counts.map(({ limited }) => limited));
  expect([words().slice(1), now(hasLeftSheet)]).toEqual([before, false]);

  await type({ D16: { formula: "=B16*10", value: 30 } });
  hold("WN", "31");
  await putOnSheet(store);
  expect(now().outcome.failure.message).toContain("D16");
  await now().outcome.agree();
  expect(rowOf(await valuesOn(host.file, "What-if"), "WN")[3]).toBe(31);
});

test("a sweep has its counts at once, then its means, and is written with a line chart", async () => {
  const { host, store, now } = await whatIfOn(LIST);
  const sweep = (from, to, step) => {
    store.setState({ sweep: { of: "percent", from, to, step } });
    return now(selectSweptPoints);
  };
  expect(sweep("0", "50", "1").error.message).toContain("51 points");
  expect(sweep("0.1", "0.3", "0.1").value.map(({ scenario }) => scenario.name)).toEqual(["0.1", "0.2", "0.3"]);
  expect(sweep("0", "50", "50").value[1].odds).toBeUndefined();
  await runSweep(store);
  store.setState({ carrier: "XX" });
  await writeSweep(store);
  const { limited, peak, loss } = now(selectSweptPoints).value[1].odds.carriers[0];
  expect(rowOf(await valuesOn(host.file, "Sweep"), 50)).toEqual([50, limited, peak.mean, loss.mean]);
  expect(limited).toBe(7);
  const bytes = await host.file.save();
  expect([parts(bytes)["xl/charts/chart1.xml"].includes("<c:lineChart>"), await schemaErrors(bytes)]).toEqual([
    true,
    [],
  ]);
});
