import { cpus } from "node:os";
import { benchBrief } from "./brief";
import { benchGuided } from "./guided";
import { benchKeep } from "./keep";
import { benchLimits } from "./limits";
import { benchMonth } from "./month";
import { benchPane } from "./pane";
import { benchRuns } from "./runs";
import { benchScale } from "./scale";
import { benchStatements } from "./statements";
import { benchSweep } from "./sweep";

/** Name some of these to run only those. */
const PARTS = {
  runs: benchRuns,
  scale: benchScale,
  guided: benchGuided,
  limits: benchLimits,
  month: benchMonth,
  keep: benchKeep,
  statements: benchStatements,
  pane: benchPane,
  brief: benchBrief,
  sweep: benchSweep,
};

async function main(wanted: string[]): Promise<void> {
  console.log(`Node ${process.version} on ${cpus().length} cores of ${cpus()[0].model}`);
  for (const [name, part] of Object.entries(PARTS)) if (wanted.length === 0 || wanted.includes(name)) await part();
}

void main(process.argv.slice(2));
