import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { syntheticMonthCsv } from "../test/support/month";
import { median, report } from "./measure";

const PRINT_USAGE =
  "data:text/javascript,process.on('exit',()=>console.error(JSON.stringify(process.resourceUsage())))";

/** Papa Parse streams the file with its defaults, and nothing is done with the rows. */
const BARE_PASS = `require("papaparse").parse(require("fs").createReadStream(process.argv[1], "utf8"), { step() {} })`;

const ROUNDS = 5;

interface Usage {
  wall: number;
  processor: number;
  megabytes: number;
}

function usageOf(args: string[], status: number): Usage {
  const start = performance.now();
  const run = spawnSync(process.execPath, ["--import", PRINT_USAGE, ...args], { encoding: "utf8" });
  const wall = (performance.now() - start) / 1000;
  if (run.status !== status) throw new Error(`It exited with ${run.status}: ${run.stderr.slice(0, 500)}`);
  const usage: NodeJS.ResourceUsage = JSON.parse(run.stderr.trim().split("\n").at(-1)!);
  return { wall, processor: (usage.userCPUTime + usage.systemCPUTime) / 1e6, megabytes: usage.maxRSS / 1024 };
}

/** Whole processes on a synthetic month of 600,000 rows. They take turns, so that a busy machine slows all alike. */
export function benchMonth(): void {
  const folder = mkdtempSync(join(tmpdir(), "slot-allocator-"));
  const path = join(folder, "month.csv");
  writeFileSync(path, syntheticMonthCsv(20_000));
  const ask = ["dist/node/cli/main.js", "allocate", path, "--seed", "S", "--hours", "0600-2159"];
  const write = [...ask, "--airport", "LGA", "--day", "2008-04-17", "--out", join(folder, "day.xlsx")];
  const rounds = Array.from({ length: ROUNDS }, () => [
    usageOf(["-e", BARE_PASS, path], 0),
    usageOf(ask, 2),
    usageOf(write, 0),
  ]);
  rmSync(folder, { recursive: true });

  ["Papa Parse's bare pass over a month", "The question on its airport and day", "One day of it, written"].forEach(
    (name, at) => {
      for (const time of ["wall", "processor"] as const) {
        report(`${name}: ${time} time`, median(rounds.map((it) => it[at][time])), "s");
        if (at > 0)
          report("That against the bare pass", median(rounds.map((it) => it[at][time] / it[0][time])), "times", 3);
      }
      report(`${name}: peak memory`, Math.max(...rounds.map((it) => it[at].megabytes)), "MB", at > 0 ? 500 : undefined);
    },
  );
}
