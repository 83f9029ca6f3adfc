import type { Cell } from "../../../spreadsheet/cells";
import { textOf } from "../../cells/values";
import type { Layout } from "../../reading";
import type { Role } from "../../roles";

/** What a header says that its column holds. Of two columns with one role, the lower rank has the better claim. */
export interface Meaning {
  role: Role;
  rank: number;
  /** The header could mean other things too, so the column's cells must bear this meaning out. */
  isVague: boolean;
}

const DEP = "(dep|dept|dptr|depart|departs|departing|departure)";
const ARR = "(arr|arrv|arvl|arrive|arrives|arriving|arrival)";
const CARRIER = "((unique |air )?(carrier|airline)|al|cxr)( code| name| id| iata| network)?";
const AIRPORT = "(airport|arpt|apt|ap|station|stn|sta|port)";
const CODE = "( iata)?( code| cd)?";
const SLOTS = "(slots|count|flights|movements|ops)";
const DATE = "(date|dt)";

/**
 * The usual wordings of each role's header. Where a table has several, an earlier line wins. A line that starts with
 * `?` is vague. Spaces and punctuation count for nothing, so `Slot No.`, `slot_no` and `SlotNo` are one.
 */
const WORDINGS: Record<Role, string[]> = {
  id: ["slot (id|no|nr|num|number|identifier|ref|reference|code)|withdrawal (no|number)", "slot|id|identifier"],
  carrier: [
    "(current |faa )?(slot )?(holder|owner)( of record| carrier| airline)?( code| id)?|held by|holding (air )?(carrier|airline)( code)?",
    "(current )?(slot )?(holder|owner) name",
    "(air )?(carrier|airline)s?( code| id| iata| icao)?|(iata|icao) (carrier|airline)( code)?|cxr",
    "(air )?(carrier|airline) name",
    "(current |slot )?operator( code| name)?|operating (air )?(carrier|airline)( code)?|operated by|op unique carrier",
    `(op|oper|opr|operating) ${CARRIER}`,
    `(mkt|mktg|marketing|published|pub) ${CARRIER}|marketed by`,
    `(unique|reporting|flight|flt) ${CARRIER}|(carrier|airline) (designator|cd|iata code|icao code)`,
    "?al",
  ],
  firstDate: [
    `(eff|effective|valid|validity|period|season|op|ops|operating) (from|start|begin)( ${DATE})?|(eff|effective|start|begin|first|from) ${DATE}|date (from|effective)`,
    "?period( of operation)?|validity|dates|date range|eff|effective|from|start|starts|begin|begins|first (day|flight|op|operation)",
  ],
  lastDate: [
    `(eff|effective|valid|validity|period|season|op|ops|operating) (to|until|till|thru|through|end)( ${DATE})?|(disc|dis|discontinued?|end|last|to|until|expiry|expiration) ${DATE}|date (to|until)`,
    "?dis|disc|discontinued?|to|until|till|thru|through|end|ends|expires|expiry|last (day|flight|op|operation)",
  ],
  time: [
    "(slot )?time( et| est| edt| hhmm)?|(slot |time )?(window|period)|time slot|half hour( window)?",
    "(window |slot )?start( time)?|date ?(and )?time|hhmm|time of day",
  ],
  departureTime: [
    `[sea]td( time)?|${DEP} (date )?(time|tm)( hhmm)?|time (of )?${DEP}`,
    `?${DEP}|leaves?|off blocks?|(time )?out`,
  ],
  arrivalTime: [`[sea]ta( time)?|${ARR} (date )?(time|tm)( hhmm)?|time (of )?${ARR}`, `?${ARR}|on blocks?|(time )?in`],
  origin: [
    `(org|orig|origin)( ${AIRPORT})?${CODE}|(${DEP}|from) (${AIRPORT}${CODE}|iata|code)|adep`,
    `?from|${DEP}( from)?`,
    `(origin|${DEP})( ${AIRPORT})? (icao|name|city)`,
  ],
  destination: [
    `(dst|des|dest|destination)( ${AIRPORT})?${CODE}|(${ARR}|to) (${AIRPORT}${CODE}|iata|code)|ades`,
    `?to|${ARR}( at)?`,
    `(dest|destination|${ARR})( ${AIRPORT})? (icao|name|city)`,
  ],
  route: [
    "?(flight )?(route|routing|sector|segment|leg)|(city|airport) pair|market|o (and )?d|from to|orig(in)? dest(ination)?",
  ],
  airport: [`(slot |coordinated |home )?(airport|arpt|apt|station)( icao| name)?${CODE}`],
  pick: ["(step 2 |carrier |carrier s )?pick(s|ed)?( rank)?"],
  value: ["(slot )?value( usd)?", "worth|price"],
  direction: [
    "a d|arr dep|arr or dep|arrival (or )?departure|dep arr|direction",
    "type|operation|movement",
    "?d a|dir|in out|a d (flag|ind|indicator)|(movement|flight|slot|operation) (type|direction)",
  ],
  unused: ["(is )?(unused|vacant|unallocated)( flag| slot)?"],
  status: ["(slot )?status"],
  date: [
    `(flight |flt |slot |operating |operation |op |ops |fl |${DEP} |service |travel )?${DATE}|date of (flight|operation|departure|travel)`,
  ],
  day: [
    "day|dow|week ?days?|day of (the )?(week|operation)|doop|(effective |operating |operation |op |ops |week |slot |service |flight )?days( operated| of (the )?(week|operations?|ops?|service))?",
    "(weekly |op )?freq(uency)?( code)?",
  ],
  year: ["(flight )?(year|yr|yyyy)"],
  month: ["(flight )?(month|mth|mm)", "?mon|mo"],
  dayOfMonth: ["day of (the )?month|dom|dd"],
  arrivalDay: [
    `${ARR} (days?|flag|${DATE})( offset| change| indicator| diff)?|(day|date) (change|offset|diff|variation|shift)|next day( ${ARR})?|overnight( flag| indicator)?|plus days?`,
  ],
  count: [
    "(total |number of |no of |num |daily |weekday |summer |winter )?slots( held)?|slot (count|total)|held|holdings?",
    "count|total|qty|quantity|flights",
  ],
  arrivalCount: [`?(number of |no of |num |daily )?(${ARR}s?|inbound)( ${SLOTS})?|${SLOTS} ${ARR}s?`],
  departureCount: [`?(number of |no of |num |daily )?(${DEP}s?|outbound)( ${SLOTS})?|${SLOTS} ${DEP}s?`],
  // These two make no row a header, so they are sought only once a table is found.
  flight: [],
  amPm: [],
};

const PATTERNS = Object.entries(WORDINGS).flatMap(([role, lines]) =>
  lines.map((line, rank) => ({
    role: role as Role,
    rank,
    isVague: line.startsWith("?"),
    pattern: new RegExp(`^(${line.replace(/^\?| /g, "")})$`),
  })),
);

// Words that say which of several times or dates a column holds. They may stand anywhere in its header.
const UTC = /\b(utc|gmt|zulu|z)\b/;
const LOCAL = /local|\b(lt|loc|lcl)\b/;
const SCHEDULED = /scheduled?|sched|^crs|planned|published|\b(sch|schd|sked|skd|plan)\b/;
const ACTUAL = /actual|estimated|expected|^est\b|\bact\b/;
const QUALIFIERS = new RegExp([LOCAL, SCHEDULED, ACTUAL].map(({ source }) => source).join("|"), "g");
const QUALIFIED: Role[] = [
  "time",
  "departureTime",
  "arrivalTime",
  "date",
  "day",
  "arrivalDay",
  "firstDate",
  "lastDate",
];

/** `CRSDepTime` and `CRS_DEP_TIME` both give `crs dep time`. */
export function wordsOf(header: string): string {
  return header
    .replace(/(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})/gu, " ")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, " ")
    .trim();
}

export function isUtc(header: string): boolean {
  return UTC.test(wordsOf(header));
}

/** Whether a header names the time at which a flight really ran, or was expected to, and not its scheduled time. */
export function isActual(header: string): boolean {
  return ACTUAL.test(wordsOf(header)) || /^[ae]t[ad]\b/.test(wordsOf(header));
}

export function isScheduled(header: string): boolean {
  return SCHEDULED.test(wordsOf(header)) || /^st[ad]\b/.test(wordsOf(header));
}

/** This is asked for each column, and a header may have thousands. */
const onTimeData = new WeakMap<Layout, boolean>();

/** Whether a table records how flights really ran, as its columns of delays or of taxi times show. */
export function isOnTimeData(layout: Layout): boolean {
  if (!onTimeData.has(layout)) {
    const headers = layout.sheet.rows[layout.headerRow].slice(layout.left, layout.right + 1);
    const tells = (cell: Cell | undefined): boolean =>
      /\b(delay(ed)?|late|taxi|wheels|air time|on time)\b/.test(wordsOf(textOf(cell)));
    onTimeData.set(layout, headers.some(tells));
  }
  return onTimeData.get(layout)!;
}

/** Local beats UTC, and scheduled beats actual. A plain `Time` is the slot's own, and beats a flight's times. */
function rankOfQualifiers(role: Role, header: string): number {
  const words = wordsOf(header);

  let rank = 0;
  if (role === "time" && isScheduled(header)) rank += 2;
  if (role === "departureTime" || role === "arrivalTime") rank += isScheduled(header) ? 2 : 4;
  if (isActual(header)) rank += 6;
  if (isUtc(header)) rank += 20;
  return LOCAL.test(words) ? rank - 0.5 : rank;
}

/** The meanings of a header's words, taken as they stand. */
function match(text: string, header: string): Meaning[] {
  const words = wordsOf(text)
    .replace(UTC, "")
    .replace(/(?<=slots.*)\b20\d\d\b/g, "");
  const plain = words.replaceAll(" ", "");
  // A header of qualifiers alone, such as `Scheduled` or `UTC`, is a time's.
  const core = words.replace(QUALIFIERS, "").replaceAll(" ", "");
  const isBare = core === "" && wordsOf(text) !== "";
  return PATTERNS.flatMap(({ role, rank, isVague, pattern }) => {
    if (!QUALIFIED.includes(role)) return pattern.test(plain) ? { role, rank, isVague } : [];
    if (!pattern.test(isBare ? "time" : core)) return [];
    return { role, rank: rank + rankOfQualifiers(role, header), isVague: isVague || isBare };
  });
}

/** Every cell of a sheet is asked for its meanings, and most of their texts recur. */
const known = new Map<string, Meaning[]>();
const MOST_KNOWN = 10_000;
const NONE: Meaning[] = [];

/** All that a header could mean, the likeliest first. What stands in brackets may be a mere remark. */
export function meaningsOf(cell: Cell | undefined): Meaning[] {
  const value = cell?.value;
  if (typeof value !== "string" || value.length > 60 || (/\d\d/.test(value) && !/slots|[([]/i.test(value))) return NONE;
  if (!known.has(value)) {
    if (known.size >= MOST_KNOWN) known.clear();
    const header = textOf(cell);
    const whole = match(header, header);
    const unbracketed = header.replace(/\(.*?\)|\[.*?\]/g, "");
    known.set(value, unbracketed === header ? whole : [...whole, ...match(unbracketed, header)]);
  }
  return known.get(value)!;
}

/** What a header means beyond doubt, whatever stands under it. */
export function roleOf(cell: Cell | undefined): Meaning | undefined {
  return meaningsOf(cell).find(({ isVague }) => !isVague);
}
