import { InvalidArgumentError, Option, type Command } from "commander";
import { entriesOf, listOf, withoutUndefined } from "../../common";
import type { Answers } from "../../slot-list/answers";
import type { Choice } from "../../slot-list/questions";
import { FIELDS, SETTING_NAMES } from "../../settings/settings-text";
import { COLUMN_ROLE_NAMES, DATE_ORDER_NAMES, NO_COLUMN } from "../../use-cases/check-list";
import { ALL_DOUBTS, DOUBT_CODES } from "../../use-cases/read-slots";
import { REVERTED_SLOT } from "../../use-cases/register/reverted-slots";
import { gatherLines, notBlank, textOfFlag, type Flags } from "./values";

/** The flags that answer questions on how to read a file. */
export function addReadingFlags(command: Command): Command {
  command.optionsGroup("Reading:");
  command.option("--sheet <name>", "The sheet that holds the slots.");
  command.option("--header <cell>", "A cell of the table's header, such as B4.");
  for (const { flag, noun } of COLUMN_ROLE_NAMES) {
    command.option(`${flag} <header>`, `The column with the ${noun}: its header, its letters, or ${NO_COLUMN}.`);
  }
  command.option("--make-ids", "Make ids from the carrier and the time.");
  command.option("--day <day>", "The day to take from a list of several, such as Friday or 2013-09-13.");
  const dateOrder = new Option("--date-order <order>", "Whether 04/10/2008 has its month or its day first.");
  command.addOption(dateOrder.choices(Object.keys(DATE_ORDER_NAMES)));
  command.option("--airport <code>", "The airport to take from a schedule of several, such as LGA.", notBlank);
  command.option(
    "--only <header=value>",
    `Count only the rows that have this value, such as Active=Y. Repeatable. ${NO_COLUMN} counts all rows again.`,
    gatherConditions,
  );
  command.option("--keep-foot", "Count the last rows, though they look like a footer.");
  command.option(
    "--carrier-from-flight",
    "The carrier column holds flight numbers: take the code that each starts with.",
  );
  addAcceptFlag(command);
  command.option(
    "--leave-out <code>",
    "Leave out the rows that the doubt with this code names. Repeatable.",
    gatherCodes,
  );
  return command.option("--code <code>", "A carrier code in a grid's ids, such as B6. Repeatable.", gatherLines);
}

export function addAcceptFlag(command: Command): void {
  command.option(
    "--accept <code>",
    `Take the table as it was read, for the doubt with this code, or for ${ALL_DOUBTS}. Repeatable.`,
    gatherCodes,
  );
}

function gatherCodes(value: string, before: string | undefined): string {
  const codes: string[] = [ALL_DOUBTS, ...DOUBT_CODES, REVERTED_SLOT];
  if (!codes.includes(value))
    throw new InvalidArgumentError(`No doubt has this code. The codes are ${listOf(codes, Infinity)}.`);
  return gatherLines(value, before);
}

function gatherConditions(value: string, before: string | undefined): string {
  if (value !== NO_COLUMN && !/^[^=]+=/.test(value)) throw new InvalidArgumentError("Write it like Active=Y.");
  return gatherLines(value, before);
}

function conditionsOf(text: string): Answers["only"] {
  return text.split("\n").flatMap((line) => {
    const [column, ...value] = line.split("=");
    return value.length === 0 ? [] : { column: column.trim(), value: value.join("=").trim() };
  });
}

export function answersOf(flags: Flags): Answers {
  const text = (name: string): string | undefined => textOfFlag(flags, `--${name}`);
  const columns = Object.fromEntries(COLUMN_ROLE_NAMES.map(({ role, flag }) => [role, textOfFlag(flags, flag)]));
  return withoutUndefined({
    sheet: text("sheet"),
    header: text("header"),
    day: text("day"),
    dateOrder: text("date-order") as Answers["dateOrder"],
    airport: text("airport"),
    only: flags.only === undefined ? undefined : conditionsOf(`${flags.only}`),
    keepFoot: flags.keepFoot ? true : undefined,
    carrierFromFlight: flags.carrierFromFlight ? true : undefined,
    decisions: Object.fromEntries(entriesOf(text("accept")).map((code) => [code, "accept" as const])),
    leaveOut: flags.leaveOut === undefined ? undefined : entriesOf(text("leave-out")),
    codes: text("code")?.split("\n"),
    columns: withoutUndefined(flags.makeIds ? { ...columns, id: NO_COLUMN } : columns),
  });
}

/** A word that a shell would take apart stands in quotes. */
const shellWord = (text: string): string => (/^[\w=,.:/+-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`);

/** The flags that give an answer. */
export function flagsOf({ answers = {}, settings = {} }: Choice): string {
  const { sheet, header, day, dateOrder, airport, columns = {}, only, codes = [], decisions = {} } = answers;
  const withValues = Object.entries({ sheet, header, day, "date-order": dateOrder, airport }).map(([name, value]) => [
    `--${name}`,
    value,
  ]);
  const ofColumns = COLUMN_ROLE_NAMES.map(({ role, flag }) => [flag, columns[role]]);
  // One answer is about one doubt. If it leaves any rows out, it accepts the rest of that doubt.
  const [code] = Object.keys(decisions).map((key) => key.split(" ")[0]);
  const ofDoubt = code ? [`${Object.values(decisions).includes("reject") ? "--leave-out" : "--accept"} ${code}`] : [];
  const switches = Object.entries({
    "--keep-foot": answers.keepFoot,
    "--carrier-from-flight": answers.carrierFromFlight,
  });
  const pairs = [
    ...withValues,
    // Without a column of days, the other columns that say when rows run are not read either.
    ...(columns.day === NO_COLUMN ? [["--day-column", NO_COLUMN]] : ofColumns),
    ...(only?.length === 0 ? [NO_COLUMN] : (only ?? []).map(({ column, value }) => `${column}=${value}`)).map((it) => [
      "--only",
      it,
    ]),
    ...codes.map((code) => ["--code", code]),
    ...SETTING_NAMES.flatMap((name) => entriesOf(settings[name]).map((entry) => [FIELDS[name].flag, entry])),
  ];
  const given = pairs.flatMap(([flag, value]) => (value === undefined ? [] : `${flag} ${shellWord(value)}`));
  return [...given, ...ofDoubt, ...switches.flatMap(([flag, isOn]) => (isOn ? flag : []))].join(" ");
}
