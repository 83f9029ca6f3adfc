// Most faults lie between two features, so this drives the store through random sequences of what a user does.
import fc from "fast-check";
import { fromTo } from "../../../src/common";
import { previewIt, selectPreview, writePreview } from "../../../src/taskpane/store/allocate";
import { keep, takeBackRecording } from "../../../src/taskpane/store/keep";
import { makeFilesToSend, selectFiles } from "../../../src/taskpane/store/share";
import { editSettings } from "../../../src/taskpane/store/subject";
import { makeChange, storeScenario } from "../../../src/taskpane/store/what-if";
import { compareOnOnePage } from "../../../src/taskpane/store/what-if-runs";
import { readWorkbookAnew } from "../../../src/taskpane/store/workbook";
import { performWrite } from "../../../src/taskpane/store/write";
import { slotsInRow, whyThisSlot } from "../../../src/use-cases/explain-slot";
import { openHost } from "../../../src/use-cases/open-file";
import { removeResults } from "../../../src/use-cases/remove-results";
import { verify } from "../../../src/use-cases/share/verify";
import { values } from "../../support/file-host";
import { taskOn } from "../../support/files";
import { pad } from "../../support/lists";
import { randomCases } from "../../support/quick";
import { paneOn } from "../../support/store";
import { typeInto } from "../../support/typing";

const CARRIERS = ["QA", "RB", "SC"];
const timeOf = (at) => `${pad(7 + (at % 9))}:${at % 2 ? "35" : "05"}`;
/** Every row has a tag, by which the test follows it. Each table's rows start with the carrier, the time and that tag. */
const TABLES = {
  list: {
    header: ["Carrier", "Time", "Notes", "Slot ID"],
    row: (at) => [CARRIERS[at % 3], timeOf(at), `tag${at}`, `K${at}`],
  },
  schedule: {
    header: ["Carrier", "Dep Time", "Notes", "Origin", "Dest"],
    row: (at) => [
      CARRIERS[at % 3],
      timeOf(at),
      `tag${at}`,
      "LGA",
      `A${String.fromCharCode(65 + (at % 26), 65 + (at % 7))}`,
    ],
  },
};

const row = fc.nat(40);
const action = fc.oneof(
  fc.record({ sell: row, to: fc.constantFrom(...CARRIERS, "TD") }),
  fc.record({ retime: row }),
  fc.record({ sort: fc.constant(true) }),
  fc.record({ add: row }),
  fc.record({ drop: row }),
  fc.record({ note: row, beside: fc.constantFrom("Category", "Reversion year", "QUOTA") }),
  fc.record({
    settings: fc.constantFrom({ option: "2" }, { option: "1" }, { seed: "other" }, { effectiveDate: "2008-12-09" }),
  }),
  { weight: 3, arbitrary: fc.record({ press: fc.constantFrom("write", "keep", "keep"), saysYes: fc.boolean() }) },
  {
    weight: 3,
    arbitrary: fc.record({
      press: fc.constantFrom("allocate", "reopen", "share", "take back", "what-if", "compare", "remove"),
      saysYes: fc.boolean(),
    }),
  },
);

async function play(kind, history) {
  const { header, row: rowAt } = TABLES[kind];
  let { host, store } = await paneOn([header, ...fromTo(0, 17).map(rowAt)]);
  const state = () => store.getState();
  const sheets = async () => Object.fromEntries((await host.file.read()).sheets.map((it) => [it.name, values(it)]));
  const notes = new Set<string>();
  const done = new Set<string>();

  const setRows = async (name, change) => {
    const rows = change((await sheets())[name]).map((cells) =>
      Array.from(cells, (value: any) => ({ value: value ?? "" })),
    );
    await host.file.apply({ steps: [{ kind: "writeSheet", name, rows, widths: [] }] });
  };
  const setCell = (at, column, value) =>
    setRows("Slots", (rows) => {
      rows[1 + (at % (rows.length - 1))][column] = value;
      return rows;
    });

  const PRESSES = {
    allocate: () => previewIt(store),
    write: async () => {
      await previewIt(store);
      await writePreview(store, selectPreview(state()), false);
    },
    keep: () => keep(store, "2009-03-01", state().seen.verification?.changes),
    "take back": () => takeBackRecording(store),
    "what-if": () => {
      makeChange(store, { kind: "held", carrier: "QA", value: "9" });
      return storeScenario(store, "Deal");
    },
    compare: () => compareOnOnePage(store),
    reopen: async () => {
      ({ host, store } = await paneOn(await openHost(await host.file.save(), "a.xlsx")));
      if (!state().seen.opened.record) editSettings(store, { base: "0", percent: "40", seed: "s" });
    },
    remove: async () => {
      await performWrite(store, "Removing", removeResults);
      editSettings(store, { base: "0", percent: "40", seed: "s" });
    },
    share: async () => {
      await makeFilesToSend(store, "Allocation");
      const { status, drawn } = state().seen.verification ?? {};
      expect(!state().outcome.failure).toBe(status === "verified");
      if (status !== "verified") return;
      const copy = await verify(await taskOn(await openHost(selectFiles(state(), "Allocation")[0].bytes, "a.xlsx")));
      expect([copy.status, copy.drawn.allocation.fingerprints]).toEqual(["verified", drawn.allocation.fingerprints]);
    },
  };

  editSettings(store, { base: "0", percent: "40", seed: "s" });
  for (const [step, it] of [{ press: "write" }, ...history].entries()) {
    const before = await sheets();
    if (it.sell !== undefined) await setCell(it.sell, 0, it.to);
    if (it.retime !== undefined) await setCell(it.retime, 1, `${pad(17 + (step % 4))}:00`);
    if (it.sort) await setRows("Slots", ([head, ...rows]) => [head, ...rows.reverse()]);
    if (it.add !== undefined)
      await setRows("Slots", (rows) => rows.toSpliced(1 + (it.add % rows.length), 0, rowAt(18 + step)));
    if (it.drop !== undefined) await setRows("Slots", (rows) => rows.toSpliced(1 + (it.drop % (rows.length - 1)), 1));
    if (it.beside === "QUOTA" && before.QUOTA)
      await typeInto(host.file, "QUOTA", { [`M${it.note + 1}`]: `note${step}` });
    else if (before.Slots[0].includes(it.beside))
      await setCell(it.note, before.Slots[0].indexOf(it.beside), `note${step}`);
    if (it.settings) editSettings(store, it.settings);

    if (it.press) {
      await PRESSES[it.press]();
      const { failure, agree } = state().outcome ?? {};
      if (agree && it.saysYes) {
        const namedToGo = failure.problems
          .filter(({ code }) => code === "typed-on-ours")
          .map(({ message }) => message)
          .join();
        for (const note of notes) if (namedToGo.includes(`"${note}"`)) notes.delete(note);
        await agree.goOn();
      }
      const outcome = state().outcome?.failure;
      expect(outcome?.problems.map(({ code }) => code) ?? []).not.toContain("unexpected");
      if (!outcome) done.add(it.press);
      if (!outcome && ["write", "keep"].includes(it.press)) expect(state().seen.verification.differences).toEqual([]);

      const after = await sheets();
      const theirs = ({ Slots }: any) => Slots.map((cells) => cells.slice(0, header.length));
      expect(theirs(after)).toEqual(theirs(before));
      expect(Object.values(after).flat(2)).toEqual(expect.arrayContaining([...notes]));
    }

    const now = await sheets();
    notes.clear();
    for (const text of Object.values(now).flat(2)) if (/^note\d+$/.test(text)) notes.add(text);
    await readWorkbookAnew(store);
    const { opened, verification } = state().seen;
    if (verification?.status !== "verified") continue;
    const [labels, ...rows] = now.Slots;
    rows.forEach((cells, at) => {
      const [id, category, year] = ["Slot ID", "Category", "Reversion year"].map(
        (label) => cells[labels.indexOf(label)],
      );
      const [selected] = slotsInRow(
        opened,
        verification.drawn,
        verification.reading,
        { sheet: "Slots", row: at + 1, column: 0 },
        cells,
      );
      const says = {
        Common: "stays Common",
        Limited: `became Limited.*reverts in year ${year}`,
        Added: "was not in the draw",
      }[category];
      expect(whyThisSlot(verification.drawn, selected)).toMatch(new RegExp(`^${id} ${says}`));
    });
  }
  return done;
}

test.each(Object.keys(TABLES))(
  "on a %s, nothing is lost without a yes, each row explains itself, and what is shared is the record",
  async (kind) => {
    const done = new Set();
    for (const history of fc.sample(fc.array(action, { minLength: 8, maxLength: 14 }), {
      seed: 2008,
      numRuns: randomCases(20),
    })) {
      const pressed = await play(kind, history).catch((error) => {
        throw Object.assign(error, { message: `${JSON.stringify(history)}\n${error.message}` });
      });
      for (const it of pressed) done.add(it);
    }
    expect([...done]).toEqual(expect.arrayContaining(["write", "keep", "reopen"]));
  },
);
