import * as fx from "@borgar/fx/xlsx";
import { cellName, fromTo, type Area, type CellRef } from "../common";
import { sameName, type Sheet } from "./cells";

// Finds and changes the references in a formula, by its tokens. The library is large, so the pane loads this on demand.

export const BROKEN = "#REF!";

/** Something in this workbook that a formula refers to. */
export interface Reference {
  text: string;
  /** The sheet that it states, if any. One such as `Jan:Dec!A1` states the first and the last of a run of sheets. */
  sheets: string[];
  /** What follows the sheets. */
  local: string;
  area?: Area;
  /** A defined name, or the name of a table. */
  name?: string;
  /** The columns of a table that it names. */
  columns: string[];
}

/** Puts what `change` gives in the place of each reference. All else stays as it is. */
export function mapReferences(formula: string, change: (reference: Reference) => string): string {
  const pieces = piecesOf(formula).map((piece) => (typeof piece === "string" ? piece : change(piece)));
  return pieces.join("");
}

/** Text in quotes counts too, for INDIRECT's sake, where it names a sheet or a table. */
export function referencesOf(formula: string): Reference[] {
  return piecesOf(formula).flatMap((piece) => {
    if (typeof piece !== "string") return piece;
    return piece.startsWith('"') ? referencesOf(piece.slice(1, -1)).filter((it) => it.sheets[0] || it.name) : [];
  });
}

/** The sheets that a reference states, and all between them. `order` has the workbook's sheets, in tab order. */
export function sheetsSpanned({ sheets }: Reference, order: string[]): string[] {
  const places = sheets.map((sheet) => order.findIndex((it) => sameName(it, sheet)));
  return places.includes(-1) ? sheets : order.slice(Math.min(...places), Math.max(...places) + 1);
}

/** A reference to a table, with other names for its columns. */
export function withColumns({ text }: Reference, columns: string[]): string {
  return fx.stringifyStructRef({ ...fx.parseStructRef(text), columns }, { thisRow: true });
}

/** The formula as it reads when it is copied from one cell to another. */
export function copied(formula: string, from: [row: number, column: number], to: typeof from): string {
  return fx.translateFormulaToA1(fx.translateFormulaToR1C1(formula, cellName(...from)), cellName(...to));
}

export type FormulaCell = CellRef & { formula: string };

/** The cells of a sheet that hold formulas. One that shares the formula of another has it as it reads in its own place. */
export function formulaCells({ name, rows, sharedFormulas = [] }: Sheet): FormulaCell[] {
  const ownText = new Map<object, string>();
  for (const { top, left, bottom, right } of sharedFormulas) {
    const shared = rows[top]?.[left]?.formula;
    if (!shared) continue;
    const relative = fx.translateFormulaToR1C1(shared, cellName(top, left));
    for (const row of fromTo(top, Math.min(bottom, rows.length - 1))) {
      rows[row]?.forEach((cell, column) => {
        if (cell?.formula !== shared || column < left || column > right || (row === top && column === left)) return;
        ownText.set(cell, fx.translateFormulaToA1(relative, cellName(row, column)));
      });
    }
  }
  return rows.flatMap((cells = [], row) =>
    cells.flatMap((cell, column) =>
      cell?.formula ? { sheet: name, row, column, formula: ownText.get(cell) ?? cell.formula } : [],
    ),
  );
}

/** A text in quotes, a table's column in brackets, or the quoted path and sheet of a closed workbook with its cells. */
const TEXT_OR_LINK = /"(?:[^"]|"")*"|\[(?:'.|[^\]'])*\]|'(?:[^']|'')*'(?:![\w.$]+(?::\$?[A-Z]*\$?\d*(?![\w(!]))?)?/gi;

/** A link such as `'C:\Data\[Slots H1.xlsx]S'!A1` stays text. The library would take parts of it for cells of this workbook. */
function piecesOf(formula: string): (Reference | string)[] {
  const matches = formula.includes("'") ? [...formula.matchAll(TEXT_OR_LINK)] : [];
  // No sheet's name may hold a slash, so a quoted name that does is a path.
  const link = matches.find(([text]) => text.startsWith("'") && /[\\/]/.test(text));
  if (!link) return localPiecesOf(formula);
  return [
    ...localPiecesOf(formula.slice(0, link.index)),
    link[0],
    ...piecesOf(formula.slice(link.index + link[0].length)),
  ];
}

/** The library gives `Slots!#REF!` as three tokens, and `#REF!A1`, whose sheet is gone, as two. Each is one piece here. */
function localPiecesOf(formula: string): (Reference | string)[] {
  const tokens = fx.tokenize(formula);
  const pieces = [];
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at];
    if (token.value === BROKEN && fx.isReference(tokens[at + 1])) {
      pieces.push(BROKEN + tokens[++at].value);
    } else if (tokens[at + 1]?.value === "!") {
      const rest = tokens[(at += 2)]?.value ?? "";
      pieces.push(asReference(`${token.value}!${rest}`, { ...fx.parseA1Ref(`${token.value}!A1`), range: undefined }));
    } else {
      const parse = token.type === fx.tokenTypes.REF_STRUCT ? fx.parseStructRef : fx.parseA1Ref;
      pieces.push(fx.isReference(token) ? asReference(token.value, { ...parse(token.value) }) : token.value);
    }
  }
  return pieces;
}

type Parsed = Partial<fx.ReferenceA1Xlsx & fx.ReferenceNameXlsx & fx.ReferenceStructXlsx>;

/** A reference to another workbook stays text. */
function asReference(
  text: string,
  { workbookName, sheetName, range, name, table, columns = [] }: Parsed,
): Reference | string {
  if (workbookName) return text;
  const sheets = sheetName ? sheetName.split(":") : [];
  const local = sheetName ? text.slice(text.lastIndexOf("!", text.length - 2) + 1) : text;
  return { text, sheets, local, area: range && (fx.addA1RangeBounds(range) as Area), name: name ?? table, columns };
}
