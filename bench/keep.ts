import { fromTo } from "../src/common";
import { ACCEPT_ALL } from "../src/slot-list/answers";
import { calculateHere } from "../src/use-cases/calculations";
import { holdingsOn } from "../src/use-cases/holdings";
import { keepDraw } from "../src/use-cases/register/keep-draw";
import { openHost } from "../src/use-cases/open-file";
import { openWorkbook } from "../src/use-cases/open-workbook";
import { previewAllocation } from "../src/use-cases/preview-allocation";
import { verifiedRun } from "../src/use-cases/share/verify";
import type { ReadTask, WriteTask } from "../src/use-cases/task";
import { writeResults } from "../src/use-cases/write-results";
import { median, report, SYNTHETIC, timed } from "./measure";

const CHANGES = 500;
const choices = { answers: ACCEPT_ALL, settings: { seed: "S", effectiveDate: "2008-12-09" } };

/** From a workbook's bytes, through some work on it, to the bytes again. */
export async function job(
  bytes: Uint8Array,
  work: (task: ReadTask & WriteTask) => Promise<unknown>,
): Promise<Uint8Array> {
  const host = await openHost(bytes, "slots.csv");
  await work({ host, opened: await openWorkbook(host), choices, calculate: calculateHere });
  return host.save();
}

/** Gives some of the slots, from this row on, to other carriers. */
export function sell(
  bytes: Uint8Array,
  first: number,
  count: number,
  buyerOf: (row: number) => string = () => "NEW",
): Promise<Uint8Array> {
  const steps = fromTo(first, first + count - 1).map((row) => ({
    kind: "writeCell" as const,
    sheet: "slots",
    row,
    column: 1,
    value: buyerOf(row),
  }));
  return job(bytes, ({ host }) => host.apply({ steps }));
}

export async function write(task: ReadTask & WriteTask): Promise<void> {
  await writeResults(task, await previewAllocation(task), { audit: false });
}

/** Keeping a draw that has 500 recorded changes, and its holdings, each against writing that draw into its workbook. */
export async function benchKeep(): Promise<void> {
  const drawn = await job(new TextEncoder().encode(SYNTHETIC), write);
  const kept = await job(await sell(drawn, 1, CHANGES), (task) => keepDraw(task, "2009-03-01"));
  const changed = await sell(kept, CHANGES + 1, 1);

  const rounds = [];
  for (let round = 0; round < 7; round++) {
    const writing = await timed(() => job(drawn, write));
    const keeping = await timed(() => job(changed, (task) => keepDraw(task, "2010-01-15")));
    const holding = await timed(() => job(kept, async (task) => holdingsOn(await verifiedRun(task), "2011-03-01")));
    rounds.push([keeping / writing, holding / writing]);
  }
  report(
    "Keeping a draw with 500 recorded changes, against a Write",
    median(rounds.map(([keeping]) => keeping)),
    "times",
    2,
  );
  report("Its holdings on a date, against a Write", median(rounds.map(([, holding]) => holding)), "times", 2);
}
