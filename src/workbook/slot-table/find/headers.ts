import type { Cell } from "../../cells";
import type { Role } from "../mapping";
import { textOf } from "../values";

/** The usual wordings of each role's header. Where a table has several, an earlier line wins. */
const WORDINGS: Record<Role, string[]> = {
  id: ["slot (id|no|nr|num|number|identifier|ref|reference|code)|withdrawal (no|number)", "slot|id|identifier"],
  carrier: [
    "(current |faa )?(slot )?(holder|owner)( of record| carrier| airline)?( code| id)?|held by|holding (air )?(carrier|airline)( code)?",
    "(current )?(slot )?(holder|owner) name",
    "(air )?(carrier|airline)s?( code| id| iata| icao)?|(iata|icao) (carrier|airline)( code)?|cxr",
    "(air )?(carrier|airline) name",
    "(current |slot )?operator( code| name)?|operating (air )?(carrier|airline)( code)?|operated by|op (unique )?carrier",
  ],
  time: [
    "(slot |local )?time( local| lt| et| est| edt| hhmm)?|(slot |time )?(window|period)|time slot|half hour( window)?|slot time local",
    "(window |slot )?start( time)?|date ?(and )?time|hhmm|time of day",
    "(crs|sch|sched|scheduled)( dep| departure| arr| arrival)? time|sched|scheduled|std|sta",
    "(dep|departure|arr|arrival) time",
  ],
  pick: ["(step 2 |carrier |carrier s )?pick(s|ed)?( rank)?"],
  value: ["(slot )?value( usd)?", "worth|price"],
  direction: ["a d|arr dep|arr or dep|arrival (or )?departure|dep arr|direction", "type|operation|movement"],
  unused: ["(is )?(unused|vacant|unallocated)( flag| slot)?"],
  status: ["(slot )?status"],
  day: [
    "(flight |slot |operating |op |fl |dep |departure |arr |arrival |sched |scheduled |service |local )?date",
    "day|(weekly |op )?freq(uency)?( code)?|dow|week ?day|day of (the )?(week|operation)|doop|(effective |operating |op |week |slot )?days( operated| of (the )?(week|operation|ops|service))?",
  ],
  count: [
    "(total |number of |no of |num |daily |weekday |summer |winter )?slots( held)?|slot (count|total)|held|holdings?",
    "count|total|qty|quantity|flights",
  ],
};

/** Wordings are matched with no spaces or punctuation, so `Slot No.`, `slot_no` and `SlotNo` are one. */
const PATTERNS = Object.entries(WORDINGS).flatMap(([role, lines]) =>
  lines.map((line, rank) => ({ role: role as Role, rank, pattern: new RegExp(`^(${line.replaceAll(" ", "")})$`) })),
);

const UTC = /(?<![a-z])(utc|gmt|zulu|z)(?![a-z])/i;

export function isUtc(header: string): boolean {
  return UTC.test(header);
}

/** What a header says its column holds. A lower rank is a better claim; a time in UTC has the worst. */
export function roleOf(cell: Cell | undefined): { role: Role; rank: number } | undefined {
  if (typeof cell?.value !== "string" || cell.value.length > 60) return undefined;
  const header = textOf(cell).toLowerCase();
  const words = header.replace(UTC, "").replace(/\(.*?\)|\[.*?\]|(?<=slots.*)\b20\d\d\b|[^\p{L}\p{N}]/gu, "");
  if (/\d\d/.test(words)) return undefined;
  const match = PATTERNS.find(({ pattern }) => pattern.test(/^\W*(utc|gmt)\W*$/.test(header) ? "time" : words));
  return match && { role: match.role, rank: match.rank + (isUtc(header) ? 10 : 0) };
}
