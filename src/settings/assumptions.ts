import { risingOnce, wholeNumber } from "../common";
import { parseAll, type Declaration, type TextOf, type ValuesOf } from "./declaration";
import { hourList } from "./value-forms";

const peakHours: Declaration<number[]> = {
  label: "Peak hours",
  flag: "--peak",
  example: "7,8,17,18",
  help: "The hours in which a slot matters most.",
  default: [7, 8, 17, 18],
  ...hourList("Peak hours", "7,8,17,18"),
  parse: (text) => risingOnce(text.split(",").map(wholeNumber)),
};

/** What an analyst assumes in order to weigh a result. No assumption changes a draw or a fingerprint. */
export const ASSUMPTIONS = { peakHours };

export type Assumptions = ValuesOf<typeof ASSUMPTIONS>;

export type AssumptionsText = TextOf<typeof ASSUMPTIONS>;

export function parseAssumptions(text: AssumptionsText): Assumptions {
  return parseAll(ASSUMPTIONS, text);
}
