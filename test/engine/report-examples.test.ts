// The report's worked examples, with the draws that it supposes.
import { allocate } from "../../src/engine/allocate";
import { prepare } from "../../src/engine/prepare";
import { startRun } from "../../src/engine/run-state";
import { countLimited } from "../../src/engine/section1-counts";
import { assignYears } from "../../src/engine/section3-years";
import { setQuota } from "../../src/engine/step3-phase1-quota";
import { fillQuota } from "../../src/engine/step3-phase2-slots";

const TABLE_1 = {
  420: "XX1 XX2 XX3 YY1",
  450: "XX4 YY2",
  480: "XX5 XX6 YY3 YY4",
  510: "XX7 XX8 YY5 YY6 YY7",
  540: "XX9",
  570: "XX10 XX11 XX12 YY8",
  600: "YY9",
  630: "XX13 XX14 YY10",
};

const slotsOf = (table: Record<number, string>) =>
  Object.entries(table).flatMap(([time, ids]) =>
    ids.split(" ").map((id) => ({ id, carrier: id.slice(0, 2), time: Number(time) })),
  );

/** Gives the report's numbers, counted from 1, and notes how many candidates each draw had. */
function supposing(...numbers) {
  const sizes = [];
  const streams = () => (n) => (n === 1 ? 0 : (sizes.push(n), numbers.shift() - 1));
  return { streams, sizes };
}

const numbersOf = (prepared, ids) => ids.split(" ").map((id) => prepared.slots.findIndex((slot) => slot.id === id));

test.each([
  [24, 1, 0],
  [24, 2, 1],
  [55, 1, 4],
  [55, 2, 7],
] as const)("Section 1: %i slots under Option %i give %i Limited", (held, option, limited) => {
  expect(countLimited([{ carrier: "XX", held }], { option })).toMatchObject([{ limited }]);
});

test("Section 2: of 25 Limited slots the FAA designates the odd one", () => {
  expect(countLimited([{ carrier: "XX", held: 270 }])).toMatchObject([{ limited: 25, faaShare: 13, carrierShare: 12 }]);
});

test("Phase 1: Tables 2 to 7", () => {
  const slots = slotsOf({ 420: "XX1 XX2 YY1", 480: "XX3 XX4 XX5", 540: "UU1 XX6 XX7", 600: "YY2 ZZ1 ZZ2" });
  const prepared = prepare(slots, { unused: ["UU"] });
  const audit = { draws: [], rounds: [] };
  const { streams, sizes } = supposing(1);
  const step2 = numbersOf(prepared, "XX1 XX2 YY1 YY2 ZZ1 ZZ2");
  const { available, quota } = setQuota({ ...startRun(prepared, audit), fl: [4, 0, 0] }, step2, streams);

  expect(available.slice(7, 11)).toEqual([3, 0, 1, 3]);
  expect(audit.rounds).toEqual([
    { k: 0, quota: [0, 1, 0, 0] },
    { k: 1, quota: [0, 2, 1, 0] },
    { k: 2, quota: [0, 3, 2, 0] },
  ]);
  expect(sizes).toEqual([2]);
  expect(quota.slice(7, 11)).toEqual([0, 2, 2, 0]);
});

describe("Phase 2: YY's turn, with no quota at 800", () => {
  function turn(slots, alreadyLimited, number) {
    const prepared = prepare(slots);
    const state = { ...startRun(prepared), fl: [0, 1] };
    if (alreadyLimited) state.common.remove(numbersOf(prepared, alreadyLimited)[0]);
    const quota = Object.assign(Array(24).fill(0), { 7: 1, 9: 1, 10: 1 });
    const { streams, sizes } = supposing(number);
    const [slot] = fillQuota(state, { quota } as any, streams).slots;
    return [sizes[0], prepared.slots[slot].id];
  }

  test("number 4 of 5 is YY9", () => expect(turn(slotsOf(TABLE_1), undefined, 4)).toEqual([5, "YY9"]));
  test("with a loss at 1000 already, number 2 of 3 is YY2", () =>
    expect(turn(slotsOf(TABLE_1), "YY9", 2)).toEqual([3, "YY2"]));
});

const TABLE_8_YEARS = { XX7: 0, XX11: 4, XX12: 2, XX3: 1, XX13: 3, YY3: 0, YY6: 4, YY2: 2, YY9: 2 };

test.each(["balanced", "cycle"] as const)("Section 3: the years of Table 8, %s", (reversion) => {
  const prepared = prepare(slotsOf(TABLE_1), { limited: { XX: 5, YY: 4 }, reversion });
  const [step1, step2, step3] = ["XX7", "XX3 XX13 YY2 YY9", "XX12 YY6 XX11 YY3"].map((ids) => numbersOf(prepared, ids));
  const { streams, sizes } = supposing(1);
  const limited = assignYears(startRun(prepared), { step1, step2, step3 }, streams);
  expect(sizes).toEqual([2]);
  expect(Object.fromEntries(limited.map(({ slot, year }) => [prepared.slots[slot].id, year]))).toEqual(TABLE_8_YEARS);
});

test("the seed 7271 takes Table 1 all the way to Table 8", () => {
  const slots = slotsOf(TABLE_1).map((slot) => ({
    ...slot,
    pick: /^(XX1?3|YY[29])$/.test(slot.id) ? ("x" as const) : undefined,
  }));
  const limited = allocate(slots, { cap: 8, limited: { XX: 5, YY: 4 } }, "7271").slots.filter(({ step }) => step);
  expect(Object.fromEntries(limited.map(({ id, year }) => [id, year]))).toEqual(TABLE_8_YEARS);
});
