import { carrierTables } from "../../../src/analysis/comparison";
import { findSheet } from "../../../src/spreadsheet/cells";
import { describeResults } from "../../../src/taskpane/store/allocate";
import { makeBrief, selectBrief } from "../../../src/taskpane/store/brief";
import { proposeCheapest, selectProposal, writeProposal } from "../../../src/taskpane/store/pick-advice";
import { editAssumptions, editSettings } from "../../../src/taskpane/store/subject";
import { makeChange } from "../../../src/taskpane/store/what-if";
import { compareOnOnePage, OTHER_OPTION, selectComparison } from "../../../src/taskpane/store/what-if-runs";
import { calculateHere } from "../../../src/use-cases/calculations";
import { describeBrief } from "../../../src/use-cases/make-brief";
import { values } from "../../support/file-host";
import { edited, hostOf } from "../../support/files";
import { allocateAndWrite, paneOn, until } from "../../support/store";

const LIST = [
  ["Slot ID", "Carrier", "Time", "Value"],
  ...Array.from({ length: 90 }, (_, at) => [`S${at}`, at % 3 ? "XX" : "YY", `${6 + (at % 12)}:00`, `€${500 + at}k`]),
];
const briefRows = async (host) => {
  const sheet = findSheet(await host.read(), "Brief");
  return sheet && values(sheet);
};

async function paneWith(rows, runs = "30") {
  const pane = await paneOn(rows);
  pane.store.setState({ runs });
  return pane;
}

test("the brief is written in the list's currency, and the workbook reopens to the same figures", async () => {
  const { host, store, now } = await paneWith(LIST);
  editAssumptions(store, { discount: "8%" });
  await makeBrief(store);
  const first = await briefRows(host);
  expect(first[3][0]).toMatch(/^Option 1 takes 4 of your 60 slots and costs you about €1\.\d+M\.$/);
  expect(now(selectBrief).brief.assumptions.discount).toBe(8);

  const again = await paneWith(host.file);
  await makeBrief(again.store);
  expect(await briefRows(again.host)).toEqual(first);
});

test("a price that was typed on the sheet outlives the next brief, and one typed in the pane needs no new runs", async () => {
  const { host, store, now } = await paneWith(LIST);
  await makeBrief(store);
  const price = (rows) => rows.find(([label]) => /^Auction price/.test(label));
  const typed = await edited(await host.file.save(), "Brief", (rows) => void (price(rows)[6] = 0.7));
  const again = await paneWith(await hostOf(typed));
  await makeBrief(again.store);
  expect(price(await briefRows(again.host))[6]).toBe(0.7);

  editAssumptions(store, { price: "100" });
  expect(now(selectBrief).brief.options[1].net).toBeCloseTo(0);
  editAssumptions(store, { discount: "5" });
  expect(now(selectBrief)).toBeUndefined();
});

test.each([
  ["cancelled", (store) => store.getState().busy.cancel(), "Cancelled."],
  ["overtaken by an edit", (store) => editSettings(store, { base: "10" }), "no sheet was written"],
])("a brief that is %s writes nothing", async (_, interrupt, message) => {
  const { host, store, now } = await paneWith(LIST);
  const making = makeBrief(store);
  interrupt(store);
  await making;
  expect(now().outcome.message).toContain(message);
  expect(await briefRows(host)).toBeUndefined();
});

test("a brief that is cancelled after its first figures leaves no verdict", async () => {
  const { store, now } = await paneWith(LIST, "100000");
  const making = makeBrief(store);
  await until(store, (state) => selectBrief(state)?.isEarly);
  now().busy.cancel();
  await making;
  expect(now(selectBrief)).toBeUndefined();
});

test("a what-if's brief leads with the difference, and does not run the real list again", async () => {
  const { host, store, now } = await paneWith(LIST);
  await makeBrief(store);
  const { brief: plain } = now(selectBrief);
  makeChange(store, { kind: "move", from: "YY", to: "XX", count: 20 });
  expect(now(selectBrief)).toBeUndefined();
  const study = jest.fn(calculateHere.study);
  store.setState({ calculate: { ...calculateHere, study } });
  await makeBrief(store);
  const { brief, before } = now(selectBrief);
  expect([before.options, brief.held]).toEqual([plain.options, 80]);
  expect(
    study.mock.calls[0][0].experiments.map(({ slots }) => slots.filter((it) => it.carrier === "XX").length),
  ).toEqual([80, 80, 80, 80]);
  const page = (await briefRows(host)).map(([text]) => text).join(" ");
  expect(page).toMatch(
    /The deal raises your loss from €\S+ to €\S+ under Option 1, and from €\S+ to €\S+ under Option 2\./,
  );
  expect(page).toContain("What changes: XX gets 20 slots from YY.");
});

test("a brief lists the picks that it says to keep, and does not call them assumed", async () => {
  const { host, store, now } = await paneWith(LIST);
  editSettings(store, { option: "2" });
  await proposeCheapest(store);
  const ids = now(selectProposal);
  await writeProposal(store, ids);
  await makeBrief(store);
  const { advice, slots } = describeBrief(now(selectBrief)).picks[1];
  expect([advice, slots.join().match(/S\d+/g).sort()]).toEqual([
    expect.stringContaining("keep the 4 picks that you have."),
    ids.toSorted(),
  ]);
  expect((await briefRows(host)).join()).toContain(ids[0]);
});

test("a slot with no value never counts as 0, in advice or in a comparison", async () => {
  const { store, now } = await paneWith(LIST.map((row) => (row[0] === "S1" ? row.with(3, "") : row)));
  await proposeCheapest(store);
  expect(now().outcome.failure.message).toContain("1 slot of XX has no value: S1");
  const money = async () => {
    await compareOnOnePage(store, [OTHER_OPTION]);
    return carrierTables(selectComparison(now(), [OTHER_OPTION]).outcomes)
      .find(({ unit }) => unit === "money")
      .rows.map(({ values }) => values[0] && "a sum");
  };
  expect(await money()).toEqual([undefined, "a sum"]);
  editAssumptions(store, { peakValue: "1M" });
  expect(await money()).toEqual(["a sum", "a sum"]);
});

test("results verify with the assumptions that they were written with, whatever is saved later", async () => {
  const { store, now } = await paneWith(LIST);
  editAssumptions(store, { retire: "50" });
  await allocateAndWrite(store);
  editAssumptions(store, { retire: "0", peakHours: "9" });
  await makeBrief(store);
  expect(now().seen.opened.state.assumptions.retire).toBe("0");
  expect(now().seen.verification.status).toBe("verified");
  expect(now(describeResults).text).toContain("other peak hours or retirements");
});
