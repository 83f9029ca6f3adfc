import { allocate, explainSlot } from "../../src";
import { minutesOf, rowsOf } from "../support/lists";
import { holds, smallCase } from "../support/random-lists";

const slots = rowsOf("../conformance/report-table-8.csv")
  .slice(1)
  .map(([id, carrier, time, pick]) => ({ id, carrier, time: minutesOf(time), pick: pick || undefined }));
const table8 = allocate(slots, { cap: 8, limited: { XX: 5, YY: 4 }, effectiveDate: "2008-12-09" }, "7271");

test.each([
  [
    "XX7",
    ["Step 1", "0800-0859 held 9 slots, over the cap of 8", "9 candidates", "drew number 5", "year 0, on 2008-12-09"],
  ],
  ["xx3", ["Step 2", "this slot is marked as one", "it and XX13", "(1, 3)"]],
  ["XX11", ["Step 3", "QUOTA of 2", "phase2/1", "year 4", "offsets the year 0"]],
  ["XX12", ["year 2", "odd number"]],
  ["XX1", ["stays Common", "whose QUOTA, the number of slots that the FAA draws from an hour, was 0"]],
  [
    "YY4",
    [
      "stays Common",
      "In Step 1 it was a candidate in 1 draw, which fell on XX7 (5 of 9)",
      "In Step 3 it was a candidate in 2 draws",
    ],
  ],
  ["ZZ1", ["not among the slots"]],
])("why %s", (id, phrases) => {
  for (const phrase of phrases) expect(explainSlot(table8, id).join(" ")).toContain(phrase);
});

test("each recorded draw can be replayed from its candidates, and every slot has an answer", () => {
  holds(
    smallCase,
    ({ slots, settings, seed }) => {
      const result = allocate(slots, settings, seed);
      const gone = new Set();
      for (const { stage, carriers, hours, candidates, drawn, result: id } of result.audit.draws.filter(
        (draw) => draw.hours,
      )) {
        const isPicked = (slot) => slot.step === 2 && stage !== "step1" && (stage === "step3" || !slot.assumed);
        const among = result.slots.filter(
          (it) =>
            carriers.includes(it.carrier) &&
            hours.includes(Number(it.window.slice(0, 2))) &&
            !gone.has(it.id) &&
            !isPicked(it),
        );
        expect([among.length, among[drawn - 1].id]).toEqual([candidates, id]);
        gone.add(id);
      }
      for (const { id } of result.slots)
        expect(explainSlot(result, id).join(" ")).toMatch(/^S\d+ (?!.*(undefined|NaN|null))/);
    },
    100,
  );
});
