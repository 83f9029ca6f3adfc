import { describeCell, entriesOf, mapValues, throwIfAny, withoutUndefined, type CellRef } from "../common";

/** How a setting is offered to people: as a field in the pane, a flag of the command line and a row of `Run`. */
export interface Presentation {
  label: string;
  flag: string;
  help: string;
  example: string;
  /** The only values that it can have, if they are few. */
  choices?: readonly string[];
  /** Its text has one entry to a line, and its flag may be given many times. */
  repeatable?: true;
  /** Few will need it, and its help uses the report's own words, so the pane keeps it apart. */
  expert?: true;
}

/** All that the product knows about one setting or assumption. `T` includes `undefined` if it can be left unset. */
export interface Declaration<T> extends Presentation {
  default: T;
  /** Reads text that is not blank. Bad text gives a value that `check` refuses, such as NaN. */
  parse(text: string): NonNullable<T>;
  /** The text that `parse` turns back into this value. */
  format(value: NonNullable<T>): string;
  /** Gives a sentence for each thing that is wrong with a value, or `true` if nothing is. */
  check(value: NonNullable<T>): true | string | string[];
}

export type Declarations = Record<string, Declaration<unknown>>;

type Unsettable<Table extends Declarations> = {
  [Name in keyof Table]: undefined extends Table[Name]["default"] ? Name : never;
}[keyof Table];

/** The values of a table of declarations, by name. Those with no default are optional. */
export type ValuesOf<Table extends Declarations> = {
  [Name in Exclude<keyof Table, Unsettable<Table>>]: Table[Name]["default"];
} & { [Name in Unsettable<Table>]?: Table[Name]["default"] };

/** The same values as people write them. Blank text stands for the default. */
export type TextOf<Table> = Partial<Record<keyof Table, string>>;

export function defaultsOf<Table extends Declarations>(table: Table): ValuesOf<Table> {
  return withoutUndefined(mapValues(table, (it) => it.default)) as ValuesOf<Table>;
}

/** Every value that is out of range, with the sentence that says so. */
export function faultsIn(table: Declarations, values: Record<string, unknown>): { name: string; message: string }[] {
  return Object.entries(table).flatMap(([name, declaration]) => {
    const isUnset = declaration.default === undefined && (values[name] ?? undefined) === undefined;
    const verdict = isUnset || declaration.check(values[name]!);
    return verdict === true ? [] : [verdict].flat().map((message) => ({ name, message }));
  });
}

/** Reads and checks the text of every value. All faults are refused at once, each by its cell if `cells` has it. */
export function parseAll<Table extends Declarations>(
  table: Table,
  text: TextOf<Table>,
  cells: Partial<Record<string, CellRef>> = {},
): ValuesOf<Table> {
  const values = mapValues(table, (declaration, name) => {
    const written = entriesOf(text[name]).join(declaration.repeatable ? "\n" : " ");
    return written ? declaration.parse(written) : declaration.default;
  });
  throwIfAny(
    faultsIn(table, values).map(({ name, message }) => {
      const cell = cells[name];
      const place = cell ? describeCell(cell) : table[name].label;
      return { code: "setting", cell, message: `${place} is "${entriesOf(text[name]).join("; ")}". ${message}` };
    }),
  );
  return withoutUndefined(values) as ValuesOf<Table>;
}

/** The text that `parseAll` turns back into these values. */
export function formatAll<Table extends Declarations>(table: Table, values: Record<string, unknown>): TextOf<Table> {
  return mapValues(table, ({ format }, name) => (values[name] === undefined ? "" : format(values[name]!)));
}
