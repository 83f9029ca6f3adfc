import {
  amountIn,
  mapValues,
  orProblems,
  sortedUnique,
  throwIfAny,
  wholeNumber,
  withoutUndefined,
  type CellRef,
} from "../common";
import { defaultsOf, faultsIn, parseAll, type Declaration, type TextOf, type ValuesOf } from "./declaration";
import { hourList, type ValueForm } from "./value-forms";

interface Assumption<T> extends Declaration<T> {
  /** Whether it may be shown to others. Those about money are the analyst's own, and reach no clean copy or statement. */
  shared: boolean;
}

/** Only gives a declaration its type. */
const assumption = <T>(declaration: Assumption<T>): Assumption<T> => declaration;

/** A percent, written `12.5` or `12.5%`. */
function percent(isAllowed: (value: number) => boolean, message: string): ValueForm<number> {
  return {
    parse: (text) => Number(/^(\d+\.?\d*|\.\d+) ?%?$/.exec(text)?.[1]),
    format: String,
    check: (value) => (Number.isFinite(value) && value >= 0 && isAllowed(value)) || message,
  };
}

/** A sum of money, written `2000000`, `$2M` or `950k`. */
const AMOUNT: ValueForm<number> = {
  parse: (text) => amountIn(text)?.amount ?? NaN,
  format: String,
  check: (value) => (Number.isFinite(value) && value >= 0) || "A value is a sum from 0, such as 2000000, $2M or 950k.",
};

/** The highest auction price, in percent. A larger number is surely a sum of money. */
export const HIGHEST_PRICE = 1000;

/** What an analyst assumes in order to weigh a result. None changes a draw or a fingerprint. See `docs/outlook.md`. */
export const ASSUMPTIONS = {
  peakHours: assumption<number[]>({
    label: "Peak hours",
    flag: "--peak",
    example: "7,8,17,18",
    help: "The hours in which a slot matters most.",
    default: [7, 8, 17, 18],
    ...hourList("Peak hours", "7,8,17,18"),
    parse: (text) => sortedUnique(text.split(",").map(wholeNumber)),
    shared: true,
  }),
  retire: assumption<number>({
    label: "Also retired, %",
    flag: "--retire",
    example: "20",
    help: "Option 1 retires the slots that cut an hour to the cap, and this percent of the others. The rest are auctioned.",
    default: 0,
    ...percent(
      (value) => value <= 100 && Number(value.toFixed(2)) === value,
      "The percent that is also retired must be from 0 to 100, with at most two decimals.",
    ),
    shared: true,
  }),
  peakValue: assumption<number | undefined>({
    label: "Peak value",
    flag: "--peak-value",
    example: "2M",
    help: "The value of a slot in a peak hour, if the list gives it none.",
    default: undefined,
    ...AMOUNT,
    shared: false,
  }),
  offPeakValue: assumption<number | undefined>({
    label: "Off-peak value",
    flag: "--off-peak-value",
    example: "1.1M",
    help: "The value of a slot in any other hour, if the list gives it none.",
    default: undefined,
    ...AMOUNT,
    shared: false,
  }),
  discount: assumption<number>({
    label: "Discount rate, %",
    flag: "--discount",
    example: "8",
    help: "Percent a year, by which later losses count for less.",
    default: 0,
    ...percent((value) => value <= 100, "The discount rate must be a percent from 0 to 100."),
    shared: false,
  }),
  price: assumption<number | undefined>({
    label: "Auction price, %",
    flag: "--price",
    example: "80",
    help: "What the auction fetches, as a percent of the value lost. Option 2 pays that to the carrier.",
    default: undefined,
    ...percent(
      (value) => value <= HIGHEST_PRICE,
      "The auction price must be a percent of the value lost, from 0 to 1,000, such as 80. It is not a sum of money.",
    ),
    shared: false,
  }),
};

export type Assumptions = ValuesOf<typeof ASSUMPTIONS>;

export type AssumptionName = keyof typeof ASSUMPTIONS;

export type AssumptionsText = TextOf<typeof ASSUMPTIONS>;

export const ASSUMPTION_NAMES = Object.keys(ASSUMPTIONS) as AssumptionName[];

export const DEFAULT_ASSUMPTIONS: Readonly<Assumptions> = defaultsOf(ASSUMPTIONS);

/** The values that the samples come with: what a LaGuardia slot fetched in each of two bundles that were sold in 2011. */
export const ILLUSTRATIVE_VALUES = { peakValue: 2_000_000, offPeakValue: 1_100_000 };

/** The assumptions that each kind of figure rests on. Only a brief needs them all. */
export const NEEDED_FOR = {
  airport: ["peakHours", "retire"],
  losses: ["peakHours", "peakValue", "offPeakValue", "discount"],
  airportAndLosses: ["peakHours", "retire", "peakValue", "offPeakValue", "discount"],
  brief: ASSUMPTION_NAMES,
} satisfies Record<string, AssumptionName[]>;

/** Reads and checks the `needed` assumptions, and gives the others their defaults. A fault is named by its cell, if it has one. */
export function parseAssumptions(
  text: AssumptionsText,
  needed: readonly AssumptionName[] = ASSUMPTION_NAMES,
  cells?: Partial<Record<AssumptionName, CellRef>>,
): Assumptions {
  return parseAll(ASSUMPTIONS, Object.fromEntries(needed.map((name) => [name, text[name]])), cells);
}

/** The same text without the assumptions that cannot be read. */
export function readableAssumptions(text: AssumptionsText): AssumptionsText {
  const isReadable = (name: AssumptionName): boolean => !orProblems(() => parseAssumptions(text, [name])).error;
  return withoutUndefined(mapValues(text, (value, name) => (isReadable(name) ? value : undefined)));
}

/** The assumptions with their defaults. Refuses, all at once, every value that is out of range. */
export function checkAssumptions(given: Partial<Assumptions>): Assumptions {
  const assumptions = { ...DEFAULT_ASSUMPTIONS, ...withoutUndefined(given) };
  throwIfAny(faultsIn(ASSUMPTIONS, assumptions).map(({ message }) => ({ code: "setting", message })));
  return assumptions;
}

/** Only the assumptions that others may see. */
export function sharedAssumptions(text: AssumptionsText): AssumptionsText {
  const shared = ASSUMPTION_NAMES.filter((name) => ASSUMPTIONS[name].shared && text[name]);
  return Object.fromEntries(shared.map((name) => [name, text[name]]));
}
