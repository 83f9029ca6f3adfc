import { AIR_CANADA } from "../../../engine/carriers";
import { groupBy } from "../../../common";

/** Airlines that serve or have served the New York airports: IATA code, ICAO code and names. */
const AIRLINES = [
  "9E,EDV,FLG,Endeavor,Pinnacle",
  "AA,AAL,American",
  "AC,ACA,Air Canada",
  "AS,ASA,Alaska",
  "B6,JBU,JetBlue,Jet Blue",
  "CO,COA,Continental",
  "DL,DAL,Delta",
  "EV,ASQ,ExpressJet",
  "F9,FFT,Frontier",
  "FL,TRS,AirTran",
  "G4,AAY,Allegiant",
  "G7,GJS,GoJet",
  "HA,HAL,Hawaiian",
  "MQ,ENY,EGF,Envoy,American Eagle",
  "NK,NKS,Spirit",
  "NW,NWA,Northwest",
  "OO,SKW,SkyWest",
  "PD,POE,Porter",
  "QK,JZA,Jazz",
  "SY,SCX,Sun Country",
  "UA,UAL,United",
  "US,USA,US Airways,USAir",
  "VX,VRD,Virgin America",
  "WN,SWA,Southwest",
  "WS,WJA,WestJet",
  "YV,ASH,Mesa",
  "YX,RPA,Republic",
];

/** `Delta Air Lines, Inc.` and `DELTA` have one stem, and so have `D L` and `DL`. */
function stemOf(name: string): string {
  return name
    .normalize("NFKD")
    .toUpperCase()
    .replace(/[.,*†\p{M}]/gu, "")
    .replace(/( (AIR ?LINES?|AIRWAYS|AIR|AVIATION|INC|CORP|CORPORATION|CO|COMPANY|LLC|LTD|LP))+$/, "")
    .replace(/(?<=\p{L}{3})AIR(LINES?|WAYS)$| /gu, "");
}

const CODES = new Map(AIRLINES.flatMap((line) => line.split(",").map((name) => [stemOf(name), line.slice(0, 2)])));

/** The airline that a name stands for, also where it gives both a name and a code, as `Delta (DL)` does. */
function airlineOf(name: string): string {
  const parts = name
    .split(/ ?[()] ?| [-–/] /)
    .filter(Boolean)
    .map(stemOf);
  const codes = new Set(parts.map((part) => CODES.get(part)));
  return CODES.get(stemOf(name)) ?? (codes.size === 1 ? [...codes][0] : undefined) ?? (stemOf(name) || name);
}

/**
 * Sets of carrier keys that seem to be one airline, each with its shortest key first.
 * A spelling of Air Canada that would miss its extra base is put with `AC`.
 */
export function likelyAliases(keys: Iterable<string>): string[][] {
  return [...groupBy(new Set(keys), airlineOf)]
    .map(([code, names]) => (code === "AC" && !names.some((it) => AIR_CANADA.includes(it)) ? ["AC", ...names] : names))
    .filter((names) => names.length > 1)
    .map((names) => names.sort().sort((a, b) => a.length - b.length));
}
