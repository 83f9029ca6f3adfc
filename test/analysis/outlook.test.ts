import { allocate, countLimited, headroom, outlook } from "../../src";
import { slotsOf, SYNTHETIC } from "../support/lists";
import { holds, smallCase } from "../support/random-lists";

const total = (numbers) => numbers.reduce((a, b) => a + b, 0);

test("the synthetic list by year, as an independent program worked it out", () => {
  const { years } = outlook(allocate(slotsOf(SYNTHETIC), {}, "demo"), { retire: 20 });
  const row = (figure) => years.map(figure);
  expect(row((it) => it.retired)).toEqual([8, 4, 4, 4, 4]);
  expect(row((it) => it.auctioned)).toEqual([10, 15, 14, 15, 14]);
  expect(row((it) => Math.max(...it.hours.map(({ operations }) => operations)))).toEqual([75, 75, 74, 74, 74]);
  expect(row((it) => it.hhi.entrant.toFixed(1))).toEqual(["2006.8", "1942.0", "1895.7", "1838.8", "1797.8"]);
  expect(row((it) => it.hhi.largest.toFixed(1))).toEqual(["2063.2", "2080.4", "2111.3", "2131.4", "2161.6"]);
  expect(years[4].hhi.before.toFixed(1)).toBe("2048.0");
});

test("every Limited slot is retired or auctioned, Option 2 retires none, and no operation goes missing", () => {
  holds(smallCase, ({ slots, settings, seed }) => {
    const allocation = allocate(slots, settings, seed);
    const { years, fates } = outlook(allocation, { retire: 37.5 });
    const limited = allocation.slots.filter(({ step }) => step);
    expect([...fates.keys()].sort()).toEqual(limited.map(({ id }) => id).sort());
    const retired = total(years.map((it) => it.retired));
    expect([...fates.values()].filter((fate) => fate === "Retired")).toHaveLength(retired);
    if (settings.option === 2) expect(retired).toBe(0);
    const flown = total(years[4].hours.map(({ operations }) => operations));
    expect(flown).toBe(total(years[4].carriers.map(({ kept }) => kept)) + limited.length - retired);
  });
});

test("an airport with no operations left has no concentration", () => {
  const allocation = allocate([{ id: "A", carrier: "XX", time: 420 }], { base: 0, percent: "100" }, "s");
  expect(outlook(allocation, { retire: 100 }).years[4].hhi).toEqual({ before: 10_000, entrant: 0, largest: 0 });
  expect(() => outlook(allocation, { retire: 1.155 })).toThrow("two decimals");
});

describe("headroom", () => {
  const countOf = (held, settings) => countLimited([{ carrier: "AC", held }], settings)[0];

  test("268 slots under Option 1 leave room to buy 6 and to sell 3", () => {
    expect(headroom(countLimited([{ carrier: "DL", held: 268 }])[0])).toEqual({ buy: 6, sell: 3 });
  });

  test.each(["1.15", "10", "12.5", "50", "100"])(
    "at %s percent, one slot more than it changes the count",
    (percent) => {
      const limitedAt = (held) => countOf(held, { percent })?.limited ?? 0;
      for (let held = 1; held < 200; held++) {
        const { buy, sell } = headroom(countOf(held, { percent }), { percent });
        const now = limitedAt(held);
        expect([held - sell, held + buy, held + buy + 1].map(limitedAt)).toEqual([now, now, now + 1]);
        expect(sell === held ? -1 : limitedAt(held - sell - 1)).toBe(now - 1);
      }
    },
  );

  test("there is none for a count set by hand, and no limit to buying at 0%", () => {
    expect(headroom(countOf(90, { limited: { AC: 3 } }))).toEqual({ buy: null, sell: null });
    expect(headroom(countOf(90, { percent: "0" }), { percent: "0" })).toEqual({ buy: null, sell: 90 });
  });
});
