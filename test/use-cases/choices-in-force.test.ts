// Where each setting in force comes from, and that one bad entry stops only the work that needs it.
import { FileHost } from "../../src/hosts/file/file-host";
import { priceCells } from "../../src/sheets/brief-price";
import { findSheet } from "../../src/spreadsheet/cells";
import { editAndRefresh } from "../../src/taskpane/browser/edit-and-refresh";
import { selectWritten, trySample } from "../../src/taskpane/store/allocate";
import { makeBrief } from "../../src/taskpane/store/brief";
import { selectOddsQuestion } from "../../src/taskpane/store/odds";
import { choose, editAssumptions, editSettings, selectChoices, selectReading } from "../../src/taskpane/store/subject";
import { storeScenario } from "../../src/taskpane/store/what-if";
import { readAgain } from "../../src/taskpane/store/workbook";
import { choicesInForce } from "../../src/use-cases/choices-in-force";
import { openWorkbook } from "../../src/use-cases/open-workbook";
import { cliAsking, dataFile, scratch } from "../support/cli";
import { allocated, edited, fileOf, hostOf, rowOf, sheetsOf } from "../support/files";
import { csvOf, pad } from "../support/lists";
import { allocateAndWrite, paneOn } from "../support/store";
import { valuesOn } from "../support/typing";
import { position } from "../support/xlsx";

const listOf = (carrier, firstHour) => [
  ["Slot ID", "Carrier", "Time"],
  ...Array.from({ length: 60 }, (_, index) => [
    `${carrier}_${index}`,
    index % 4 ? carrier : "ZZ",
    `${pad(firstHour + (index % 12))}:00`,
  ]),
];
const type = (host, sheet, address, text) => editAndRefresh(host, { kind: "type", sheet, ...position(address), text });

describe("a sample's settings", () => {
  const SAMPLE = {
    sheet: "Sample",
    about: "",
    load: async () => ({ default: csvOf(listOf("XX", 7)) }),
    settings: { hours: "0600-2159", cap: "8" },
    subject: {},
  };

  async function paneWithSample() {
    const pane = await paneOn(FileHost.blank());
    await trySample(pane.store, SAMPLE);
    return pane;
  }

  /** The list that is pasted has slots at night, so it raises the question about the hours. */
  async function pasteOver({ host, store }) {
    const rows = listOf("YY", 5).map((row) => row.map((value) => ({ value })));
    await host.file.apply({ steps: [{ kind: "writeSheet", name: "Sample", rows, widths: [] }] });
    await readAgain(store);
  }

  test("go when a list is pasted over it, and an answer that equals one of them stays", async () => {
    const pane = await paneWithSample();
    const { host, store, now } = pane;
    await pasteOver(pane);
    expect(now(selectChoices).settings).toMatchObject({ hours: "", cap: "" });
    const [{ choices }] = now(selectReading).error.questions;
    choose(
      store,
      choices.find(({ label }) => label === "Count only 0600-2159"),
    );
    await allocateAndWrite(store);
    for (const state of [now(), (await paneOn(host.file)).now()]) {
      expect(selectChoices(state).settings).toMatchObject({ hours: "0600-2159", cap: "75" });
      expect(selectReading(state).value.slots).toHaveLength(60);
    }
  });

  test("go after a draw on the sample too, but for one that the user has changed", async () => {
    const pane = await paneWithSample();
    editSettings(pane.store, { cap: "9" });
    await allocateAndWrite(pane.store);
    expect(pane.now(selectChoices).settings).toMatchObject({ hours: "0600-2159", cap: "9" });
    await pasteOver(pane);
    expect(pane.now(selectChoices).settings).toMatchObject({ hours: "", cap: "9" });
  });

  test("of format 3, which saved them as the user's, still go with the sample", async () => {
    const { host } = await paneWithSample();
    const older = await edited(await host.file.save(), "Allocator state", (rows) => {
      rows[0][1] = 3;
      rows[1][1] = rows[1][1].replace('"savedSettings":{', '"savedSettings":{"hours":"0600-2159","cap":"9",');
    });
    const pane = await paneOn(await hostOf(older));
    expect(pane.now(selectChoices).settings).toMatchObject({ hours: "0600-2159", cap: "9" });
    await pasteOver(pane);
    expect(pane.now(selectChoices).settings).toMatchObject({ hours: "", cap: "9" });
  });
});

test("what is chosen now beats what was saved, that beats an edit on Run, and that the last draw", async () => {
  const drawn = await allocated(fileOf("xlsx", listOf("XX", 7)), "--cap", "70", "--base", "10", "--percent", "5");
  const { host, store } = await paneOn(await hostOf(drawn));
  editSettings(store, { base: "12", percent: "7" });
  await storeScenario(store, "Saved");
  const path = await edited(await host.file.save(), "Run", (rows) => {
    rowOf(rows, "Base")[1] = "11";
    rows.find((row) => row[2] === "--cap")[1] = "71";
  });
  const { settings, cells } = choicesInForce(await openWorkbook(await hostOf(path)), { settings: { percent: "8" } });
  expect(settings).toMatchObject({ seed: "demo", cap: "71", base: "12", percent: "8" });
  expect([cells.cap?.sheet, cells.base, cells.percent]).toEqual(["Run", undefined, undefined]);
});

describe("a sum of money as the auction price", () => {
  async function paneWithPrice(text) {
    const pane = await paneOn(await hostOf(await allocated(fileOf("xlsx", listOf("XX", 7)))));
    pane.store.setState({ runs: "20" });
    editAssumptions(pane.store, { peakValue: "2M", offPeakValue: "1M" });
    await makeBrief(pane.store);
    const [cell] = priceCells(findSheet(await pane.host.read(), "Brief"));
    await editAndRefresh(pane.host.file, { kind: "type", ...cell, text });
    await readAgain(pane.store);
    return { ...pane, cell };
  }

  test.each(["$30M", "30000000"])("%s stops the brief, by its cell, and nothing else", async (text) => {
    const { host, store, now, ask, cell } = await paneWithPrice(text);
    expect(
      rowOf(await valuesOn(host, "Brief"), "Net cost, with the advised picks")
        .slice(1)
        .join(""),
    ).toBe("");
    await allocateAndWrite(store);
    expect([now(selectWritten).allocation.seed, (await ask(selectOddsQuestion)).odds.runs]).toEqual(["demo", 20]);
    await makeBrief(store);
    expect(now().outcome.failure.problems).toMatchObject([
      { cell, message: expect.stringContaining("not a sum of money") },
    ]);

    const path = scratch("book.xlsx", await host.file.save());
    for (const command of [
      ["verify"],
      ["allocate", "--out", path],
      ["keep", "--out", path],
      ["simulate", "--runs", "5"],
    ])
      expect(await cliAsking(command[0], path, ...command.slice(1))).toMatchObject({ status: 0 });
    const brief = (...flags) => cliAsking("brief", path, "--carrier", "XX", "--runs", "5", ...flags);
    expect(await brief()).toMatchObject({ status: 2, err: expect.stringContaining(`Brief!G${cell.row + 1}`) });
    expect([(await brief("--price", "1000")).status, (await brief("--price", "1000.5")).status]).toEqual([0, 2]);
  });

  test("that an older format stored still lets its draw verify", async () => {
    const older = await edited(dataFile("../fixtures/format-3/from-table.xlsx"), "Allocator state", (rows) => {
      rows[1][1] = rows[1][1].replaceAll('"assumptions":{}', '"assumptions":{"price":"30000000"}');
    });
    expect((await openWorkbook(await hostOf(older))).record.assumptions).toEqual({ price: "30000000" });
    expect((await cliAsking("verify", older)).status).toBe(0);
  });
});

describe("an outdated formula", () => {
  const cellsNamed = async (host) =>
    (await paneOn(host)).now(selectReading).error?.problems.map(({ message }) => /!(\w+):/.exec(message)[1]);

  test("in the Value column hides no mistake and stops no draw, but no assumed value stands in for it", async () => {
    const host = await hostOf(dataFile("cases/five-with-value-formula.xlsx"));
    const before = await cellsNamed(host);
    expect(before).toHaveLength(5);
    await type(host, "Slots", "C9", "08:00");
    const others = before.filter((address) => address !== "C9");
    expect(await cellsNamed(host)).toEqual(others);

    for (const address of others)
      await type(host, "Slots", address, { A: `New ${address}`, B: "DL", C: "09:00" }[address[0]]);
    const { store, now } = await paneOn(host);
    editSettings(store, { base: "0", percent: "100" });
    editAssumptions(store, { peakValue: "2M", offPeakValue: "1M" });
    await allocateAndWrite(store);
    expect(now(selectWritten)).toBeDefined();
    const limited = (await sheetsOf(await host.save()))["Limited slots"];
    expect([rowOf(limited, "S107")[11], rowOf(limited, "S108")[11]]).toEqual([undefined, 500000]);

    store.setState({ runs: "5", carrier: "DL" });
    await makeBrief(store);
    expect(now().outcome.failure.message).toContain("Slots!D9");
  });

  test("in a column that the draw needs is listed with the other mistakes", async () => {
    const rows = listOf("XX", 7);
    rows[2][1] = { value: null, formula: "B2" } as any;
    rows[5][2] = "25:61";
    expect((await cellsNamed(await hostOf(fileOf("xlsx", rows)))).sort()).toEqual(["B3", "C6"]);
  });
});

test.each([
  ["2011", "type a date"],
  ["20110301", "type a date"],
  ["2011-03-01", "2011-12-09"],
])("Holdings takes a typed %s as its formulas do", async (text, nextReversion) => {
  const host = await hostOf(dataFile("../fixtures/format-3/kept-with-made-ids.xlsx"));
  await type(host, "Holdings", "B3", text);
  expect(rowOf(await valuesOn(host, "Holdings"), "Next reversion")[1]).toBe(nextReversion);
});
