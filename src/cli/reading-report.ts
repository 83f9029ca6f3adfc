import type { Problem } from "../common";
import type { Settings } from "../settings/settings";
import { reportReading } from "../use-cases/describe-reading";
import type { Reading } from "../reading/reading";
import { lines, type Terminal } from "./terminal";

/** Prints what was read on the error stream. It gives the reading's warnings, each with the flag that would settle it. */
export function printReading(terminal: Terminal, reading: Reading, settings: Settings): Problem[] {
  const report = reportReading(reading, settings);
  terminal.err(lines(report.lines));
  return report.notices.map(({ code, message, flag }) => ({
    code,
    message: flag ? `${message} Use ${flag}.` : message,
  }));
}
