import { cheapestPicks, comparePickSets, ranked, withPicks } from "../../src/analysis/picks";
import { simulate } from "../../src/analysis/simulate";
import { Tally } from "../../src/analysis/tally";
import { allocate } from "../../src/engine/allocate";
import { prepare } from "../../src/engine/prepare";
import { runWith } from "../../src/engine/run";
import { withDefaults } from "../../src/settings/settings";
import { slotsOf, SYNTHETIC } from "../support/lists";

/** The chance of each slot and year, by following every sequence of draws. */
function exactOdds(prepared) {
  const chances = prepared.slots.map(() => [0, 0, 0, 0, 0]);
  for (const pending = [[]]; pending.length > 0;) {
    const script = pending.pop();
    let [at, chance] = [0, 1];
    const { limited } = runWith(prepared, () => (n) => {
      if (at === script.length) {
        for (let other = 1; other < n; other++) pending.push([...script, other]);
        script.push(0);
      }
      chance /= n;
      return script[at++];
    });
    for (const { slot, year } of limited) chances[slot][year] += chance;
  }
  return chances;
}

test("on a case small enough to enumerate, the odds agree with the exact ones", () => {
  const slots = [7, 7, 7, 8, 8, 8, 9, 9, 9].flatMap((hour, at) =>
    (at % 3 === 2 && hour > 7 ? ["XX"] : ["XX", "YY"]).map((carrier) => ({
      id: carrier + at,
      carrier,
      time: hour * 60,
    })),
  );
  const settings = { cap: 5, limited: { XX: 3, YY: 2 }, picks: "random" as const };
  const exact = exactOdds(prepare(slots, settings));
  expect(exact.flat().reduce((a, b) => a + b)).toBeCloseTo(5, 9);

  const runs = 10_000;
  simulate(slots, settings, "exact", { runs }).slots.forEach(({ years }, slot) =>
    years.forEach((hits, year) => {
      const chance = exact[slot][year];
      expect(Math.abs(hits / runs - chance)).toBeLessThanOrEqual(4 * Math.sqrt((chance * (1 - chance)) / runs));
    }),
  );
});

const valued = slotsOf(SYNTHETIC).map((slot, at) => ({ ...slot, value: 1000 + ((at * 7919) % 1000) }));

test("run i is the allocation with the seed S#i, in every figure", () => {
  const odds = simulate(valued, {}, "S", { runs: 20, peakHours: [8, 17] });
  const runs = Array.from({ length: 20 }, (_, at) => allocate(valued, {}, `S#${at + 1}`));
  const mean = (figure) => runs.map(figure).reduce((a: number, b: number) => a + b, 0) / 20;
  const lost = (run) => run.slots.filter(({ carrier, step }) => carrier === "DL" && step);
  const valueOf = new Map(valued.map(({ id, value }) => [id, value]));
  const dl = odds.carriers.find(({ carrier }) => carrier === "DL");

  expect(odds.slots.map(({ limited }) => limited)).toEqual(
    odds.slots.map((_, at) => runs.filter((run) => run.slots[at].step).length),
  );
  expect(dl.peak.mean).toBeCloseTo(mean((run) => lost(run).filter(({ window }) => /^(08|17)/.test(window)).length));
  expect(dl.byHour[1].mean).toBeCloseTo(mean((run) => lost(run).filter(({ window }) => /^07/.test(window)).length));
  expect(dl.byYear[3].mean).toBeCloseTo(mean((run) => lost(run).filter(({ year }) => year === 3).length));
  expect(dl.value.mean).toBeCloseTo(mean((run) => lost(run).reduce((sum, { id }) => sum + valueOf.get(id), 0)));
  expect(odds.hours[1].quota.mean).toBeCloseTo(mean((run) => run.hours[1].quota));
  expect(odds).toMatchObject({ assumed: 20, stuck: runs.filter(({ attempts }) => attempts > 1).length });
});

test("a tally gives the mean, its standard error and the 5 to 95% range", () => {
  const tally = new Tally();
  for (let value = 1; value <= 100; value++) tally.add(value);
  expect(tally.estimate()).toEqual({ mean: expect.closeTo(50.5), error: expect.closeTo(2.9011, 4), low: 5, high: 95 });
});

describe("advice on picks", () => {
  const settings = withDefaults({});
  const own = valued.filter(({ carrier }) => carrier === "DL").sort((a, b) => a.value - b.value);

  test("the cheapest are those owed, and one reserve against Step 1", () => {
    expect(cheapestPicks(valued, settings, "DL")).toEqual(own.slice(0, 13).map(({ id }) => id));
    expect(cheapestPicks(valued, { ...settings, option: 2 }, "DL")).toHaveLength(25);
  });

  test("a slot with no value is not taken for a cheap one", () => {
    const slots = valued.map((slot) => (slot.id === "DL_9" ? { ...slot, value: undefined } : slot));
    expect(() => cheapestPicks(slots, settings, "DL")).toThrow("DL_9");
  });

  test("another carrier's slot cannot be picked", () => {
    expect(() => withPicks(valued, settings, "DL", ranked(["AA_1"]))).toThrow("DL does not hold AA_1");
  });

  test("a comparison agrees with the odds of each set, and its runs are paired", () => {
    const [cheap, dear] = [own, own.toReversed()].map((slots) =>
      withPicks(valued, settings, "DL", ranked(slots.slice(0, 13).map(({ id }) => id))),
    );
    const { first, second, difference } = comparePickSets([cheap, dear], settings, "DL", "S", { runs: 100 });
    expect(first).toEqual(
      simulate(cheap, settings, "S", { runs: 100 }).carriers.find(({ carrier }) => carrier === "DL").value,
    );
    expect(difference.mean).toBeCloseTo(second.mean - first.mean);
    expect(difference.mean).toBeGreaterThan(10 * difference.error);
    expect(comparePickSets([cheap, cheap], settings, "DL", "S", { runs: 20 }).difference).toEqual({
      mean: 0,
      error: 0,
    });
  });
});
