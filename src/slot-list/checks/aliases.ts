import { AIR_CANADA } from "../../engine/carriers";
import { groupBy } from "../../common";
import { AIRLINES } from "../vocabulary/airlines";

/** `Delta Air Lines, Inc.` and `DELTA` have one stem, and so have `D L` and `DL`. */
function stemOf(name: string): string {
  return name
    .normalize("NFKD")
    .toUpperCase()
    .replace(/[.,*†_\p{M}]/gu, "")
    .replace(/( (AIR ?LINES?|AIRWAYS|AIR|AVIATION|INC|CORP|CORPORATION|CO|COMPANY|LLC|LTD|LP))+$/, "")
    .replace(/(?<=\p{L}{3})AIR(LINES?|WAYS)$| /gu, "");
}

const CODES = new Map(AIRLINES.flatMap((line) => line.split(",").map((name) => [stemOf(name), line.slice(0, 2)])));

export function isKnownAirline(name: string): boolean {
  return CODES.has(stemOf(name));
}

/** A long name, and what is left of it without any one letter. Two names that share one of these are a slip apart. */
function slipsOf(stem: string): string[] {
  return stem.length < 5 ? [] : [stem, ...[...stem].map((_, at) => stem.slice(0, at) + stem.slice(at + 1))];
}

const SLIPS = new Map([...CODES].flatMap(([stem, code]) => slipsOf(stem).map((slip) => [slip, code])));

/**
 * The airline that a name stands for. A name that we do not know may be one that we do, mistyped, or may start with
 * another, as `Delta (DL)`, `DL 455` and `Lufthansa AG` do.
 */
function airlineOf(name: string, stems: Set<string>): string {
  const stem = stemOf(name);
  const starts = [...name.matchAll(/[ /(][ (–-]*(?=\p{L})/gu)].map(({ index }) => stemOf(name.slice(0, index)));
  const [, ofFlight] = /^(..)\d{2,4}$/.exec(stem) ?? [];
  if (CODES.has(ofFlight) && stems.has(ofFlight)) return CODES.get(ofFlight)!;
  const start = starts.findLast((it) => CODES.has(it) || stems.has(it));
  const slip = slipsOf(stem).find((it) => SLIPS.has(it));
  return CODES.get(stem.replace("-", "")) ?? SLIPS.get(slip!) ?? CODES.get(start!) ?? start ?? (stem || name);
}

/**
 * Sets of carrier keys that seem to be one airline, each with its shortest key first.
 * A spelling of Air Canada that would miss its extra base is put with `AC`.
 */
export function likelyAliases(keys: Iterable<string>): string[][] {
  const all = new Set(keys);
  const stems = new Set([...all].map(stemOf));
  return [...groupBy(all, (name) => airlineOf(name, stems))]
    .map(([code, names]) => (code === "AC" && !names.some((it) => AIR_CANADA.includes(it)) ? ["AC", ...names] : names))
    .filter((names) => names.length > 1)
    .map((names) => names.sort().sort((a, b) => a.length - b.length));
}
