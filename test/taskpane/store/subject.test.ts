import { FileHost } from "../../../src/hosts/file/file-host";
import { previewIt, selectPreview, selectWritten, trySample, writePreview } from "../../../src/taskpane/store/allocate";
import { openRun, runOdds, selectOdds, writeOdds } from "../../../src/taskpane/store/odds";
import { proposeCheapest, selectProposal, writeProposal } from "../../../src/taskpane/store/pick-advice";
import { editAssumptions, editSettings, selectChoices } from "../../../src/taskpane/store/subject";
import { makeChange, selectCarrier, storeScenario } from "../../../src/taskpane/store/what-if";
import { compareOnOnePage, followMeans, OTHER_OPTION, writeSweep } from "../../../src/taskpane/store/what-if-runs";
import { rowsOf, withValues } from "../../support/lists";
import { paneOn, until } from "../../support/store";

const ROWS = withValues(rowsOf("../conformance/report-table-8.csv").map((row) => row.slice(0, 3)));

async function paneWithLimited() {
  const pane = await paneOn(ROWS);
  pane.store.setState({ runs: "20" });
  editSettings(pane.store, { base: "0", percent: "40" });
  return pane;
}

test("opening a run of the odds leaves the seed alone", async () => {
  const { host, store, now } = await paneWithLimited();
  editSettings(store, { seed: "S" });
  await runOdds(store);
  await openRun(store, now(selectOdds), 7);
  expect(now(selectPreview).result.allocation.seed).toBe("S#7");
  await writePreview(store, now(selectPreview), false);
  await runOdds(store);
  expect(now(selectOdds).seed).toBe("S");
  const reopened = await paneOn(host.file);
  expect([reopened.now(selectChoices).settings.seed, reopened.now(selectWritten).allocation.seed]).toEqual([
    "S",
    "S#7",
  ]);
  await storeScenario(store, "Kept");
  expect((await paneOn(host.file)).now(selectChoices).settings.seed).toBe("S");
});

test.each([
  ["a scenario", (store) => storeScenario(store, "Kept")],
  ["the odds", (store) => runOdds(store).then(() => writeOdds(store, selectOdds(store.getState())))],
  ["a sweep", writeSweep],
  ["a comparison", (store) => compareOnOnePage(store, [OTHER_OPTION])],

  [
    "proposed picks",
    (store) => proposeCheapest(store).then(() => writeProposal(store, selectProposal(store.getState()))),
  ],
])("after saving %s, the workbook reopens to the same figures", async (_, save) => {
  const { host, store, now } = await paneWithLimited();
  editAssumptions(store, { peakHours: "9,10" });
  await save(store);
  expect(now().outcome.failure).toBeUndefined();
  await runOdds(store);
  const reopened = await paneOn(host.file);
  reopened.store.setState({ runs: "20" });
  await runOdds(reopened.store);
  expect(reopened.now(selectOdds)).toMatchObject({ peakHours: [9, 10], settings: { percent: "40" } });
  expect(reopened.now(selectOdds)).toEqual(now(selectOdds));
});

test("a sample that is saved before any result reopens with its settings and values", async () => {
  const { host, store, now } = await paneOn(FileHost.blank());
  const csv = ROWS.map((row) => row.join()).join("\n");
  await trySample(store, {
    sheet: "Sample",
    about: "",
    load: async () => ({ default: csv }),
    settings: { cap: "8" },
    subject: {},
  });
  const reopened = (await paneOn(host.file)).now(selectChoices);
  expect(reopened.settings).toMatchObject({ cap: "8", seed: now(selectChoices).settings.seed });
  expect(reopened.assumptions).toEqual({ peakValue: "2M", offPeakValue: "1.1M" });
});

test("figures go stale with a setting, and stand again when it is put back", async () => {
  const { store, now } = await paneWithLimited();
  await runOdds(store);
  await previewIt(store);
  editSettings(store, { cap: "8" });
  expect([now(selectOdds), now(selectPreview)]).toEqual([undefined, undefined]);
  editSettings(store, { cap: "75" });
  expect([now(selectOdds).runs, now(selectPreview).result.settings.cap]).toEqual([20, 75]);
});

test("the carrier is the largest until one is chosen, and a proposal belongs to its carrier", async () => {
  const { store, now } = await paneWithLimited();
  await proposeCheapest(store);
  expect([now(selectCarrier).carrier, now(selectProposal)]).toEqual(["XX", ["XX1", "XX2", "XX3", "XX4"]]);
  store.setState({ carrier: "YY" });
  expect([now(selectCarrier).carrier, now(selectProposal)]).toEqual(["YY", undefined]);
});

test("the what-if's means follow the last edit", async () => {
  const { store, now } = await paneWithLimited();
  const stop = followMeans(store);
  store.setState({ tab: "What-if" });
  for (const value of ["12", "10"]) makeChange(store, { kind: "held", carrier: "XX", value });
  await until(store, ({ means }) => means.edited && means.baseline);
  stop();
  expect(now().means.edited.value.value.carriers[0]).toMatchObject({ held: 10, limited: 4 });
});
