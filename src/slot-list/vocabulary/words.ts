// The words by which headers and cells are recognised. Each list has its entries between commas, and an entry may be a
// regular expression. Case is ignored. A header is matched in the form that `wordsOf` gives it.

const alternatives = (list: TemplateStringsArray): string => list.raw[0].trim().split(/,\s+/).join("|");

/** Matches a text that has one of these words anywhere in it. */
const anyWord = (list: TemplateStringsArray): RegExp => new RegExp(String.raw`\b(${alternatives(list)})\b`, "i");

/** Matches a text that is one of these, and nothing more. */
const wholeText = (list: TemplateStringsArray): RegExp => new RegExp(`^(${alternatives(list)})$`, "iu");

export const HEADER_WORDS = {
  /** The column describes a flight or a deal. It neither identifies a slot nor says which rows count. */
  descriptive: anyWord`aircraft, acft, equip\w*, eqp, fleet, tail\w*, reg, registration, terminal, term, concourse, pier,
    belt, gate, stand, flight, flt, fl, notes?, comments?, remarks?, memo, description, name, seats?, pax, passengers,
    distance, miles, km, delay, taxi, elapsed, block, duration, stops, class, cabin, meal, wi ?fi, etops, (wide)?body,
    engines?, international, intl, domestic, peak, leased?, bought, sold, acquired, purchased?, traded?, created, updated,
    modified, changed, checked, entered, loaded, printed, price, cost, fee, amount, contact, handler, alliance, phone,
    region, city, country, other, via`,
  notes: anyWord`notes?, comments?, remarks?, memo, info\w*, details?`,
  id: anyWord`ref, reference, key, serial, slot, uid`,
  /** A yes in the column says that the row counts. */
  counts: anyWord`active, aktiv, acti[fv][oae]?, include[ds]?, keep, valid, gilt, current, confirmed, approved, granted,
    in (use|service), used, enabled, live, held, operat(ed|es|ing)`,
  /** A yes in the column says that the row does not count. */
  doesNotCount: anyWord`in ?active, cancel(l?ed)?, cancelad[oa], storniert, deleted?, removed?, exclude[ds]?, ignore,
    withdrawn, void, dup, duplicate, ghost, ^(is )?code ?shared?( flag| ind| indicator)?$`,
  /** The column's values may set apart rows that belong to different lists. */
  status: anyWord`status, state, scenario, version, season`,
  airport: anyWord`airport, arpt, apt, station, aerodrome, port, base, location, site`,
  farEnd: anyWord`orig\w*, dest\w*, from, to, far, next, prev\w*`,
  period: anyWord`eff, effective, disc, discontinued?, valid, validity, period, expir\w+, until, since, starts?, ends?,
    begins?`,
  days: anyWord`days?, dates?, dow, weekdays?, freq, frequency, week, weekly, month, year`,
  quantity: anyWord`qty, quantity, count, units, slots, movements, operations, flights, pairs, arrivals, departures,
    how many, multiplier, number of`,
  /** The column's small numbers are ranks or labels, and no quantities. */
  rank: anyWord`rank, priority, tier, group, category, level, zone, runway, rwy, leg, seq\w*, order, step, year, quarter,
    version`,
  /** Another time for the same slot, such as the end of its window or the time that was asked for. */
  sameSlot: anyWord`ends?, until, to, close\w*, latest, request\w*, want\w*, old, new, prev\w*, former, propos\w*, block,
    wheels`,
  registration: anyWord`tail\w*, reg, registration`,
  vehicle: anyWord`aircraft, acft, a c, equip\w*, eqp, eqt, fleet, type, mode, vehicle, service`,
  /** Only a record of how flights really ran has such a column. */
  punctuality: anyWord`delay, taxi, wheels, air time`,
  utc: anyWord`utc, gmt, zulu, z`,
  local: /local|\b(lt|loc|lcl)\b/,
  scheduled: /scheduled?|sched|^crs|planned|published|\b(sch|schd|sked|skd|plan)\b/,
  actual: /actual|estimated|expected|^est\b|\bact\b/,
};

export const CELL_WORDS = {
  yes: wholeText`x, y, yes, true, [✓✔☑✅√☒]\uFE0F?`,
  no: wholeText`n, no, false, 0, [-‐‑‒–—−]+, ☐`,
  /** Further spellings, which only a column of flags is expected to hold. */
  flagOn: wholeText`1, t, on, ja, oui, s[ií]`,
  flagOff: wholeText`f, ✗, off, nein, non`,
  /** What an export writes where it has no value. */
  nothing: wholeText`[-‐‑‒–—−:.]+, n\/?a, null, nan, none`,
  arrival: wholeText`(a|arr|arriv(als?|e|ing)|in|inbound|landing)\.?`,
  departure: wholeText`(d|dep|depart(ures?|ing)?|out|outbound|take-?off)\.?`,
  unused: wholeText`unused, unallocated, unassigned, vacant, not (used|in use|allocated|held)`,
  held: wholeText`active, held, used, in use, allocated, assigned, operated, operating, leased, ok, confirmed, approved,
    granted, live, current`,
  /** How far a flight has come on its day. It has its slot at every stage. A time or a gate may follow these words. */
  progress: wholeText`(scheduled|on[ -]?time|delayed|late|early|estimated|expected|boarding|final call|last call)( .*)?,
    (check[ -]?in|go to gate|gate|departed|departing|taxiing|airborne|in (air|flight)|en[ -]?route|approaching)( .*)?,
    (landed|landing|arrived|arriving|at gate|on (ground|block)|bags?|baggage|diverted)( .*)?`,
  /** A status of a slot that its carrier does not have, or not yet. */
  notGranted: wholeText`pending, requested, proposed, tentative, provisional, draft, denied, refused, rejected, unable,
    waitlist(ed)?, on hold, retired`,
  /** Other words that only a column of statuses holds. */
  otherStatus: wholeText`planned, closed, historic(al)?`,
  /** These say that a row no longer counts, even in the middle of a note. */
  gone: anyWord`withdrawn, cancell?ed, cxl, ca?nx, dno, code ?shared?(?! with), deleted, removed, in ?active, expired,
    suspended, void, dropped, returned, surrendered, relinquished, forfeited, (handed|given|gave) (back|up), rescinded,
    lapsed, revoked, discontinued, terminated, ceased, obsolete, superseded, excluded?, ignore, duplicate, no longer,
    (not|non|\w+n't)[ -](be )?(operat\w+|fl(y|own|ying)|active|approved|count\w*|include\w*|used?|in (use|service))`,
  /** A day of the week, a month, a season or a year. */
  when: anyWord`(mon|tues?|wed(nes)?|thu(rs?)?|fri|sat(ur)?|sun)(days?)?, week(day|end)s?, jan(uary)?, feb(ruary)?,
    mar(ch)?, apr(il)?, may, june?, july?, aug(ust)?, sep(t|tember)?, oct(ober)?, (nov|dec)(ember)?, summer, winter,
    [SW]\d\d, 20\d\d`,
  /** IATA's equipment codes for trains, buses, limousines, boats and lorries. */
  surfaceCode: wholeText`TRN, TRS, TGV, THL, THS, THT, ICE, MTL, BUS, LMO, LCH, HOV, RFS, TRK`,
  surfaceWord: wholeText`(high[ -]speed )?(train|rail), (motor )?coach service, bus, limousine, ferry boat, truck, lorry,
    road feeder( service)?, surface( equipment)?\b.*`,
  /** A list of LaGuardia's slots has other airports at the far ends of its flights, and never these. */
  newYork: wholeText`LGA, JFK, EWR, .*LA ?GUARDIA.*`,
  airline: /\bair|\ba[eé]ro|avia|jet|wings|\blines\b|express/i,
  /** What stands in a carrier column where nobody holds the slot, or nobody knows who does. */
  placeholder: wholeText`([^\p{L}\p{N}]+|\(.*\)|n[/.]?a|t\.?b\.?[acd]|to be \w+|0|x{3,})\.?( \d+| slots?)?,
    (none|null|nil|nobody|no one|unk(nown)?|open|ditto|others?|various|misc\w*)\.?( \d+| slots?)?,
    .*\b(available|(not |un-?|non-?)(allocated|assigned|held|used|claimed)|no (carrier|holder|owner))\b.*,
    .*\b(returned|pool|reserved?|withdrawn|surrendered|revoked|retired|vacant|spare|free|empty|blank|pending)\b.*`,
  /** The line that a report prints under its table. */
  stamp: wholeText`(©|\(c\)).*, (printed|print|generated|exported|export|extracted|downloaded|prepared|produced)\b.*,
    (created|compiled|issued|updated|last|revised|run|report|source|page|as (of|at)|copyright|confidential)\b.*,
    (notes?|end of|approved|checked|signed|author|user|date|time|version)\b.*`,
  /** The label of a row or a column that is worked out from the others. */
  statistic:
    /^((hourly|daily|overall|grand) )?(average|avg|mean|median|max(imum)?|min(imum)?|peak|share|percent(age)?|%|difference|diff|variance|check|balance|spare|headroom|std\.? ?dev)\.?( (per|of|by) .+| \(.*\))?:?$/i,
  /** `Total`, `DL Total`, `Subtotal for DL`, `All carriers`, and `DL Count` as Excel's Subtotal command writes it. */
  total: /\b(sub-?)?totals?\b|\bcount:?$|^(sum|all( carriers| airlines| holders| slots)?):?$/i,
  /** Beside its carriers, a matrix often shows what is left of the cap. */
  capacity: wholeText`(hourly )?(cap|capacity|limit|available|remaining|over( cap)?)`,
};
