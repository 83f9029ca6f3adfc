import type { Result } from "../analysis/input";
import { DISCLAIMER, keyOf, plural, TERMS } from "../common";
import type { SlotResult } from "../engine/allocate";
import { reversionDate } from "../engine/reversion-date";
import type { CarrierCount } from "../engine/section1-counts";
import { YEARS } from "../engine/section3-years";
import { basisPoints, OPTIONS } from "../settings/option";
import type { Settings } from "../settings/settings";
import type { Sheet, Workbook } from "../spreadsheet/cells";
import type { PickOrigin } from "../record/state";
import { addLimitedSlots, STEP_NOTE } from "../sheets/limited-slots";
import { describeOrigin } from "../sheets/pick-origins";
import { fact, repeated, SheetBuilder, styled, widthFor, type BuiltSheet } from "../sheets/sheet-builder";
import { textOf } from "../reading/cells/values";

/** The run that a statement is about, and where the carrier's picks came from, if the workbook records that. */
export type StatementOf = Result & { count: CarrierCount; origin?: PickOrigin };

const TITLE = "Statement for ";
const OPENING = "You keep ";

/**
 * One carrier's statement. It has that carrier's counts and Limited slots, and no setting that names another.
 * The first release's statements had no `summary`, and are checked against this sheet without one.
 */
export function statementSheet(of: StatementOf, summary = true): BuiltSheet {
  const { count, settings, allocation, origin } = of;
  const { carrier, held, limited, carrierShare } = count;
  const slots = allocation?.slots.filter((slot) => slot.step && slot.carrier === carrier) ?? [];
  const ids = slots.map(({ id }) => id);
  const sheet = new SheetBuilder([widthFor(ids, 26), widthFor([carrier], 11), ...repeated(5, 11)]);
  sheet.row([fact(TITLE + carrier, "title")]);
  if (summary)
    sheet.row([
      fact(`${OPENING}${plural(held - limited, "slot")}; ${plural(limited, "reverts", "revert")}`, "heading"),
    ]);
  sheet.note(`Option ${settings.option}. ${DISCLAIMER}`);
  if (summary && slots.length > 0) addYears(sheet, slots, settings);
  if (summary) addTerms(sheet);
  if (summary && allocation) addHowToCheck(sheet, carrier);
  if (allocation) {
    sheet.heading("The published values");
    sheet.row(["Seed", fact(allocation.seed)]);
    if (settings.step1Seed) sheet.row(["Step 1 seed", fact(settings.step1Seed)]);
    sheet.row(["Slots fingerprint", fact(allocation.fingerprints.slots)]);
    sheet.row(["Picks fingerprint", fact(allocation.fingerprints.picks)]);
  }
  addCounts(sheet, count, settings);
  if (allocation) {
    sheet.heading("Limited slots");
    sheet.note(limited > 0 ? STEP_NOTE : "None. All of the slots stay Common.");
    if (origin && summary) sheet.claim(describeOrigin(origin));
    else if (carrierShare > 0) sheet.note("The workbook does not record where the Step 2 picks came from.");
    if (limited > 0) addLimitedSlots(sheet, slots, settings.effectiveDate);
  }
  return sheet.finish();
}

function addYears(sheet: SheetBuilder, slots: SlotResult[], { option, effectiveDate }: Settings): void {
  sheet.heading("When they revert, and what becomes of them");
  sheet.header(["When", ...YEARS.map((year) => `Year ${year}`)]);
  sheet.row(["Slots that revert", ...YEARS.map((year) => fact(slots.filter((slot) => slot.year === year).length))]);
  if (effectiveDate) sheet.row(["On", ...YEARS.map((year) => fact(reversionDate(effectiveDate, year), "figure"))]);
  sheet.claim(
    OPTIONS[option].retiresSlots
      ? `Under Option ${option} the FAA retires or auctions each slot that reverts, and keeps the proceeds.`
      : `Under Option ${option} each slot that reverts is auctioned, and the proceeds go to you.`,
  );
}

function addTerms(sheet: SheetBuilder): void {
  sheet.heading("The terms");
  for (const term of Object.values(TERMS)) sheet.note(term);
}

function addHowToCheck(sheet: SheetBuilder, carrier: string): void {
  sheet.heading("To check the draw");
  sheet.note(
    "1. Open slot-allocator.html by double-click, and in it open Allocation.xlsx, the clean copy. It runs the draw again and says whether every result is right. It needs no network.",
  );
  sheet.note("2. Hold the seeds and fingerprints that it shows against those that were published before the draw.");
  sheet.note(`3. Choose ${carrier} to see why each slot was drawn, and press Check a statement to compare this file.`);
}

/** Section 1's arithmetic, line by line. */
function addCounts(sheet: SheetBuilder, count: CarrierCount, settings: Settings): void {
  const { held, base, extraBase, rest, limited, faaShare, carrierShare } = count;
  const line = (label: string, value: number, working = ""): number =>
    sheet.row([label, fact(value), styled(working && `  ${working}`, "note")]);
  const share = basisPoints(settings);
  const product = `${share / 100}% of ${rest} is ${(rest * share) / 10000}, rounded with .5 up`;
  sheet.heading("How many slots become Limited");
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

/** The statement that a workbook holds, and whose it is, if it holds one. */
export function findStatement(workbook: Workbook): { sheet: Sheet; carrier: string; hasSummary: boolean } | undefined {
  const labelsOf = (sheet: Sheet): string[] => sheet.rows.slice(0, 80).map((cells) => textOf(cells?.[0]));
  const sheet = workbook.sheets.find(
    (it) => textOf(it.rows[0]?.[0]).startsWith(TITLE) && labelsOf(it).includes("Beyond the base"),
  );
  return (
    sheet && {
      sheet,
      carrier: keyOf(textOf(sheet.rows[0][0]).slice(TITLE.length)),
      hasSummary: labelsOf(sheet).some((it) => it.startsWith(OPENING)),
    }
  );
}
