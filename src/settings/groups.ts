import { entriesOf, keyOf } from "../common";
import type { ValueForm } from "./value-forms";

/** For each carrier, the other names whose slots count as its own. */
export type Groups = Record<string, string[]>;

/** A line such as `AA=MQ,ENY` for each group. A name that holds a comma, an equals sign or a quote stands in quotes. */
export const GROUPS: ValueForm<Groups> = {
  repeatable: true,
  parse: parseGroups,
  format: (groups) => Object.entries(groups).map(groupLine).sort().join("\n"),
  check: groupFaults,
};

/** The text of the groups once these carrier keys, and the groups that they lead, all count as the first of them. */
export function joinCarriers(text: string | undefined, [carrier, ...others]: string[]): string {
  const groups = new Map(Object.entries(parseGroups(text)));
  groups.set(carrier, [...(groups.get(carrier) ?? []), ...others.flatMap((key) => [key, ...(groups.get(key) ?? [])])]);
  for (const key of others) groups.delete(key);
  return [...groups].map(groupLine).join("\n");
}

function groupLine([carrier, members]: [string, string[]]): string {
  const quote = (name: string): string => (/[,="]/.test(name) ? `"${name.replaceAll('"', '""')}"` : name);
  return `${quote(carrier)}=${members.map(quote).join(",")}`;
}

/** The separator before a name, and then the name: in quotes, or bare. */
const NAME = /(^|[=,]) ?(?:"((?:[^"]|"")*)" ?(?=[=,]|$)|([^=,]*))/g;

/** A line that is not a name, an equals sign and names between commas gets a blank member, which is a fault. */
function parseGroups(text: string | undefined): Groups {
  const groups = new Map<string, string[]>();
  for (const line of entriesOf(text)) {
    const names = [...line.matchAll(NAME)];
    const [carrier, ...members] = names.map(([, , quoted, bare]) => keyOf(quoted?.replaceAll('""', '"') ?? bare));
    const isWellFormed = /^=,*$/.test(names.map(([, separator]) => separator).join(""));
    groups.set(carrier, [...(groups.get(carrier) ?? []), ...(isWellFormed ? members : [""])]);
  }
  return Object.fromEntries(groups);
}

function groupFaults(groups: Groups): string[] {
  const faults = new Set<string>();
  const groupOf = new Map<string, string>();
  for (const [carrier, members] of Object.entries(groups)) {
    const group = keyOf(carrier);
    for (const name of [group, ...members.map(keyOf)]) {
      const other = groupOf.get(name) ?? group;
      if (!name || members.length === 0) faults.add("A group needs a carrier and its members, such as AA=MQ,ENY.");
      else if (other !== group) faults.add(`${name} is in two groups, ${other} and ${group}. Keep it in one.`);
      groupOf.set(name, group);
    }
  }
  return [...faults];
}
