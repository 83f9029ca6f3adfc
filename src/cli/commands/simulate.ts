import { currencyOf } from "../../use-cases/currency";
import { workOutOdds } from "../../use-cases/work-out-odds";
import { oddsSummary } from "../summaries";
import { lines, printJson, warn } from "../terminal";
import type { FileCommand } from "./file-command";
import { parseSettings } from "../../settings/settings-text";
import { printReading } from "../reading-report";

export const simulateCommand: FileCommand = async ({ flags, terminal, ...task }) => {
  const { odds, reading } = await workOutOdds(task, `${flags.runs}`);
  warn(terminal, printReading(terminal, reading, parseSettings(task.choices.settings)));
  if (!flags.json) return void terminal.out(lines(oddsSummary(odds, currencyOf(reading, task.choices))));
  const { runs, seed, stuck, guided, adjusted, assumed } = odds;
  const slots = odds.slots.map(({ id, limited, years }) => ({ id, limited, years }));
  printJson(terminal, { runs, slots, seed, stuck, guided, adjusted, assumed });
};
