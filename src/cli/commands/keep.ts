import { describeSlotChange, holdingsOn, summarizeChanges } from "../../use-cases/holdings";
import { describeKept, keepDraw, pendingChanges } from "../../use-cases/register/keep-draw";
import type { ListChanges } from "../../use-cases/register/list-changes";
import { revertedSlotQuestion } from "../../use-cases/register/reverted-slots";
import { undoRecording } from "../../use-cases/register/undo-recording";
import { verifiedRun } from "../../use-cases/share/verify";
import { textOfFlag } from "../flags/values";
import { printReading } from "../reading-report";
import { lines, printJson, table, warn, type Terminal } from "../terminal";
import { changeAndSave, type FileCommand } from "./file-command";

/** Prints what was read, and every warning about the list and its changes. */
function printWarnings(terminal: Terminal, { reading, settings, warnings }: ListChanges): void {
  warn(terminal, [...printReading(terminal, reading, settings), ...warnings]);
}

export const changesCommand: FileCommand = async (task) => {
  const { flags, terminal } = task;
  const pending = await pendingChanges(task);
  const { changes, difference, whyNoDraw } = pending;
  printWarnings(terminal, pending);
  if (whyNoDraw) terminal.err(lines(["No new draw can be made:", ...whyNoDraw.problems.map(({ message }) => message)]));
  if (flags.json) return printJson(terminal, { changes, redraw: difference?.redraw ?? null });
  const summary =
    changes.length > 0 ? `Not recorded yet: ${summarizeChanges(changes)}.` : "The list is as it was last recorded.";
  terminal.out(lines([summary, ...changes.map(describeSlotChange)]));
  if (!difference) return;
  const byHolder = difference.byHolder.flatMap(({ holder, sentences }) => [
    holder,
    ...sentences.map((text) => `  ${text}`),
  ]);
  terminal.out(lines(["", `If you drew again: ${difference.text}`, ...byHolder]));
};

export const keepCommand: FileCommand = async (task) => {
  const { flags, terminal } = task;
  if (flags.undo) return void terminal.out(lines([await changeAndSave(task, undoRecording)]));
  const kept = await changeAndSave(task, async (writeTask) => {
    const recorded = await keepDraw(writeTask, textOfFlag(flags, "--on"));
    printWarnings(terminal, recorded);
    return recorded;
  });
  terminal.out(lines([describeKept(kept), ...kept.changes.map(describeSlotChange)]));
};

export const holdingsCommand: FileCommand = async (task) => {
  const { flags, terminal } = task;
  const [drawn, effectiveDate] = [await verifiedRun(task), textOfFlag(flags, "--effective-date")];
  const held = holdingsOn(drawn, `${flags.on}`, effectiveDate);
  // Nobody was asked about sales at auction while the draw had no effective date.
  const dated = { ...drawn.allocation!, settings: { effectiveDate, ...drawn.settings } };
  const sales = revertedSlotQuestion(drawn, dated, drawn.record.recordings);
  if (sales) warn(terminal, [sales]);
  if (flags.json) return printJson(terminal, held);
  const rows = held.carriers.map(({ carrier, held, limited, reverted }) => [carrier, held, limited, reverted]);
  terminal.out(lines([`On ${held.on}:`, ...table([["Carrier", "Held", "Still Limited", "Reverted"], ...rows])]));
};
