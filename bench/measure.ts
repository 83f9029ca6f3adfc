import { readFileSync } from "node:fs";
import { timeNamed } from "../src/common";

export const SYNTHETIC = readFileSync("test/data/lga-synthetic.csv", "utf8");

export const rowsOf = (csv: string): string[][] =>
  csv
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(","));

/** The synthetic list as the engine takes it. */
export const SLOTS = rowsOf(SYNTHETIC)
  .slice(1)
  .map(([id, carrier, time]) => ({ id, carrier, time: timeNamed(time.replace(":", "")) }));

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** In milliseconds. */
export async function timed(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** The processor time of this process so far, in milliseconds. Other work on the machine does not add to it. */
export function processorTime(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** Bytes in use once garbage is collected. */
export function liveBytes(): number {
  // Buffers are freed only by the second collection.
  globalThis.gc!();
  globalThis.gc!();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** Prints a figure, and fails the benchmark if it is over its target. */
export function report(name: string, value: number, unit: string, most?: number): void {
  const verdict = most === undefined ? "" : `${value <= most ? "within" : "OVER"} ${most}`;
  if (most !== undefined && !(value <= most)) process.exitCode = 1;
  console.log(
    `${name.padEnd(66)}${value.toFixed(value < 20 && !Number.isInteger(value) ? 2 : 0).padStart(8)} ${unit.padEnd(6)}${verdict}`,
  );
}
