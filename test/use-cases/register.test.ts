// What a recording means, and that none is lost or made under a wrong date without a word.
import { readFileSync, writeFileSync } from "node:fs";
import { today } from "../../src/common";
import { previewIt, selectPreview, selectWritten, writePreview } from "../../src/taskpane/store/allocate";
import { keep, saveEffectiveDate, takeBackRecording } from "../../src/taskpane/store/keep";
import { drawAndWrite, takeStep } from "../../src/taskpane/store/share";
import { editSettings, selectTypedSettings } from "../../src/taskpane/store/subject";
import { choicesInForce } from "../../src/use-cases/choices-in-force";
import { openWorkbook } from "../../src/use-cases/open-workbook";
import { pickStandings } from "../../src/use-cases/share/collect-picks";
import { cliAsking, cliJson, dataFile, scratch } from "../support/cli";
import { allocated, edited, fileOf, hostOf, rowOf, sheetsOf, written } from "../support/files";
import { pad } from "../support/lists";
import { paneOn } from "../support/store";
import { parts } from "../support/xlsx";

const HELD = { DL: 70, FL: 25, B6: 16 };
const ROWS = [
  ["Slot ID", "Carrier", "Time"],
  ...Object.entries(HELD).flatMap(([carrier, held]) =>
    Array.from({ length: held }, (_, index) => [`${carrier}_${index + 1}`, carrier, `${pad(7 + (index % 12))}:00`]),
  ),
];

const copyOf = (path) => scratch("book.xlsx", readFileSync(path));
const traded = (path, holders) =>
  edited(path, "Slots", (rows) => Object.entries(holders).forEach(([id, holder]) => (rowOf(rows, id)[1] = holder)));
const keepInPlace = (path, ...flags) => cliAsking("keep", path, "--out", path, ...flags);
const openedAt = async (path) => openWorkbook(await hostOf(path));
const recordIn = async (path) => (await openedAt(path)).record;
const statusOf = async (path) => (await cliAsking("verify", path)).status;

/** `limited` is a slot of DL's that reverts on 2012-12-09, and `common` one that stays. */
let [undated, drawn, limited, common]: string[] = [];
beforeAll(async () => {
  undated = await allocated(fileOf("xlsx", ROWS));
  drawn = await allocated(undated, "--effective-date", "2008-12-09");
  const ofDl = (await cliJson("allocate", drawn)).slots.filter(({ carrier }) => carrier === "DL");
  [limited, common] = [4, null].map((wanted) => ofDl.find(({ year }) => year === wanted).id);
});

describe("giving a holder to a slot that has reverted", () => {
  test.each([[[]], [["--on", "2012-12-09"]], [["--overwrite"]], [["--leave-out", "reverted-slot"]]])(
    "is a question, and nothing is written (%s)",
    async (flags) => {
      const path = await traded(drawn, { [limited]: "B6" });
      const before = readFileSync(path);
      for (const out of [path, scratch("other.xlsx")]) {
        const { status, err } = await cliAsking("keep", path, "--out", out, ...flags);
        expect(status).toBe(2);
        expect(err).toMatch(/^Question \(reverted-slot\): DL_\d+ goes to B6 .*reverted to the FAA on 2012-12-09/m);
        expect(err).toContain("  --accept reverted-slot");
      }
      expect(readFileSync(path).equals(before)).toBe(true);
    },
  );

  test("is no question a day earlier, for a Common slot, or for leaving the slot unused", async () => {
    expect((await keepInPlace(await traded(drawn, { [limited]: "B6" }), "--on", "2012-12-08")).status).toBe(0);
    expect((await keepInPlace(await traded(drawn, { [common]: "B6", [limited]: "FAA" }))).status).toBe(0);
  });

  test("once accepted, gives the buyer the slot for good. That answer covers no later sale", async () => {
    const path = await traded(drawn, { [limited]: "B6" });
    expect((await keepInPlace(path, "--on", "2013-01-01", "--accept", "reverted-slot")).status).toBe(0);
    const { slots } = await cliJson("holdings", path, "--on", "2020-01-01");
    expect(slots.find(({ id }) => id === limited)).toMatchObject({ carrier: "B6", revertsOn: null });

    const resold = await traded(path, { [limited]: "FL" });
    expect((await keepInPlace(resold, "--on", "2014-01-01")).status).toBe(0);
    const returned = await traded(resold, { [limited]: "FAA" });
    await keepInPlace(returned, "--on", "2015-01-01");
    expect((await keepInPlace(await traded(returned, { [limited]: "DL" }))).err).toContain("Question (reverted-slot)");
  });

  test("is asked of earlier recordings when the effective date is first given, or corrected", async () => {
    const path = await traded(undated, { [limited]: "B6" });
    expect((await keepInPlace(path, "--on", "2013-01-01")).status).toBe(0);
    const asked = { status: 2, err: expect.stringMatching(/reverted-slot.*on 2013-01-01, but it reverted/) };
    expect(await keepInPlace(path, "--effective-date", "2008-12-09")).toMatchObject(asked);
    expect(await cliAsking("holdings", path, "--on", "2014-01-01", "--effective-date", "2008-12-09")).toMatchObject({
      ...asked,
      status: 0,
    });
    expect((await keepInPlace(path, "--on", "2013-01-01", "--effective-date", "2009-12-09")).status).toBe(0);
    expect(await keepInPlace(path, "--effective-date", "2008-12-09")).toMatchObject(asked);
  });

  test("waits for a yes in the pane, for a trade and for a corrected date", async () => {
    const { store, now } = await paneOn(await hostOf(await traded(drawn, { [limited]: "B6" })));
    const { changes } = now().seen.verification;
    await keep(store, "2013-01-01", changes);
    expect([now().outcome.agree.label, now().seen.opened.record.recordings]).toEqual(["It is a sale at auction", []]);
    await keep(store, "2012-01-01", changes);
    expect(now().outcome.message).toContain("Recorded on 2012-01-01");

    await saveEffectiveDate(store, "2007-12-09");
    expect(now().outcome.failure.problems).toMatchObject([{ code: "reverted-slot" }]);
    expect(now(selectTypedSettings).effectiveDate).toBe("2008-12-09");
    await now().outcome.agree.goOn();
    expect([now(selectWritten).settings.effectiveDate, now(selectTypedSettings).effectiveDate]).toEqual([
      "2007-12-09",
      "2007-12-09",
    ]);
  });
});

describe("changes that would have altered a Limited count", () => {
  const warningsOf = ({ err }) => err.split("\n").filter((line) => line.startsWith("Warning"));

  test("are pointed out by changes and by keep alike, with every other warning", async () => {
    const path = await edited(await traded(drawn, { FL_1: "Unused" }), "Slots", (rows) => {
      rows[0][6] = "Value";
      rows[1][6] = "soon";
    });
    const warnings = warningsOf(await cliAsking("changes", path, "--value-column", "Value"));
    expect(warnings).toEqual([
      expect.stringContaining("(value-unread)"),
      expect.stringContaining("With 24 slots, FL would have owed no Limited slot, not 1."),
    ]);
    expect(warningsOf(await keepInPlace(path, "--on", "2009-03-01", "--value-column", "Value"))).toEqual(warnings);
  });

  test("are set against the list as drawn, whatever was traded since", async () => {
    const path = await traded(drawn, { [common]: "FL" });
    expect(warningsOf(await keepInPlace(path, "--on", "2009-03-01"))).toEqual([]);
    expect((await cliAsking("changes", await traded(path, { FL_1: "Unused" }))).err).toContain("With 24 slots, FL");
  });
});

test("a mistyped effective date is corrected, and the draw and its recordings stand", async () => {
  const path = await traded(await allocated(undated, "--effective-date", "2018-12-09"), { [limited]: "B6" });
  await keepInPlace(path, "--on", "2009-03-01");
  const before = await recordIn(path);
  const { out } = await keepInPlace(path, "--effective-date", "2008-12-09");
  expect(out).toContain("Recorded on 2009-03-01: no change. Its effective date is now 2008-12-09, not 2018-12-09.");
  const after = await recordIn(path);
  expect([after.settings, after.recordings[0]]).toEqual([
    { ...before.settings, effectiveDate: "2008-12-09" },
    before.recordings[0],
  ]);
  expect(rowOf((await sheetsOf(path))["Limited slots"], limited)).toContain("2012-12-09");
  expect(await statusOf(path)).toBe(0);

  await keepInPlace(path, "--defaults", "--on", "2010-01-01");
  expect((await recordIn(path)).settings.effectiveDate).toBe("2008-12-09");
});

test.each([
  ["2009-01-01", "2009-01-01"],
  ["2999-01-01", today()],
])(
  "correcting the effective date to %s, before any recording, bars no trade on %s",
  async (effectiveDate, tradedOn) => {
    const path = copyOf(drawn);
    expect((await keepInPlace(path, "--effective-date", effectiveDate)).status).toBe(0);
    expect((await keepInPlace(await traded(path, { [common]: "B6" }), "--on", tradedOn)).status).toBe(0);
  },
);

describe("undo", () => {
  test("of a recording that was made with no choices names no setting, and the draw's seed stays in force", async () => {
    const { store, now } = await paneOn(await hostOf(await written("keep", undated, "--defaults")));
    expect(now(selectTypedSettings).seed).toBe("demo");
    await takeBackRecording(store);
    expect(now().outcome.message).toMatch(/Your list is as it was\.$/);
    expect(now(selectTypedSettings).seed).toBe("demo");
  });

  test.each([
    [["--only", "Carrier=DL"], "which rows count"],
    [["--effective-date", "2009-01-01"], "Effective date"],
    [["--title", "Secret deal"], "Title"],
    [["--cap", "60", "--peak-value", "3M"], "Cap"],
  ])("restores what keep %s changed", async (flags, named) => {
    const path = copyOf(drawn);
    expect((await keepInPlace(path, "--on", "2009-03-01", ...flags)).status).toBe(0);
    expect(await keepInPlace(path, "--undo")).toMatchObject({ status: 0, out: expect.stringContaining(named) });

    const [before, after] = [await openedAt(drawn), await openedAt(path)];
    const inForce = (opened) => ({ ...choicesInForce(opened), cells: undefined });
    expect([after.record, after.state.mapping, inForce(after)]).toEqual([
      before.record,
      before.state.mapping,
      inForce(before),
    ]);
    expect((await sheetsOf(path)).Slots).toEqual((await sheetsOf(drawn)).Slots);
    expect(await statusOf(path)).toBe(0);
  });

  test("leaves a date that was corrected after the recording", async () => {
    const { store, now } = await paneOn(await hostOf(undated));
    editSettings(store, { effectiveDate: "2018-12-09" });
    await keep(store, "2009-03-01", []);
    await saveEffectiveDate(store, "2008-12-09");
    await takeBackRecording(store);
    expect(now(selectWritten)).toMatchObject({ settings: { effectiveDate: "2008-12-09" }, record: { recordings: [] } });
  });

  test.each(["format-1/from-table", "format-2/from-table", "format-2/from-grid"])(
    "leaves %s verified",
    async (name) => {
      const path = copyOf(dataFile(`../fixtures/${name}.xlsx`));
      expect((await keepInPlace(path)).status).toBe(0);
      expect([(await keepInPlace(path, "--undo")).status, await statusOf(path)]).toEqual([0, 0]);
    },
  );

  test("is no part of a clean copy", async () => {
    const path = await written("keep", drawn, "--peak-value", "31337", "--only", "Carrier=DL");
    expect(Object.values(parts(readFileSync(await written("clean-copy", path)))).join()).not.toMatch(/31337|ofChoices/);
  });
});

describe("writing over a file that holds a draw", () => {
  test("loses a recording only with --overwrite", async () => {
    const [input, out] = [await traded(drawn, { [common]: "B6" }), scratch("b.xlsx")];
    const keepOn = (date, ...flags) => cliAsking("keep", input, "--on", date, "--out", out, ...flags);
    expect([(await keepOn("2009-03-01")).status, (await keepOn("2009-03-01")).status]).toEqual([0, 0]);
    writeFileSync(input, readFileSync(await traded(input, { B6_1: "DL" })));
    expect(await keepOn("2010-03-01")).toMatchObject({
      status: 2,
      err: expect.stringMatching(/recorded on 2009-03-01 would be lost.*--overwrite/s),
    });
    expect((await recordIn(out)).recordings).toMatchObject([{ on: "2009-03-01" }]);
    expect((await keepOn("2010-03-01", "--overwrite")).err).toContain("seed demo");
  });

  test("needs no flag, and names no seed, if the same recordings go on", async () => {
    const [input, out] = [await traded(drawn, { [common]: "B6" }), scratch("b.xlsx")];
    await cliAsking("keep", input, "--on", "2009-03-01", "--out", out);
    writeFileSync(input, readFileSync(out));
    expect(await cliAsking("keep", input, "--on", "2010-03-01", "--out", out)).toMatchObject({
      status: 0,
      err: expect.not.stringContaining("seed"),
    });
  });

  test("prints the seed of the draw that it replaces, in the input itself and in the pane", async () => {
    const path = copyOf(drawn);
    expect((await cliAsking("allocate", path, "--out", path)).err).not.toContain("replaced");
    expect((await cliAsking("allocate", path, "--seed", "second", "--out", path)).err).toContain(
      "held a draw with the seed demo,",
    );

    const { store, now } = await paneOn(await hostOf(path));
    editSettings(store, { seed: "third" });
    await previewIt(store);
    await writePreview(store, now(selectPreview), false);
    expect(now().outcome.message).toContain("held a draw with the seed second,");
  });
});

test("drawing again lists each slot that would change under its present holder", async () => {
  const path = await traded(drawn, { [limited]: "B6" });
  const { redraw } = await cliJson("changes", path);
  const { store, now } = await paneOn(await hostOf(path));
  await previewIt(store);
  const { byHolder } = now(selectPreview).difference;
  expect(byHolder[0]).toEqual({ holder: "B6", count: 1, sentences: [`No longer Limited: ${limited}.`] });
  expect(
    JSON.stringify(byHolder)
      .match(/\w\w_\d+/g)
      .sort(),
  ).toEqual(Object.values(redraw).flat().sort());
  expect((await cliAsking("changes", path)).out).toContain(`\nB6\n  No longer Limited: ${limited}.\n`);
});

test("a checklist that is begun and given up leaves the draw's seed in force", async () => {
  const { store, now } = await paneOn(await hostOf(drawn));
  await takeStep(store, { to: "fix" });
  await takeStep(store, { to: "go back" });
  expect([now().seen.verification.status, now(selectTypedSettings).seed]).toEqual(["verified", "demo"]);
});

test("the checklist asks before it disables a kept draw, and before it voids its own", async () => {
  const { store, now } = await paneOn(await hostOf(await written("keep", drawn, "--on", "2009-03-01")));
  const asked = () => [now().outcome.failure?.problems.map(({ code }) => code), now().seen.verification.status];
  editSettings(store, { option: "2" });
  await takeStep(store, { to: "fix" });
  expect(asked()).toEqual([["draw-disabled"], "verified"]);
  await now().outcome.agree.goOn();
  expect(asked()).toEqual([undefined, "not the draw"]);

  const standings = pickStandings(now().seen.opened, { answers: {}, settings: {} });
  await takeStep(store, { to: "close the picks", agreed: standings.map(({ doubt }) => doubt) });
  await drawAndWrite(store, "public");
  expect(asked()).toEqual([["draw-replaced"], "not the draw"]);
  await now().outcome.agree.goOn();
  expect(now().outcome.message).toContain("seed demo");

  await keep(store, "2009-03-01", []);
  await takeStep(store, { to: "go back" });
  expect(asked()).toEqual([["draw-disabled"], "verified"]);
});
