import { realCase } from "../../use-cases/what-if/case";
import { workOutOdds } from "../../use-cases/work-out-odds";
import { printReading } from "../reading-report";
import { oddsSummary } from "../summaries";
import { lines, printJson, warn } from "../terminal";
import type { FileCommand } from "./file-command";

export const simulateCommand: FileCommand = async ({ flags, terminal, ...task }) => {
  const real = realCase(task.opened, task.choices);
  const { reading } = real;
  const { odds } = await workOutOdds(task, real, { runs: `${flags.runs}` });
  warn(terminal, printReading(terminal, reading, real.settings));
  if (!flags.json) return void terminal.out(lines(oddsSummary(odds, real.currency)));
  const { runs, seed, stuck, guided, adjusted, assumed } = odds;
  const slots = odds.slots.map(({ id, limited, years }) => ({ id, limited, years }));
  printJson(terminal, { runs, slots, seed, stuck, guided, adjusted, assumed });
};
