import type { Odds } from "../analysis/runs/odds";
import { carrierOddsSheet, oddsSheet } from "../sheets/odds";
import { slotTraits } from "../sheets/slot-traits";
import { labelBeforeDraw } from "../sheets/subject";
import type { WriteTask } from "./task";
import { describeCase, type Case } from "./what-if/case";
import { writeStandaloneSheets } from "./write-standalone";

/** Writes the odds of each slot and of each carrier, a sheet each. */
export async function writeOddsSheets(task: WriteTask, odds: Odds, of: Case): Promise<void> {
  const traits = slotTraits(of.slots, odds.settings, odds.peakHours, odds.money);
  const given = { odds, traits, currency: of.currency, about: describeCase(of) };
  const label = labelBeforeDraw(of.subject, of, of.settings);
  await writeStandaloneSheets(task, label, () => ({ odds: oddsSheet(given), carrierOdds: carrierOddsSheet(given) }));
}
