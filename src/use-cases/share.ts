import { hasTimes, type Input, type Result } from "../analysis/input";
import { groupBy } from "../common/collections";
import { checkpoint, type Job } from "../common/job";
import { InputError, refusal } from "../common/problem";
import { keyOf } from "../common/text";
import { FileHost } from "../hosts/file/file-host";
import { formatSettings } from "../settings/settings-text";
import { fileNames } from "../sharing/file-names";
import { planPickForm, type PickRound } from "../sharing/pick-form";
import { planStatement } from "../sharing/statement";
import { markedSheet } from "../workbook/ours";
import type { Plan } from "../workbook/plans/plan";
import { writeSheet } from "../workbook/plans/sheets";
import { listSheet } from "../workbook/sheets/slot-list";
import type { Reading } from "../workbook/slot-table/reading";
import { preview, write } from "./allocate";
import type { Engine } from "./calculations";
import { open, type Opened } from "./open";
import { countedPicks, VERDICTS, verify, type Verification } from "./verify";

export interface OutputFile {
  name: string;
  bytes: Uint8Array;
}

/** Nothing is shared from a workbook that does not verify. */
export class NotVerified extends InputError {
  constructor({ status, differences }: Verification) {
    super([{ code: "not-verified", message: VERDICTS[status] }, ...differences]);
  }
}

export function noRun(): InputError {
  return refusal("no-run", "This workbook holds no run. Allocate, and write the results into it, first.");
}

async function verified(opened: Opened, engine: Engine, job?: Job): Promise<{ result: Result; reading: Reading }> {
  const verification = await verify(opened, engine, job);
  if (!verification) throw noRun();
  if (verification.status !== "verified") throw new NotVerified(verification);
  return { result: verification.result!, reading: verification.reading! };
}

/** Each file starts as a blank workbook, so it holds nothing but its plan. */
async function makeFiles(names: string[], planOf: (index: number) => Plan, job?: Job): Promise<OutputFile[]> {
  const files = [];
  for (const [index, name] of names.entries()) {
    await checkpoint(job, `Making ${name}`, index / names.length);
    const host = FileHost.blank();
    await host.apply(planOf(index));
    files.push({ name, bytes: await host.save() });
  }
  return files;
}

export async function makeStatements(opened: Opened, engine: Engine, job?: Job): Promise<OutputFile[]> {
  const { settings, carriers, allocation } = (await verified(opened, engine, job)).result;
  const limited = groupBy(allocation?.slots.filter(({ step }) => step) ?? [], ({ carrier }) => carrier);
  const planOf = (at: number): Plan =>
    planStatement(carriers[at], limited.get(carriers[at].carrier) ?? [], settings, allocation);
  return makeFiles(fileNames(carriers.map(({ carrier }) => carrier)), planOf, job);
}

export function makePickForms(round: PickRound, job?: Job): Promise<OutputFile[]> {
  const owing = [...round.prepared.carriers.entries()].filter(([, { carrierShare }]) => carrierShare > 0);
  const names = fileNames(
    owing.map(([, { carrier }]) => carrier),
    " picks",
  );
  return makeFiles(names, (at) => planPickForm(round, owing[at][0]), job);
}

/** The run made again in a blank workbook, from nothing but ids, carriers, times and the picks that count. */
export async function makeCleanCopy(opened: Opened, engine: Engine, job?: Job): Promise<OutputFile> {
  const { result, reading } = await verified(opened, engine, job);
  const counted = countedPicks([result]);
  const input: Input = !hasTimes(reading)
    ? reading
    : {
        totals: [],
        slots: reading.slots.map(({ id, carrier, time, unused }) => {
          return { id, carrier, time, unused, pick: counted.has(keyOf(id)) ? "x" : undefined };
        }),
      };

  const host = FileHost.blank();
  await host.apply({ steps: [writeSheet(await host.read(), listSheet(input))] }, job);
  const request = { mapping: {}, settings: formatSettings(result.settings, result.allocation?.seed) };
  const audit = !!markedSheet(opened.workbook, "draws");
  await write(
    host,
    await preview(await open(host, job), request, engine, job),
    { audit, checklist: opened.state.checklist },
    job,
  );
  return { name: "Allocation.xlsx", bytes: await host.save(job) };
}
