import type { Cell } from "../spreadsheet/cells";
import { textOf } from "./cells/values";
import type { Role } from "./roles";
import { WORDINGS } from "./vocabulary/headers";
import { KNOWN_LAYOUTS, LEAST_KNOWN_HEADERS, type KnownLayout } from "./vocabulary/layouts";
import { HEADER_WORDS } from "./vocabulary/words";

/** What a header says that its column holds. Of two columns with one role, the lower rank has the better claim. */
export interface Meaning {
  role: Role;
  rank: number;
  /** The header could mean other things too, so the column's cells must bear this meaning out. */
  isVague: boolean;
}

const PATTERNS = Object.entries(WORDINGS).flatMap(([role, lines]) =>
  lines.map((line, rank) => ({
    role: role as Role,
    rank,
    isVague: line.startsWith("?"),
    pattern: new RegExp(`^(${line.replace(/^\?| /g, "")})$`),
  })),
);

// Words that say which of several times or dates a column holds. They may stand anywhere in its header.
const { utc: UTC, local: LOCAL, scheduled: SCHEDULED, actual: ACTUAL } = HEADER_WORDS;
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

/** A header as known layouts compare it: `CRS_DEP_TIME` gives `crsdeptime`. */
export function squashed(header: string): string {
  return wordsOf(header).replaceAll(" ", "");
}

const HEADERS_OF_LAYOUTS = KNOWN_LAYOUTS.map(({ headers }) => headers.split(/\s+/).map(squashed));

/** The known layout that several of these headers belong to, if there is one. */
export function knownLayoutOf(headers: (Cell | undefined)[]): KnownLayout | undefined {
  const present = new Set(headers.map((cell) => squashed(textOf(cell))));
  const isMet = (wanted: string[]): boolean =>
    wanted.filter((header) => present.has(header)).length >= LEAST_KNOWN_HEADERS;
  return KNOWN_LAYOUTS[HEADERS_OF_LAYOUTS.findIndex(isMet)];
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
