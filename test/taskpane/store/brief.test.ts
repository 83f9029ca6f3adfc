import { describeDifference } from "../../../src/analysis/brief-wording";
import { carrierTables } from "../../../src/analysis/comparison";
import { moneyText } from "../../../src/common";
import { findSheet } from "../../../src/spreadsheet/cells";
import { describeResults } from "../../../src/taskpane/store/allocate";
import {
  allowPick,
  makeBrief,
  recordAdvisedPicks,
  selectBriefQuestion,
  selectKeptIds,
} from "../../../src/taskpane/store/brief";
import { chooseCase, keyOfSaved, REAL } from "../../../src/taskpane/store/chosen-case";
import { tickCase } from "../../../src/taskpane/store/forecasts";
import { saveTitle } from "../../../src/taskpane/store/keep";
import { editAssumptions, editSettings, editTitle, selectReading } from "../../../src/taskpane/store/subject";
import { makeChange, storeScenario } from "../../../src/taskpane/store/what-if";
import { selectComparisonQuestion } from "../../../src/taskpane/store/what-if-runs";
import { readAgain } from "../../../src/taskpane/store/workbook";
import { describeBrief } from "../../../src/use-cases/make-brief";
import { values } from "../../support/file-host";
import { edited, hostOf, rowOf } from "../../support/files";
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
  pane.store.setState({ runs, spareSeed: "demo" });
  return pane;
}

test("the brief is written in the list's currency, and the workbook reopens to the same figures", async () => {
  const { host, store } = await paneWith(LIST);
  editAssumptions(store, { discount: "8%" });
  await makeBrief(store);
  const first = await briefRows(host);
  expect(first[1][0]).toMatch(/^The real list, as of \d{4}-\d\d-\d\d/);
  expect(first[2][0]).toMatch(/^Option 1 takes 4 of your 60 slots and costs you about €1\.\d+M/);

  const again = await paneWith(host.file);
  await makeBrief(again.store);
  expect(await briefRows(again.host)).toEqual(first);
});

describe("a what-if's brief", () => {
  const PRICED = LIST.map((row, at) => (at === 0 ? row : [...row.slice(0, 3), at > 80 ? "€5M" : "€500k"]));
  const briefOn = async (change, carrier = "XX", settings = {}) => {
    const { store, ask } = await paneWith(PRICED, "200");
    store.setState({ carrier });
    editSettings(store, settings);
    makeChange(store, change);
    const made = await ask(selectBriefQuestion);
    return { made, ...describeBrief(made) };
  };
  const money = ({ mean, error }) => moneyText(mean, "€", error);

  test("has what its picks cost beside what better ones would", async () => {
    const { made, difference, answer } = await briefOn({ kind: "picks", carrier: "XX", ids: ["S88", "S89"] });
    const [{ loss, present }] = made.brief.options;
    expect(present.loss.mean).toBeGreaterThan(loss.mean + 4e6);
    expect(difference[0]).toMatch(`to ${money(present.loss)} under Option 1`);
    expect(answer[0]).toContain(`${money(present.loss)} with your present picks, or ${money(loss)} with the advised`);
  });

  test("compares a merged carrier with both of its parts", async () => {
    const { made, difference, title } = await briefOn({ kind: "merge", carrier: "YY", into: "XX" }, "YY");
    const [before, after] = [made.sides.before, made.sides.after].map(({ options }) => options[0]);
    expect([before.held, after.held, before.limited, after.limited]).toEqual([90, 90, 5, 7]);
    expect(difference[0]).toMatch(`the loss of XX and YY together from ${money(before.money)}`);
    expect(title).toMatch(/^YY, as part of XX/);
  });

  test("gives both figures where they differ by no more than luck", () => {
    const row = (mean) => ({ members: ["XX"], options: Array(2).fill({ held: 60, money: { mean, error: 2e5 } }) });
    expect(describeDifference(row(40.8e6) as any, row(41.2e6) as any, "The deal", "$")).toMatch(
      "hardly moves your loss from $40.8M to $41.2M under Option 1",
    );
  });

  test("values new slots like the carrier's own", async () => {
    const { difference } = await briefOn({ kind: "held", carrier: "XX", value: "80" });
    expect(difference[0]).toMatch(/^The deal raises your loss from €/);
  });

  test("claims no difference for a count by hand, which it sets aside", async () => {
    const { difference, caveats } = await briefOn({ kind: "limited", carrier: "XX", value: "15" });
    expect([difference, caveats.at(-1)]).toEqual([[], expect.stringContaining('leaves out "XX has 15 Limited slots"')]);
  });

  test("says that a cap is out of reach, and that a Step 1 seed holds for the real list alone", async () => {
    const { caveats, caseNotes } = await briefOn({ kind: "setting", name: "cap", value: "5" }, "XX", {
      step1Seed: "one",
    });
    expect(caveats).toEqual([expect.stringMatching(/12 hours stay over the cap of 5.*Step 1 cannot reach the cap/)]);
    expect(caseNotes.at(-1)).toContain("holds for the real list, and not for a what-if");
  });
});

test("each ticked what-if is a row under its own name, and one that can no longer be made is named", async () => {
  const { host, store } = await paneWith(LIST);
  const scenarios = {
    More: { kind: "held", carrier: "XX", value: "80" },
    Fewer: { kind: "held", carrier: "XX", value: "45" },
    "15%": { kind: "setting", name: "percent", value: "15" },
    Stale: { kind: "move", from: "YY", to: "XX", count: 30 },
  };
  for (const [name, change] of Object.entries(scenarios)) {
    makeChange(store, change as any);
    await storeScenario(store, name);
    chooseCase(store, REAL);
  }
  await host.type("Slots", "B2", "ZZ");
  tickCase(store, keyOfSaved("Fewer"), false);
  await makeBrief(store);
  const rows = await briefRows(host);
  expect(["The real list", "More", "Fewer", "15%"].map((name) => rowOf(rows, name)?.slice(5, 8))).toEqual([
    [60, 4, 8],
    [80, 6, 12],
    undefined,
    [60, 6, 6],
  ]);
  expect(rows.map(([text]) => text).join(" ")).toMatch(/Left out: Stale: .* YY holds only 29/);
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

test("a price that was typed on the sheet outlives the next brief, and says which option wins", async () => {
  const { host, store, ask } = await paneWith(LIST);
  await makeBrief(store);
  const price = (rows) => rows.find(([label]) => /^Auction price/.test(label));
  const typed = await edited(await host.file.save(), "Brief", (rows) => void (price(rows)[6] = 0.7));
  const again = await paneWith(await hostOf(typed));
  await makeBrief(again.store);
  expect(price(await briefRows(again.host))[6]).toBe(0.7);

  for (const [price, winner] of [
    ["100", "Option 2 wins"],
    ["10", "Option 1 wins"],
  ]) {
    editAssumptions(store, { price });
    expect(describeBrief(await ask(selectBriefQuestion)).winner).toContain(winner);
  }
});

test("a brief that is cancelled writes nothing", async () => {
  const { host, store, now } = await paneWith(LIST);
  const making = makeBrief(store);
  now().busy.cancel();
  await making;
  expect([now().outcome.message, await briefRows(host)]).toEqual(["Cancelled.", undefined]);
});

describe("the advised picks", () => {
  const STEEP = LIST.map((row, at) => (at === 0 ? row : row.with(3, `${at < 10 ? 1000 * at : 1e6}`)));
  const recorded = (now) =>
    now(selectReading)
      .value.slots.filter(({ pick }) => pick)
      .sort((a, b) => a.pick - b.pick)
      .map(({ id }) => id);

  test("bring in the next cheapest for one that is unticked, and are recorded for the option in force", async () => {
    const { host, store, now, ask } = await paneWith(STEEP);
    const listed = async () =>
      describeBrief(await ask(selectBriefQuestion)).picks.rows.map(
        ({ label, figures }) => `${label} ${figures[0].text}`,
      );
    expect(await listed()).toEqual(["S1 1 and 2", "S2 1 and 2", "S4 2 only", "S5 2 only"]);
    allowPick(store, "S2", false);
    expect(await listed()).toEqual(["S1 1 and 2", "S2 Kept", "S4 1 and 2", "S5 2 only", "S7 2 only"]);

    editSettings(store, { option: "2" });
    await recordAdvisedPicks(store);
    expect(recorded(now)).toEqual(["S1", "S4", "S5", "S7"]);
    expect((await paneWith(host.file)).now(selectKeptIds)).toEqual(["S2"]);
    await makeBrief(store);
    const reopened = describeBrief(await (await paneWith(host.file)).ask(selectBriefQuestion));
    expect(reopened.advice[1]).toContain("the same as your present picks");
    expect(reopened.picks.rows.map(({ label }) => label)).toEqual(["S1", "S2", "S4", "S5", "S7"]);
  });

  test("keep their ranks and their reserve when they are recorded twice", async () => {
    const { store, now, ask } = await paneWith(
      STEEP.map((row, at) => (at > 0 && at < 10 ? row.with(3, `${10 - at}000`) : row)),
    );
    await recordAdvisedPicks(store);
    expect(recorded(now)).toEqual(["S8", "S7", "S5"]);
    expect(describeBrief(await ask(selectBriefQuestion)).advice[0]).toContain("with S5 in reserve");
    await recordAdvisedPicks(store);
    expect(recorded(now)).toEqual(["S8", "S7", "S5"]);
  });

  test("leave out the same flight after an edit has renumbered a list with no ids", async () => {
    const rows = STEEP.map(([id, ...rest], at) => [...rest, at === 0 ? "Remark" : `was ${id}`]);
    const { host, store, now, ask } = await paneWith(rows);
    const rowsOfPicks = async (pane = { ask }) => describeBrief(await pane.ask(selectBriefQuestion)).picks.rows;
    const isRemarked = ({ figures }) => figures.at(-1).text === "was S2";
    const { label: id } = (await rowsOfPicks()).find(isRemarked);
    allowPick(store, id, false);
    await host.type("Slots", "A2", "XX");
    await readAgain(store);
    await makeBrief(store);
    for (const pane of [{ ask }, await paneWith(host.file)]) {
      const kept = (await rowsOfPicks(pane)).filter(({ figures }) => figures[0].text === "Kept");
      expect(kept.map((row) => [isRemarked(row), row.label === id])).toEqual([[true, false]]);
    }
    allowPick(store, now(selectKeptIds)[0], true);
    expect(now(selectKeptIds)).toEqual([]);
  });

  test("are as many as the percent in force asks for", async () => {
    const { store, now } = await paneWith(STEEP);
    editSettings(store, { option: "2", percent: "30" });
    await recordAdvisedPicks(store);
    expect(recorded(now)).toEqual(["S1", "S2", "S4", "S5", "S7", "S8"]);
  });
});

test("a slot with no value never counts as 0, in advice or in a comparison", async () => {
  const { store, ask } = await paneWith(LIST.map((row) => (row[0] === "S1" ? row.with(3, "") : row)));
  await expect(ask(selectBriefQuestion)).rejects.toThrow("1 slot of XX has no value: S1");
  const money = async () =>
    carrierTables((await ask(selectComparisonQuestion)).outcomes)
      .find(({ unit }) => unit === "money")
      .rows.map(({ values }) => values[0] && "a sum");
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
