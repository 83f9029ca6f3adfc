import { describeResults } from "../../../src/taskpane/store/allocate";
import { makeBrief, selectBrief } from "../../../src/taskpane/store/brief";
import { compareAAndB } from "../../../src/taskpane/store/pick-advice";
import { editAssumptions, editSettings } from "../../../src/taskpane/store/subject";
import { compareScenarios, selectComparison } from "../../../src/taskpane/store/what-if-runs";
import { comparisons } from "../../../src/use-cases/what-if/compare-scenarios";
import { findSheet } from "../../../src/spreadsheet/cells";
import { values } from "../../support/file-host";
import { edited, hostOf } from "../../support/files";
import { allocateAndWrite, paneOn } from "../../support/store";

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
  expect(first[1][0]).toMatch(/^Option 1 takes 4 of your 60 slots and costs you about €1\.\d+M\.$/);
  expect(now(selectBrief).assumptions.discount).toBe(8);

  const again = await paneWith(host.file);
  await makeBrief(again.store);
  expect(await briefRows(again.host)).toEqual(first);
});

test("a price that was typed on the sheet outlives the next brief, and one typed in the pane needs no new runs", async () => {
  const { host, store, now } = await paneWith(LIST);
  await makeBrief(store);
  const price = (rows) => rows.find(([label]) => /^Auction price/.test(label));
  const typed = await edited(await host.file.save(), "Brief", (rows) => void (price(rows)[6] = 70));
  const again = await paneWith(await hostOf(typed));
  await makeBrief(again.store);
  expect(price(await briefRows(again.host))[6]).toBe(70);

  editAssumptions(store, { price: "100" });
  expect(now(selectBrief).options[1].net).toBeCloseTo(0);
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

test("a slot with no value never counts as 0, in a what-if or in a comparison of picks", async () => {
  const { store, now } = await paneWith(LIST.map((row) => (row[0] === "S1" ? row.with(3, "") : row)));
  await compareAAndB(store);
  expect(now().outcome.failure.message).toContain("1 slot of XX has no value: S1");
  const money = async () => {
    await compareScenarios(store, "options");
    return comparisons(selectComparison(now(), "options").outcomes)
      .find(({ currency }) => currency)
      .rows.map(({ values }) => values[0] && "a sum");
  };
  expect(await money()).toEqual([null, "a sum"]);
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
