import fc from "fast-check";
import { moveSlots } from "../../src/analysis/moves";
import { prepare } from "../../src/engine/prepare";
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
