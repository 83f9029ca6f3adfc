import { beforeAndAfter } from "../../../src/analysis/before-and-after";
import { carrierTables } from "../../../src/analysis/comparison";
import { moneyText } from "../../../src/common";
import { findSheet } from "../../../src/spreadsheet/cells";
import { describeResults } from "../../../src/taskpane/store/allocate";
import { makeBrief, selectBrief } from "../../../src/taskpane/store/brief";
import { saveTitle } from "../../../src/taskpane/store/keep";
import { proposeCheapest, selectProposal, writeProposal } from "../../../src/taskpane/store/pick-advice";
import { editAssumptions, editSettings, editTitle } from "../../../src/taskpane/store/subject";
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

describe("a what-if's brief", () => {
  const PRICED = LIST.map((row, at) => (at === 0 ? row : [...row.slice(0, 3), at > 80 ? "€5M" : "€500k"]));
  const briefOn = async (change, carrier = "XX") => {
    const { store, now } = await paneWith(PRICED, "200");
    store.setState({ carrier });
    if (change) makeChange(store, change);
    await makeBrief(store);
    const made = now(selectBrief);
    return { made, ...describeBrief(made) };
  };
  const money = ({ mean, error }) => moneyText(mean, "€", error);

  test("shows what its picks cost, and not what better ones would", async () => {
    const { made, difference, caveats } = await briefOn({ kind: "picks", carrier: "XX", ids: ["S88", "S89"] });
    const [{ loss, asPicked }] = made.brief.options;
    expect(asPicked.loss.mean).toBeGreaterThan(loss.mean + 4e6);
    expect(difference[0]).toMatch(`to ${money(asPicked.loss)} under Option 1`);
    expect(caveats).toEqual([expect.stringContaining("with your picks as they are given")]);
  });

  test("holds a merged carrier against both of its parts", async () => {
    const { made, difference } = await briefOn({ kind: "merge", carrier: "YY", into: "XX" });
    const { before, after } = beforeAndAfter(made.before, made.brief, false);
    expect([before.held, after.held, before.options[0].limited, after.options[0].limited]).toEqual([90, 90, 5, 7]);
    expect(difference[0]).toMatch(`the loss of XX and YY together from ${money(before.options[0].loss)}`);
  });

  test("claims no difference for a percent that it sets aside", async () => {
    const { difference, caveats } = await briefOn({ kind: "setting", name: "percent", value: "15" });
    expect([difference, caveats]).toEqual([[], [expect.stringContaining('leave out "Percent 15"')]]);
  });

  test("says that a cap is out of reach", async () => {
    const { caveats } = await briefOn({ kind: "setting", name: "cap", value: "5" });
    expect(caveats).toEqual([expect.stringMatching(/Step 1 cannot reach the cap in 12 hours/)]);
  });
});

test("a title that is typed after the write can be put on the results", async () => {
  const { host, store, now } = await paneWith(LIST);
  await allocateAndWrite(store);
  editTitle(store, "Board pack");
  expect(now(describeResults).text).toContain("do not yet have the title");
  await saveTitle(store);
  expect(now(describeResults).text).not.toContain("title");
  expect(values(findSheet(await host.read(), "Summary"))[0][0]).toBe("Board pack");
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
  expect((now().outcome.failure ?? now().outcome).message).toContain(message);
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
