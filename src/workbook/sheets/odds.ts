import type { Odds } from "../../analysis/simulate";
import { chanceError, type Estimate } from "../../analysis/tally";
import { hourName, listOf, plural } from "../../common";
import { YEARS } from "../../engine/section3-years";
import { describeSettings, formatSettings } from "../../settings/settings-text";
import { repeated, SheetBuilder, styled, widthFor, type BuiltSheet } from "./sheet-builder";

export const ASSUMED_ODDS = "These odds rest on assumed Step 2 picks. The carriers' real picks would change them.";

export function oddsSheet(odds: Odds): BuiltSheet {
  const { runs, seed, slots, carriers, hours } = odds;
  const names = widthFor([...slots.map(({ id }) => id), ...carriers.map(({ carrier }) => carrier)], 22);
  const sheet = new SheetBuilder([names, 14, ...repeated(8, 10)]);
  const chance = (hits: number): ReturnType<typeof styled>[] =>
    [hits / runs, chanceError(hits, runs)].map((value) => styled(value, "percent"));
  sheet.title(
    "Odds",
    `From ${plural(runs, "run")} of the whole procedure. Run i is the allocation with the seed ${seed}#i. "Error" is one standard error of sampling. This sheet does not follow later edits.`,
    `${describeSettings(formatSettings(odds.settings))}.`,
    ...(odds.assumed > 0 ? [ASSUMED_ODDS] : []),
  );
  sheet.header(["How often", "Chance", "Error"]);
  sheet.row(["Phase 2 got stuck", ...chance(odds.stuck)]);
  sheet.row(["Phase 2 was guided", ...chance(odds.guided)]);
  sheet.row(["The quota was adjusted", ...chance(odds.adjusted)]);

  sheet.heading("Slots lost by each carrier");
  sheet.note(
    `Peak hours: ${
      listOf(
        odds.peakHours.map((hour) => hourName(hour)),
        24,
      ) || "none"
    }.`,
  );
  sheet.header(["Carrier", "When", "Mean", "Error", "5%", "95%"], [0, 1]);
  for (const { carrier, byHour, byYear, peak } of carriers.filter(({ limited }) => limited > 0)) {
    const line = (when: string, { mean, error, low, high }: Estimate): number =>
      sheet.row([carrier, when, styled(mean, "decimal"), styled(error, "fine"), low, high]);
    line("Peak hours", peak);
    byHour.forEach((estimate, at) => line(hourName(hours[at].hour), estimate));
    byYear.forEach((estimate, year) => line(`Year ${year}`, estimate));
  }

  sheet.heading("The chance that each slot is Limited, and of each reversion year");
  sheet.header(["Slot ID", "Carrier", "Window", "Limited", "Error", ...YEARS.map((year) => `Year ${year}`)], [0, 1, 2]);
  for (const { id, carrier, window, limited, years } of slots) {
    sheet.row([id, carrier, window, ...chance(limited), ...years.map((hits) => styled(hits / runs, "percent"))]);
  }
  return sheet.finish();
}
