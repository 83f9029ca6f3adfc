import { AIR_CANADA } from "../../engine/carriers";
import { groupBy } from "../../common";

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

/** `Delta Air Lines, Inc.` and `DELTA` have one stem. */
function stemOf(name: string): string {
  return name
    .normalize("NFKD")
    .toUpperCase()
    .replace(/[.,*†\p{M}]/gu, "")
    .replace(/( (AIR ?LINES?|AIRWAYS|AIR|AVIATION|INC|CORP|CORPORATION|CO|COMPANY|LLC|LTD|LP))+$/, "");
}

const CODES = new Map(AIRLINES.flatMap((line) => line.split(",").map((name) => [stemOf(name), line.slice(0, 2)])));

/**
 * Sets of carrier keys that seem to be one airline, each with its shortest key first.
 * A spelling of Air Canada that would miss its extra base is put with `AC`.
 */
export function likelyAliases(keys: Iterable<string>): string[][] {
  return [...groupBy(new Set(keys), (key) => CODES.get(stemOf(key)) ?? stemOf(key))]
    .map(([code, names]) => (code === "AC" && !names.some((it) => AIR_CANADA.includes(it)) ? ["AC", ...names] : names))
    .filter((names) => names.length > 1)
    .map((names) => names.sort().sort((a, b) => a.length - b.length));
}
