import type { Command } from "commander";
import { mapValues } from "../../common";
import type { Opened } from "../../record/opened";
import { ASSUMPTIONS, parseAssumptions } from "../../settings/assumptions";
import type { Presentation, TextOf } from "../../settings/declaration";
import { FIELDS } from "../../settings/settings-text";
import type { Choices } from "../../use-cases/choices";
import { choicesInForce } from "../../use-cases/choices-in-force";
import { addReadingFlags, answersOf } from "./reading";
import { gatherLines, notBlank, textOfFlag, type Flags } from "./values";

/** The flags for every setting and assumption, and those on how to read the file. */
export function addChoiceFlags(command: Command): Command {
  const add = ({ flag, help, example, choices, repeatable }: Presentation): void => {
    const more = choices ? "" : ` Such as: ${example}.${repeatable ? " Repeatable." : ""}`;
    command.option(`${flag} <${choices?.join("|") ?? "value"}>`, help + more, repeatable ? gatherLines : notBlank);
  };
  command.optionsGroup("Settings:");
  Object.values(FIELDS).forEach(add);
  command.option("--defaults", "Ignore the settings, the seed and the assumptions that the workbook has stored.");
  command.optionsGroup("Assumptions, which change no draw:");
  Object.values(ASSUMPTIONS).forEach(add);
  command.option("--title <text>", "What every printed page is headed with. By default the airport and the day.");
  return addReadingFlags(command);
}

/** The flags, on top of what the workbook has stored. With `--defaults`, a flag that is absent stands for its default. */
export function choicesOf(flags: Flags, opened: Opened): Choices {
  const given = <Table extends Record<string, Presentation>>(table: Table): TextOf<Table> =>
    mapValues(table, ({ flag }) => textOfFlag(flags, flag) ?? (flags.defaults ? "" : undefined));
  const assumptions = given(ASSUMPTIONS);
  // A flag with a bad value is refused even by a command that has no use for it.
  parseAssumptions(assumptions);
  return choicesInForce(opened, {
    answers: answersOf(flags),
    settings: given(FIELDS),
    assumptions,
    title: textOfFlag(flags, "--title"),
  });
}
