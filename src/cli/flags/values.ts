import { InvalidArgumentError, Option } from "commander";
import { clean } from "../../common";

/** The flags of a command line, under the names that Commander gives them. */
export type Flags = Record<string, string | boolean | undefined>;

/** The text that was given with a flag such as `--extra-base`. */
export function textOfFlag(flags: Flags, flag: string): string | undefined {
  return flags[new Option(flag).attributeName()] as string | undefined;
}

export function notBlank(value: string): string {
  if (!clean(value)) throw new InvalidArgumentError("It must not be blank.");
  return clean(value);
}

/** Gathers the values of a flag that is given many times, one to a line. */
export function gatherLines(value: string, before: string | undefined): string {
  return [...(before ? [before] : []), notBlank(value)].join("\n");
}
