import { brief } from "../../src";
import { advisedPicks } from "../../src/analysis/brief";
import { briefAnswer, describePresentPicks, describeSetAside, pickAdvice } from "../../src/analysis/brief-wording";
import { sharesLost } from "../../src/analysis/money";
import { amountIn, currencyInFormat, moneyText, sum } from "../../src/common";
import { slotsOf, SYNTHETIC } from "../support/lists";

const slots = slotsOf(SYNTHETIC);
const VALUES = { peakValue: 2_000_000, offPeakValue: 1_100_000 };
const briefOf = (carrier, assumptions = {}, settings = {}, list: any[] = slots) =>
  brief(list, settings, "demo", { carrier, runs: 20, assumptions });

test("the share of its value that a slot loses in each year", () => {
  expect(sharesLost(0)).toEqual([1, 0.9, 0.8, 0.7, 0.6]);
  expect(sharesLost(8).map((share) => share.toFixed(4))).toEqual(["1.0000", "0.8620", "0.7342", "0.6159", "0.5064"]);
});

test("DL's brief, as an independent program worked it out", () => {
  const made = brief(slots, {}, "demo", {
    carrier: "dl",
    runs: 100,
    assumptions: { ...VALUES, discount: 8, price: 80 },
  });
  const figures = made.options.map(({ limited, picks, saving, peak, loss, net }) => [
    limited,
    picks.length,
    +peak.mean.toFixed(2),
    ...[peak.low, peak.high, saving.mean, loss.mean, loss.low, loss.high, net].map(Math.round),
  ]);
  expect(figures).toEqual([
    [25, 13, 5.15, 3, 7, 82_090, 23_898_127, 22_164_825, 25_364_529, 23_898_127],
    [50, 0, 9.25, 7, 12, 0, 47_179_625, 45_273_886, 49_213_034, 9_435_925],
  ]);
  expect(made.breakEven).toBeCloseTo(49.35, 2);
  expect(briefAnswer(made, "$")).toEqual([
    "Option 1 takes 25 of your 268 slots and costs you about $24.0M with your present picks, or $23.9M with the advised ones.",
    "Option 2 takes 50 and costs you about $47.2M with your present picks, before proceeds.",
    "Option 2 pays you what the slots fetch at auction. With the advised picks, it is the better for you if that is more than $23.3M in today's money, or 49.3% of the value lost.",
  ]);
  expect(pickAdvice(made, made.options[0], "$")).toMatch(/12 slots, with DL_\d+ in reserve. That saves about \$8\dK/);
  expect(pickAdvice(made, made.options[1], "$")).toContain("pick 25 slots. They are the picks that we assumed");
  expect(describePresentPicks(made)).toContain("in the quietest hours (0600, 1500, 2000 and 2100)");
  expect(advisedPicks(made.options[1])).toHaveLength(25);
  for (const { loss, lossByYear, lossByHour, hours, limited } of made.options) {
    expect([sum(lossByYear), sum(lossByHour)]).toEqual(Array(2).fill(expect.closeTo(loss.mean, 3)));
    expect(sum(hours.map(({ lost }) => lost))).toBeCloseTo(limited);
  }
});

test("with no values there is no money, and with some the others are named", () => {
  const bare = briefOf("DL", { price: 80 });
  expect(bare.breakEven).toBeNull();
  expect(bare.options[1]).toMatchObject({
    limited: 50,
    picks: [],
    saving: null,
    loss: null,
    proceeds: null,
    net: null,
  });
  const partly = slots.map((slot) => ({ ...slot, value: slot.id === "DL_9" ? undefined : 0 }));
  expect(() => briefOf("DL", {}, {}, partly)).toThrow(/DL_9.*Peak value and an Off-peak value/);
  expect(() => briefOf("ZZ")).toThrow('"ZZ" holds no slot');
});

test("each option is run at its own percent, and the brief says what it set aside", () => {
  const made = briefOf("DL", VALUES, { option: 2, percent: "50", limited: { DL: 1 } });
  expect(made.options).toEqual(briefOf("DL", VALUES).options);
  expect(describeSetAside(made)).toContain("the percent and the Limited counts that you set were set aside");
});

test.each([
  [10, 1, null, "Neither option costs you anything."],
  [24, 1, 100, "Option 1 costs you nothing"],
  [25, 1, 0, "even if the auction fetches nothing"],
  [60, 0, null, "Neither option takes anything of value"],
])("%i slots worth %i each break even at %s", (held, value, breakEven, sentence) => {
  const list = Array.from({ length: held }, (_, at) => ({ id: `S${at}`, carrier: "XX", time: 420 + 10 * at, value }));
  const made = briefOf("XX", {}, {}, list);
  expect(made.breakEven).toBe(breakEven);
  expect(briefAnswer(made, "$")[2]).toContain(sentence);
});

test("present picks that are the cheapest already stay the present ones", () => {
  const valued = slots.map((slot, at) => ({ ...slot, value: 1000.1 + at / 7 }));
  const cheapest = valued
    .filter(({ carrier }) => carrier === "DL")
    .slice(0, 25)
    .reverse();
  const list = valued.map((slot) => ({ ...slot, pick: cheapest.indexOf(slot) + 1 || undefined }));
  expect(briefOf("DL", { discount: 7 }, {}, list).options[1]).toMatchObject({ picks: [], saving: { mean: 0 } });
});

test.each([
  [23_898_127, 22_000, "$23.9M"],
  [23_898_127, 1_200_000, "$24M"],
  [82_090, 30_000, "$80K"],
  [999_700, 10, "$1.00M"],
  [1_100_000, 0, "$1.1M"],
  [-950_000, 0, "−$950K"],
  [12.345, 0, "$12.3"],
  [0, 5, "$0"],
])("%d with a sampling error of %d is shown as %s", (amount, error, text) => {
  expect(moneyText(amount, "$", error)).toBe(text);
});

test("sums are read as people type them, and a currency from a number format", () => {
  const amounts = ["$1.1M", "950k", "1,200,000", "€ 2 bn", "5 €", "1.200,50", "1,2M", "M"].map(
    (it) => amountIn(it)?.amount,
  );
  expect(amounts).toEqual([1_100_000, 950_000, 1_200_000, 2e9, 5, undefined, undefined, undefined]);
  const formats = ["[$€-407]#,##0", '"£"0', "_($* #,##0_)", "[$-409]0", "#,##0 [$CHF]", "0_€"];
  expect(formats.map(currencyInFormat)).toEqual(["€", "£", "$", undefined, "CHF", undefined]);
});
