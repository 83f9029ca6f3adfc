import { InvalidArgumentError, Option, type Command } from "commander";
import { withoutUndefined } from "../../common";
import { COLUMN_ROLE_NAMES, DATE_ORDER_NAMES, NO_COLUMN } from "../../use-cases/correct-reading";
import type { Mapping } from "../../reading/mapping";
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
  return command.option("--code <code>", "A carrier code in a grid's ids, such as B6. Repeatable.", gatherLines);
}

function gatherConditions(value: string, before: string | undefined): string {
  if (value !== NO_COLUMN && !/^[^=]+=/.test(value)) throw new InvalidArgumentError("Write it like Active=Y.");
  return gatherLines(value, before);
}

function conditionsOf(text: string): Mapping["only"] {
  return text.split("\n").flatMap((line) => {
    const [column, ...value] = line.split("=");
    return value.length === 0 ? [] : { column: column.trim(), value: value.join("=").trim() };
  });
}

export function mappingOf(flags: Flags): Mapping {
  const text = (name: string): string | undefined => textOfFlag(flags, `--${name}`);
  const columns = Object.fromEntries(COLUMN_ROLE_NAMES.map(({ role, flag }) => [role, textOfFlag(flags, flag)]));
  return withoutUndefined({
    sheet: text("sheet"),
    header: text("header"),
    day: text("day"),
    dateOrder: text("date-order") as Mapping["dateOrder"],
    airport: text("airport"),
    only: flags.only === undefined ? undefined : conditionsOf(`${flags.only}`),
    keepFoot: flags.keepFoot ? true : undefined,
    codes: text("code")?.split("\n"),
    columns: withoutUndefined(flags.makeIds ? { ...columns, id: NO_COLUMN } : columns),
  });
}
