import { DISCLAIMER } from "../common";
import type { Allocation, SlotResult } from "../engine/allocate";
import type { CarrierCount } from "../engine/section1-counts";
import { basisPoints } from "../settings/option";
import type { Settings } from "../settings/settings";
import type { PickOrigin } from "../workbook/formats/state";
import type { Plan } from "../workbook/plans/plan";
import { writePlainSheet } from "../workbook/plans/sheets";
import { addLimitedSlots, STEP_NOTE } from "../workbook/sheets/limited-slots";
import { describeOrigin } from "../workbook/sheets/pick-origins";
import { SheetBuilder, styled, widthFor } from "../workbook/sheets/sheet-builder";

/** One carrier's statement. It is given that carrier's count and Limited slots, and shows no setting that names another. */
export function planStatement(
  count: CarrierCount,
  limitedSlots: SlotResult[],
  settings: Settings,
  run?: Pick<Allocation, "seed" | "fingerprints"> & { origin?: PickOrigin },
): Plan {
  const { carrier, held, base, extraBase, rest, limited, faaShare, carrierShare } = count;
  const ids = limitedSlots.map(({ id }) => id);
  const sheet = new SheetBuilder([widthFor(ids, 26), widthFor([carrier], 10), 10, 8, 11, 11, 20]);
  const line = (label: string, value: number, working = ""): number =>
    sheet.row([label, styled(value, "figure"), styled(working && `  ${working}`, "note")]);
  const share = basisPoints(settings);
  const product = `${share / 100}% of ${rest} is ${(rest * share) / 10000}, rounded with .5 up`;

  sheet.title(`Statement for ${carrier}`, `Option ${settings.option}. ${DISCLAIMER}`);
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

  if (run) {
    sheet.heading("Limited slots");
    sheet.note(limited > 0 ? STEP_NOTE : "None. All of the slots stay Common.");
    if (carrierShare > 0)
      sheet.note(
        run.origin ? describeOrigin(run.origin) : "The workbook does not record where the Step 2 picks came from.",
      );
    if (limitedSlots.some(({ assumed }) => assumed))
      sheet.note("An assumed pick stands in for one that the carrier did not make.");
    if (limited > 0) addLimitedSlots(sheet, limitedSlots, settings.effectiveDate);
    sheet.heading("To check the draw");
    sheet.row(["Seed", run.seed]);
    if (settings.step1Seed) sheet.row(["Step 1 seed", settings.step1Seed]);
    sheet.row(["Slots fingerprint", run.fingerprints.slots]);
    sheet.row(["Picks fingerprint", run.fingerprints.picks]);
  }
  return { steps: [writePlainSheet("Statement", sheet.finish())] };
}
