import fc from "fast-check";
import { moveSlots } from "../../src/analysis/moves";
import { prepare } from "../../src/engine/prepare";
import { DEFAULT_ASSUMPTIONS } from "../../src/settings/assumptions";
import { withDefaults } from "../../src/settings/settings";
import { applyScenario } from "../../src/use-cases/what-if/apply-scenario";
import { caseOf } from "../../src/use-cases/what-if/case";
import { slotsOf, SYNTHETIC } from "../support/lists";
import { holds } from "../support/random-lists";

const slots = Object.entries({ AA: [7, 7, 7, 7, 7, 7, 8, 8, 8], BB: [7, 8, 9, 9, 9, 9], FAA: [9, 10] }).flatMap(
  ([carrier, hours]) => hours.map((hour, at) => ({ id: carrier + at, carrier, time: hour * 60 })),
);

function hoursOf(carrier, from, to, count) {
  const moved = moveSlots(slots, withDefaults({}), [{ from, to, count }]);
  return moved
    .filter((slot) => slot.carrier === carrier)
    .map(({ time }) => Math.floor(time / 60))
    .sort((a, b) => a - b)
    .join(" ");
}

test.each([
  ["new slots follow the carrier's own profile", "AA", "", "AA", 3, "7 7 7 7 7 7 7 7 8 8 8 8"],
  ["a new carrier's follow the airport's", "CC", "", "CC", 4, "7 7 8 9"],
  ["moved slots follow the taker's, as far as the giver has them", "BB", "BB", "AA", 3, "9 9 9"],
  ["slots that are given up follow the giver's", "AA", "AA", "", 3, "7 7 7 7 8 8"],
  ["unused slots can be handed out", "BB", "UNUSED", "BB", 1, "7 8 9 9 9 9 9"],
])("%s", (_, carrier, from, to, count, hours) => expect(hoursOf(carrier, from, to, count)).toBe(hours));

const holdersAfter = (list, moves, assumptions = {}) =>
  new Map(
    moveSlots(list, withDefaults({}), moves, { ...DEFAULT_ASSUMPTIONS, ...assumptions }).map((slot) => [slot.id, slot]),
  );

test("a swap of 16 for 16 moves 32 slots, in either order", () => {
  const list = slotsOf("cases/swap.csv");
  const legs = [
    { from: "US", to: "AA", count: 16 },
    { from: "AA", to: "US", count: 16 },
  ];
  for (const after of [legs, legs.toReversed()].map((moves) => holdersAfter(list, moves)))
    expect(list.filter(({ id, carrier }) => after.get(id).carrier !== carrier)).toHaveLength(32);
});

test("a giver passes on what it has received only once it has none of its own", () => {
  const after = holdersAfter(slots, [
    { from: "AA", to: "BB", count: 3 },
    { from: "BB", to: "CC", count: 7 },
  ]);
  const idsOf = (holder) => [...after.values()].flatMap(({ id, carrier }) => (carrier === holder ? id[0] : [])).sort();
  expect([idsOf("BB").join(""), idsOf("CC").join("")]).toEqual(["AA", "ABBBBBB"]);
});

test("a moved slot keeps its value, or takes an assumed one, or else the mean of its receiver's", () => {
  const list = [
    { id: "A1", carrier: "AA", time: 420, value: 10 },
    { id: "A2", carrier: "AA", time: 420, value: 20 },
    { id: "A3", carrier: "AA", time: 540, value: 60 },
    { id: "B1", carrier: "BB", time: 420 },
    { id: "B2", carrier: "BB", time: 600 },
    { id: "B3", carrier: "BB", time: 420, value: 7 },
  ];
  const valuesAfter = (to, assumptions?) => {
    const after = holdersAfter(list, [{ from: "BB", to, count: 3 }], assumptions);
    return ["B1", "B2", "B3"].map((id) => after.get(id).value);
  };
  expect(valuesAfter("AA")).toEqual([15, 30, 7]);
  expect(valuesAfter("AA", { peakValue: 99 })).toEqual([undefined, 30, 7]);
  expect(valuesAfter("CC")).toEqual([undefined, undefined, 7]);
});

const input = { totals: [], slots: slotsOf(SYNTHETIC) };
const scenarioOf = (changes) => ({ name: "", changes });
const caseAfter = (changes) => caseOf({ ...input, settings: withDefaults({}) } as any, scenarioOf(changes));

test("the counts of a keystroke are those of the hypothetical list", () => {
  const carrier = fc.constantFrom("US", "DL", "WN", "NEW");
  const count = fc.integer({ min: 1, max: 300 });
  const change = fc.oneof(
    fc.record({ kind: fc.constant("move"), from: fc.oneof(fc.constant(""), carrier), to: carrier, count }),
    fc.record({
      kind: fc.constant("held"),
      carrier,
      value: count.map(String),
      from: fc.option(carrier, { nil: undefined, freq: 2 }),
    }),
    fc.record({ kind: fc.constant("merge"), carrier, into: carrier }),
  );
  holds(
    fc.array(change, { maxLength: 6 }),
    (changes) => {
      const { steps, counts } = applyScenario(input, {}, changes);
      const { slots, settings } = caseAfter(steps.filter(({ fault }) => !fault).map(({ change }) => change));
      expect(prepare(slots, settings).carriers).toEqual(counts);
    },
    80,
  );
});

test("a merger loses one base", () => {
  const merged = caseAfter([{ kind: "merge", carrier: "NW", into: "DL" }]).carriers;
  expect(merged.find(({ carrier }) => carrier === "DL")).toMatchObject({ held: 268 + 58, rest: 306, limited: 31 });
});

test("nobody can give more than it holds", () => {
  expect(() => caseAfter([{ kind: "move", from: "WN", to: "DL", count: 4 }])).toThrow("WN holds only 3");
});

test("a what-if keeps the baseline's off-peak hours, so that assumed picks do not jump to another hour", () => {
  const { slots, settings } = caseAfter([{ kind: "held", carrier: "DL", value: "200" }]);
  expect(prepare(slots).offPeak).not.toContain(15);
  expect(settings.offPeak).toEqual([6, 15, 20, 21]);
});
