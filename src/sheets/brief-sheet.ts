import { rivalsOf, type Brief } from "../analysis/brief";
import { briefAnswer, briefAssumptions, describePicks, pickAdvice } from "../analysis/brief-wording";
import type { Estimate } from "../analysis/runs/tally";
import { cellName, listOf, moneyStyle, plural, rangeText, type Area, type CellRef, type MoneyStyle } from "../common";
import { YEARS } from "../engine/section3-years";
import { textOf } from "../reading/cells/values";
import { OPTION_NUMBERS, OPTIONS } from "../settings/option";
import type { Scalar, Sheet } from "../spreadsheet/cells";
import type { Chart, Validation } from "../spreadsheet/plan";
import { SheetBuilder, styled, type BuiltCell, type BuiltSheet } from "../spreadsheet/sheet-builder";
import type { StyleName } from "../spreadsheet/styles";
import { asTruePercent, percentShown } from "./what-if/entries";

/** How the label starts beside the one cell that the reader fills in. */
const PRICE_LABEL = "Auction price";
const TOTAL_LABEL = "In all";

/** The table's columns: a label, then each option's slots, their ranges, each option's loss, and its ranges. */
const WIDTHS = [13, 9, 9, 9, 9, 9, 9, 17, 17];
const [FIRST_LOSS, SECOND_LOSS] = [5, 6];
const PRICE_COLUMN = SECOND_LOSS;

/** A line of ordinary text holds more characters than the columns are wide, since most are narrower than a digit. */
const LINE = { answer: 88, picks: 100, note: 115 };
/** More than these would not leave the page readable. */
const MOST_RIVALS = 10;
const MOST_PICKS = 60;
const CHART_ROWS = 13;
const COLORS = ["1F3864", "C55A11"];

/** One carrier's brief, on one page: the answer, both options side by side, its rivals, its picks and the assumptions. */
export function briefSheet(brief: Brief, currency: string, existing?: Sheet): BuiltSheet {
  const sheet = new SheetBuilder(WIDTHS, LINE.note);
  sheet.row([styled(`${brief.carrier}: which option to back`, "title")]);
  for (const sentence of briefAnswer(brief, currency)) sheet.paragraph(sentence, "answer", LINE.answer);

  const hasMoney = brief.options[0].loss !== null;
  sheet.heading("What you can expect to lose, with the range that 90% of draws fall in");
  const headerRow = addLosses(sheet, brief, currency);
  const validation = hasMoney ? addAuction(sheet, brief, currency, headerRow + YEARS.length + 1, existing) : undefined;

  sheet.heading("Your rivals: the share of its slots that each loses");
  const chartTop = sheet.rows.length - 1;
  addRivals(sheet, brief);
  while (sheet.rows.length <= chartTop + CHART_ROWS + 1) sheet.row([]);

  sheet.heading("The picks to make");
  for (const option of brief.options) {
    sheet.paragraph(pickAdvice(option, currency), "strong", LINE.picks);
    // No-break spaces keep each pick on one line.
    const picks = describePicks(option, currency).map((text) => text.replaceAll(" ", "\u00A0"));
    sheet.paragraph(listOf(picks, MOST_PICKS), "plain", LINE.picks);
  }
  sheet.heading("What this rests on");
  for (const text of briefAssumptions(brief, currency)) sheet.note(text);

  const chart: Chart = {
    title: hasMoney ? "Loss, by the year that slots revert" : "Slots lost in each year",
    sideBySide: true,
    headerRow,
    lastRow: headerRow + YEARS.length,
    categoryColumn: 0,
    series: COLORS.map((color, at) => ({ column: (hasMoney ? FIRST_LOSS : 1) + at, color })),
    categoryTitle: "Reverts in",
    valueTitle: hasMoney ? "Today's money" : "Slots",
    area: { top: chartTop, left: SECOND_LOSS, bottom: chartTop + CHART_ROWS, right: WIDTHS.length - 1 },
  };
  return sheet.finish({ charts: [chart], validation, onePage: true });
}

/** The shaded cell of a brief, if it has one. It is the one place that holds the auction price while the sheet exists. */
export function priceCells(sheet: Sheet): CellRef[] {
  const row = sheet.rows.findIndex((cells) => textOf(cells?.[0]).startsWith(PRICE_LABEL));
  return row < 0 ? [] : [{ sheet: sheet.name, row, column: PRICE_COLUMN }];
}

/** An older format kept 80 in the cells of the break-even and the price, and only showed a percent sign after it. */
export function pricesInPoints(sheet: Sheet): Area | undefined {
  const [{ row = -1 } = {}] = priceCells(sheet);
  const isInPoints = textOf(sheet.rows[row]?.[0]).includes("in % of");
  return isInPoints ? { top: row - 1, bottom: row, left: PRICE_COLUMN, right: PRICE_COLUMN } : undefined;
}

/** The auction price on a brief, in percent and as text. It is undefined if the sheet has no cell for one. */
export function typedPrice(sheet: Sheet | undefined): string | undefined {
  const [cell] = sheet ? priceCells(sheet) : [];
  return cell && percentShown(sheet!.rows[cell.row][cell.column], !!pricesInPoints(sheet!));
}

/** The proceeds and the net that the sheet's formulas give at its price, for a host that cannot calculate them. */
export function briefResults(sheet: Sheet): { row: number; column: number; value: Scalar }[] {
  const [price] = priceCells(sheet);
  const totals = sheet.rows.find((cells) => cells?.[0]?.value === TOTAL_LABEL);
  if (!price || !totals) return [];
  const share =
    typeof sheet.rows[price.row][price.column]?.value === "number" ? Number(typedPrice(sheet)) / 100 : undefined;
  return OPTION_NUMBERS.flatMap((option, at) => {
    const [column, loss] = [FIRST_LOSS + at, Number(totals[FIRST_LOSS + at]?.value)];
    const proceeds = OPTIONS[option].paysCarrier ? loss * (share ?? 0) : 0;
    return [proceeds, loss - proceeds].map((value, below) => ({
      row: price.row + 1 + below,
      column,
      value: share === undefined ? "" : value,
    }));
  });
}

/** All the sums in the table have one format, which shows no digit that the runs do not support. */
function styleOfSums({ options }: Brief, currency: string): MoneyStyle {
  const largest = options.map(({ loss }) => loss!).reduce((a, b) => (b.mean > a.mean ? b : a));
  return moneyStyle(largest.mean, currency, largest.error);
}

/** Gives the header's row. */
function addLosses(sheet: SheetBuilder, brief: Brief, currency: string): number {
  const { options } = brief;
  const hasMoney = options[0].loss !== null;
  const labels = (what: string): string[] => options.map(({ option }) => `Option ${option} ${what}`);
  const headerRow = sheet.header([
    "When",
    ...labels("slots"),
    ...labels("range"),
    ...(hasMoney ? [...labels("loss"), ...options.map(({ option }) => `Range of Option ${option} loss`)] : []),
  ]);

  const line = (label: string, slots: Estimate[], sums: (Estimate | null | undefined)[], isTotal = false): void => {
    const style = isTotal ? "totalFigure" : "figure";
    const known = sums.filter((it) => it !== null && it !== undefined);
    sheet.row([
      styled(label, isTotal ? "total" : "plain"),
      ...slots.map(({ mean }): BuiltCell => ({ value: mean, style, format: isTotal ? "0" : "0.0" })),
      ...slots.map((it) => styled(isTotal ? "certain" : rangeText(it), style)),
      ...known.map(({ mean }): BuiltCell => ({ value: mean, style, format: styleOfSums(brief, currency).format })),
      ...known.map((it) =>
        styled(
          rangeText(it, (end) => styleOfSums(brief, currency).text(end)),
          style,
        ),
      ),
    ]);
  };
  for (const year of YEARS) {
    line(
      `Year ${year}`,
      options.map((it) => it.years[year]),
      options.map((it) => it.lossByYear?.[year]),
    );
  }
  const counts = options.map(({ limited }) => ({ mean: limited, error: 0, low: limited, high: limited }));
  line(
    TOTAL_LABEL,
    counts,
    options.map((it) => it.loss),
    true,
  );
  line(
    "Of that, peak",
    options.map((it) => it.peak),
    options.map((it) => it.peakLoss),
  );
  return headerRow;
}

/** The price, and the formulas that follow it. They stand under the losses, whose totals are in `totalRow`. */
function addAuction(
  sheet: SheetBuilder,
  brief: Brief,
  currency: string,
  totalRow: number,
  existing?: Sheet,
): Validation {
  const { options, assumptions, breakEven } = brief;
  const line = (label: string, cells: (BuiltCell | undefined)[], style: StyleName = "plain"): number =>
    sheet.row([styled(label, style), ...Array.from({ length: FIRST_LOSS - 1 }, () => undefined), ...cells]);
  const percent = (points: number | null | undefined, otherwise: string): BuiltCell => ({
    value: typeof points === "number" ? Number((points / 100).toPrecision(12)) : otherwise,
    format: "0.0%",
  });
  // A formula that gives this price stays the price.
  const [old] = existing && Number(typedPrice(existing)) === assumptions.price ? priceCells(existing) : [];
  const typed = old && existing!.rows[old.row][old.column];
  const formula = typed && (pricesInPoints(existing!) ? asTruePercent(typed) : typed).formula;
  sheet.row([]);
  line("Break-even price, as a share of the value lost", [
    undefined,
    { ...percent(breakEven, "none"), style: "figure" },
  ]);
  const priceRow = line(`${PRICE_LABEL}, as a share of the value lost: type it here`, [
    undefined,
    { ...percent(assumptions.price, ""), formula, style: "input" },
  ]);
  const price = cellName(priceRow, PRICE_COLUMN);

  const live = (formula: string, value: Scalar | null, style: StyleName): BuiltCell => ({
    formula: `=IF(ISNUMBER(${price}),${formula},"")`,
    value: value ?? "",
    style,
    format: styleOfSums(brief, currency).format,
  });
  const cellOf = (row: number, at: number): string => cellName(row, FIRST_LOSS + at);
  const proceedsRow = line(
    "Proceeds: what the auction pays you",
    options.map(({ option, proceeds }, at) =>
      live(OPTIONS[option].paysCarrier ? `${cellOf(totalRow, at)}*${price}` : "0", proceeds, "figure"),
    ),
  );
  const nets = options.map(({ net }, at) =>
    live(`${cellOf(totalRow, at)}-${cellOf(proceedsRow, at)}`, net, "totalFigure"),
  );
  line("Net cost: your loss less the proceeds", nets, "strong");
  return {
    area: { top: priceRow, left: PRICE_COLUMN, bottom: priceRow, right: PRICE_COLUMN },
    formula: `=AND(ISNUMBER(${price}),${price}>=0)`,
    message: "Type a percent from 0, such as 80%.",
  };
}

function addRivals(sheet: SheetBuilder, brief: Brief): void {
  const { options } = brief;
  const labels = (what: string): string[] => options.map(({ option }) => `Option ${option} ${what}`);
  sheet.header(["Carrier", ...labels("all slots"), ...labels("peak")]);
  const losers = rivalsOf(brief);
  const shown = losers.filter(([{ carrier }], rank) => rank < MOST_RIVALS || carrier === brief.carrier);
  for (const odds of shown) {
    const isOwn = odds[0].carrier === brief.carrier;
    const shares = [...odds.map((it) => it.share), ...odds.map((it) => it.peakShare ?? "")];
    sheet.row([
      styled(isOwn ? `${brief.carrier} (you)` : odds[0].carrier, isOwn ? "marked" : "plain"),
      ...shares.map((value): BuiltCell => ({ value, style: isOwn ? "markedFigure" : "figure", format: "0.0%" })),
    ]);
  }
  const [unlisted, spared] = [losers.length - shown.length, options[0].carriers.length - losers.length];
  if (unlisted > 0)
    sheet.note(`${plural(unlisted, "smaller carrier also loses", "smaller carriers also lose")} slots.`);
  if (spared > 0) sheet.note(`${plural(spared, "other carrier loses", "other carriers lose")} nothing.`);
}
