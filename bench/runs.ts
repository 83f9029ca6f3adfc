import { createHash } from "node:crypto";
import seedrandom from "seedrandom";
import { allocate, prepare, simulate } from "../src";
import { streamsOf } from "../src/engine/random";
import { runWith } from "../src/engine/run";
import { liveBytes, median, report, SLOTS, timed } from "./measure";

const RUNS = 2000;
/** Many short rounds, so that a machine whose speed drifts slows the floor and the runs alike. */
const ROUNDS = 31;

/** For each run, the text of each stream that gives a word, and the size of each of its draws. */
function recordDraws(): [string, number[]][] {
  const prepared = prepare(SLOTS);
  const streams: [string, number[]][] = [];
  for (let run = 1; run <= RUNS; run++) {
    runWith(prepared, (label) => {
      const [draw, sizes] = [streamsOf(`S#${run}`)(label), [] as number[]];
      streams.push([`S#${run}\n${label}`, sizes]);
      return (n) => (n > 1 && sizes.push(n), draw(n));
    });
  }
  return streams.filter(([, sizes]) => sizes.length > 0);
}

/** Hashing, seeding and drawing, and nothing else. */
function floor(streams: [string, number[]][]): number {
  let total = 0;
  for (const [text, sizes] of streams) {
    const generator = seedrandom(createHash("sha256").update(text).digest("hex"));
    for (const n of sizes) {
      let word;
      do word = generator.int32() >>> 0;
      while (word >= 2 ** 32 - (2 ** 32 % n));
      total += word % n;
    }
  }
  return total;
}

export async function benchRuns(): Promise<void> {
  const streams = recordDraws();
  const rounds = [];
  for (let round = 0; round < ROUNDS; round++) {
    rounds.push([
      (await timed(() => floor(streams))) / RUNS,
      (await timed(() => simulate(SLOTS, {}, "S", { runs: RUNS }))) / RUNS,
      (await timed(() => Array.from({ length: 20 }, (_, run) => allocate(SLOTS, {}, `S#${run}`).attempts))) / 20,
    ]);
  }
  const [least, simulated, ordinary] = [0, 1, 2].map((at) => 1000 * median(rounds.map((times) => times[at])));
  report("The floor, per run", least, "µs");
  report("A simulated run", simulated, "µs");
  report("The ordinary allocate", ordinary, "µs");
  report("A simulated run, against the floor", median(rounds.map(([floored, ours]) => ours / floored)), "times", 4);

  const seen: number[] = [];
  simulate(SLOTS, {}, "S", { runs: 100_000, onProgress: (done) => [0.1, 1].includes(done) && seen.push(liveBytes()) });
  report("Live memory at run 100,000, against run 10,000", seen[1] / seen[0], "times", 1.05);
}
