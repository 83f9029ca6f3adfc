import { hasMoneyOnBothSides, type BeforeAndAfter, type Position } from "../analysis/before-and-after";
import { rivalsOf, type Brief } from "../analysis/brief";
import type { BriefInWords } from "../analysis/brief-wording";
import { exactly, type Estimate, type Mean } from "../analysis/runs/tally";
import { cellName, moneyStyle, plural, rangeText, sum, type MoneyStyle } from "../common";
import { YEARS } from "../engine/section3-years";
import { HIGHEST_PRICE } from "../settings/assumptions";
import { OPTION_NUMBERS, OPTIONS } from "../settings/option";
import type { Scalar, Sheet } from "../spreadsheet/cells";
import { shownAs } from "../spreadsheet/number-formats";
import { linesOf } from "../spreadsheet/pagination";
import type { Chart, Validation } from "../spreadsheet/plan";
import { SheetBuilder, styled, type BuiltCell, type BuiltSheet } from "../spreadsheet/sheet-builder";
import type { StyleName } from "../spreadsheet/styles";
import { PRICE_COLUMN, PRICE_LABEL, priceCells, pricesInPoints, typedPrice } from "./brief-price";
import { yearName } from "./subject";
import { asShare, asTruePercent } from "./what-if/shown";

const TOTAL_LABEL = "In all";

/** The table's columns: a label, then each option's slots, their ranges, each option's loss, and its ranges. */
const WIDTHS = [18, 8, 8, 8, 8, 8, 8, 15, 15];
const FIRST_LOSS = PRICE_COLUMN - 1;

/** More than these would not leave the page readable. */
const MOST_RIVALS = 7;

const MOST_LINES_OF_PICKS = 5;
const CHART_ROWS = 10;

export interface BriefToWrite {
  brief: Brief;
  /** For a what-if: the figures on the real list, and after the change. */
  sides?: BeforeAndAfter;
  words: BriefInWords;
  /** What the page is about. */
  about: string;
  currency: string;
}

/** One carrier's brief, on one page. A what-if's leads with the difference, which takes the place of the years and the rivals. */
export function briefSheet({ brief, sides, words, about, currency }: BriefToWrite, existing?: Sheet): BuiltSheet {
  const sheet = new SheetBuilder([...WIDTHS]);
  const isWhatIf = words.difference.length > 0;
  const hasMoney = brief.options[0].loss !== null;
  sheet.title(`${brief.carrier}: ${isWhatIf ? "before and after" : "which option to back"}`, about);
  for (const sentence of isWhatIf ? words.difference : words.answer) sheet.paragraph(sentence, "answer");
  if (isWhatIf) sheet.paragraph(`What changes: ${words.changes.join(" ")}`);

  for (const caveat of words.caveats) sheet.paragraph(caveat, "strong");

  let chart = sides && addBeforeAndAfter(sheet, sides, brief, currency);
  sheet.heading(
    `What you can expect to lose${sides?.isAsPicked ? " with the picks advised below" : isWhatIf ? " after the change" : ""}, with the range that 90% of draws fall in`,
  );
  const totalRow = addLosses(sheet, brief, currency, sides ? [] : YEARS);
  const validation = hasMoney ? addAuction(sheet, brief, currency, totalRow, existing) : undefined;
  if (!chart) {
    sheet.heading("Your rivals: the share of its slots that each loses");
    const top = sheet.rows.length - 1;
    addRivals(sheet, brief);
    const byYear = YEARS.map((year) => [
      `${year}`,
      ...brief.options.map((it) => (it.lossByYear ?? it.years)[year].mean),
    ]);
    chart = chartAt(
      sheet,
      top,
      hasMoney ? "Loss, by the year that slots revert" : "Slots lost in each year",
      [["When", "Option 1", "Option 2"], ...byYear],
      hasMoney ? styleOfSums(brief, currency).format : "0",
    );
  }

  sheet.heading("The picks to make");
  for (const { advice, slots } of words.picks) {
    sheet.paragraph(advice, "strong");
    const lines = linesOf(slots.map((it) => it.replace(/(?<=^At) |(?<=:) /g, "\u00A0")).join(" "), sum(WIDTHS));
    for (const line of lines.slice(0, MOST_LINES_OF_PICKS)) sheet.row([line]);
    if (lines.length > MOST_LINES_OF_PICKS) sheet.note("The page has no room for the rest. The pane lists them all.");
  }
  sheet.notes(...words.assumptions);
  return sheet.finish({ charts: [chart], validation, onePage: true, printArea: sheet.upTo(WIDTHS.length - 1) });
}

/** A chart of both options beside the table that starts at `top`. Its figures stand outside the page. */
function chartAt(sheet: SheetBuilder, top: number, title: string, data: Scalar[][], format: string): Chart {
  const figures = sheet.chartData(0, WIDTHS.length + 1, data, format);
  sheet.skipTo(top + CHART_ROWS + 2);
  const area = { top, left: FIRST_LOSS, bottom: top + CHART_ROWS, right: WIDTHS.length - 1 };
  return {
    ...figures,
    title,
    sideBySide: true,
    area,
  };
}

function addBeforeAndAfter(sheet: SheetBuilder, sides: BeforeAndAfter, brief: Brief, currency: string): Chart {
  const { before, after } = sides;
  const hasMoney = hasMoneyOnBothSides(sides);
  const line = (label: string, figure: (side: Position) => Mean, formatOf: (figure: Mean) => string): void => {
    const [was, is] = [before, after].map(figure);
    const format = formatOf(was.mean > is.mean ? was : is);
    const change = is.mean - was.mean;
    // A change that rounds to nothing has no sign.
    const isNone = shownAs(format, Math.abs(change)) === shownAs(format, 0);
    sheet.row([
      label,
      ...[was, is].map((it) => ({ ...styled(it.mean, "figure"), format: formatOf(it) })),
      { ...styled(isNone ? 0 : change, "figure"), format: `+${format};-${format};${format}` },
    ]);
  };
  const lines = (
    label: string,
    figure: (option: Position["options"][number]) => Mean,
    formatOf: (figure: Mean) => string,
  ): void =>
    OPTION_NUMBERS.forEach((option, at) =>
      line(`${label}, Option ${option}`, ({ options }) => figure(options[at]), formatOf),
    );
  sheet.row([]);
  const top = sheet.header(["", "Before", "After", "Change"]);
  line(
    "Slots held",
    ({ held }) => exactly(held),
    () => "0",
  );
  lines(
    "Slots lost",
    ({ limited }) => exactly(limited),
    () => "0",
  );
  lines(
    "In the peak",
    ({ peak }) => peak,
    () => "0.0",
  );
  if (hasMoney)
    lines(
      "Loss",
      ({ loss }) => loss!,
      ({ mean, error }) => moneyStyle(mean, currency, error).format,
    );
  if (before.breakEven !== null && after.breakEven !== null)
    line(
      "Break-even price",
      ({ breakEven }) => exactly(Math.round(10 * breakEven!) / 1000),
      () => "0.0%",
    );

  const data = OPTION_NUMBERS.map((option, at) => [
    `Option ${option}`,
    ...[before, after].map(({ options }) => (hasMoney ? options[at].loss!.mean : options[at].limited)),
  ]);
  const [title, format] = hasMoney ? ["Your loss", styleOfSums(brief, currency).format] : ["Slots that you lose", "0"];
  return chartAt(sheet, top, title, [["", "Before", "After"], ...data], format);
}

/** The proceeds and the net that the sheet's formulas give at its price, for a host that cannot calculate them. */
export function briefResults(sheet: Sheet): { row: number; column: number; value: Scalar }[] {
  const [price] = priceCells(sheet);
  const totals = sheet.rows.find((cells) => cells?.[0]?.value === TOTAL_LABEL);
  if (!price || !totals) return [];
  const percent = typeof sheet.rows[price.row][price.column]?.value === "number" ? Number(typedPrice(sheet)) : NaN;
  const share = percent >= 0 && percent <= HIGHEST_PRICE ? percent / 100 : undefined;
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

/** Gives the row of the totals. */
function addLosses(sheet: SheetBuilder, brief: Brief, currency: string, years: number[]): number {
  const { options } = brief;
  const hasMoney = options[0].loss !== null;
  const labels = (what: string): string[] => options.map(({ option }) => `Option ${option} ${what}`);
  sheet.header([
    "When",
    ...labels("slots"),
    ...labels("range"),
    ...(hasMoney ? [...labels("loss"), ...labels("range of loss")] : []),
  ]);

  const line = (label: string, slots: Estimate[], sums: (Estimate | null | undefined)[], isTotal = false): void => {
    const style = isTotal ? "totalFigure" : "figure";
    const known = sums.filter((it) => it !== null && it !== undefined);
    sheet.row([
      styled(label, isTotal ? "total" : "plain"),
      ...slots.map(({ mean }): BuiltCell => ({ value: mean, style, format: isTotal ? "0" : "0.0" })),
      ...slots.map((it) => styled(isTotal ? "certain" : rangeText(it), "figure")),
      ...known.map(({ mean }): BuiltCell => ({ value: mean, style, format: styleOfSums(brief, currency).format })),
      ...known.map((it) =>
        styled(rangeText(it, (end) => styleOfSums(brief, currency).text(end)).replace(" to ", "–"), "figure"),
      ),
    ]);
  };
  for (const year of years) {
    line(
      yearName(year, brief.settings),
      options.map((it) => it.years[year]),
      options.map((it) => it.lossByYear?.[year]),
    );
  }
  const counts = options.map(({ limited }) => exactly(limited));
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
  return sheet.rows.length - 2;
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
    value: typeof points === "number" ? asShare(points) : otherwise,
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
  const isPrice = `AND(ISNUMBER(${price}),${price}>=0,${price}<=${asShare(HIGHEST_PRICE)})`;

  const live = (formula: string, value: Scalar | null, style: StyleName): BuiltCell => ({
    formula: `=IF(${isPrice},${formula},"")`,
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
    formula: `=${isPrice}`,
    message: "Type a percent from 0 to 1,000, such as 80%. It is not a sum of money.",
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
