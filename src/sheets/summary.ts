import { limitedOf } from "../analysis/case-outcome";
import { whereAssumed } from "../analysis/picks";
import { DISCLAIMER, largestFirst, listOf, plural, sum, TERMS, timeName } from "../common";
import type { Allocation } from "../engine/allocate";
import type { CarrierCount } from "../engine/section1-counts";
import { YEARS } from "../engine/section3-years";
import type { SheetRole } from "../markers/our-sheets";
import { DOUBTS } from "../slot-list/doubt-kinds";
import type { Drawn } from "../record/drawn";
import { NEEDED_FOR, parseAssumptions } from "../settings/assumptions";
import { departures, describeSettings } from "../settings/settings-text";
import type { Chart } from "../spreadsheet/plan";
import { fact, repeated, SheetBuilder, widthFor, type BuiltSheet } from "../spreadsheet/sheet-builder";
import { STYLES, type StyleName } from "../spreadsheet/styles";
import { aboutDraw, caveatOf, titleOf, yearDates } from "./subject";

const MOST_CARRIERS = 20;
const MOST_NAME_WIDTH = 24;
const TABLE_WIDTHS = [5.5, 7.5, 6.5, ...repeated(YEARS.length, 5.4), 0.5];
/** What the carriers' names and the charts have between them. */
const OTHER_WIDTH = 49;
const [HOUR_CHART_ROWS, YEAR_CHART_ROWS] = [14, 10];

/** What each sheet that can stand beside the summary is for. */
const SHEET_PURPOSES: Partial<Record<SheetRole, string>> = {
  holdings: "Who holds what on any date, and the changes since the draw",
  run: "The settings, the seed and the fingerprints from which the draw can be repeated",
  carriers: "How each carrier's number of Limited slots comes about",
  limited: "Every Limited slot, with the year in which it reverts",
  years: "What is retired and what is auctioned, and how busy each hour then is",
  quota: "How many slots are taken from each hour",
  rounds: "How that number was reached, round by round",
  grid: "Every slot, by its half hour",
  draws: "Every random draw, in order",
  checks: "Formulas that check that the results add up",
  checklist: "How the carriers' own picks were collected",
  list: "The slots, one to a row, with their results",
  whatIf: "Try other counts here. Nothing on it changes the results",
  comparison: "What-ifs side by side",
  sweep: "One figure taken through a range of values",
  odds: "Each slot's chance in a draw that is still to come",
  carrierOdds: "What each carrier can expect of a draw that is still to come",
  brief: "What each option would cost one carrier",
};

export const ROLES_ON_SUMMARY = Object.keys(SHEET_PURPOSES) as SheetRole[];

/** The result on one page, for a reader who has never heard of the rule. It holds no money. */
export function summarySheet(drawn: Drawn): BuiltSheet {
  const { record, allocation } = drawn;
  const carriers = largestFirst<CarrierCount & { years?: number[] }>(allocation?.carriers ?? drawn.carriers);
  const names = carriers.slice(0, MOST_CARRIERS).map(({ carrier }) => carrier);
  const nameWidth = Math.min(MOST_NAME_WIDTH, widthFor(names, 9));
  const sheet = new SheetBuilder([nameWidth, ...TABLE_WIDTHS, OTHER_WIDTH - nameWidth]);
  const right = TABLE_WIDTHS.length + 1;

  sheet.paragraph(titleOf(record.subject), "title");
  sheet.paragraph([caveatOf(record.subject)?.concat("."), aboutDraw(drawn)].filter(Boolean).join(" "));
  sheet.row([]);
  sheet.paragraph(answerOf(drawn, carriers), "answer");
  sheet.paragraph(
    `A slot is the right to one take-off or landing a day. ${TERMS.limited} Every other slot stays with its carrier.`,
  );

  sheet.heading("Who loses what");
  const top = sheet.rows.length - 1;
  addCarriers(sheet, carriers, !!allocation);
  if (allocation) sheet.skipTo(top + HOUR_CHART_ROWS + YEAR_CHART_ROWS);
  const dates = allocation && yearDates(drawn.settings);
  if (dates) sheet.note(dates);

  sheet.heading("What the result rests on");
  for (const sentence of basisOf(drawn)) sheet.paragraph(sentence);
  sheet.heading("The other sheets");
  for (const [role, name] of record.contents)
    sheet.row([{ value: name, link: name, style: "link" }, undefined, undefined, SHEET_PURPOSES[role]]);
  sheet.notes(DISCLAIMER);

  const printArea = sheet.upTo(right);
  const tops = [top, top + HOUR_CHART_ROWS, top + HOUR_CHART_ROWS + YEAR_CHART_ROWS];
  const charts = (allocation ? chartsOf(sheet, allocation, right + 2) : []).map((it, at) => ({
    ...it,
    area: { top: tops[at], left: right, bottom: tops[at + 1] - 1, right },
  }));
  return sheet.finish({ charts, printArea, onePage: true, sideTables: allocation && [right + 2] });
}

function answerOf({ settings }: Drawn, carriers: CarrierCount[]): string {
  const losers = carriers.filter(({ limited }) => limited > 0).sort((a, b) => b.limited - a.limited);
  const slots = plural(sum(carriers.map(({ held }) => held)), "slot");
  const rule = `Under Option ${settings.option} of the FAA's 2008 proposal for LaGuardia`;
  if (losers.length === 0)
    return `${rule}, none of the ${slots} becomes Limited. Every carrier keeps all that it holds.`;
  const [{ carrier, limited, held }, next] = losers;
  const most =
    next?.limited === limited
      ? `none loses more than ${limited}`
      : `${carrier} loses ${next ? "the most, " : ""}${limited} of its ${held}`;
  return `${rule}, ${limitedOf(carriers).toLocaleString("en-US")} of the ${slots} become Limited. The loss falls on ${losers.length === carriers.length ? "every carrier" : `${losers.length} of the ${carriers.length} carriers`}, and ${most}.`;
}

function addCarriers(sheet: SheetBuilder, carriers: (CarrierCount & { years?: number[] })[], hasYears: boolean): void {
  const years = hasYears ? YEARS : [];
  const line = (label: string, own: typeof carriers, style: StyleName = "figure"): void => {
    const [held, limited] = [sum(own.map((it) => it.held)), limitedOf(own)];
    sheet.row([
      fact(label, style !== "figure" ? "total" : label.length > MOST_NAME_WIDTH - 2 ? "wrappedName" : "plain"),
      ...[held, limited].map((count) => ({ ...fact(count, style), format: STYLES.whole.format })),
      { ...fact(held ? limited / held : null, style), format: STYLES.percent.format },
      ...years.map((year) => fact(limited ? sum(own.map((it) => it.years![year])) : null, style)),
    ]);
  };
  sheet.header(["Carrier", "Held", "Limited", "Share lost", ...years.map((year) => `Year ${year}`)]);
  for (const count of carriers.slice(0, MOST_CARRIERS)) line(count.carrier, [count]);
  const rest = carriers.slice(MOST_CARRIERS);
  if (rest.length > 0) line(plural(rest.length, "other"), rest);
  line("Total", carriers, "totalFigure");
}

function basisOf({ record, settings, allocation }: Drawn): string[] {
  const picks = allocation?.slots.filter(({ step }) => step === 2) ?? [];
  const assumed = picks.filter((slot) => slot.assumed).length;
  const where = (): string =>
    whereAssumed(record.slots, settings, parseAssumptions(record.assumptions, NEEDED_FOR.airport).peakHours);
  const { changes } = record.subject;
  // A hypothetical list takes over the real one's quietest hours, which is no choice of the user's.
  const offPeak = changes ? undefined : settings.offPeak;
  const departing = departures({ ...settings, offPeak, step1Seed: undefined, effectiveDate: undefined });
  const overCap = allocation?.warnings.find(({ code }) => code === "over-cap");
  const changed = describeSettings(departing).split("; ").filter(Boolean);
  return [
    !!changes && `This list was made from the real one by these changes. ${changes.join(" ")}`,
    !!overCap && overCap.message,
    picks.length > 0 &&
      `A carrier picks half of its Limited slots itself, and the FAA draws the rest at random. ${
        assumed > 0
          ? `The list marks ${assumed < picks.length ? `only ${picks.length - assumed}` : "none"} of the ${plural(picks.length, "pick")}, so ${assumed < picks.length ? "the rest" : "they"} are assumed ${where()}. Real picks would change which slots go, but not how many.`
          : "None of those picks is assumed."
      }`,
    record.accepted.length > 0 &&
      `The list was accepted as it stood, with ${listOf(
        record.accepted.map((code) => DOUBTS[code]),
        20,
      )}.`,
    changed.length > 0
      ? `These settings depart from Option ${settings.option}: ${listOf(changed, 8)}.`
      : `The settings are those of Option ${settings.option}.`,
  ].filter((text) => text !== false);
}

function chartsOf(sheet: SheetBuilder, { hours, carriers }: Allocation, left: number): Omit<Chart, "area">[] {
  const byHour = hours.map(({ hour, step1, step2, quota }) => [timeName(hour * 60), step1 + quota, step2]);
  const byYear = YEARS.map((year) => [`${year}`, sum(carriers.map(({ years }) => years[year]))]);
  const ofHours = sheet.chartData(0, left, [["Hour", "Drawn", "Picked"], ...byHour]);
  const ofYears = sheet.chartData(byHour.length + 2, left, [["Year", "Slots that revert"], ...byYear]);
  return [
    { ...ofHours, title: "Limited slots in each hour" },
    { ...ofYears, title: "Slots that revert in each year" },
  ].filter(({ headerRow, lastRow }) => lastRow > headerRow);
}
