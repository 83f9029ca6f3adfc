import { parseBox, span, splitReference } from "./a1";
import type { Cell, Sheet, Value, Workbook } from "./model";
import { dateOf, serialOf } from "./typing";

type Result = Value | Value[];
type Thunk = () => Result;
type Known = Map<Cell | undefined, Value>;

class FormulaError extends Error {}

const TOKEN =
  /"(?:[^"]|"")*"|(?:'(?:[^']|'')+'!|[\w.]+!)?\$?[A-Z]{1,3}\$?\d*:\$?[A-Z]{1,3}\$?\d*|(?:'(?:[^']|'')+'!|[\w.]+!)?[\w.$]+\(?|<>|<=|>=|\S/g;

/** From the loosest binding to the tightest. */
const OPERATORS: Record<string, (a: any, b: any) => Value>[] = [
  {
    "=": (a, b) => fold(a) === fold(b),
    "<>": (a, b) => fold(a) !== fold(b),
    "<": (a, b) => a < b,
    ">": (a, b) => a > b,
    "<=": (a, b) => a <= b,
    ">=": (a, b) => a >= b,
  },
  { "&": (a, b) => `${a}${b}` },
  { "+": (a, b) => number(a) + number(b), "-": (a, b) => number(a) - number(b) },
  { "*": (a, b) => number(a) * number(b), "/": (a, b) => number(a) / (number(b) || fail("#DIV/0!")) },
];

/** Any other function gives `#NAME?`. `IF` and `IFERROR` are apart, since they do not work out every argument. */
const FUNCTIONS: Record<string, (...args: any[]) => Result> = {
  SUM: (...args) => numbers(args).reduce((a, b) => a + b, 0),
  MIN: (...args) => Math.min(...numbers(args)),
  MAX: (...args) => Math.max(...numbers(args)),
  COUNT: (...args) => numbers(args).length,
  COUNTA: (...args) => args.flat().filter((value) => value !== "").length,
  COUNTIF: (cells, wanted) => [cells].flat().filter((value) => fold(value) === fold(wanted)).length,
  ROUND: (value, digits) => Math.round(number(value) * 10 ** digits) / 10 ** digits,
  INT: (value) => Math.floor(number(value)),
  ABS: (value) => Math.abs(number(value)),
  AND: (...args) => args.flat().every(Boolean),
  OR: (...args) => args.flat().some(Boolean),
  SUMPRODUCT: (values) => numbers([values]).reduce((a, b) => a + b, 0),
  TRIM: (values) => each(values, (value) => `${value}`.trim().replace(/ +/g, " ")),
  CHOOSE: (place, ...choices) => choices[number(place) - 1] ?? fail("#VALUE!"),
  N: (value) => (typeof value === "number" ? value : 0),
  NA: () => fail("#N/A"),
  ISNUMBER: (value) => typeof value === "number",
};

/** The functions that depend on the workbook's date system. */
function dateFunctions({ date1904 }: Workbook): typeof FUNCTIONS {
  const date = (serial: Result) => {
    const found = dateOf(number(serial), date1904);
    return number(serial) >= 0 && found.getUTCFullYear() <= 9999 ? found : fail("#NUM!");
  };
  return {
    DATE: (year, month, day) => serialOf(year, month, day, date1904),
    YEAR: (serial) => date(serial).getUTCFullYear(),
    MONTH: (serial) => date(serial).getUTCMonth() + 1,
    DAY: (serial) => date(serial).getUTCDate(),
  };
}

function fail(error: string): never {
  throw new FormulaError(error);
}

/** Works on one value, or on each of a range. */
function each(values: Result, work: (value: Value, at: number) => Value): Result {
  return Array.isArray(values) ? values.map(work) : work(values, 0);
}

function fold(value: Value) {
  return typeof value === "string" ? value.toLowerCase() : value;
}

function number(value: Result) {
  return Number.isNaN(Number(value)) ? fail("#VALUE!") : Number(value);
}

function numbers(args: Result[]) {
  return args.flat().filter((value) => typeof value === "number");
}

function orElse(thunk: Thunk, fallback: (error: string) => Result) {
  try {
    return thunk();
  } catch (error) {
    if (error instanceof FormulaError) return fallback(error.message);
    throw error;
  }
}

/**
 * A cell's value, with its formula worked out if it has no stored result. An empty cell is `""`. `known` keeps the
 * results, and may be shared by calls between which no cell changes.
 */
export function valueOf(book: Workbook, sheet: Sheet, row: number, column: number, known: Known = new Map()): Value {
  const cell = sheet.peek(row, column);
  const { value, formula } = cell ?? {};
  if (value !== undefined || !formula) return value ?? "";
  if (formula.includes("#REF!")) return "#REF!";
  if (known.has(cell)) return known.get(cell)!;
  const result = orElse(
    () => compile(book, sheet, formula, known)(),
    (error) => error,
  );
  known.set(cell, [result].flat()[0]);
  return known.get(cell)!;
}

function compile(book: Workbook, home: Sheet, formula: string, known: Known): Thunk {
  const tokens = [...(formula.slice(1).match(TOKEN) ?? [])];

  function expression(level = 0): Thunk {
    if (level === OPERATORS.length) return operand();
    let thunk = expression(level + 1);
    while (Object.hasOwn(OPERATORS[level], tokens[0])) {
      const [left, operate, right] = [thunk, OPERATORS[level][tokens.shift()!], expression(level + 1)];
      thunk = () => {
        const [values, others] = [left(), right()];
        return each(values, (value, at) => operate(value, Array.isArray(others) ? others[at] : others));
      };
    }
    return thunk;
  }

  function operand(): Thunk {
    const token = tokens.shift() ?? fail("#NAME?");
    if (token === "-" || token === "+") {
      const inner = operand();
      return token === "+" ? inner : () => each(inner(), (value) => -number(value));
    }
    if (token.startsWith('"')) return () => token.slice(1, -1).replaceAll('""', '"');
    if (token.endsWith("(")) return call(token.slice(0, -1).toUpperCase());
    if (/^[\d.]+$/.test(token)) return () => Number(token);
    if (/^(TRUE|FALSE)$/.test(token)) return () => token === "TRUE";
    return () => cells(token);
  }

  /** Plain brackets are a call with no name. */
  function call(name: string): Thunk {
    const args = tokens[0] === ")" ? [] : [expression()];
    while (tokens.shift() === ",") args.push(expression());
    if (name === "") return args[0];
    if (name === "IF") return () => (args[0]() ? args[1]() : (args[2]?.() ?? false));
    if (name === "IFERROR") return () => orElse(args[0], args[1]);
    return () => (FUNCTIONS[name] ?? dateFunctions(book)[name] ?? fail("#NAME?"))(...args.map((arg) => arg()));
  }

  function cells(token: string): Result {
    const far = splitReference(token);
    if (!far && !/^\$?[A-Z]{1,3}(\$?\d+$|\$?\d*:)/.test(token)) fail("#NAME?");
    const sheet = far ? (book.find(far.sheet) ?? fail("#REF!")) : home;
    const { top, left, bottom, right } = far?.box ?? parseBox(token);
    const values = span(top, Math.min(bottom, Math.max(top, sheet.cells.length))).flatMap((row) =>
      span(left, right).map((column) => valueOf(book, sheet, row, column, known)),
    );
    return token.includes(":") ? values : values[0];
  }

  return expression();
}
