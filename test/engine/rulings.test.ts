import { createHash } from "node:crypto";
import { allocate, countLimited, InputError } from "../../src";
import { streamsOf } from "../../src/engine/random";
import { reversionDate } from "../../src/engine/reversion-date";
import { basisPoints } from "../../src/settings/option";

const slot = (id, carrier = "XX", time = 420, pick?) => ({ id, carrier, time, pick });

function problemsOf(work) {
  try {
    work();
  } catch (error) {
    if (error instanceof InputError) return error.problems;
    throw error;
  }
  return [];
}

test("the published words and draws of a stream", () => {
  const take = (count, n) => {
    const draw = streamsOf("demo")("quota");
    return Array.from({ length: count }, () => (draw(1), draw(n)));
  };
  expect(take(4, 2 ** 32)).toEqual([2441753937, 374412632, 4252455275, 821564854]);
  expect(take(3, 3_000_000_000)).toEqual([2441753937, 374412632, 821564854]);
});

test("seeds that repeat each other give different streams", () => {
  expect(streamsOf("1")("quota")(2 ** 32)).not.toBe(streamsOf("11")("quota")(2 ** 32));
});

test.each([
  ["1.15", 115],
  ["0", 0],
  [".5", 50],
  ["100.00", 10000],
  ["1.155", NaN],
  ["-1", NaN],
  ["1e1", NaN],
  [".", NaN],
])("the percent %s is %d basis points", (percent, points) => expect(basisPoints({ option: 1, percent })).toBe(points));

test("a leap day reverts on 28 February, but for a leap year", () => {
  expect([0, 1, 4].map((year) => reversionDate("2008-02-29", year))).toEqual([
    "2008-02-29",
    "2009-02-28",
    "2012-02-29",
  ]);
});

test("every setting that is out of range is listed at once", () => {
  const settings: any = {
    option: 3,
    percent: "101",
    base: -1,
    cap: 0,
    hours: { first: 22, last: 5 },
    offPeak: [24],
    effectiveDate: "2009-02-29",
    groups: { AA: ["MQ"], DL: ["mq"] },
  };
  expect(problemsOf(() => allocate([slot("A")], settings, "s"))).toHaveLength(8);
});

test("bad slots, a blank seed and impossible overrides are refused", () => {
  const codes = (slots, settings = {}, seed = "s") =>
    problemsOf(() => allocate(slots, settings, seed)).map(({ code }) => code);
  expect(
    codes([slot("a"), slot("A "), slot(" "), slot("B", ""), slot("C", "XX", 1440), slot("D", "XX", 0, 0)]),
  ).toEqual(["duplicate-id", "blank-id", "blank-carrier", "time", "pick"]);
  expect(codes([slot("A")], {}, " \u200B")).toEqual(["setting"]);
  expect(codes([slot("A")], { limited: { XX: 2, YY: 0 } })).toEqual(["unknown-carrier", "limited-over-held"]);
});

test("a name whose upper case is not in NFC is still one carrier", () => {
  expect(allocate([slot("A", "ΐ"), slot("B", "ΐ")], { base: 0, percent: "100" }, "s").carriers).toMatchObject([
    { held: 2, limited: 2 },
  ]);
});

test("with no held slot there is one attempt and no hour", () => {
  expect(allocate([slot("A", "FAA")], {}, "s")).toMatchObject({ hours: [], carriers: [], attempts: 1, warnings: [] });
});

test("totals join their groups, and leave out unused slots", () => {
  const holdings = [
    { carrier: "aa", held: 30 },
    { carrier: "MQ", held: 25 },
    { carrier: "FAA", held: 9 },
    { carrier: "ZZ", held: 0 },
  ];
  expect(countLimited(holdings, { groups: { AA: ["MQ"] } })).toMatchObject([{ carrier: "AA", held: 55, limited: 4 }]);
});

test("fingerprints are SHA-256 over the documented canonical forms", () => {
  const sha = (...lines) =>
    createHash("sha256")
      .update(lines.map((line) => `${line.replaceAll("|", "\t")}\n`).join(""))
      .digest("hex");
  const slots = [slot("b", "mq", 455, 2), slot("a", "AA", 425, 1), slot("c", "UU", 480), slot("d", "AA", 60)];
  const settings = {
    base: 0,
    hours: { first: 6, last: 21 },
    groups: { AA: ["mq"] },
    unused: ["uu"],
    limited: { AA: 2 },
    extraBase: { AA: 1 },
    offPeak: [21, 6],
  };
  const first = sha(
    "slots|1",
    "option|1",
    "basis-points|1000",
    "base|0",
    "cap|75",
    "hours|0600-2159",
    "spread|all",
    "reversion|balanced",
    "extra-base|AA|1",
    "limited|AA|2",
    "group|AA|MQ",
    "unused|UU",
    "slot|d|AA|0100|not regulated",
    "slot|a|AA|0700|held",
    "slot|b|AA|0730|held",
    "slot|c|UU|0800|unused",
  );
  const second = sha("picks|1", `slots|${first}`, "missing|off-peak", "off-peak|6,21", "pick|a");
  expect(allocate(slots, settings, "s").fingerprints).toEqual({ slots: first, picks: second });
});
