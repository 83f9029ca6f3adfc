import { withoutRepeats, type Problem } from "../../common";
import type { FileHost } from "../../hosts/file/file-host";
import { notingWarnings } from "../../hosts/host";
import type { Answers } from "../../slot-list/answers";
import type { Choice } from "../../slot-list/questions";
import { readinessToWrite } from "../../use-cases/before-writing";
import type { Preview } from "../../use-cases/preview-allocation";
import { ALL_DOUBTS, Questions } from "../../use-cases/read-slots";
import { REVERTED_SLOT } from "../../use-cases/register/reverted-slots";
import { describeReplacedDraw } from "../../use-cases/replaced-draw";
import type { ReadTask, WriteTask } from "../../use-cases/task";
import { writeResults } from "../../use-cases/write-results";
import type { Loss } from "../../writing/losses";
import { checkExtension, isSameFile } from "../files";
import { saveFiles, type Writer } from "../save";
import { lines, warn } from "../terminal";

/** What a command is given: a task on the file that it names, its flags, and somewhere to print. */
export type Invocation = ReadTask & Required<Writer> & { host: FileHost };

/** A command that works on a file. It gives its exit status, unless that is 0. */
export type FileCommand = (invocation: Invocation) => Promise<number | void>;

/** A sale at auction is a question. `--accept` settles it, wherever the workbook is written to, and `--overwrite` does not. */
function askAboutSale(sale: Problem, { decisions = {}, leaveOut = [] }: Answers): void {
  if ((decisions[REVERTED_SLOT] ?? decisions[ALL_DOUBTS]) === "accept" && !leaveOut.includes(REVERTED_SLOT)) return;
  const accept: Choice = { label: "It is a sale at auction", answers: { decisions: { [REVERTED_SLOT]: "accept" } } };
  throw new Questions([{ ...sale, choices: [accept], flag: "--on DATE or --effective-date DATE if a date is wrong" }]);
}

/** Does work that changes the workbook, and saves that to `--out`. */
export async function changeAndSave<T>(invocation: Invocation, work: (task: WriteTask) => Promise<T>): Promise<T> {
  const { input, host, flags, terminal, job } = invocation;
  const out = `${flags.out}`;
  checkExtension(out, host.extension);
  const warnings: Problem[] = [];
  // What would be lost stays in the input, unless the output replaces it. A new effective date loses nothing.
  const consents = (all: Loss[]): boolean => {
    const sales = all.filter(({ code }) => code === REVERTED_SLOT);
    const losses = all.filter(({ code }) => code !== REVERTED_SLOT);
    for (const sale of sales) askAboutSale(sale, invocation.choices.answers);
    const when = isSameFile(input.path, out) ? "You agreed to this" : `This holds for ${out}, and not for the input`;
    warnings.push(...sales, ...losses.map((loss) => ({ ...loss, message: `${loss.message} (${when}.)` })));
    return !isSameFile(input.path, out) || !!flags.overwrite || losses.every(({ code }) => code === "checklist");
  };
  const outcome = await work({ ...invocation, host: notingWarnings(host, warnings), consents });
  await saveFiles(invocation, [{ path: out, bytes: await host.save(job) }]);
  warn(terminal, withoutRepeats(warnings));
  terminal.err(lines([`Wrote ${out}`]));
  return outcome;
}

/** Writes a result into the workbook and saves it, if `--out` asks for that. Without it, says what would stop a write. */
export async function saveIfAsked(invocation: Invocation, preview: Preview): Promise<void> {
  const { opened, input, flags, terminal } = invocation;
  const { obstacles, warnings } = readinessToWrite(opened, preview.reading);
  if (flags.out === undefined) return warn(terminal, obstacles);
  const replaced = await changeAndSave(invocation, (task) => writeResults(task, preview, { audit: !!flags.audit }));
  if (replaced && isSameFile(input.path, `${flags.out}`))
    terminal.err(lines([describeReplacedDraw(input.path, replaced.record.settings)]));
  warn(terminal, warnings);
}
