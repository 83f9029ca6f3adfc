import { fromTo, mapValues, sum } from "../src/common";
import { prepare } from "../src/engine/prepare";
import { streamsOf, type Streams } from "../src/engine/random";
import { runWith } from "../src/engine/run";
import type { Slot } from "../src/engine/slot";
import { median, processorTime, report } from "./measure";

const ROUNDS = 15;

/** Half the carriers fly in one morning hour. The others also fly eight hours later, and use up the morning's quota. */
function listOf(carriers: number): Slot[] {
  return fromTo(0, carriers - 1).flatMap((carrier) => {
    const morning = 6 + (Math.floor(carrier / 2) % 8);
    return fromTo(0, 11).map((slot) => ({
      id: `C${carrier}_${slot}`,
      carrier: `C${carrier}`,
      time: 60 * (carrier % 2 === 1 && slot >= 4 ? morning + 8 : morning),
    }));
  });
}

/** The processor time of a run and of its guided pass. */
type Usage = Record<"pass" | "run", number>;

function runnerOf(carriers: number): () => Usage {
  const prepared = prepare(listOf(carriers), { option: 2, base: 0, percent: "50" });
  return () => {
    // Each stage opens a stream of its own as it starts.
    const started = new Map<string, number>();
    const streams: Streams = (label) => {
      started.set(label, processorTime());
      return streamsOf("S")(label);
    };
    const start = processorTime();
    runWith(prepared, streams);
    if (!started.has("phase2/guided")) throw new Error("The list does not reach the guided pass.");
    return { run: processorTime() - start, pass: started.get("years")! - started.get("phase2/guided")! };
  };
}

function meanOf(usages: Usage[]): Usage {
  return mapValues(usages[0], (_, figure) => sum(usages.map((usage) => usage[figure])) / usages.length);
}

/** The guided pass with ten times the carriers. */
export function benchGuided(): void {
  const [small, large] = [100, 1000].map(runnerOf);
  // One small run is mostly over before any garbage is collected, so ten of them take turns with each large one.
  const rounds = fromTo(1, ROUNDS).map(() => [meanOf(fromTo(1, 10).map(small)), large()]);
  const medians = (figure: keyof Usage): number[] =>
    [0, 1].map((size) => median(rounds.map((round) => round[size][figure])));
  const [pass, run] = [medians("pass"), medians("run")];
  report("The guided pass, 100 carriers", pass[0], "ms");
  report("The guided pass, 1,000 carriers", pass[1], "ms");
  report("The guided pass, ten times the carriers", pass[1] / pass[0], "times", 15);
  report("The whole run, with its 100 stuck attempts, 1,000 carriers", run[1], "ms");
  report("The whole run, ten times the carriers", run[1] / run[0], "times");
}
