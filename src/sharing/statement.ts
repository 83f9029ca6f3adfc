// A carrier's statement. It has that carrier's own slots, and no setting that names another carrier.
import type { Result } from "../analysis/input";
import { DISCLAIMER, plural, TERMS } from "../common";
import type { SlotResult } from "../engine/allocate";
import { reversionDate } from "../engine/reversion-date";
import type { CarrierCount } from "../engine/section1-counts";
import { YEARS } from "../engine/section3-years";
import { isKept, type Drawn } from "../record/drawn";
import { FORMAT_VERSION } from "../record/format-version";
import { basisPoints, OPTIONS } from "../settings/option";
import type { Settings } from "../settings/settings";
import { CHANGE_HEADERS, changeCells } from "../sheets/holdings";
import { describeOrigin } from "../sheets/pick-origins";
import { STEP_NOTE } from "../sheets/quota";
import { headingOf } from "../sheets/subject";
import { fact, repeated, SheetBuilder, styled, widthFor, type BuiltSheet } from "../spreadsheet/sheet-builder";
import type { Position, SinceTheDraw } from "./positions";
import { STATEMENT_LABELS, STATEMENT_TITLE } from "./received-files";
import { NO_DETAILS, type SlotDetails, type StatementDetails } from "./slot-details";

const NOTE_WIDTH = 100;
const DETAILS_NOTE =
  "Any flights, exact times and directions come from the organiser's list. They are not in the clean copy, so they are not checked.";

/** The heading of the section on recorded changes, and those that can end it. */
export const SECTIONS = {
  changes: "Your changes since the draw",
  counts: "How many slots become Limited",
  terms: "The terms",
};

/** The line under a statement's answer, which starts with the title. */
export function subtitleOf({ record, settings }: Drawn): string {
  return `${headingOf(record.subject)}. Drawn under Option ${settings.option}.`;
}

/** The values that tell one draw from another, each with its label. */
export function marksOfDraw({ allocation, settings }: Result): [label: string, value: string | undefined][] {
  return [
    ["Seed", allocation?.seed],
    ["Step 1 seed", allocation && settings.step1Seed],
    ["Slots fingerprint", allocation?.fingerprints.slots],
    ["Picks fingerprint", allocation?.fingerprints.picks],
  ];
}

/** The statement itself and, if there was a draw, the list of the slots that the carrier keeps. */
export function statementSheets(drawn: Drawn, position: Position, details = NO_DETAILS): BuiltSheet[] {
  const common = position.drawnSlots.filter(({ category }) => category === "Common");
  const main = mainSheet(drawn, position, details);
  return common.length > 0 ? [main, keptSheet(drawn, position, common, details.asDrawn)] : [main];
}

function mainSheet(drawn: Drawn, position: Position, details: StatementDetails): BuiltSheet {
  const { settings, allocation, record } = drawn;
  const { carrier, count, pickOrigin, since } = position;
  const slots = position.drawnSlots.filter(({ category }) => category === "Limited");
  const sheet = new SheetBuilder(
    [
      widthFor(
        [...slots, ...(since?.toRevert ?? [])].map(({ id }) => id),
        24,
      ),
      ...repeated(7, 10.5),
    ],
    NOTE_WIDTH,
  );
  sheet.row([fact(STATEMENT_TITLE + carrier, "title")]);
  const kept =
    count &&
    `You keep ${plural(count.held - count.limited, "slot")}; ${plural(count.limited, "reverts", "revert")}${isKept(record) ? ", as it was drawn" : ""}`;
  sheet.row([fact(kept ?? "You held no slot in the draw", "heading")]);
  sheet.paragraph(subtitleOf(drawn));

  if (slots.length > 0) {
    sheet.heading(isKept(record) ? "Your Limited slots, as they were drawn" : "Your Limited slots");
    addLimitedSlots(sheet, slots, settings, details.asDrawn);
    sheet.heading("When they revert, and what becomes of them");
    addYears(sheet, slots, settings);
  }
  if (since) addSinceTheDraw(sheet, since, settings, details.now);
  if (count) addCounts(sheet, count, settings);

  sheet.heading(SECTIONS.terms);
  if (pickOrigin) sheet.claim(describeOrigin(pickOrigin));
  else if (allocation && count?.carrierShare)
    sheet.note("The workbook does not record where the Step 2 picks came from.");
  for (const note of [...Object.values(TERMS), STEP_NOTE, DETAILS_NOTE, DISCLAIMER]) sheet.note(note);
  if (allocation) addHowToCheck(sheet, carrier);
  for (const [label, value] of marksOfDraw(drawn)) if (value) sheet.row([label, fact(value)]);
  if (settings.effectiveDate) sheet.row([STATEMENT_LABELS.effectiveDate, settings.effectiveDate]);
  if (isKept(record)) {
    sheet.row([STATEMENT_LABELS.recorded, record.recordings.at(-1)!.on]);
    sheet.row([STATEMENT_LABELS.recordings, styled(record.recordings.length, "left")]);
  }
  sheet.row([STATEMENT_LABELS.format, styled(FORMAT_VERSION, "left")]);
  return sheet.finish();
}

function addLimitedSlots(
  sheet: SheetBuilder,
  slots: SlotResult[],
  { effectiveDate }: Settings,
  details: SlotDetails,
): void {
  const labels = ["Slot ID", "Window", "Reverts in year", ...(effectiveDate ? ["Reverts on"] : []), "Step"];
  sheet.beside(sheet.header(labels), labels.length, details.header);
  for (const { id, window, step, assumed, year } of slots.toSorted((a, b) => a.year! - b.year!)) {
    const figures = [
      window,
      year!,
      ...(effectiveDate ? [reversionDate(effectiveDate, year!)] : []),
      assumed ? `${step}, assumed` : step!,
    ];
    sheet.row([fact(id), ...figures.map((figure) => fact(figure, "figure")), ...details.cellsOf(id)]);
  }
}

function addYears(sheet: SheetBuilder, slots: SlotResult[], { option, effectiveDate }: Settings): void {
  sheet.header(["When", ...YEARS.map((year) => `Year ${year}`)]);
  sheet.row(["Slots that revert", ...YEARS.map((year) => fact(slots.filter((slot) => slot.year === year).length))]);
  if (effectiveDate) sheet.row(["On", ...YEARS.map((year) => fact(reversionDate(effectiveDate, year), "figure"))]);
  sheet.claim(
    OPTIONS[option].retiresSlots
      ? `Under Option ${option} the FAA retires or auctions each slot that reverts, and keeps the proceeds.`
      : `Under Option ${option} each slot that reverts is auctioned, and the proceeds go to you.`,
  );
}

/** The changes to which the carrier was a party, and the Limited slots that it holds once the last of them is recorded. */
function addSinceTheDraw(sheet: SheetBuilder, since: SinceTheDraw, settings: Settings, details: SlotDetails): void {
  const { on, changes, held, toRevert } = since;
  sheet.heading(SECTIONS.changes);
  if (changes.length === 0) sheet.note("None was recorded.");
  else sheet.header(CHANGE_HEADERS, [...CHANGE_HEADERS.keys()]);
  for (const change of changes) sheet.row(changeCells(change.on, change));

  sheet.heading(
    `On ${on} you hold ${plural(held, "slot")}, and ${plural(toRevert.length, "is", "are")} still to revert`,
  );
  if (toRevert.length > 0) addLimitedSlots(sheet, toRevert, settings, details);
}

/** Section 1's arithmetic, line by line. */
function addCounts(sheet: SheetBuilder, count: CarrierCount, settings: Settings): void {
  const { held, base, extraBase, rest, limited, faaShare, carrierShare } = count;
  const line = (label: string, value: number, working = ""): number =>
    sheet.row([label, fact(value), styled(working && `  ${working}`, "note")]);
  const share = basisPoints(settings);
  const product = `${share / 100}% of ${rest} is ${(rest * share) / 10000}, rounded with .5 up`;

  sheet.heading(SECTIONS.counts);
  line("Slots held", held);
  line("Base", base);
  line("Extra base", extraBase);
  line(
    "Beyond the base",
    rest,
    `${held} - ${base} - ${extraBase}${held < base + extraBase ? ", but not below 0" : ""}`,
  );
  line("Limited", limited, count.overridden ? "set by hand, not by the percent" : product);
  line("Common", held - limited, `${held} - ${limited}`);
  line("Designated by the FAA", faaShare, `half of ${limited}, rounded up`);
  line("Designated by the carrier", carrierShare, `half of ${limited}, rounded down`);
}

function addHowToCheck(sheet: SheetBuilder, carrier: string): void {
  sheet.heading("To check the draw");
  sheet.note(
    "1. Open slot-allocator.html by double-click, and in it open Allocation.xlsx, the clean copy. It runs the draw again and says whether every result is right. It needs no network.",
  );
  sheet.note("2. Compare the seeds and fingerprints that it shows with those that were published before the draw.");
  sheet.note(`3. Choose ${carrier} to see why each slot was drawn, and press Check a statement to compare this file.`);
}

function keptSheet({ record }: Drawn, { carrier }: Position, slots: SlotResult[], details: SlotDetails): BuiltSheet {
  const sheet = new SheetBuilder(
    [
      widthFor(
        slots.map(({ id }) => id),
        24,
      ),
      ...repeated(4, 11),
    ],
    80,
  );
  sheet.title(`The slots that ${carrier} keeps${isKept(record) ? ", as they were drawn" : ""}`);
  const headerRow = sheet.header(["Slot ID", "Window"]);
  sheet.beside(headerRow, 2, details.header);
  for (const { id, window } of slots) sheet.row([fact(id), fact(window, "figure"), ...details.cellsOf(id)]);
  sheet.row([]);
  sheet.note(`${TERMS.common} ${DETAILS_NOTE}`);
  return sheet.finish({ headerRow });
}
