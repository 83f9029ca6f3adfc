import { changesBetween } from "../../src/analysis/changes";
import { holdings } from "../../src/analysis/holdings";
import { allocate } from "../../src/engine/allocate";

const slots = [1, 2].map((number) => ({ id: `K${number}`, carrier: "QA", time: 420 }));
/** Both slots are Limited. This is the one that reverts first, on 2009-12-09. */
const allocation = allocate(
  slots,
  { base: 0, percent: "100", hours: { first: 6, last: 21 }, effectiveDate: "2008-12-09" },
  "s",
);
const { id } = allocation.slots.find(({ year }) => year === 1);

/** Who holds that slot at the end of 2010, and who was charged for it, after it took these standings on these dates. */
function after(...steps: [on: string, standing: string | null][]) {
  const standing = (text) => text && { carrier: text.split(" ")[0], window: text.split(" ")[1] };
  const recordings = steps.map(([on, now], at) => ({
    on,
    changes: [{ id, before: standing(at ? steps[at - 1][1] : "QA 0700"), after: standing(now) }],
  }));
  const held = holdings({ slots, allocation, recordings }, "2010-12-31");
  return [held.slots.find((it) => it.id === id)?.carrier, held.carriers.find(({ reverted }) => reverted)?.carrier];
}

test.each<[string, [string, string | null][], unknown[]]>([
  ["it is charged to its holder then", [["2009-01-01", "RB 0700"]], [undefined, "RB"]],
  ["on one date the reversion comes first", [["2009-12-09", "RB 0700"]], ["RB", "QA"]],
  ["retiming does not give it back", [["2010-01-01", "QA 0800"]], [undefined, "QA"]],
  ["outside the hours it is charged all the same", [["2009-01-01", "QA 2300"]], [undefined, "QA"]],
  [
    "out of the list it is charged to nobody",
    [
      ["2009-01-01", null],
      ["2010-01-01", "RB 0700"],
    ],
    ["RB", undefined],
  ],
  [
    "one that comes back in time reverts",
    [
      ["2009-01-01", null],
      ["2009-02-01", "RB 0700"],
    ],
    [undefined, "RB"],
  ],
])("%s", (_, steps, expected) => {
  expect(after(...steps)).toEqual(expected);
});

test("a move within a group, a new time within a window and another case of an id are no change", () => {
  const list = [{ id: "k1", carrier: "RB", time: 435, pick: 1 }, slots[1]];
  expect(changesBetween(slots, list, { groups: { QA: ["RB"] } })).toEqual([]);
  expect(changesBetween(slots, list).map((it) => it.id)).toEqual(["k1"]);
});
