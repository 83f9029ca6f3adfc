import type { SettingsText } from "../src/settings/settings-text";
import { ACCEPT_ALL } from "../src/slot-list/answers";
import { calculateHere } from "../src/use-cases/calculations";
import { openHost } from "../src/use-cases/open-file";
import { openWorkbook } from "../src/use-cases/open-workbook";
import { previewAllocation } from "../src/use-cases/preview-allocation";
import { writeResults } from "../src/use-cases/write-results";
import { liveBytes, median, report, rowsOf, SYNTHETIC, timed } from "./measure";

const [HEADER, ...ROWS] = rowsOf(SYNTHETIC);
const csvOf = (rows: string[][]): Uint8Array => new TextEncoder().encode([HEADER, ...rows].join("\n"));

const synthetic = (times: number): string[][] =>
  ROWS.flatMap(([id, ...rest]) => Array.from({ length: times }, (_, copy) => [`${id}_${copy}`, ...rest]));

/** One carrier flies all day. Each of twelve others has one hour, whose quota the first is apt to use up before it. */
function stubborn(times: number): string[][] {
  const rows = [];
  for (let hour = 6; hour < 22; hour++) {
    for (let at = 0; at < 75 * times; at++) {
      const carrier = hour < 18 && at % 75 >= 15 ? `LOCAL${hour}` : "ALLDAY";
      rows.push([`S${hour}_${at}`, carrier, `${hour}:${at % 2 ? "30" : "00"}`]);
    }
  }
  return rows;
}

/** From a CSV file's bytes to a workbook's. `sample` is called wherever the flow reports progress. */
async function job(bytes: Uint8Array, settings: SettingsText, sample?: () => void): Promise<number> {
  const watch = sample && { progress: sample };
  const host = await openHost(bytes, "slots.csv", watch);
  const choices = { answers: ACCEPT_ALL, settings: { seed: "S", ...settings } };
  const task = { host, opened: await openWorkbook(host, watch), choices, calculate: calculateHere, job: watch };
  const shown = await previewAllocation(task);
  await writeResults(task, shown, { audit: false });
  await host.save(watch);
  return shown.result.allocation!.attempts;
}

async function compare(
  name: string,
  listOf: (times: number) => string[][],
  settingsOf: (times: number) => SettingsText,
  guided: boolean,
): Promise<void> {
  const figures = [];
  for (const times of [1, 10]) {
    const [rows, settings] = [listOf(times), settingsOf(times)];
    const bytes = csvOf(rows);
    if (((await job(bytes, settings)) === 101) !== guided)
      throw new Error(`${name}: the guided pass is not as supposed.`);
    const durations = [];
    for (let round = 0; round < 7; round++) durations.push(await timed(() => job(bytes, settings)));
    const live: number[] = [];
    await job(bytes, settings, () => live.push(liveBytes()));
    const peak = Math.max(...live) - Math.min(...live);
    figures.push({ time: median(durations), peak });
    report(`${name}, ${rows.length} slots, from reading to writing`, median(durations), "ms");
  }
  report(`${name}, ten times the slots: time`, figures[1].time / figures[0].time, "times", 15);
  report(`${name}, ten times the slots: memory`, figures[1].peak / figures[0].peak, "times", 12);
}

export async function benchScale(): Promise<void> {
  await compare("Synthetic list", synthetic, (times) => ({ base: `${20 * times}`, cap: `${75 * times}` }), false);
  await compare(
    "Guided list",
    stubborn,
    (times) => ({ option: "2", base: "0", percent: "40", limited: `ALLDAY=${100 * times}` }),
    true,
  );
}
