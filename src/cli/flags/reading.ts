import type { Command } from "commander";
import { withoutUndefined } from "../../common";
import { COLUMN_ROLE_NAMES, NO_SUCH_COLUMN } from "../../use-cases/describe-reading";
import type { Mapping } from "../../workbook/slot-table/mapping";
import { gatherLines, textOfFlag, type Flags } from "./values";

/** The flags that answer questions on how to read a file. */
export function addReadingFlags(command: Command): Command {
  command.optionsGroup("Reading:");
  command.option("--sheet <name>", "The sheet that holds the slots.");
  command.option("--header <cell>", "A cell of the table's header, such as B4.");
  for (const { role, noun } of COLUMN_ROLE_NAMES) {
    command.option(
      `--${role}-column <header>`,
      `The column with the ${noun}: its header, its letters, or ${NO_SUCH_COLUMN}.`,
    );
  }
  command.option("--make-ids", "Make ids from the carrier and the time.");
  command.option("--day <day>", "The day to take from a list of several, such as Friday or 2013-09-13.");
  return command.option("--code <code>", "A carrier code in a grid's ids, such as B6. Repeatable.", gatherLines);
}

export function mappingOf(flags: Flags): Mapping {
  const text = (name: string): string | undefined => textOfFlag(flags, `--${name}`);
  const columns = Object.fromEntries(COLUMN_ROLE_NAMES.map(({ role }) => [role, text(`${role}-column`)]));
  return withoutUndefined({
    sheet: text("sheet"),
    header: text("header"),
    day: text("day"),
    codes: text("code")?.split("\n"),
    columns: withoutUndefined(flags.makeIds ? { ...columns, id: NO_SUCH_COLUMN } : columns),
  });
}
