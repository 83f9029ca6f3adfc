import { plural } from "../common";
import type { Notice, Question } from "../slot-list/questions";
import type { Reading } from "../slot-list/reading";
import type { Settings } from "../settings/settings";
import { describeReading } from "../use-cases/describe-reading";
import { flagsOf } from "./flags/reading";
import { lines, type Terminal } from "./terminal";

/** Prints what was read on the error stream. It gives the reading's notices, each with the flag that would settle it. */
export function printReading(terminal: Terminal, reading: Reading, settings: Settings): Notice[] {
  const routine = reading.notices.filter(({ isRoutine }) => isRoutine).map(({ message }) => message);
  terminal.err(lines([...describeReading(reading, settings), ...routine]));
  return reading.notices.map((it) => (it.flag ? { ...it, message: `${it.message} Use ${it.flag}.` } : it));
}

/** A longer list of answers, such as a month's days or a country's airports, is cut short. */
const MOST_CHOICES = 12;

/** A question, and under it the flags of each answer. */
export function questionLines({ code, message, choices, flag, evidence = [] }: Question): string[] {
  const answers = choices.slice(0, MOST_CHOICES).map((choice) => {
    const slots = choice.slots === undefined ? "" : ` (${plural(choice.slots, "slot")})`;
    return `  ${flagsOf(choice)}    ${choice.label}${slots}`;
  });
  // Matches are taken all at once, so each must be there to see.
  const matches = code === "ids-missing" ? evidence.map((text) => `    ${text}.`) : [];
  return [`Question (${code}): ${message}`, ...matches, ...answers, ...(flag ? [`Use ${flag}.`] : [])];
}
