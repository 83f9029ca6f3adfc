import { hasTimes, type Input } from "../../analysis/input";
import type { ValuedSlot } from "../../analysis/simulate";
import { timeName } from "../../common/time";
import { inSlotOrder } from "../../engine/slot";
import { ReportBuilder, widthFor, type Report } from "./report";

/** The input as a plain table that we can read back, with only the columns that it needs. */
export function listSheet(input: Input): Report {
  if (!hasTimes(input)) {
    const sheet = new ReportBuilder("list", [widthFor(input.totals.map(({ carrier }) => carrier)), 10]);
    const headerRow = sheet.header(["Carrier", "Slots"]);
    for (const { carrier, held } of input.totals) sheet.row([carrier, held]);
    return sheet.finish({ headerRow });
  }

  const slots: ValuedSlot[] = inSlotOrder(input.slots);
  const columns = [
    { label: "Slot ID", values: slots.map(({ id }) => id) },
    { label: "Carrier", values: slots.map(({ carrier }) => carrier) },
    { label: "Time", values: slots.map(({ time }) => timeName(time).replace(/(?=\d\d$)/, ":")) },
    { label: "Unused", values: slots.map(({ unused }) => (unused ? "yes" : "")) },
    { label: "Pick", values: slots.map(({ pick }) => pick ?? "") },
    { label: "Value", values: slots.map(({ value }) => value ?? "") },
  ].filter(({ label, values }) => label === "Pick" || values.some((value) => value !== ""));
  const sheet = new ReportBuilder(
    "list",
    columns.map(({ values }) => widthFor(values.map(String), 10)),
  );
  const headerRow = sheet.header(
    columns.map(({ label }) => label),
    [...columns.keys()],
  );
  slots.forEach((_, at) => sheet.row(columns.map(({ values }) => values[at])));
  return sheet.finish({ headerRow });
}
