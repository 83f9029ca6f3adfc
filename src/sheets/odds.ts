import { moneyAssumptions, proceedsNotes } from "../analysis/brief-wording";
import { sharesLost } from "../analysis/money";
import { hasMoney, type CarrierOdds, type Odds, type SlotOdds } from "../analysis/forecast/odds";
import { chanceError, type Estimate } from "../analysis/forecast/tally";
import { groupBy, hourName, listOf, percentText, plural, sum, today } from "../common";
import { YEARS } from "../engine/section3-years";
import { TABLE_NAMES } from "../markers/our-sheets";
import { describeOption } from "../settings/settings-text";
import {
  repeated,
  SheetBuilder,
  styled,
  widthFor,
  type BuiltCell,
  type BuiltSheet,
} from "../spreadsheet/sheet-builder";
import { directionName, moneyCell, TRAIT_HEADERS, yesOrNo, type SlotTraits } from "./slot-traits";
import { yearDates } from "./subject";

export const ASSUMED_ODDS = "These odds rest on assumed Step 2 picks. The carriers' real picks would change them.";

/** Users' formulas count on this row, so every note whose length varies stands below the table. */
const HEADER_ROW = 4;

/** The odds, with what is known of each slot and the sign of its money. */
export interface OddsToWrite {
  odds: Odds;
  traits: Map<string, SlotTraits>;
  currency: string;
  caseName: string;
  /** What that case is, in sentences. */
  about: string[];
}

/** One row for each slot, in slot order. */
export function oddsSheet(given: OddsToWrite): BuiltSheet {
  const { odds, traits, currency } = given;
  const { runs, slots } = odds;
  const names = [slots.map(({ id }) => id), slots.map(({ carrier }) => carrier)].map((it) => widthFor(it, 9));
  const sheet = new SheetBuilder([...names, 9, 10, 8, ...repeated(5, 7), 7, 7, 11, 11, 11]);
  addTop(sheet, given, "Odds", "The chance that each slot is Limited, and that it reverts in each year.");
  const labels = ["Slot ID", "Carrier", "Window", "Limited", "Error", ...YEARS.map((year) => `Year ${year}`)];
  sheet.header([...labels, ...TRAIT_HEADERS, "Expected loss"], [0, 1, 2]);
  for (const { id, carrier, window, limited, years, loss } of slots) {
    const { hour, isPeak, direction, value } = traits.get(id)!;
    const chances = [limited / runs, chanceError(limited, runs), ...years.map((hits) => hits / runs)];
    sheet.row([
      ...[id, carrier, window, ...chances.map((it) => styled(it, "percent"))],
      ...[hour, yesOrNo(isPeak), directionName(direction)].map((it) => styled(it, "figure")),
      ...[value, loss].map((it) => moneyCell(it, currency)),
    ]);
  }
  return finishTable(sheet, TABLE_NAMES.odds, given);
}

/** Some of a carrier's slots, or one year of its losses. */
interface Part {
  breakdown: "All" | "Peak" | "Hour" | "Year" | "Direction";
  /** What stands in the columns Hour, Peak, Year and Direction. */
  keys: { hour?: number; isPeak?: boolean; year?: number; direction?: SlotTraits["direction"] };
  slots: SlotOdds[];
  /** How many of these slots are lost, with its range. The runs tally no range by direction, so there it is absent. */
  lost?: Estimate;
}

/** The same rows for every carrier, also one that loses nothing, so that no row moves when a setting changes. */
export function carrierOddsSheet(given: OddsToWrite): BuiltSheet {
  const { odds, traits } = given;
  const carriers = odds.carriers.map(({ carrier }) => carrier);
  const names = widthFor(carriers, 9);
  const sheet = new SheetBuilder([names, 12, 7, 7, 7, 11, 7, 14, ...repeated(5, 8), ...repeated(3, 13)], 125);
  addTop(
    sheet,
    given,
    "Carrier odds",
    "What each carrier can expect to lose. Filter on one Breakdown before you sum: each covers the same slots again.",
  );
  const keys = ["Carrier", "Breakdown", "Hour", "Peak", "Year", "Direction"];
  sheet.header(
    [...keys, "Held", "Value", "Slots lost", "Error", "Low", "High", "Share lost", "Loss", "Loss low", "Loss high"],
    [0, 1],
  );
  const heldSlots = odds.slots.filter(({ id }) => traits.get(id)!.isHeld);
  const held = groupBy(heldSlots, ({ carrier }) => carrier);
  const directions = (["arrival", "departure"] as const).filter((it) =>
    [...traits.values()].some(({ direction }) => direction === it),
  );
  for (const own of odds.carriers) {
    const slots = held.get(own.carrier)!;
    const where = (test: (slot: SlotTraits) => boolean): SlotOdds[] => slots.filter(({ id }) => test(traits.get(id)!));
    const parts: Part[] = [
      { breakdown: "All", keys: {}, slots, lost: { mean: own.limited, error: 0, low: own.limited, high: own.limited } },
      { breakdown: "Peak", keys: { isPeak: true }, slots: where(({ isPeak }) => isPeak), lost: own.peak },
      ...odds.hours.map(({ hour }, at): Part => {
        const keys = { hour, isPeak: odds.peakHours.includes(hour) };
        return { breakdown: "Hour", keys, slots: where((it) => it.hour === hour), lost: own.byHour[at] };
      }),
      ...YEARS.map((year): Part => ({ breakdown: "Year", keys: { year }, slots, lost: own.byYear[year] })),
      ...directions.map((direction): Part => ({
        breakdown: "Direction",
        keys: { direction },
        slots: where((it) => it.direction === direction),
      })),
    ];
    for (const part of parts) sheet.row([own.carrier, part.breakdown, ...partCells(given, own, part)]);
  }
  // The last two columns have a figure in one row of each carrier, which is not worth a second page across.
  return {
    ...finishTable(sheet, TABLE_NAMES.carrierOdds, given),
    printArea: sheet.upTo(sheet.rows[HEADER_ROW].length - 3),
  };
}

function partCells(
  { odds, traits, currency }: OddsToWrite,
  own: CarrierOdds,
  { breakdown, keys, slots, lost }: Part,
): BuiltCell[] {
  const { hour, isPeak, year, direction } = keys;
  const mean = lost?.mean ?? sum(slots.map(({ limited }) => limited)) / odds.runs;
  const values = slots.map(({ id }) => traits.get(id)!.value);
  const shareLost = year === undefined ? 0 : sharesLost(odds.money?.discount)[year];
  const losses = slots.map((slot, at) =>
    year === undefined ? slot.loss! : (values[at]! * slot.years[year] * shareLost) / odds.runs,
  );
  // A sum is given only if every slot of the carrier has a value, so that none counts as 0.
  const money = own.unvalued > 0 ? [] : [sum(values as number[]), sum(losses)];
  const range = breakdown === "All" && own.unvalued === 0 ? own.loss : undefined;
  const figure = (value: string | number = ""): BuiltCell => styled(value, "figure");
  return [
    ...[hour, isPeak === undefined ? "" : yesOrNo(isPeak), year, directionName(direction), slots.length].map((it) =>
      figure(it),
    ),
    moneyCell(money[0], currency),
    styled(mean, "decimal"),
    styled(lost?.error ?? "", "fine"),
    figure(lost?.low),
    figure(lost?.high),
    styled(slots.length > 0 ? mean / slots.length : "", "percent"),
    ...[money[1], range?.low, range?.high].map((it) => moneyCell(it, currency)),
  ];
}

function addTop(
  sheet: SheetBuilder,
  { odds: { runs, settings }, caseName }: OddsToWrite,
  title: string,
  about: string,
): void {
  sheet.title(title, about);
  // A case's name can be long, and must not push the table down.
  const basis = `${caseName}, as of ${today()}. From ${plural(runs, "run")} under Option ${settings.option}.`;
  sheet.beside(HEADER_ROW - 2, 0, [styled(`${basis} ${yearDates(settings) ?? ""}`.trim(), "plain")]);
  sheet.skipTo(HEADER_ROW);
}

function finishTable(sheet: SheetBuilder, name: string, { odds, currency, about }: OddsToWrite): BuiltSheet {
  const table = sheet.tableFrom(HEADER_ROW, name);
  const chance = (hits: number): string => percentText(hits / odds.runs);
  sheet.notes(
    ...about,
    odds.assumed > 0 && ASSUMED_ODDS,
    `Run i is the allocation with the seed ${odds.seed}#i. "Error" is one standard error of sampling. 90% of the runs fall from low to high.`,
    `${describeOption(odds.settings)}.`,
    `Peak hours: ${
      listOf(
        odds.peakHours.map((hour) => hourName(hour)),
        24,
      ) || "none"
    }.`,
    `Phase 2 got stuck in ${chance(odds.stuck)} of the runs and was guided in ${chance(odds.guided)}. The quota was adjusted in ${chance(odds.adjusted)}.`,
    hasMoney(odds) && `${moneyAssumptions(odds.money!, currency)} A sum is left empty where a slot has no value.`,
    ...proceedsNotes([odds]),
  );
  return sheet.finish({ headerRow: HEADER_ROW, table, landscape: true });
}
