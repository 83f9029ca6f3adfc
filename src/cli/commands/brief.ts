import type { Brief } from "../../analysis/brief";
import type { Estimate } from "../../analysis/forecast/tally";
import { baselineBrief, describeSetAside, makeBriefFile, workOutBrief } from "../../use-cases/make-brief";
import type { NamedFile } from "../../use-cases/open-file";
import { realCase } from "../../use-cases/what-if/case";
import { checkExtension, refuseSameFile } from "../files";
import { textOfFlag } from "../flags/values";
import { printReading } from "../reading-report";
import { saveFiles } from "../save";
import { briefSummary } from "../summaries";
import { lines, printJson, warn } from "../terminal";
import type { FileCommand, Invocation } from "./file-command";
import { scenarioOfFlags } from "./scenario";

export const briefCommand: FileCommand = async (task) => {
  const { flags, terminal } = task;
  const out = pageOutOf(task);
  const [scenario, real] = [scenarioOfFlags(task), realCase(task.opened, task.choices)];
  const order = { scenario, carrier: `${flags.carrier}`, runs: textOfFlag(flags, "--runs") };
  // The JSON has each option at its own percent, even where the scenario sets another.
  const made = await workOutBrief(task, real, { ...order, setsPercentAside: !!flags.json });
  const notices = printReading(terminal, real.reading, real.settings);
  if (out !== undefined)
    await savePage(task, out, await makeBriefFile(await workOutBrief(task, real, order), task.job));
  const setAside = describeSetAside(made.brief);
  warn(terminal, [...(setAside ? [{ code: "set-aside" as const, message: setAside }] : []), ...notices]);
  if (!flags.json) return void terminal.out(lines(briefSummary(made)));
  const baseline = scenario && (await baselineBrief(task, made));
  printJson(terminal, { ...asJson(made.brief), ...(scenario && { baseline: baseline ? asJson(baseline) : null }) });
};

/** Where `--out` says to write a page as a workbook of its own. */
export function pageOutOf({ input, flags }: Invocation): string | undefined {
  const out = textOfFlag(flags, "--out");
  if (out === undefined) return undefined;
  checkExtension(out, "xlsx");
  refuseSameFile(input.path, out);
  return out;
}

export async function savePage(task: Invocation, path: string, { bytes }: NamedFile): Promise<void> {
  await saveFiles(task, [{ path, bytes }]);
  task.terminal.err(lines([`Wrote ${path}`]));
}

export const ranged = ({ mean, low, high }: Estimate): object => ({ mean, low, high });

function asJson({ carrier, runs, seed, breakEven, options }: Brief): object {
  return {
    carrier,
    runs,
    seed,
    breakEven,
    options: options.map(({ option, limited, picks, saving, years, hours, peak, loss, proceeds, net, present }) => ({
      option,
      limited,
      picks: picks.map(({ id }) => id),
      saving: saving && saving.mean,
      years: years.map(({ mean }) => mean),
      hours,
      peak: ranged(peak),
      loss: loss && ranged(loss),
      proceeds,
      net,
      present: { peak: ranged(present.peak), loss: present.loss && ranged(present.loss) },
    })),
  };
}
