import { hourName, refusal } from "../../common";
import { NEEDED_FOR } from "../../settings/assumptions";
import { assumptionsOf } from "../../use-cases/choices";
import { withHeadroom } from "../../use-cases/count-limited";
import { withoutWarned } from "../../use-cases/describe-reading";
import { lookAhead } from "../../use-cases/look-ahead";
import { assumedOffPeak, previewAllocation, previewCounts } from "../../use-cases/preview-allocation";
import { needsTimes } from "../../use-cases/read-slots";
import { printReading } from "../reading-report";
import { allocationSummary, headroomSummary } from "../summaries";
import { lines, printJson, warn } from "../terminal";
import { saveIfAsked, type FileCommand } from "./file-command";

export const allocateCommand: FileCommand = async (invocation) => {
  const { flags, terminal } = invocation;
  const assumptions = assumptionsOf(invocation.choices, NEEDED_FOR.airport);
  const preview = await previewAllocation(invocation);
  const { allocation } = preview.result;
  if (!allocation) throw needsTimes(preview.reading);
  const notices = printReading(terminal, preview.reading, preview.result.settings);
  const warnings = [...allocation.warnings, ...withoutWarned(notices, allocation)];
  if (preview.difference) terminal.err(lines([preview.difference.text]));
  await saveIfAsked(invocation, preview);
  warn(terminal, warnings);
  const inPeak = assumedOffPeak(preview.reading.slots, allocation).filter(({ hour }) =>
    assumptions.peakHours.includes(hour),
  );
  if (allocation.settings.picks === "off-peak" && inPeak.length > 0 && allocation.slots.some(({ assumed }) => assumed))
    terminal.err(
      lines(inPeak.map(({ hour }) => `Picks are assumed in ${hourName(hour)}, though that is a peak hour.`)),
    );
  const outlook = lookAhead(allocation, assumptions);
  if (!flags.json) return void terminal.out(lines(allocationSummary(allocation, outlook)));
  const { slots, carriers, hours, attempts, seed, fingerprints } = allocation;
  printJson(terminal, {
    slots: slots.map(({ id, carrier, window, category, step, year }) => ({
      id,
      carrier,
      window,
      category,
      step,
      year,
    })),
    carriers: carriers.map(({ carrier, held, limited }) => ({ carrier, held, limited })),
    hours: hours.map(({ hour, available, quota }) => ({ hour, available, quota })),
    attempts,
    warnings: warnings.map(({ code, message }) => ({ code, message })),
    seed,
    assumed: slots.filter(({ assumed }) => assumed).map(({ id }) => id),
    fingerprints,
    outlook: outlook.years,
  });
};

export const countsCommand: FileCommand = async (invocation) => {
  const { flags, terminal } = invocation;
  const preview = previewCounts(invocation);
  const { reading, result } = preview;
  if (flags.out && reading.slots.length > 0)
    throw refusal("usage", "This list has times. Use allocate --out to write its results.");
  const warnings = printReading(terminal, reading, result.settings);
  await saveIfAsked(invocation, preview);
  warn(terminal, warnings);
  const carriers = withHeadroom(result.carriers, result.settings);
  if (!flags.json) return void terminal.out(lines(headroomSummary(carriers)));
  printJson(terminal, {
    carriers: carriers.map(({ carrier, held, limited, buy, sell }) => ({ carrier, held, limited, buy, sell })),
  });
};
