import { readFileSync } from "node:fs";
import { dataFile } from "./cli";

/** The rows of one of the slot lists, header first. */
export function rowsOf(name): any[][] {
  return readFileSync(dataFile(name), "utf8")
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(","));
}

export const LGA = "lga-2013-09-13.csv";
export const SYNTHETIC = "lga-synthetic.csv";

export function csvOf(rows, separator = ",") {
  const field = (cell) => {
    const text = `${(typeof cell === "object" ? (cell?.shown ?? cell?.value) : cell) ?? ""}`;
    return text.includes(separator) || /["\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  };
  return rows.map((row) => `${row.map(field).join(separator)}\r\n`).join("");
}

export const pad = (number, length = 2) => `${number}`.padStart(length, "0");

export const minutesOf = (time) => Number(time.slice(0, 2)) * 60 + Number(time.slice(-2));

/** A list as the engine takes it. */
export function slotsOf(name) {
  return rowsOf(name)
    .slice(1)
    .map(([id, carrier, time]) => ({ id, carrier, time: minutesOf(time) }));
}

/** With synthetic values, which rise through the day, and alternate arrivals and departures. */
export function withValues([header, ...rows]) {
  return [[...header, "Value", "A/D"], ...rows.map((row, at) => [...row, 1000 * (500 + at), at % 2 ? "D" : "A"])];
}
