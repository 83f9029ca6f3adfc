import { briefStudy } from "../../src/analysis/brief";
import { cheapestPicks, ranked, savingOf, withPicks } from "../../src/analysis/picks";
import { ForecastCache, LocalLane } from "../../src/analysis/forecast/cache";
import { carryOut } from "../../src/analysis/forecast/study";
import { addTo, estimateOfRuns, estimateOfTally } from "../../src/analysis/forecast/tally";
import { simulate } from "../../src/analysis/simulate";
import { allocate } from "../../src/engine/allocate";
import { prepare } from "../../src/engine/prepare";
import { runWith } from "../../src/engine/run";
import { DEFAULT_ASSUMPTIONS } from "../../src/settings/assumptions";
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

test("on an experiment small enough to enumerate, the odds agree with the exact ones", () => {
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
  const values = Array.from({ length: 100 }, (_, at) => 100 - at);
  const tally = [];
  for (const value of values) addTo(tally, value);
  for (const estimate of [estimateOfTally(tally), estimateOfRuns(values)]) {
    expect(estimate).toEqual({ mean: expect.closeTo(50.5), error: expect.closeTo(2.9011, 4), low: 5, high: 95 });
  }
});

test("a carrier's timed loss needs a value for every slot, and `value` stays the list's own", () => {
  const slots = valued.map((slot) => (slot.id === "DL_9" ? { ...slot, value: undefined } : slot));
  const dlWith = (money) => simulate(slots, {}, "S", { runs: 5, money }).carriers.find((it) => it.carrier === "DL");
  expect(dlWith({})).toMatchObject({ loss: null, unvalued: 1, share: 25 / 268 });
  const filled = dlWith({ peakValue: 9, offPeakValue: 9, discount: 8 });
  expect(filled).toMatchObject({ unvalued: 0, value: dlWith(undefined).value });
  expect(filled.loss.mean / filled.value.mean).toBeCloseTo(0.74, 1);
});

describe("runs that are spread over lanes", () => {
  const study = (slots = valued) =>
    briefStudy(slots, {}, "S", { carrier: "DL", runs: 60, assumptions: { discount: 3.3 } });
  /** The first lane is slow, so its batches come back after later ones. `made` counts the runs. */
  function cacheOver(count) {
    const made = { runs: 0 };
    const lanes = Array.from({ length: count }, (_, at) => {
      const lane = new LocalLane();
      return {
        release: (key) => lane.release(key),
        batch(key, first, last, input) {
          made.runs += last - first + 1;
          const batch = lane.batch(key, first, last, structuredClone(input));
          return new Promise<any>((done) => setTimeout(() => done(batch), at ? 0 : 10));
        },
      };
    });
    return { cache: new ForecastCache(lanes), made };
  }

  test("give the same figures, to the last digit, whatever the number of lanes", async () => {
    const alone = carryOut(study());
    for (const count of [1, 2, 5]) expect(await cacheOver(count).cache.answer(study())).toEqual(alone);
  });

  test("can be cancelled while a lane is still silent", async () => {
    const controller = new AbortController();
    const cache = new ForecastCache([{ batch: () => new Promise<never>(() => {}), release() {} }]);
    const work = cache.answer(study(), { signal: controller.signal });
    controller.abort();
    await expect(work).rejects.toMatchObject({ name: "AbortError" });
  });

  test("show what is known so far, and no run is made twice after a cancel or for the same rows in another order", async () => {
    const [{ cache, made }, controller, early] = [cacheOver(1), new AbortController(), []];
    const soFar = (answer) => (early.push(answer.runs), controller.abort());
    await expect(cache.answer(study(), { signal: controller.signal, soFar })).rejects.toMatchObject({
      name: "AbortError",
    });
    expect(early).toHaveLength(1);
    expect(early[0]).toBeLessThan(60);
    expect(await cache.answer(study())).toEqual(carryOut(study()));
    await cache.answer(study(valued.toReversed()));
    expect(made.runs).toBe(4 * 60);
  });

  test("are tried afresh after a lane has failed", async () => {
    const lane = new LocalLane();
    jest.spyOn(lane, "batch").mockImplementationOnce(() => {
      throw new Error("The worker is gone.");
    });
    const cache = new ForecastCache([lane]);
    await expect(cache.answer(study())).rejects.toThrow("The worker is gone.");
    expect(await cache.answer(study())).toEqual(carryOut(study()));
  });
});

describe("advice on picks", () => {
  const settings = withDefaults({});
  const cheapestIds = (slots, settings) =>
    cheapestPicks(slots, settings, "DL", DEFAULT_ASSUMPTIONS).map(({ id }) => id);
  const saving = (lists, runs) => {
    const inputs = lists.map((slots) => ({ slots, settings, seed: "S", runs, peakHours: [], money: {} }));
    return carryOut({ inputs, conclude: (forecastOf) => savingOf("DL", forecastOf(inputs[0]), forecastOf(inputs[1])) });
  };
  const own = valued.filter(({ carrier }) => carrier === "DL").sort((a, b) => a.value - b.value);

  test("the cheapest are those owed, and one reserve against Step 1", () => {
    expect(cheapestIds(valued, settings)).toEqual(own.slice(0, 13).map(({ id }) => id));
    expect(cheapestIds(valued, { ...settings, option: 2 })).toHaveLength(25);
  });

  test("a slot with no value is not taken for a cheap one", () => {
    const slots = valued.map((slot) => (slot.id === "DL_9" ? { ...slot, value: undefined } : slot));
    expect(() => cheapestIds(slots, settings)).toThrow("DL_9");
  });

  test("another carrier's slot cannot be picked", () => {
    expect(() => withPicks(valued, settings, "DL", ranked(["AA_1"]))).toThrow("DL does not hold AA_1");
  });

  test("a comparison agrees with the odds of each set, and its runs are paired", () => {
    const [cheap, dear] = [own, own.toReversed()].map((slots) =>
      withPicks(valued, settings, "DL", ranked(slots.slice(0, 13).map(({ id }) => id))),
    );
    const [first, second] = [cheap, dear].map(
      (slots) =>
        simulate(slots, settings, "S", { runs: 100, money: {} }).carriers.find(({ carrier }) => carrier === "DL").loss,
    );
    const difference = saving([dear, cheap], 100);
    expect(difference.mean).toBeCloseTo(second.mean - first.mean);
    expect(difference.mean).toBeGreaterThan(10 * difference.error);
    expect(saving([cheap, cheap], 20)).toEqual({
      mean: 0,
      error: 0,
    });
  });
});
