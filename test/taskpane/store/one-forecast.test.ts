// What must hold of any list, however its figures are asked for.
import fc from "fast-check";
import { simulate } from "../../../src";
import { LocalLane } from "../../../src/analysis/forecast/cache";
import { makeBrief, selectBriefQuestion } from "../../../src/taskpane/store/brief";
import { chooseCase, REAL } from "../../../src/taskpane/store/chosen-case";
import { selectOddsQuestion, writeOdds } from "../../../src/taskpane/store/odds";
import { editSettings } from "../../../src/taskpane/store/subject";
import { makeChange, startWhatIf } from "../../../src/taskpane/store/what-if";
import {
  compareOnOnePage,
  selectComparisonQuestion,
  selectSweepQuestion,
  selectWhatIfQuestion,
} from "../../../src/taskpane/store/what-if-runs";
import { calculateHere, studiesOver } from "../../../src/use-cases/calculations";
import { describeBrief } from "../../../src/use-cases/make-brief";
import { lossesOf } from "../../../src/use-cases/what-if/compare-cases";
import { ACCEPT_ALL } from "../../../src/slot-list/answers";
import { randomCases } from "../../support/quick";
import { paneOn } from "../../support/store";

const CARRIERS = ["AA", "BB", "CC"];
const RUNS = 12;
const carrier = fc.constantFrom(...CARRIERS);

/** Each carrier holds at least six slots, in a crowded morning. */
const airport = fc.record({
  rows: fc
    .array(fc.tuple(carrier, fc.integer({ min: 6, max: 10 }), fc.integer({ min: 1, max: 99 })), {
      minLength: 30,
      maxLength: 50,
    })
    .map((slots) =>
      slots.map(([holder, hour, value], at) => [
        `S${at}`,
        at < 18 ? CARRIERS[at % 3] : holder,
        `${hour}:00`,
        1000 * value,
      ]),
    ),
  settings: fc.record({
    option: fc.constantFrom("1", "2"),
    base: fc.constantFrom("0", "1"),
    cap: fc.constantFrom("6", "8", "75"),
    step1Seed: fc.constantFrom("", "one"),
    picks: fc.constantFrom("off-peak", "random"),
    seed: fc.nat().map(String),
  }),
});

const change = fc.oneof(
  fc.record({
    kind: fc.constant("move"),
    from: fc.constantFrom("", "AA"),
    to: fc.constantFrom("BB", "CC"),
    count: fc.integer({ min: 1, max: 6 }),
  }),
  fc.record({ kind: fc.constant("setting"), name: fc.constant("percent"), value: fc.constantFrom("15", "60") }),
  fc.record({ kind: fc.constant("held"), carrier, value: fc.constantFrom("4", "40") }),
);

async function paneFor({ rows, settings }) {
  const pane = await paneOn([["Slot ID", "Carrier", "Time", "Value"], ...rows]);
  pane.store.setState(({ edits }) => ({ runs: `${RUNS}`, edits: { ...edits, answers: ACCEPT_ALL } }));
  editSettings(pane.store, settings);
  return pane;
}

const holdsOf = (arbitraries, check) =>
  fc.assert(fc.asyncProperty(fc.tuple(...arbitraries), check), { seed: 2008, numRuns: randomCases(16) });

test("the same case, option and carrier give the same figure in every view", () =>
  holdsOf([airport, fc.option(change), carrier], async ([given, change, carrier]) => {
    const { store, ask } = await paneFor(given);
    store.setState({
      carrier,
      sweep: { of: "cap", from: given.settings.cap, to: "76", step: `${76 - given.settings.cap}` },
    });
    if (change) makeChange(store, change);
    // Each view has a cache of its own here, so they agree only if they ask for the same forecast.
    const view = (question) => (
      store.setState({ calculate: { ...calculateHere, study: studiesOver() } }),
      ask(question)
    );
    const figures = ({ peak, money, loss = money }) => ({ peak, loss });

    const { of, odds } = await view(selectOddsQuestion);
    const { brief, rows } = await view(selectBriefQuestion);
    const at = of.settings.option - 1;
    const shown = [
      odds.carriers.find((own) => own.carrier === carrier),
      brief.options[at].present,
      rows.at(-1).options[at],
      lossesOf((await view(selectWhatIfQuestion)).at(-1), carrier),
      lossesOf((await view(selectComparisonQuestion)).outcomes[change ? 1 : 0], carrier),
      // A sweep's point is a what-if, for which no Step 1 seed holds.
      ...(change || !given.settings.step1Seed ? [lossesOf((await view(selectSweepQuestion))[0], carrier)] : []),
    ];
    const bare = simulate(of.slots, of.settings, of.seed, { runs: RUNS, money: {} }).carriers;
    for (const own of shown) expect(figures(own)).toEqual(figures(bare.find((own) => own.carrier === carrier) as any));
  }));

test("neither the order of a swap's legs nor the name that survives a merger changes a figure before, or a count", () =>
  holdsOf(
    [airport, fc.integer({ min: 1, max: 6 }), fc.integer({ min: 1, max: 6 }), fc.constantFrom("AA", "BB")],
    async ([given, out, back, carrier]) => {
      const { store, ask } = await paneFor(given);
      store.setState({ carrier });
      const briefAfter = (...changes) => (startWhatIf(store, REAL, changes), ask(selectBriefQuestion));
      const counts = ({ sides }) => sides.after.options.map(({ held, limited }) => [held, limited]);

      const legs = [
        { kind: "move", from: "AA", to: "BB", count: out },
        { kind: "move", from: "BB", to: "AA", count: back },
      ];
      const swaps = [await briefAfter(...legs), await briefAfter(...legs.toReversed())];
      expect(swaps[1].sides).toEqual({
        ...swaps[0].sides,
        after: { ...swaps[0].sides.after, changes: expect.anything() },
      });
      const moved = swaps[0].of.slots.filter(({ id, carrier }) => given.rows[id.slice(1)][1] !== carrier);
      expect(moved).toHaveLength(out + back);

      const mergers = [
        await briefAfter({ kind: "merge", carrier: "AA", into: "BB" }),
        await briefAfter({ kind: "merge", carrier: "BB", into: "AA" }),
      ];
      expect([mergers[1].sides.before, counts(mergers[1])]).toEqual([mergers[0].sides.before, counts(mergers[0])]);
      expect(mergers[0].sides.before.options[0].held).toBe(given.rows.filter((row) => row[1] !== "CC").length);
    },
  ));

test.each(["sells all", "enters", "merges"])(
  "a page is about the carrier asked for, and is refused only if that never holds a slot: one %s",
  (deal) =>
    holdsOf([airport], async ([given]) => {
      const { store, ask } = await paneFor(given);
      const held = given.rows.filter((row) => row[1] === "CC").length;
      const changes = {
        "sells all": { kind: "move", from: "CC", to: "AA", count: held },
        enters: { kind: "move", from: "AA", to: "NEW", count: 5 },
        merges: { kind: "merge", carrier: "CC", into: "AA" },
      };
      makeChange(store, changes[deal]);
      for (const carrier of [...CARRIERS, "NEW"]) {
        store.setState({ carrier });
        const page = ask(selectBriefQuestion).then(describeBrief);
        if (carrier === "NEW" && deal !== "enters") await expect(page).rejects.toThrow('"NEW" holds no slot');
        else expect((await page).title).toMatch(new RegExp(`^${carrier}[:,]`));
        if (carrier === "CC" && deal === "sells all")
          expect((await page).cases.rows.map(({ figures }) => figures[0].value)).toEqual([held, 0]);
      }
    }),
);

test("nothing is run twice when the user changes tabs or writes a page", async () => {
  const { store, now, ask } = await paneFor(fc.sample(airport, { seed: 1, numRuns: 1 })[0]);
  const lane = new LocalLane();
  const batch = jest.spyOn(lane, "batch");
  store.setState({ calculate: { ...calculateHere, study: studiesOver([lane]) } });
  makeChange(store, { kind: "held", carrier: "AA", value: "40" });
  chooseCase(store, REAL);
  await ask(selectBriefQuestion);
  expect(batch).toHaveBeenCalled();
  batch.mockClear();
  for (const question of [selectOddsQuestion, selectWhatIfQuestion, selectComparisonQuestion]) await ask(question);
  for (const write of [makeBrief, writeOdds, compareOnOnePage]) {
    await write(store);
    expect(now().outcome.failure).toBeUndefined();
  }
  expect(batch).not.toHaveBeenCalled();
});
