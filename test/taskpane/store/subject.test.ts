import { FileHost } from "../../../src/hosts/file/file-host";
import { previewIt, selectPreview, selectWritten, trySample, writePreview } from "../../../src/taskpane/store/allocate";
import { openRun, selectOddsQuestion, writeOdds } from "../../../src/taskpane/store/odds";
import { makeBrief, recordAdvisedPicks } from "../../../src/taskpane/store/brief";
import { editAssumptions, editSettings, selectChoices } from "../../../src/taskpane/store/subject";
import { selectCarrier, storeScenario } from "../../../src/taskpane/store/what-if";
import { compareOnOnePage, writeSweep } from "../../../src/taskpane/store/what-if-runs";
import { rowsOf, withValues } from "../../support/lists";
import { paneOn } from "../../support/store";

const ROWS = withValues(rowsOf("../conformance/report-table-8.csv").map((row) => row.slice(0, 3)));

const oddsIn = async (store) => (await selectOddsQuestion(store.getState())()).odds;

async function paneWithLimited() {
  const pane = await paneOn(ROWS);
  pane.store.setState({ runs: "20" });
  editSettings(pane.store, { base: "0", percent: "40" });
  return pane;
}

test("opening a run of the odds leaves the seed alone", async () => {
  const { host, store, now } = await paneWithLimited();
  editSettings(store, { seed: "S" });
  await openRun(store, await oddsIn(store), 7);
  expect(now(selectPreview).result.allocation.seed).toBe("S#7");
  await writePreview(store, now(selectPreview), false);
  expect((await oddsIn(store)).seed).toBe("S");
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
  ["the odds", writeOdds],
  ["a sweep", writeSweep],
  ["a comparison", compareOnOnePage],
  ["a brief", makeBrief],
  ["proposed picks", recordAdvisedPicks],
])("after saving %s, the workbook reopens to the same figures", async (_, save) => {
  const { host, store, now } = await paneWithLimited();
  editAssumptions(store, { peakHours: "9,10" });
  await save(store);
  expect(now().outcome.failure).toBeUndefined();
  const reopened = await paneOn(host.file);
  reopened.store.setState({ runs: "20" });
  expect(await oddsIn(reopened.store)).toMatchObject({ peakHours: [9, 10], settings: { percent: "40" } });
  expect(await oddsIn(reopened.store)).toEqual(await oddsIn(store));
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

test("a preview goes stale with a setting, and stands again when that is put back", async () => {
  const { store, now } = await paneWithLimited();
  await previewIt(store);
  editSettings(store, { cap: "8" });
  expect(now(selectPreview)).toBeUndefined();
  editSettings(store, { cap: "75" });
  expect(now(selectPreview).result.settings.cap).toBe(75);
});

test("the carrier is the largest until one is chosen", async () => {
  const { store, now } = await paneWithLimited();
  expect(now(selectCarrier)).toBe("XX");
  store.setState({ carrier: "YY" });
  expect(now(selectCarrier)).toBe("YY");
});
