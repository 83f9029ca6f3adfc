import type { CaseOutcome } from "../../analysis/case-outcome";
import { entriesOf } from "../../common";
import { timedSlots } from "../../use-cases/read-slots";
import { realCase } from "../../use-cases/what-if/case";
import { compareCases, makeComparisonFile } from "../../use-cases/what-if/compare-cases";
import { textOfFlag } from "../flags/values";
import { printReading } from "../reading-report";
import { comparisonSummary } from "../summaries";
import { lines, printJson, warn } from "../terminal";
import { pageOutOf, ranged, savePage } from "./brief";
import type { FileCommand } from "./file-command";
import { savedScenario } from "./scenario";

export const compareCommand: FileCommand = async (task) => {
  const { flags, terminal } = task;
  const out = pageOutOf(task);
  const whatIfs = entriesOf(textOfFlag(flags, "--scenario")).map((name) => savedScenario(task, name));
  const real = realCase(task.opened, task.choices);
  timedSlots(real.reading);
  const compared = await compareCases(task, real, { whatIfs, runs: textOfFlag(flags, "--runs") });
  const notices = printReading(terminal, real.reading, real.settings);
  if (out !== undefined) await savePage(task, out, await makeComparisonFile(compared, task.job));
  warn(terminal, notices);
  if (!flags.json) return void terminal.out(lines(comparisonSummary(compared)));
  const { runs, seed } = compared.outcomes[0].forecast!.odds;
  printJson(terminal, { runs, seed, cases: compared.outcomes.map(asJson) });
};

function asJson({ name, settings, forecast }: CaseOutcome): object {
  const { odds, airport } = forecast!;
  return {
    name,
    option: settings.option,
    carriers: odds.carriers.map(({ carrier, held, limited, peakHeld, peak, peakByStep1 }) => ({
      carrier,
      held,
      limited,
      peakHeld,
      peak: ranged(peak),
      peakByStep1,
    })),
    hours: odds.hours.map(({ hour }) => ({
      hour,
      operations: airport.operations[hour].mean,
      auctioned: airport.auctionedByHour[hour].mean,
    })),
  };
}
