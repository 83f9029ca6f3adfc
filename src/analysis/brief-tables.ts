// The brief's tables. The sheet shows each figure's value in its format, and the pane and the command line its text.
import { groupBy, moneyRangeText, moneyStyle, moneyText, NO_VALUE, rangeText, slotsText, timeName } from "../common";
import { OPTION_NUMBERS } from "../settings/option";
import { advisedPicks, type Brief, type BriefOption, type CaseRow, type PickedLosses } from "./brief";
import type { Estimate, Mean } from "./forecast/tally";
import type { ValuedSlot } from "./money";

export interface Figure {
  value: string | number;
  text: string;
  format?: string;
  /** Where 90% of the draws fall. */
  range?: string;
}

export interface FigureTable {
  heading: string;
  head: string[];
  rows: { label: string; figures: Figure[] }[];
}

const words = (text: string): Figure => ({ value: text, text });
const count = (value: number): Figure => ({ value, text: value.toLocaleString("en-US") });
const slots = (mean: Mean): Figure => ({ value: mean.mean, text: slotsText(mean), format: "0.0" });

export function moneyFigure({ mean, error }: Mean, currency: string): Figure {
  return { value: mean, text: moneyText(mean, currency, error), format: moneyStyle(mean, currency, error).format };
}

const perOption = (what: string): string[] => OPTION_NUMBERS.map((option) => `Option ${option} ${what}`.trim());

/** The loss under each option. Its last row is the one that the break-even and the net cost rest on. */
export function leadTable({ options }: Brief, currency: string): FigureTable {
  const hasAdvice = options.some(({ picks }) => picks.length > 0);
  const withEachPicks = (label: string, figure: (losses: PickedLosses) => Figure): FigureTable["rows"] => [
    { label: `${label}, present picks`, figures: options.map(({ present }) => figure(present)) },
    ...(hasAdvice ? [{ label: `${label}, advised picks`, figures: options.map(figure) }] : []),
  ];
  const sum = (loss: Estimate): Figure => ({ ...moneyFigure(loss, currency), range: moneyRangeText(loss, currency) });
  return {
    heading: "What you can expect to lose",
    head: ["Expected", ...perOption("")],
    rows: [
      { label: "Slots lost", figures: options.map(({ limited }) => count(limited)) },
      ...withEachPicks("Peak slots lost", ({ peak }) => ({ ...slots(peak), range: rangeText(peak) })),
      ...(options[0].loss ? withEachPicks("Loss", ({ loss }) => sum(loss!)) : []),
    ],
  };
}

/** The same table with the proceeds and the net cost, if there is a price. On the sheet those are formulas. */
export function withNetCost(lead: FigureTable, { options }: Brief, currency: string): FigureTable {
  if (options[0].net === null) return lead;
  const row = (label: string, figure: "proceeds" | "net"): FigureTable["rows"][number] => ({
    label,
    figures: options.map(({ loss, [figure]: value }) => ({
      value: value!,
      text: moneyStyle(loss!.mean, currency, loss!.error).text(value!),
    })),
  });
  return { ...lead, rows: [...lead.rows, row("Proceeds", "proceeds"), row("Net cost, advised picks", "net")] };
}

/** The real list and each what-if, a row each. */
export function casesTable(rows: CaseRow[], currency: string): FigureTable {
  const hasMoney = rows.some(({ options }) => options.some(({ money }) => money?.mean));
  return {
    heading: "What-ifs, with your present picks",
    head: ["Case", "Slots held", ...perOption("slots"), ...perOption("peak"), ...(hasMoney ? perOption("loss") : [])],
    rows: rows.map(({ name, options }) => ({
      label: name,
      figures: [
        count(options[0].held),
        ...options.map(({ limited }) => count(limited)),
        ...options.map(({ peak }) => slots(peak)),
        ...(hasMoney ? options.map(({ money }) => (money ? moneyFigure(money, currency) : words(NO_VALUE))) : []),
      ],
    })),
  };
}

/** The loss by hour and by year. Like every other view of these forecasts, they have the present picks. */
export function whenTables(brief: Brief, currency: string, yearName: (year: number) => string): FigureTable[] {
  const present = brief.options.map((option) => option.present);
  const table = (unit: string, labels: string[], lost: number[][], sums: (number[] | null)[]): FigureTable => {
    const known = sums.filter((amounts) => amounts !== null);
    const { format, text } = moneyStyle(Math.max(0, ...known.flat()), currency);
    return {
      heading: `By ${unit.toLowerCase()}, with your present picks`,
      head: [unit, ...perOption("slots"), ...(known.length > 0 ? perOption("loss") : [])],
      rows: labels.map((label, at) => ({
        label,
        figures: [
          ...lost.map((means) => slots({ mean: means[at], error: 0 })),
          ...known.map((amounts) => ({ value: amounts[at], text: text(amounts[at]), format })),
        ],
      })),
    };
  };
  const hourLabel = (hour: number): string =>
    `${timeName(hour * 60)}${brief.assumptions.peakHours.includes(hour) ? " peak" : ""}`;
  return [
    table(
      "Hour",
      present[0].hours.map(({ hour }) => hourLabel(hour)),
      present.map(({ hours }) => hours.map(({ lost }) => lost)),
      present.map(({ lossByHour }) => lossByHour),
    ),
    table(
      "Year",
      present[0].years.map((_, year) => yearName(year)),
      present.map(({ years }) => years.map(({ mean }) => mean)),
      present.map(({ lossByYear }) => lossByYear),
    ),
  ];
}

/** A column of the user's own list, by slot id. */
export interface OwnColumn {
  header: string;
  textOf(id: string): string;
}

export interface PicksTable extends FigureTable {
  /** How many of the last columns are the user's own. */
  ownColumns: number;
}

/**
 * The advised picks of both options, a row for each slot. A column that would be empty is left out. `mustKeep` are slots
 * that are listed although they are not picked.
 */
export function picksTable(brief: Brief, currency: string, own: OwnColumn[], mustKeep: string[] = []): PicksTable {
  const picksOf = (of: BriefOption): { id: string; option: number; isReserve: boolean }[] =>
    advisedPicks(of).map((pick) => ({ ...pick, option: of.option }));
  const picks = groupBy(brief.options.flatMap(picksOf), ({ id }) => id);
  const slotOf = (id: string): ValuedSlot => brief.slots.get(id)!;
  const ids = [...new Set([...picks.keys(), ...mustKeep.filter((id) => brief.slots.has(id))])];
  const order = new Map([...brief.slots.keys()].map((id, at) => [id, at]));
  ids.sort((a, b) => slotOf(a).value! - slotOf(b).value! || order.get(a)! - order.get(b)!);

  const pickedUnder = (id: string): string => {
    const options = (picks.get(id) ?? []).filter(({ isReserve }) => !isReserve).map(({ option }) => option);
    if (options.length === 0) return picks.has(id) ? "Reserve" : "Kept";
    return options.length > 1 ? "1 and 2" : `${options[0]} only`;
  };
  type Column = [header: string, figure: (id: string) => Figure];
  const filled = (columns: Column[]): Column[] => columns.filter(([, figure]) => ids.some((id) => figure(id).text));
  const theirs = filled(own.map(({ header, textOf }) => [header, (id) => words(textOf(id))]));
  const ours = filled([
    ["Pick for option", (id) => words(pickedUnder(id))],
    ["Time", (id) => words(timeName(slotOf(id).time))],
    ["Arr. or dep.", (id) => words({ arrival: "Arr.", departure: "Dep.", none: "" }[slotOf(id).direction ?? "none"])],
    ["Flight", (id) => words(slotOf(id).flight ?? "")],
    ["Value", (id) => moneyFigure({ mean: slotOf(id).value ?? 0, error: 0 }, currency)],
  ]);
  const columns = [...ours, ...theirs];
  return {
    heading: "The advised picks",
    head: ["Slot", ...columns.map(([header]) => header)],
    rows: ids.map((id) => ({ label: id, figures: columns.map(([, figure]) => figure(id)) })),
    ownColumns: theirs.length,
  };
}
