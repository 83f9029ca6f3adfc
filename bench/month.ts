import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { syntheticMonthCsv } from "../test/support/month";
import { median, report, rowsOf } from "./measure";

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

/** BTS's three days, repeated under other years until there are 50,000 rows. Such a file is small enough to be opened whole. */
function exportOf50000Rows(): string {
  const [header, ...rows] = rowsOf(readFileSync("test/data/bts-lga-2008-04.csv", "utf8"));
  const row = (index: number): string =>
    [2008 - Math.floor(index / rows.length), ...rows[index % rows.length].slice(1)].join();
  return [header.join(), ...Array.from({ length: 50_000 }, (_, index) => row(index))].join("\n");
}

/** Whole processes on a synthetic month of 600,000 rows. They take turns, so that a busy machine slows all alike. */
export function benchMonth(): void {
  const folder = mkdtempSync(join(tmpdir(), "slot-allocator-"));
  const path = join(folder, "month.csv");
  writeFileSync(path, syntheticMonthCsv(20_000));
  const ask = ["dist/node/cli/main.js", "allocate", path, "--seed", "S", "--hours", "0600-2159"];
  const write = [...ask, "--airport", "LGA", "--day", "2008-04-17", "--out", join(folder, "day.xlsx")];
  const exportPath = join(folder, "export.csv");
  writeFileSync(exportPath, exportOf50000Rows());
  const oneDay = [...ask, "--airport", "LGA", "--day", "2008-04-17", "--json"];
  const rounds = Array.from({ length: ROUNDS }, () => [
    usageOf(["-e", BARE_PASS, path], 0),
    usageOf(ask, 2),
    usageOf(write, 0),
    usageOf(oneDay, 0),
    usageOf(oneDay.with(2, exportPath), 0),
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
  for (const time of ["wall", "processor"] as const) {
    report(`One day from an export of 50,000 rows: ${time} time`, median(rounds.map((round) => round[4][time])), "s");
    const ratio = median(rounds.map((round) => round[4][time] / round[3][time]));
    report("That against one day from the month", ratio, "times", time === "wall" ? 1 : undefined);
  }
}
