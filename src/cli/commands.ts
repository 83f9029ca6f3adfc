import { extname, join } from "node:path";
import { hasTimes } from "../analysis/input";
import type { Job } from "../common/job";
import { refusal } from "../common/problem";
import { plural } from "../common/text";
import type { CarrierCount } from "../engine/section1-counts";
import type { FileHost } from "../hosts/file/file-host";
import { wholeNumber } from "../settings/settings-text";
import { INPUT_CHANGED } from "../sharing/verify/input-differences";
import { preview, resolve, write, type Preview } from "../use-cases/allocate";
import { inProcess } from "../use-cases/calculations";
import { open } from "../use-cases/open";
import { needsTimes } from "../use-cases/picks";
import { makeCleanCopy, makeStatements, noRun } from "../use-cases/share";
import { CANNOT_PROVE, publishedValues, VERDICTS, verify } from "../use-cases/verify";
import { countsOf } from "../use-cases/what-if";
import { makeFolder, openFile, refuseSameFile, writeWhole } from "./files";
import { requestOf, type Flags } from "./options";
import { allocationSummary, countsSummary, oddsSummary } from "./summaries";
import { EXIT, lines, printJson, warn, type Terminal } from "./terminal";

/** Gives its exit status, unless that is 0. */
export type FileCommand = (path: string, flags: Flags, terminal: Terminal, job: Job) => Promise<number | void>;

const carriersJson = (carriers: CarrierCount[]): object[] =>
  carriers.map(({ carrier, held, limited }) => ({ carrier, held, limited }));

function checkExtension(out: string, extension: string): void {
  if (extname(out).toLowerCase() === `.${extension}`) return;
  const reason = extension === "xlsm" ? ", so that its macros are kept" : "";
  throw refusal(
    "usage",
    `The result is an .${extension} workbook${reason}. Give --out a name that ends in .${extension}.`,
  );
}

async function save(host: FileHost, shown: Preview, flags: Flags, terminal: Terminal, job: Job): Promise<void> {
  if (typeof flags.out !== "string") return;
  checkExtension(flags.out, host.extension);
  await write(host, shown, { audit: !!flags.audit }, job);
  await writeWhole(flags.out, await host.save(job));
  terminal.err(lines([`Wrote ${flags.out}`]));
}

export const allocateCommand: FileCommand = async (path, flags, terminal, job) => {
  const host = await openFile(path, job);
  const opened = await open(host, job);
  const shown = await preview(opened, requestOf(flags, opened), inProcess, job);
  const { notices } = needsTimes(shown.reading);
  const allocation = shown.result.allocation!;
  const warnings = [...allocation.warnings, ...notices];
  await save(host, shown, flags, terminal, job);
  warn(terminal, warnings);
  if (!flags.json) return void terminal.out(lines(allocationSummary(allocation)));
  printJson(terminal, {
    slots: allocation.slots.map(({ id, carrier, window, category, step, year }) => ({
      id,
      carrier,
      window,
      category,
      step,
      year,
    })),
    carriers: carriersJson(allocation.carriers),
    hours: allocation.hours.map(({ hour, available, quota }) => ({ hour, available, quota })),
    attempts: allocation.attempts,
    warnings: warnings.map(({ code, message }) => ({ code, message })),
    seed: allocation.seed,
    assumed: allocation.slots.filter(({ assumed }) => assumed).map(({ id }) => id),
    fingerprints: allocation.fingerprints,
  });
};

export const countsCommand: FileCommand = async (path, flags, terminal, job) => {
  const host = await openFile(path, job);
  const opened = await open(host, job);
  const { choices, reading, settings } = resolve(opened, requestOf(flags, opened));
  const carriers = countsOf(reading, settings);
  if (flags.out && hasTimes(reading))
    throw refusal("usage", "This list has times. Use allocate --out to write its results.");
  await save(host, { choices, reading, result: { settings, carriers } }, flags, terminal, job);
  warn(terminal, reading.notices);
  if (flags.json) printJson(terminal, { carriers: carriersJson(carriers) });
  else terminal.out(lines(countsSummary(carriers)));
};

export const simulateCommand: FileCommand = async (path, flags, terminal, job) => {
  const opened = await open(await openFile(path, job), job);
  const { reading, settings, seed } = resolve(opened, requestOf(flags, opened));
  const odds = await inProcess(
    "simulate",
    [needsTimes(reading).slots, settings, seed, { runs: wholeNumber(`${flags.runs}`) }],
    job,
  );
  warn(terminal, reading.notices);
  if (!flags.json) return void terminal.out(lines(oddsSummary(odds)));
  const { runs, stuck, guided, adjusted, assumed } = odds;
  const slots = odds.slots.map(({ id, limited, years }) => ({ id, limited, years }));
  printJson(terminal, { runs, slots, seed, stuck, guided, adjusted, assumed });
};

export const verifyCommand: FileCommand = async (path, _, terminal, job) => {
  const verification = await verify(await open(await openFile(path, job), job), inProcess, job);
  if (!verification) throw noRun();
  const { status, differences, result, scope = "" } = verification;
  const found = differences.map(
    ({ code, message }) => `${code === INPUT_CHANGED ? "Changed input" : "Changed result"}: ${message}`,
  );
  const published = result ? publishedValues(result).map(([label, value]) => `${label}: ${value}`) : [];
  terminal.out(lines([VERDICTS[status], ...found, "", ...published, "", scope, CANNOT_PROVE]));
  return status === "verified" ? EXIT.ok : EXIT.notVerified;
};

export const statementsCommand: FileCommand = async (path, flags, terminal, job) => {
  const files = await makeStatements(await open(await openFile(path, job), job), inProcess, job);
  const folder = `${flags.outDir}`;
  await makeFolder(folder);
  for (const { name } of files) refuseSameFile(path, join(folder, name));
  for (const { name, bytes } of files) await writeWhole(join(folder, name), bytes);
  terminal.err(lines([`Wrote ${plural(files.length, "statement")} to ${folder}`]));
};

export const cleanCopyCommand: FileCommand = async (path, flags, terminal, job) => {
  const out = `${flags.out}`;
  checkExtension(out, "xlsx");
  refuseSameFile(path, out);
  const { bytes } = await makeCleanCopy(await open(await openFile(path, job), job), inProcess, job);
  await writeWhole(out, bytes);
  terminal.err(lines([`Wrote ${out}`]));
};
