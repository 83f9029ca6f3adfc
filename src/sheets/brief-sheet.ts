import { atPrice, type Brief } from "../analysis/brief";
import { moneyFigure, type Figure, type FigureTable, type PicksTable } from "../analysis/brief-tables";
import { describeWinner, WINNER } from "../analysis/brief-wording";
import { cellName, fromTo, sum } from "../common";
import { HIGHEST_PRICE } from "../settings/assumptions";
import { OPTION_NUMBERS, OPTIONS } from "../settings/option";
import type { Scalar, Sheet } from "../spreadsheet/cells";
import { linesOf } from "../spreadsheet/pagination";
import type { Validation } from "../spreadsheet/plan";
import { repeated, SheetBuilder, styled, type BuiltCell, type BuiltSheet } from "../spreadsheet/sheet-builder";
import type { StyleName } from "../spreadsheet/styles";
import { PRICE_COLUMN, PRICE_LABEL, priceCells, typedPrice } from "./brief-price";
import { onFewestPages } from "./fewest-pages";
import { asShare } from "./what-if/shown";

/** All that a brief says, in the order of the page. */
export interface BriefPage {
  title: string;
  /** The case and the date that it is about. */
  about: string;
  /** For a chosen what-if, how it changes the loss, and then what it changes. */
  difference: string[];
  /** A sentence on each option, and then one on which is the better. */
  answer: string[];
  winner: string;
  caveats: string[];
  presentPicks: string;
  lead: FigureTable;
  cases?: FigureTable;
  caseNotes: string[];
  /** The loss by hour, and by year. */
  when: FigureTable[];
  /** For each option, which slots to pick and what that saves. */
  advice: string[];
  picks: PicksTable;
  /** What the figures rest on, the most important first. */
  assumptions: string[];
}

/** All the tables share one grid of narrow columns. A long text runs on over the empty cells beside it. */
const WIDTHS = [10.5, ...repeated(7, 7.3), 3, ...repeated(4, 7.3)];
const LAST_COLUMN = WIDTHS.length - 1;
const FIRST_LOSS = PRICE_COLUMN - 1;
/** Where the right half of the page starts. */
const MIDDLE = 6;
/** More picks than these are taller than a page. */
const MOST_PICKS_IN_COLUMN = 40;

const cellOf = ({ value, format }: Figure): BuiltCell => ({ value, format, style: "figure" });

/**
 * The ways to save a page, the plainest first: a tight page has its notes in the gap on the first page and its
 * years right under its hours, and the picks can stand in two halves.
 */
const LAYOUTS = [false, true].flatMap((halvesPicks) => [false, true].map((isTight) => ({ halvesPicks, isTight })));

/** One carrier's brief: on one page, or two with many picks. */
export function briefSheet(brief: Brief, page: BriefPage, currency: string, existing?: Sheet): BuiltSheet {
  const layouts = LAYOUTS.filter(({ halvesPicks }) => halvesPicks || page.picks.rows.length <= MOST_PICKS_IN_COLUMN);
  return onFewestPages(layouts.map((layout) => layOut(brief, page, currency, layout, existing)));
}

function layOut(
  brief: Brief,
  page: BriefPage,
  currency: string,
  { halvesPicks, isTight }: (typeof LAYOUTS)[number],
  existing?: Sheet,
): BuiltSheet {
  const sheet = new SheetBuilder([...WIDTHS], 122);
  const [difference, changes] = page.difference;
  sheet.row([styled(page.title, "title")]);
  sheet.note(page.about);
  if (difference) {
    sheet.paragraph(difference, "answer");
    sheet.paragraph(changes);
  }
  for (const sentence of page.answer) sheet.paragraph(sentence, difference ? "strong" : "answer");
  const pointer = page.picks.rows.length > 0 ? ["The slots to pick are in the last table."] : [];
  sheet.paragraph([page.presentPicks, ...pointer, ...page.caveats].join(" "));

  addLead(sheet, page.lead);
  const validation = brief.options[0].loss ? addAuction(sheet, brief, currency, existing) : undefined;
  if (page.cases) {
    sheet.row([]);
    addTable(
      sheet,
      { ...page.cases, head: page.cases.head.with(0, "What-ifs") },
      sheet.rows.length,
      0,
      [5, 6, 7, 9, 10, 11, 12],
    );
    sheet.note(["All with your present picks.", ...page.caseNotes].join(" "));
  }
  if (isTight) sheet.notes(page.assumptions.join(" "));

  const [hours, years] = page.when;
  sheet.heading(`In which hours${isTight ? " and years" : ""}, with your present picks`);
  const [top, half] = [sheet.rows.length, Math.ceil(hours.rows.length / 2)];
  addTable(sheet, { ...hours, rows: hours.rows.slice(0, half) }, top, 0, [2, 3, 4, 5]);
  if (half < hours.rows.length)
    addTable(sheet, { ...hours, rows: hours.rows.slice(half) }, top, MIDDLE + 1, [9, 10, 11, 12]);
  if (!isTight) sheet.heading("In which years, with your present picks");
  addTable(sheet, years, sheet.rows.length, 0, [2, 3, 4, 5]);

  sheet.heading("Which slots to pick");
  for (const advice of page.advice) sheet.paragraph(advice, "strong");
  addPicks(sheet, page.picks, halvesPicks);
  if (!isTight) sheet.notes(page.assumptions.join(" "));
  return sheet.finish({ validation, onePage: true, printArea: sheet.upTo(LAST_COLUMN) });
}

/** Puts a table's labels in the column `left`, and its figures in `columns`. */
function addTable(
  sheet: SheetBuilder,
  { head, rows }: FigureTable,
  top: number,
  left: number,
  columns: number[],
): void {
  const used = columns.slice(0, head.length - 1);
  const heading = (column: number): BuiltCell =>
    column === left
      ? styled(head[0], "header")
      : styled(used.includes(column) ? head[used.indexOf(column) + 1] : "", "headerRight");
  sheet.beside(top, left, fromTo(left, used.at(-1)!).map(heading));
  let row = top + 1;
  for (const { label, figures } of rows) {
    figures.forEach((figure, at) => sheet.beside(row, used[at], [cellOf(figure)]));
    const room = Math.floor(1.15 * sum(WIDTHS.slice(left, used[0])));
    for (const line of linesOf(label, room)) sheet.beside(row++, left, [styled(line, "plain")]);
  }
}

/** Each option's figure, and further right its range. */
function addLead(sheet: SheetBuilder, { head, rows, heading }: FigureTable): void {
  const withRanges = rows.map(({ label, figures }) => ({
    label,
    figures: [...figures, ...figures.map(({ range = "" }) => ({ value: range, text: range }))],
  }));
  const table = { heading, head: [...head, ...head.slice(1).map((option) => `${option} 90% range`)], rows: withRanges };
  sheet.row([]);
  addTable(sheet, table, sheet.rows.length, 0, [FIRST_LOSS, FIRST_LOSS + 1, 9, LAST_COLUMN]);
}

/** Where each of these columns of text starts, for as many as fit between two columns of the grid. */
function placesOf(columns: string[][], left: number, right: number): number[] {
  const places: number[] = [];
  let next = left;
  for (const [header, ...texts] of columns) {
    // A header wraps inside its own cell, so it cannot start in the one thin column.
    const start = WIDTHS[next] < 7 ? next + 1 : next;
    const needed = Math.max(...texts.map((text) => text.length), Math.min(7, header.length));
    for (next = start + 1; next <= right + 1 && sum(WIDTHS.slice(start, next)) < needed;) next++;
    if (next > right + 1) break;
    places.push(start);
  }
  return places;
}

/** The picks, with as many of the user's own columns as fit. */
function addPicks(sheet: SheetBuilder, { head, rows, ownColumns }: PicksTable, wantsHalves: boolean): void {
  if (rows.length === 0) return;
  const lines = rows.map(({ label, figures }) => [{ value: label, text: label }, ...figures]);
  // No text of the user's takes more than a quarter of the page.
  const cut = (text: string): string => (text.length > 24 ? `${text.slice(0, 23)}…` : text);
  const columns = head.map((header, at) => [header, ...lines.map((line) => cut(line[at].text))]);
  const halves = [placesOf(columns, 0, MIDDLE - 1), placesOf(columns, MIDDLE, LAST_COLUMN)];
  const fitting = Math.min(...halves.map((places) => places.length));
  const isHalved = wantsHalves && fitting >= head.length - ownColumns;
  const parts = isHalved ? halves.map((places) => places.slice(0, fitting)) : [placesOf(columns, 0, LAST_COLUMN)];
  const [top, height] = [sheet.rows.length, Math.ceil(rows.length / parts.length)];
  parts.forEach((places, part) => {
    const headers = fromTo(places[0], places.at(-1)!).map((column) => head[places.indexOf(column)] ?? "");
    sheet.beside(
      top,
      places[0],
      headers.map((header) => styled(header, "header")),
    );
    lines.slice(part * height, (part + 1) * height).forEach((line, at) =>
      places.forEach((column, field) => {
        const { value, format }: Figure = line[field];
        const isCut = field > 0 && typeof value === "string";
        sheet.beside(top + 1 + at, column, [{ value: isCut ? cut(value) : value, format, style: "left" }]);
      }),
    );
  });
}

/** The price, and the formulas that follow it. They rest on the losses in the row above. */
function addAuction(sheet: SheetBuilder, brief: Brief, currency: string, existing?: Sheet): Validation {
  const { options, assumptions, breakEven } = brief;
  const lossRow = sheet.rows.length - 1;
  const line = (label: string, cells: (BuiltCell | undefined)[], style: StyleName = "plain"): number =>
    sheet.row([styled(label, style), ...Array.from({ length: FIRST_LOSS - 1 }, () => undefined), ...cells]);
  const percent = (points: number | null | undefined, otherwise: string): BuiltCell => ({
    value: typeof points === "number" ? asShare(points) : otherwise,
    format: "0.0%",
  });
  // A formula that gives this price stays the price.
  const [old] = existing && Number(typedPrice(existing)) === assumptions.price ? priceCells(existing) : [];
  const formula = old && existing!.rows[old.row][old.column]?.formula;
  line("Break-even price, as a share of the value lost", [
    undefined,
    { ...percent(breakEven, "none"), style: "figure" },
  ]);
  const priceRow = line(`${PRICE_LABEL}, as a share of the value lost: your guess`, [
    undefined,
    { ...percent(assumptions.price, ""), formula, style: "input" },
  ]);
  const price = cellName(priceRow, PRICE_COLUMN);
  const isPrice = `AND(ISNUMBER(${price}),${price}>=0,${price}<=${asShare(HIGHEST_PRICE)})`;

  const live = (formula: string, value: Scalar | null, at: number, style: StyleName): BuiltCell => ({
    formula: `=IF(${isPrice},${formula},"")`,
    value: value ?? "",
    style,
    format: moneyFigure(options[at].loss!, currency).format,
  });
  const nameOf = (row: number, at: number): string => cellName(row, FIRST_LOSS + at);
  const proceedsRow = line(
    "Proceeds: what the auction pays you",
    options.map(({ option, proceeds }, at) =>
      live(OPTIONS[option].paysCarrier ? `${nameOf(lossRow, at)}*${price}` : "0", proceeds, at, "figure"),
    ),
  );
  const netRow = line(
    "Net cost, with the advised picks",
    options.map(({ net }, at) => live(`${nameOf(lossRow, at)}-${nameOf(proceedsRow, at)}`, net, at, "totalFigure")),
    "strong",
  );
  const [first, second] = [nameOf(netRow, 0), nameOf(netRow, 1)];
  const winner = `IF(${first}=${second},"${WINNER.neither}",IF(${first}<${second},"${WINNER.first}","${WINNER.second}"))`;
  const value = describeWinner(options.map(({ net }) => net));
  sheet.row([{ formula: `=IF(${isPrice},${winner},"${WINNER.unknown}")`, value, style: "answer" }]);
  return {
    area: { top: priceRow, left: PRICE_COLUMN, bottom: priceRow, right: PRICE_COLUMN },
    formula: `=${isPrice}`,
    message: "Type a percent from 0 to 1,000, such as 80%. It is not a sum of money.",
  };
}

/** The proceeds, the net and the winner that the sheet's formulas give at its price, for a host that cannot calculate them. */
export function briefResults(sheet: Sheet): { row: number; column: number; value: Scalar }[] {
  const [cell] = priceCells(sheet);
  // The net's own formula says where the losses stand, whichever release laid the page out.
  const lossRow = cell && /,[A-Z]+(\d+)-/.exec(sheet.rows[cell.row + 2]?.[FIRST_LOSS]?.formula ?? "")?.[1];
  if (!lossRow) return [];
  const typed = typeof sheet.rows[cell.row][cell.column]?.value === "number" ? Number(typedPrice(sheet)) : NaN;
  const price = typed >= 0 && typed <= HIGHEST_PRICE ? typed : undefined;
  const priced = OPTION_NUMBERS.map((option, at) =>
    atPrice(option, Number(sheet.rows[Number(lossRow) - 1]?.[FIRST_LOSS + at]?.value), price),
  );
  return [
    ...priced.flatMap(({ proceeds, net }, at) =>
      [proceeds, net].map((value, below) => ({
        row: cell.row + 1 + below,
        column: FIRST_LOSS + at,
        value: value ?? "",
      })),
    ),
    { row: cell.row + 3, column: 0, value: describeWinner(priced.map(({ net }) => net)) },
  ];
}
