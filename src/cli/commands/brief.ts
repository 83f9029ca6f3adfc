import type { Brief } from "../../analysis/brief";
import type { Estimate } from "../../analysis/runs/tally";
import { describeBrief, makeBriefFile, workOutBrief } from "../../use-cases/make-brief";
import { timedSlots } from "../../use-cases/read-slots";
import { realCase } from "../../use-cases/what-if/case";
import { checkExtension, refuseSameFile } from "../files";
import { textOfFlag } from "../flags/values";
import { printReading } from "../reading-report";
import { saveFiles } from "../save";
import { briefSummary } from "../summaries";
import { lines, printJson, warn } from "../terminal";
import type { FileCommand } from "./file-command";
import { scenarioOfFlags } from "./scenario";

export const briefCommand: FileCommand = async (task) => {
  const { input, flags, terminal } = task;
  const out = textOfFlag(flags, "--out");
  if (out !== undefined) {
    checkExtension(out, "xlsx");
    refuseSameFile(input.path, out);
  }
  const [scenario, real] = [scenarioOfFlags(task), realCase(task.opened, task.choices)];
  timedSlots(real.reading);
  const made = await workOutBrief(task, {
    real,
    scenario,
    carrier: `${flags.carrier}`,
    runs: textOfFlag(flags, "--runs"),
  });
  const notices = printReading(terminal, real.reading, real.settings);
  if (out !== undefined) {
    await saveFiles(task, [{ path: out, bytes: (await makeBriefFile(made, task.job)).bytes }]);
    terminal.err(lines([`Wrote ${out}`]));
  }
  const { setAside } = describeBrief(made);
  warn(terminal, [...(setAside ? [{ code: "set-aside" as const, message: setAside }] : []), ...notices]);
  if (!flags.json) return void terminal.out(lines(briefSummary(made)));
  const baseline = made.of === real ? made.brief : made.before;
  printJson(terminal, { ...asJson(made.brief), ...(scenario && { baseline: baseline ? asJson(baseline) : null }) });
};

function asJson({ carrier, runs, seed, breakEven, options }: Brief): object {
  const ranged = ({ mean, low, high }: Estimate): object => ({ mean, low, high });
  return {
    carrier,
    runs,
    seed,
    breakEven,
    options: options.map(({ option, limited, picks, saving, years, peak, loss, proceeds, net }) => ({
      option,
      limited,
      picks: picks.map(({ id }) => id),
      saving: saving && saving.mean,
      years: years.map(({ mean }) => mean),
      peak: ranged(peak),
      loss: loss && ranged(loss),
      proceeds,
      net,
    })),
  };
}
