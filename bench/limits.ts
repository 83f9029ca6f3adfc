import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { median, report } from "./measure";

const PRINT_USAGE =
  "data:text/javascript,process.on('exit',()=>console.error(JSON.stringify(process.resourceUsage())))";

/** Runs the built command on a CSV file three times, and gives its median processor time and its peak memory. */
function command(csv: string, status: number, ...flags: string[]): { seconds: number; megabytes: number } {
  const folder = mkdtempSync(join(tmpdir(), "slot-allocator-"));
  const path = join(folder, "slots.csv");
  writeFileSync(path, csv);
  const runs = [1, 2, 3].map(() => {
    const args = ["--import", PRINT_USAGE, "dist/node/cli/main.js", "allocate", path, "--seed", "S", ...flags];
    const run = spawnSync(process.execPath, args, { encoding: "utf8", maxBuffer: 2 ** 28 });
    if (run.status !== status) throw new Error(`It exited with ${run.status}: ${run.stderr.slice(0, 500)}`);
    const usage: NodeJS.ResourceUsage = JSON.parse(run.stderr.trim().split("\n").at(-1)!);
    return { seconds: (usage.userCPUTime + usage.systemCPUTime) / 1e6, megabytes: usage.maxRSS / 1024 };
  });
  rmSync(folder, { recursive: true });
  return { seconds: median(runs.map((it) => it.seconds)), megabytes: Math.max(...runs.map((it) => it.megabytes)) };
}

const lines = (count: number, line: (at: number) => string): string =>
  Array.from({ length: count }, (_, at) => line(at)).join("\n");

function wide(columns: number): string {
  const more = (cell: (at: number) => string): string => lines(columns - 3, cell).replaceAll("\n", ",");
  return `Slot ID,Carrier,Time,${more((at) => `Column ${at}`)}\n${lines(5, (row) => `S${row},DL,07:00,${more(() => `x${row}`)}`)}`;
}

export function benchLimits(): void {
  const million = command(`Slot ID,Carrier,Time\n${lines(1_000_000, (at) => `S${at},DL,07:00`)}`, 2);
  report("Refusing a 16 MB CSV file of a million rows: time", million.seconds, "s", 5);
  report("Refusing it: peak memory", million.megabytes, "MB", 500);
  const [narrow, widest] = [4000, 16_000].map((columns) => command(wide(columns), 0).seconds);
  report("A header of 16,000 columns", widest, "s");
  report("That against one of 4,000", widest / narrow, "times", 4);
}
