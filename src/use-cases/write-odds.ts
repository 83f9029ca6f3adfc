import type { Odds } from "../analysis/runs/odds";
import { writeOurSheet } from "../workbook/plans/sheets";
import { carrierOddsSheet, oddsSheet } from "../workbook/sheets/odds";
import { slotTraits } from "../workbook/sheets/slot-traits";
import type { Reading } from "../workbook/slot-table/reading";
import { applyChange } from "./apply-change";
import { currencyOf } from "./currency";
import { openWorkbook } from "./open-workbook";
import type { WriteTask } from "./task";

/** Writes the odds of each slot and of each carrier, a sheet each. `reading` has the slots that they were worked out for. */
export async function writeOddsSheets(task: WriteTask, odds: Odds, reading: Reading): Promise<void> {
  const traits = slotTraits(reading.slots, odds.settings, odds.peakHours, odds.money);
  const given = { odds, traits, currency: currencyOf(reading, task.choices) };
  const opened = await openWorkbook(task.host, task.job);
  const steps = [
    writeOurSheet(opened.workbook, "odds", oddsSheet(given)),
    writeOurSheet(opened.workbook, "carrierOdds", carrierOddsSheet(given)),
  ];
  await applyChange(task, opened, { steps, show: steps[0].name, state: opened.state });
}
