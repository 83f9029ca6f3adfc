/**
 * The proposal's two options, and all that each one means. Nothing else may decide by an option's number. A slot that
 * reverts is auctioned unless it is retired, and `paysCarrier` says whether its holder gets the proceeds.
 */
export const OPTIONS = {
  1: {
    percent: 10,
    runsStep1: true,
    retiresSlots: true,
    paysCarrier: false,
    summary: "10% Limited, and busy hours cut to the cap",
  },
  2: { percent: 20, runsStep1: false, retiresSlots: false, paysCarrier: true, summary: "20% Limited" },
} as const;

export type OptionNumber = keyof typeof OPTIONS;

export const OPTION_NUMBERS = Object.keys(OPTIONS).map(Number) as OptionNumber[];

/** The share of slots that becomes Limited, in hundredths of a percent: the `percent` setting, or else the option's. */
export function basisPoints({ option, percent }: { option: OptionNumber; percent?: string }): number {
  return percent === undefined ? OPTIONS[option].percent * 100 : basisPointsIn(percent);
}

/** Reads the digits, since 1.15 × 100 is not 115 in floating point. Text with more than two decimals gives NaN. */
export function basisPointsIn(percent: string): number {
  const match = /^(?=\.?\d)(\d*)(?:\.(\d{0,2})0*)?$/.exec(percent);
  return match ? Number(match[1]) * 100 + Number((match[2] ?? "").padEnd(2, "0")) : NaN;
}
