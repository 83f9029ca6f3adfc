import { InvalidArgumentError, Option, type Command } from "commander";
import { clean } from "../common/text";
import { SETTING_FIELDS } from "../settings/settings-text";
import type { Request } from "../use-cases/allocate";
import { storedSettings, type Opened } from "../use-cases/open";
import { ROLE_NOUNS } from "../workbook/slot-table/choose-columns";
import { NO_COLUMN, ROLES, type Mapping } from "../workbook/slot-table/mapping";

export type Flags = Record<string, string | boolean | undefined>;

function notBlank(value: string): string {
  if (!clean(value)) throw new InvalidArgumentError("It must not be blank.");
  return clean(value);
}

/** Repeated flags are gathered one to a line, as in `SettingsText`. */
function gather(value: string, before: string | undefined): string {
  return [...(before ? [before] : []), notBlank(value)].join("\n");
}

/** The flags that say how to read a file and which settings to use. */
export function addInputOptions(command: Command): Command {
  command.optionsGroup("Settings:");
  for (const { flag, help, example, choices, repeatable } of SETTING_FIELDS) {
    const more = choices ? "" : ` Such as: ${example}.${repeatable ? " Repeatable." : ""}`;
    command.option(`${flag} <${choices?.join("|") ?? "value"}>`, help + more, repeatable ? gather : notBlank);
  }
  command.option("--defaults", "Ignore the settings and the seed that the workbook has stored.");

  command.optionsGroup("Reading:");
  command.option("--sheet <name>", "The sheet that holds the slots.");
  command.option("--header <cell>", "A cell of the table's header, such as B4.");
  for (const role of ROLES) {
    command.option(
      `--${role}-column <header>`,
      `The column with the ${ROLE_NOUNS[role]}: its header, its letters, or ${NO_COLUMN}.`,
    );
  }
  command.option("--make-ids", "Make ids from the carrier and the time.");
  command.option("--day <day>", "The day to take from a list of several, such as Friday or 2013-09-13.");
  return command.option("--code <code>", "A carrier code in a grid's ids, such as B6. Repeatable.", gather);
}

/** A flag beats a setting that is stored in the workbook, which beats the default. */
export function requestOf(flags: Flags, opened: Opened): Request {
  const text = (flag: string): string | undefined => flags[new Option(flag).attributeName()] as string | undefined;
  const given = <T>(entries: [string, T | undefined][]): Record<string, T> =>
    Object.fromEntries(entries.filter((entry): entry is [string, T] => entry[1] !== undefined));

  const columns = given(
    ROLES.map((role) => [role, role === "id" && flags.makeIds ? NO_COLUMN : text(`--${role}-column`)]),
  );
  const mapping: Mapping = {
    ...given(["sheet", "header", "day"].map((name) => [name, text(`--${name}`)])),
    ...given([["codes", text("--code")?.split("\n")]]),
    columns,
  };
  const settings = given(SETTING_FIELDS.map(({ name, flag }) => [name, text(flag)]));
  return { mapping, assumeIds: true, settings: { ...(flags.defaults ? {} : storedSettings(opened)), ...settings } };
}
