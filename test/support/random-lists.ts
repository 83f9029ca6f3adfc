import fc from "fast-check";
import { randomCases } from "./quick";

/** Crowded little airports, in which the procedure's rare paths are common. */
export const smallCase = fc.record({
  slots: fc
    .array(
      fc.record({
        carrier: fc.constantFrom("AA", "AA", "BB", "BB", "CC", "DD", "Unused"),
        time: fc.integer({ min: 6 * 60, max: 11 * 60 - 1 }),
        pick: fc.constantFrom<any>(undefined, undefined, undefined, "x", 1, 2),
      }),
      { minLength: 1, maxLength: 50, size: "max" },
    )
    .map((slots) => slots.map((slot, at) => ({ ...slot, id: `S${at}` }))),
  settings: fc.record({
    option: fc.constantFrom<1 | 2>(1, 2),
    percent: fc.constantFrom("10", "37.5", "62.5", "100"),
    base: fc.integer({ min: 0, max: 3 }),
    cap: fc.integer({ min: 1, max: 10 }),
    picks: fc.constantFrom<any>("off-peak", "random"),
    spread: fc.constantFrom<any>("all", "step3"),
    reversion: fc.constantFrom<any>("balanced", "cycle"),
  }),
  seed: fc.nat().map(String),
});

export function holds(arbitrary, check, cases = 200) {
  return fc.assert(fc.property(arbitrary, check), { seed: 2008, numRuns: randomCases(cases) });
}
