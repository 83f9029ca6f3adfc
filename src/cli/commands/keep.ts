import type { SlotChange } from "../../analysis/changes";
import { plural, today } from "../../common";
import { parseSettings } from "../../settings/settings-text";
import { drawnFrom } from "../../use-cases/drawn-from";
import { describeRemovedLimited, describeSlotChange, holdingsOn, summarizeChanges } from "../../use-cases/holdings";
import { keepDraw, pendingChanges, undoKeep } from "../../use-cases/keep-draw";
import { verifiedRun } from "../../use-cases/share/verify";
import { textOfFlag } from "../flags/values";
import { printReading } from "../reading-report";
import { lines, printJson, table, warn } from "../terminal";
import { changeAndSave, type FileCommand, type Invocation } from "./file-command";

/** A line for each change, and a caution if a Limited slot may have been replaced by mistake. */
async function changeLines(task: Invocation, changes: SlotChange[]): Promise<string[]> {
  const { value: drawn } = await drawnFrom(task, task.opened.record!);
  return [...changes.map(describeSlotChange), ...describeRemovedLimited(drawn!, changes)];
}

export const changesCommand: FileCommand = async (task) => {
  const { flags, terminal } = task;
  const { changes, reading, difference, whyNoDraw } = await pendingChanges(task);
  warn(terminal, printReading(terminal, reading, parseSettings(task.choices.settings)));
  if (whyNoDraw) terminal.err(lines(["No new draw can be made:", ...whyNoDraw.problems.map(({ message }) => message)]));
  if (flags.json) return printJson(terminal, { changes, redraw: difference?.redraw ?? null });
  const summary =
    changes.length > 0 ? `Not recorded yet: ${summarizeChanges(changes)}.` : "The list is as it was last recorded.";
  terminal.out(
    lines([
      summary,
      ...(await changeLines(task, changes)),
      ...(difference ? ["", `If you drew again: ${difference.text}`] : []),
    ]),
  );
};

export const keepCommand: FileCommand = async (task) => {
  const { flags, terminal } = task;
  if (flags.undo) {
    const { on, changes } = await changeAndSave(task, undoKeep);
    terminal.out(
      lines([`Took back the recording of ${on}, with its ${plural(changes.length, "change")}. The list is as it was.`]),
    );
    return;
  }
  const on = textOfFlag(flags, "--on") ?? today();
  const changes = await changeAndSave(task, (it) => keepDraw(it, on));
  terminal.out(
    lines([
      `The draw is kept. Recorded on ${on}: ${summarizeChanges(changes) || "no change"}.`,
      ...(await changeLines(task, changes)),
    ]),
  );
};

export const holdingsCommand: FileCommand = async (task) => {
  const { flags, terminal } = task;
  const held = holdingsOn(await verifiedRun(task), `${flags.on}`, textOfFlag(flags, "--effective-date"));
  if (flags.json) return printJson(terminal, held);
  const rows = held.carriers.map(({ carrier, held, limited, reverted }) => [carrier, held, limited, reverted]);
  terminal.out(lines([`On ${held.on}:`, ...table([["Carrier", "Held", "Still Limited", "Reverted"], ...rows])]));
};
