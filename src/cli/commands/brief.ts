import type { Estimate } from "../../analysis/runs/tally";
import { parseSettings } from "../../settings/settings-text";
import { currencyOf } from "../../use-cases/currency";
import { describeBrief, makeBriefFile, workOutBrief } from "../../use-cases/make-brief";
import { checkExtension, refuseSameFile } from "../files";
import { textOfFlag } from "../flags/values";
import { printReading } from "../reading-report";
import { saveFiles } from "../save";
import { briefSummary } from "../summaries";
import { lines, printJson, warn } from "../terminal";
import type { FileCommand } from "./file-command";

export const briefCommand: FileCommand = async (task) => {
  const { input, flags, terminal } = task;
  const out = textOfFlag(flags, "--out");
  if (out !== undefined) {
    checkExtension(out, "xlsx");
    refuseSameFile(input.path, out);
  }

  const { brief, reading } = await workOutBrief(task, `${flags.carrier}`, textOfFlag(flags, "--runs"));
  const currency = currencyOf(reading, task.choices);
  const notices = printReading(terminal, reading, parseSettings(task.choices.settings));
  if (out !== undefined) {
    await saveFiles(task, [{ path: out, bytes: (await makeBriefFile(brief, currency, task.job)).bytes }]);
    terminal.err(lines([`Wrote ${out}`]));
  }
  const { setAside } = describeBrief(brief, currency);
  warn(terminal, [...(setAside ? [{ code: "set-aside", message: setAside }] : []), ...notices]);
  if (!flags.json) return void terminal.out(lines(briefSummary(brief, currency)));

  const { carrier, runs, seed, breakEven } = brief;
  const ranged = ({ mean, low, high }: Estimate): object => ({ mean, low, high });
  const options = brief.options.map(({ option, limited, picks, saving, years, peak, loss, proceeds, net }) => ({
    option,
    limited,
    picks: picks.map(({ id }) => id),
    saving: saving && saving.mean,
    years: years.map(({ mean }) => mean),
    peak: ranged(peak),
    loss: loss && ranged(loss),
    proceeds,
    net,
  }));
  printJson(terminal, { carrier, runs, seed, breakEven, options });
};
