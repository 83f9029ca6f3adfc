import fc from "fast-check";
import seedrandom from "seedrandom";
import { allocate } from "../../src/engine/allocate";
import { prepare } from "../../src/engine/prepare";
import { sha256hex } from "../../src/engine/random";
import { run, runStep1 } from "../../src/engine/run";
import { startRun } from "../../src/engine/run-state";
import { Matching } from "../../src/engine/servable";
import { holds, smallCase } from "../support/random-lists";

const total = (numbers) => numbers.reduce((a, b) => a + b, 0);

test("counts are exact, each hour gets its QUOTA, and each carrier's mean year is 2", () => {
  const seen = new Set();
  holds(
    smallCase,
    ({ slots, settings, seed }) => {
      const result = allocate(slots, settings, seed);
      for (const { code } of result.warnings) seen.add(code);
      for (const { carrier, held } of result.carriers) {
        const n = Math.floor((Math.max(0, held - settings.base) * Number(settings.percent)) / 100 + 0.5);
        const own = result.slots.filter((slot) => slot.carrier === carrier && slot.category === "Limited");
        expect(own).toHaveLength(n);
        expect(own.filter(({ step }) => step === 2)).toHaveLength(Math.floor(n / 2));
        expect(own.filter(({ step }) => step === 1).length).toBeLessThanOrEqual(settings.option === 1 ? 1 : 0);
        expect(total(own.map(({ year }) => year))).toBe(2 * n);
      }
      for (const { hour, quota } of result.hours) {
        expect(
          result.slots.filter(({ step, window }) => step === 3 && Number(window.slice(0, 2)) === hour),
        ).toHaveLength(quota);
      }
    },
    500,
  );
  expect([...seen]).toEqual(expect.arrayContaining(["quota-adjusted", "over-cap", "pick-taken"]));
});

test("row order changes nothing", () => {
  const shuffled = smallCase.chain((it) =>
    fc.tuple(fc.constant(it), fc.shuffledSubarray(it.slots, { minLength: it.slots.length })),
  );
  holds(shuffled, ([{ slots, settings, seed }, others]) => {
    expect(allocate(others, settings, seed)).toEqual(allocate(slots, settings, seed));
  });
});

test("Step 1 can be drawn alone, and neither picks nor the other seed change it", () => {
  holds(smallCase, ({ slots, settings, seed }) => {
    const bare = prepare(
      slots.map((slot) => ({ ...slot, pick: undefined })),
      settings,
    );
    expect(run(prepare(slots, { ...settings, step1Seed: seed }), "other").step1).toEqual(runStep1(bare, seed));
  });
});

/** Tries every way of giving each unit of the quota to a carrier. `has[c][h]` is c's slots in hour h. */
function bruteForce(has, fl, quota) {
  const hour = quota.findIndex((units) => units > 0);
  if (hour < 0) return true;
  const less = (list, at) => list.with(at, list[at] - 1);
  return has.some(
    (own, c) => own[hour] > 0 && fl[c] > 0 && bruteForce(has.with(c, less(own, hour)), less(fl, c), less(quota, hour)),
  );
}

const few = (length, max) => fc.array(fc.nat(max), { minLength: length, maxLength: length });
const holdings = fc.array(few(4, 2).filter(total), { minLength: 4, maxLength: 4 });

function stateOf(has, fl) {
  const slots = has.flatMap((own, c) =>
    own.flatMap((count, hour) =>
      Array.from({ length: count }, (_, at) => ({ id: `${c}-${hour}-${at}`, carrier: `C${c}`, time: hour * 60 })),
    ),
  );
  const prepared = prepare(slots);
  return { ...startRun({ ...prepared, hours: [0, 1, 2, 3] }), fl };
}

test("a quota is called servable exactly when brute force finds it so", () => {
  const verdicts = new Set();
  holds(
    fc.tuple(holdings, few(4, 3), few(4, 2)),
    ([has, fl, quota]) => {
      const servable = bruteForce(has, fl, quota);
      verdicts.add(servable);
      expect(Matching.of(stateOf(has, fl), quota) !== undefined).toBe(servable);
    },
    1500,
  );
  expect(verdicts.size).toBe(2);
});

test("the guided pass, turn after turn, allows exactly the hours that leave the rest servable", () => {
  let barred = 0;
  holds(
    fc.tuple(holdings, fc.array(few(4, 1), { minLength: 4, maxLength: 4 }), fc.infiniteStream(fc.nat())),
    ([start, wish, choices]) => {
      const has = start.map((own) => [...own]);
      const gives = has.map((own, c) => own.map((count, hour) => Math.min(count, wish[c][hour])));
      const [fl, quota] = [gives.map(total), [0, 1, 2, 3].map((hour) => total(gives.map((own) => own[hour])))];
      const matching = Matching.of(stateOf(has, [...fl]), quota);
      while (total(fl) > 0) {
        const owing = [...fl.keys()].filter((c) => fl[c] > 0);
        const c = owing[choices.next().value % owing.length];
        const open = [0, 1, 2, 3].filter((hour) => has[c][hour] > 0 && quota[hour] > 0);
        const safe = open.filter((h) =>
          bruteForce(has.with(c, has[c].with(h, has[c][h] - 1)), fl.with(c, fl[c] - 1), quota.with(h, quota[h] - 1)),
        );
        const allowed = matching.safeHours(c);
        expect(open.filter((hour) => allowed.includes(hour))).toEqual(safe);
        barred += open.length - safe.length;
        const hour = safe[choices.next().value % safe.length];
        matching.settle(c, hour);
        has[c][hour]--;
        fl[c]--;
        quota[hour]--;
      }
    },
    400,
  );
  expect(barred).toBeGreaterThan(0);
});

test("guided runs with many carriers give the allocations that they gave when the procedure was published", () => {
  const allocations = Array.from({ length: 12 }, (_, seed) => {
    const random = seedrandom(`guided ${seed}`);
    const below = (limit) => Math.floor(random() * limit);
    // Most carriers fly in one hour or two, so the quota can be met only through long chains of swaps.
    const slots = Array.from({ length: 40 }, (_, carrier) => {
      const hours = Array.from({ length: 1 + below(3) }, () => 6 + below(10));
      const time = () => 60 * hours[below(hours.length)];
      return Array.from({ length: 2 + below(12) }, (_, at) => ({
        id: `${carrier}_${at}`,
        carrier: `C${carrier}`,
        time: time(),
      }));
    }).flat();
    return allocate(slots, { option: 2, base: 0, percent: "80" }, `${seed}`);
  });
  expect(allocations.filter(({ attempts }) => attempts === 101).length).toBeGreaterThan(6);
  const steps = allocations.map(({ slots }) => slots.map(({ id, step, year }) => [id, step, year]));
  expect(sha256hex(JSON.stringify(steps))).toBe("8c9149257172beeb613b199d518b5acac37b59ad26238bd909348a490c679f08");
});
