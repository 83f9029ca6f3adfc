import { CONCENTRATION_NOTE, fateOfSlots, outlook, type OutlookYear } from "../analysis/outlook";
import { hourName, sum } from "../common";
import { reversionDate } from "../engine/reversion-date";
import { YEARS } from "../engine/section3-years";
import type { DrawnSlots } from "../record/drawn";
import { ASSUMPTIONS, NEEDED_FOR, parseAssumptions } from "../settings/assumptions";
import { OPTIONS } from "../settings/option";
import {
  fact,
  repeated,
  SheetBuilder,
  styled,
  widthFor,
  type BuiltCell,
  type BuiltSheet,
} from "../spreadsheet/sheet-builder";
import type { StyleName } from "../spreadsheet/styles";
import { assumedNote } from "./quota";
import { aboutDraw } from "./subject";

const CHART_ROWS = 12;
const HEAT: StyleName[] = ["heat1", "heat2", "heat3"];

/** The airport by year: what is retired and auctioned, and what that leaves. */
export function yearsSheet(drawn: DrawnSlots): BuiltSheet {
  const { allocation, record } = drawn;
  const assumptions = parseAssumptions(record.assumptions, NEEDED_FOR.airport);
  const { settings, hours, carriers } = allocation;
  const { years } = outlook(allocation, assumptions);
  const names = carriers.map(({ carrier }) => carrier);
  const sheet = new SheetBuilder([Math.min(28, widthFor(names, 25)), ...repeated(YEARS.length + 2, 10)]);
  const byYear = (figure: (year: OutlookYear) => number, style?: StyleName): BuiltCell[] =>
    years.map((year) => fact(figure(year), style));
  const withTotal = (label: string, figure: (year: OutlookYear) => number, style?: StyleName): BuiltCell[] => [
    styled(label, style ? "total" : "plain"),
    ...byYear(figure, style),
    fact(sum(years.map(figure)), style),
  ];
  const yearLabels = YEARS.map((year) => `Year ${year}`);
  const hourLabel = (hour: number): BuiltCell =>
    fact(hourName(hour) + (assumptions.peakHours.includes(hour) ? " peak" : ""));

  sheet.title("The airport by year", aboutDraw(drawn));
  sheet.heading("Slots that revert");
  sheet.header(["What becomes of them", ...yearLabels, "Total"]);
  sheet.row(withTotal("Retired", (year) => year.retired));
  sheet.row(withTotal("Auctioned", (year) => year.auctioned));
  sheet.row(withTotal("All that revert", (year) => year.retired + year.auctioned, "totalFigure"));
  const { effectiveDate } = settings;
  if (effectiveDate)
    sheet.row(["Reverts on", ...YEARS.map((year) => fact(reversionDate(effectiveDate, year), "figure"))]);
  const top = sheet.rows.length + 1;
  sheet.skipTo(top + CHART_ROWS + 1);
  if (OPTIONS[settings.option].retiresSlots) {
    sheet.row([`Assumed: ${ASSUMPTIONS.retire.label.toLowerCase()}`, fact(assumptions.retire)]);
  }
  sheet.notes(fateOfSlots(settings.option), ...assumedNote(allocation));

  sheet.heading("For sale: the auction by hour and year");
  sheet.header(["Auctioned in the hour", ...yearLabels, "Total"]);
  const most = Math.max(0, ...years.flatMap((year) => year.hours.map(({ auctioned }) => auctioned)));
  hours.forEach(({ hour }, at) => {
    const counts = years.map((year) => year.hours[at].auctioned);
    const shaded = counts.map((count) => fact(count, HEAT[Math.ceil((HEAT.length * count) / most) - 1]));
    sheet.row([hourLabel(hour), ...shaded, fact(sum(counts))]);
  });

  sheet.heading("Operations in each hour, against the cap");

  sheet.header(["Operations in the hour", "Before", ...yearLabels, "Cap"]);
  hours.forEach(({ hour, held }, at) => {
    const loads = [held, ...years.map((year) => year.hours[at].operations)];
    const marked = loads.map((load) => fact(load, load > settings.cap ? "markedFigure" : "figure"));
    sheet.row([hourLabel(hour), ...marked, fact(settings.cap)]);
  });

  sheet.note("An auctioned slot is still flown, so only retiring lowers an hour. Bold is over the cap.");

  sheet.heading("What each carrier keeps, if it buys nothing back");
  sheet.header(["Carrier", "Before", ...yearLabels]);
  carriers.forEach(({ carrier, held }, at) =>
    sheet.row([fact(carrier), fact(held), ...byYear((year) => year.carriers[at].kept)]),
  );

  sheet.heading("Concentration");

  sheet.header(["Who buys", "Before", ...yearLabels]);
  const before = fact(years[0].hhi.before, "whole");
  sheet.row(["One new carrier", before, ...byYear((year) => year.hhi.entrant, "whole")]);
  sheet.row(["The largest carrier", before, ...byYear((year) => year.hhi.largest, "whole")]);
  sheet.note(CONCENTRATION_NOTE);

  const [right, printArea] = [YEARS.length + 2, sheet.upTo(YEARS.length + 2)];
  const data = years.map(({ year, retired, auctioned }) => [`Year ${year}`, retired, auctioned]);
  const chart = {
    ...sheet.chartData(0, right + 2, [["For the chart", "Retired", "Auctioned"], ...data]),
    title: "Slots that revert in each year",

    valueTitle: "Slots",
    area: { top, left: 0, bottom: top + CHART_ROWS - 1, right },
  };
  return sheet.finish({ charts: [chart], printArea, sideTables: [right + 2] });
}
