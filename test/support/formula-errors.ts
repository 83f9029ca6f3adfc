import { parse, tokenize } from "@borgar/fx/xlsx";
import { SaxesParser } from "saxes";

const FORMULA_ELEMENT = /^(\w+:)?(f|formula[12]?|definedName|calculatedColumnFormula|totalsRowFormula)$/;

/** The formulas of a workbook's parts that do not parse. The schema validator takes any text for a formula. */
export function formulaErrors(files: Record<string, string>): string[] {
  return Object.entries(files)
    .filter(([path]) => /^xl\/(workbook|(worksheets|tables|charts)\/[^/]+)\.xml$/.test(path))
    .flatMap(([path, xml]) => formulasIn(xml).flatMap((it) => (parses(it) ? [] : `${path}: ${it} does not parse`)));
}

function formulasIn(xml: string): string[] {
  const formulas = new Set<string>();
  const parser = new SaxesParser();
  let text = "";
  parser.on("opentag", () => (text = ""));
  parser.on("text", (more) => (text += more));
  parser.on("closetag", ({ name }) => FORMULA_ELEMENT.test(name) && text && formulas.add(text));
  parser.write(xml).close();
  return [...formulas];
}

/** Excel, unlike the parser, takes `Slots!#REF!` and `#REF!A1`, and does not take `#REF!(…)` for a call. */
export function parses(formula: string): boolean {
  const tokens = tokenize(formula);
  const isBroken = (at: number) => tokens[at]?.value === "#REF!";
  const isLostSheet = (at: number) =>
    tokens[at]?.type.startsWith("context") && tokens[at + 1]?.value === "!" && isBroken(at + 2);
  const isLostCells = (at: number) => isBroken(at - 1) && tokens[at].type.startsWith("range");
  if (tokens.some(({ value }, at) => value === "(" && isBroken(at - 1))) return false;
  try {
    parse(tokens.filter((_, at) => !isLostSheet(at) && !isLostSheet(at - 1) && !isLostCells(at)));
    return true;
  } catch {
    return false;
  }
}
