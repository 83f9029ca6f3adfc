import { moneyAssumptions, proceedsNotes } from "../../analysis/brief-wording";
import type { Odds } from "../../analysis/runs/odds";
import { chanceError, type Estimate } from "../../analysis/runs/tally";
import { DOLLARS, hourName, listOf, moneyStyle, NO_VALUE, plural } from "../../common";
import { YEARS } from "../../engine/section3-years";
import { describeSettings, formatSettings } from "../../settings/settings-text";
import { repeated, SheetBuilder, styled, widthFor, type BuiltSheet } from "./sheet-builder";

export const ASSUMED_ODDS = "These odds rest on assumed Step 2 picks. The carriers' real picks would change them.";

export function oddsSheet(odds: Odds, currency = DOLLARS): BuiltSheet {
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

  sheet.heading("Is it fair? The share of its slots that each carrier loses, and what that costs it");
  if (odds.money && carriers.some(({ loss }) => loss?.mean)) sheet.note(moneyAssumptions(odds.money, currency));
  for (const note of proceedsNotes([odds])) sheet.note(note);
  sheet.header(["Carrier", "Held", "Share lost", "Peak slots", "Share of those lost", "Loss", "5%", "95%"]);
  for (const { carrier, held, share, peakHeld, peakShare, loss } of carriers) {
    const format = loss ? moneyStyle(loss.mean, currency, loss.error).format : undefined;
    const sums = loss ? [loss.mean, loss.low, loss.high] : [NO_VALUE];
    sheet.row([
      ...[carrier, held, styled(share, "percent"), peakHeld, styled(peakShare ?? "", "percent")],
      ...sums.map((value) => ({ ...styled(value, "figure"), format })),
    ]);
  }
  return sheet.finish();
}
