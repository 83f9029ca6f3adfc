import { Command, CommanderError, Option } from "commander";
import { InputError, listOf, PRODUCT_VERSION, refusal, wholeNumber, type ProblemCode } from "../common";
import { NeedsConsent } from "../use-cases/before-writing";
import { calculateHere } from "../use-cases/calculations";
import { openFile } from "../use-cases/open-file";
import { openWorkbook } from "../use-cases/open-workbook";
import { Questions } from "../use-cases/read-slots";
import { noRun, NotVerified } from "../use-cases/share/verify";
import { allocateCommand, countsCommand } from "./commands/allocate";
import { briefCommand } from "./commands/brief";
import { compareCommand } from "./commands/compare";
import type { FileCommand } from "./commands/file-command";
import { changesCommand, holdingsCommand, keepCommand } from "./commands/keep";
import { pageCommand } from "./commands/page";
import { onScenario } from "./commands/scenario";
import { cleanCopyCommand, statementsCommand } from "./commands/share";
import { simulateCommand } from "./commands/simulate";
import { verifyCommand } from "./commands/verify";
import { fileAt } from "./files";
import { addChoiceFlags, choicesOf } from "./flags/choices";
import { addAcceptFlag, answersOf } from "./flags/reading";
import { gatherLines, type Flags } from "./flags/values";
import { questionLines } from "./reading-report";
import { serve } from "./serve";
import { EXIT, jobOn, lines, wiping, type Terminal } from "./terminal";

const NEVER_ASK = ["verify", "statements", "clean-copy", "holdings"];

/** Runs one command line, and gives its exit status. */
export async function runCli(args: string[], plain: Terminal): Promise<number> {
  const terminal = wiping(plain);
  let status = EXIT.ok;
  let fileRows: number[] | undefined;
  const program = new Command("slot-allocator")
    .description("The FAA's April 2008 procedure that picks LaGuardia's Limited slots and their reversion years.")
    .version(PRODUCT_VERSION)
    .exitOverride()
    .configureOutput({ writeOut: terminal.out, writeErr: terminal.err });
  const command = (name: string, description: string, action: FileCommand): Command =>
    program
      .command(name)
      .description(description)
      .argument("<file>", "An .xlsx, .xlsm or .csv file.")
      .action(async (path: string, flags: Flags) => {
        const job = jobOn(plain);
        const { host, bytes, ...kept } = await openFile(await fileAt(path), answersOf(flags), job).catch((error) => {
          throw error instanceof Questions && NEVER_ASK.includes(name) ? noRun() : error;
        });
        fileRows = kept.fileRows;
        // The header has another place among the rows that were kept.
        if (fileRows) delete flags.header;
        const opened = await openWorkbook(host, job);
        const task = { host, opened, choices: choicesOf(flags, opened), calculate: calculateHere, job };
        status = (await action({ ...task, command: name, input: { path, bytes }, flags, terminal })) ?? EXIT.ok;
      });
  const overwrite = ["--overwrite", "Agree to replace a file that exists, or to lose what the input holds."] as const;
  const title = ["--title <text>", "What every page is headed with. By default the workbook's title."] as const;
  const json = ["--json", "Print the result as JSON."] as const;

  addChoiceFlags(
    command("allocate", "Run the whole procedure.", onScenario(allocateCommand))
      .option("--out <file>", "Write the workbook with its results. Nothing is written without it.")
      .option(...overwrite)
      .option("--audit", "Also write the sheets Slot grid and Draws.")
      .option(...json),
  );
  addChoiceFlags(
    command(
      "counts",
      "Give each carrier's number of Limited slots, from a list or from totals.",
      onScenario(countsCommand),
    )
      .option("--out <file>", "For totals: write the workbook with its Carriers sheet.")
      .option(...overwrite)
      .option(...json),
  );
  addChoiceFlags(
    command("simulate", "Run the procedure many times, and give each slot's odds.", onScenario(simulateCommand))
      .requiredOption("--runs <n>", "How many times, from 1 to 100000.")
      .option(...json),
  );
  addChoiceFlags(
    command("brief", "Say what each option costs one carrier, and which it should back.", briefCommand)
      .requiredOption("--carrier <name>", "Whose brief it is.")
      .option("--runs <n>", "How many times each option is run, from 1 to 100000. By default 10000.")
      .option("--out <file>", "Write the brief as an .xlsx workbook of its own.")
      .option(...overwrite)
      .option(...json),
  );
  addChoiceFlags(
    command(
      "compare",
      "Say who bears the loss, whether the cap is reached, and what an entrant can buy.",
      compareCommand,
    )
      .option(
        "--scenario <name>",
        "A saved scenario to set beside the real list. Repeat it for more. With none, the two options are compared.",
        gatherLines,
      )
      .option("--runs <n>", "How many times each case is run, from 1 to 100000. By default 10000.")
      .option("--out <file>", "Write the comparison as an .xlsx workbook of its own.")
      .option(...overwrite)
      .option(...json),
  );
  addChoiceFlags(
    command(
      "changes",
      "List the changes since the draw that are not recorded yet, and what a new draw would do.",
      changesCommand,
    ).option(...json),
  );
  addChoiceFlags(
    command("keep", "Keep the draw, and record the list's changes under a date.", keepCommand)
      .requiredOption("--out <file>", "The workbook to write. It may be the input.")
      .addOption(
        new Option("--on <date>", "The date of the changes, such as 2009-03-01. By default today.").conflicts("undo"),
      )
      .option("--undo", "Take back the last recording, and leave the list as it is.")
      .option(...overwrite),
  );
  command("holdings", "Say who holds what on a date.", holdingsCommand)
    .requiredOption("--on <date>", "Such as 2011-03-01.")
    .option("--effective-date <date>", "For a draw that has none.")
    .option(...json);
  command("verify", "Run a workbook's allocation again, and name each cell that differs.", verifyCommand).option(
    "--statement <file>",
    "Also hold a carrier's statement against the allocation.",
  );
  command("statements", "Write one statement for each carrier.", statementsCommand)
    .requiredOption("--out-dir <folder>", "Where each CARRIER.xlsx goes.")
    .option("--zip", "Write CARRIER.zip instead: the statement, the clean copy and the page that checks both.")
    .option(...title)
    .option(...overwrite);
  command("clean-copy", "Write the result for all carriers, with nothing else of the workbook.", cleanCopyCommand)
    .requiredOption("--out <file>", "The .xlsx to write.")
    .option(...title)
    .option(...overwrite);
  program
    .command("page")
    .description("Write the browser mode as one file, which opens from disk with no server or network.")
    .requiredOption("--out <file>", "The .html to write.")
    .option(...overwrite)
    .action((flags: Flags) => pageCommand(flags, terminal));
  program
    .command("serve")
    .description("Serve the pane on this machine, for use in a browser.")
    .option("--port <n>", "0 takes any free port.", "3000")
    .action(async (flags: Flags) => {
      const port = wholeNumber(`${flags.port}`);
      if (!(port < 65536)) throw refusal("usage", "The port must be a whole number from 0 to 65535.");
      terminal.out(lines([`Slot Allocator is at ${(await serve({ port })).url} (Ctrl+C stops it)`]));
    });

  for (const it of program.commands.filter((it) => ["allocate", "counts", "simulate", "brief"].includes(it.name())))
    it.optionsGroup("What-ifs:").option(
      "--scenario <name>",
      "Use a scenario that the workbook has saved, in place of the real list.",
    );

  // They take the flag all the same, so that a script can give it to every command.
  for (const it of program.commands) if (NEVER_ASK.includes(it.name())) addAcceptFlag(it);

  try {
    await program.parseAsync(args, { from: "user" });
    return status;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.ok : EXIT.badInput;
    if (!(error instanceof InputError)) throw error;
    terminal.err(lines([...errorLines(error), ...rowsInFile(error, fileRows)]));
    return error instanceof NotVerified ? EXIT.notVerified : EXIT.badInput;
  }
}

/** The flag that mends a problem, where its message, which the pane shows too, does not name one. */
const FLAG_FOR: Partial<Record<ProblemCode, string>> = {
  "no-effective-date": "--effective-date",
  "no-dated-schedule": "--date-column HEADER if the dates are there under another header",
  value: "--peak-value and --off-peak-value",
  statement: "verify Allocation.xlsx --statement FILE",
};

/** Where a day was kept from a large file, messages number the rows that were kept. */
function rowsInFile({ problems }: InputError, fileRows: number[] = []): string[] {
  const rows = new Set(problems.flatMap(({ cell }) => (cell && fileRows[cell.row] ? cell.row : [])));
  const pairs = [...rows].map((row) => `row ${row + 1} is row ${fileRows[row] + 1}`);
  return pairs.length > 0 ? [`Only the rows of that day are numbered above. In the file, ${listOf(pairs)}.`] : [];
}

function errorLines(error: InputError): string[] {
  if (error instanceof Questions) return error.questions.flatMap(questionLines);
  const flag =
    error instanceof NeedsConsent ? "--overwrite to agree, or write somewhere else" : FLAG_FOR[error.problems[0].code];
  return [...error.problems.map(({ message }) => `Error: ${message}`), ...(flag ? [`Use ${flag}.`] : [])];
}
