import { fromTo } from "../src/common";
import { keepDraw } from "../src/use-cases/register/keep-draw";
import { makeStatements } from "../src/use-cases/share/make-statements";
import { job, sell, write } from "./keep";
import { median, processorTime, report } from "./measure";

const SLOTS_A_CARRIER = 30;
const ROUNDS = 3;

/** A kept draw in which every carrier has sold three slots and bought three. */
async function keptDraw(carriers: number): Promise<Uint8Array> {
  const rows = fromTo(0, carriers * SLOTS_A_CARRIER - 1).map(
    (slot) => `S${slot},C${slot % carriers},${6 + (Math.floor(slot / 7) % 16)}:05`,
  );
  const drawn = await job(new TextEncoder().encode(["Slot ID,Carrier,Time", ...rows].join("\n")), write);
  const sold = await sell(drawn, 1, 3 * carriers, (row) => `C${row % carriers}`);
  return job(sold, (task) => keepDraw(task, "2008-12-01"));
}

/** From a kept draw's bytes to every statement's, with ten times the carriers, the slots and the changes. */
export async function benchStatements(): Promise<void> {
  const sizes = [100, 1000];
  const workbooks = [await keptDraw(sizes[0]), await keptDraw(sizes[1])];
  const durations: number[][] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    for (const [size, bytes] of workbooks.entries()) {
      const start = processorTime();
      await job(bytes, makeStatements);
      durations[size].push(processorTime() - start);
    }
  }
  const [few, many] = durations.map(median);
  report("Statements on a kept draw, 100 carriers", few, "ms");
  report("Statements on a kept draw, 1,000 carriers", many, "ms");
  report("Statements on a kept draw, ten times the job", many / few, "times", 15);
}
