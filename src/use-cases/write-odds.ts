import type { Odds } from "../analysis/runs/odds";
import { carrierOddsSheet, oddsSheet } from "../sheets/odds";
import { slotTraits } from "../sheets/slot-traits";
import type { Reading } from "../reading/reading";
import { currencyOf } from "./currency";
import type { WriteTask } from "./task";
import { writeStandaloneSheets } from "./write-standalone";

/** Writes the odds of each slot and of each carrier, a sheet each. `reading` has the slots that they were worked out for. */
export async function writeOddsSheets(task: WriteTask, odds: Odds, reading: Reading): Promise<void> {
  const traits = slotTraits(reading.slots, odds.settings, odds.peakHours, odds.money);
  const given = { odds, traits, currency: currencyOf(reading, task.choices) };
  await writeStandaloneSheets(task, () => ({ odds: oddsSheet(given), carrierOdds: carrierOddsSheet(given) }));
}
