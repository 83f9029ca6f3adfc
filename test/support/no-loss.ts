// The promise that no cell of the user's is lost, as a property that any host can be put to.
import fc from "fast-check";
import { previewAllocation } from "../../src/use-cases/preview-allocation";
import { writeResults } from "../../src/use-cases/write-results";
import { taskOn } from "./files";
import { removeAll } from "./typing";

const HEADER = ["Slot ID", "Carrier", "Time", "Day", "Tag"];
const day = (name) => [
  ...[1, 2, 3, 4].map((number) => [`K${number}`, "QA", `${9 + number}:00`, name, `${name}${number}`]),
  [`${name} total`, "", "", "", `${name}Total`],
];
/** Two days share their ids, and each has a subtotal. The tag lets the test follow a row wherever it moves. */
export const TWO_DAYS = [HEADER, ...day("Monday"), ...day("Tuesday")];

const row = fc.nat(30);
const action = fc.oneof(
  { weight: 4, arbitrary: fc.record({ run: fc.constantFrom("Monday", "Tuesday"), seed: fc.constantFrom("a", "b") }) },
  {
    weight: 4,
    arbitrary: fc.record({
      row,
      column: fc.constantFrom(5, 6, 7),
      type: fc.constantFrom<any>("my note", "Common", "Limited", 2, 3, "=1+1"),
    }),
  },
  fc.record({ insert: row }),
  fc.record({ drop: row }),
  fc.record({ reverse: fc.constant(true) }),
  fc.record({ remove: fc.constant(true) }),
);

/** Seeded lists of edits, runs and removals. Each starts with a run and ends with a removal. */
export function histories(count): any[][] {
  const lists = fc.sample(fc.array(action, { minLength: 4, maxLength: 8 }), { seed: 2008, numRuns: count });
  return lists.map((actions) => [{ run: "Monday", seed: "a" }, ...actions, { remove: true }]);
}

/**
 * Plays a history on a host whose sheet Slots holds `TWO_DAYS`. `setRows` replaces that sheet's cells, as the user would.
 * After every step, each cell that the user typed must still be there. It gives how often a run was refused.
 */
export async function playWithoutLoss(host, setRows, history) {
  const typed = new Map<string, unknown>();
  const rowsNow = async () =>
    Array.from((await host.read()).sheets[0].rows, (cells: any) =>
      Array.from({ length: 12 }, (_, at) => cells?.[at]?.formula ?? cells?.[at]?.value ?? ""),
    );
  let refused = 0;
  for (const [step, it] of history.entries()) {
    const [header, ...rows] = (await rowsNow()).filter((cells) => cells[4]);
    const refusedBefore = refused;
    if (it.run) {
      const task = await taskOn(host, {
        answers: { day: it.run },
        settings: { seed: it.seed, base: "0", percent: "50" },
      });
      await previewAllocation(task)
        .then((preview) => writeResults(task, preview, { audit: false }))
        .catch((error) => {
          // A run may be refused only over a cell that the user typed, or when no row of its day is left.
          const isTheirs = ({ code, cell }) =>
            code === "which-day" || (code === "typed-on-ours" && typed.has(`${rows[cell.row - 1][4]} ${cell.column}`));
          if (!error.problems?.every(isTheirs)) throw error;
          refused++;
        });
    } else if (it.remove) await removeAll(await taskOn(host));
    else {
      const at = (it.row ?? it.insert ?? it.drop ?? 0) % rows.length;
      if (it.type !== undefined && `${rows[at][it.column]}` !== `${it.type}`) {
        rows[at][it.column] = it.type;
        typed.set(`${rows[at][4]} ${it.column}`, it.type);
      }
      if (it.insert !== undefined)
        rows.splice(at, 0, [`K${10 + step}`, "QA", "15:00", "Monday", `Added${step}`, ...Array(7).fill("")]);
      if (it.drop !== undefined) for (const column of [5, 6, 7]) typed.delete(`${rows[at][4]} ${column}`);
      if (it.drop !== undefined) rows.splice(at, 1);
      await setRows([header, ...(it.reverse ? rows.reverse() : rows)]);
    }
    const after = await rowsNow();
    const found = after.flatMap((cells) =>
      cells.flatMap((value, column) => (column > 4 && value !== "" ? [[`${cells[4]} ${column}`, value]] : [])),
    );
    if (it.remove) expect([history, Object.fromEntries(found as any)]).toEqual([history, Object.fromEntries(typed)]);
    else expect([history, Object.fromEntries(found as any)]).toMatchObject([history, Object.fromEntries(typed)]);
    // What was typed beside a slot and has outlived its run is that slot's result, and so ours from now on.
    if (it.run && refused === refusedBefore)
      for (const cells of after.filter((cells) => cells[3] === it.run))
        for (const column of [5, 6, 7]) if (after[0][column]) typed.delete(`${cells[4]} ${column}`);
  }
  return refused;
}
