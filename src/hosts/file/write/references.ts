import { quoteSheet } from "../../../common";
import { sameName } from "../../../spreadsheet/cells";
import { BROKEN, mapReferences, sheetsSpanned, withColumns, type Reference } from "../../../spreadsheet/formulas";
import type { Book } from "../book";
import { contentType } from "../package/content-types";
import { escapeText, unescapeXml } from "../xml";

/**
 * Excel mends the formulas that refer to a sheet or a table column when that is deleted or renamed, and takes a file
 * in which that was left undone for a damaged one. These functions do as it does.
 */

const PARTS_WITH_FORMULAS = /(?:\.main|\.worksheet|\.table|\.chart|\.chartex)\+xml$/;
const FORMULA_ELEMENT =
  /(<(?:\w+:)?(?:f|formula[12]?|definedName|calculatedColumnFormula|totalsRowFormula)(?:\s[^<>]*["'])?\s*>)([^<]+)/g;

/** Call while the workbook still lists the sheet. A run of sheets that starts or ends with it becomes shorter. */
export function breakSheetReferences(book: Book, sheet: string): void {
  const order = book.tabs().map(({ name }) => name);
  rewriteReferences(book, (reference) => {
    if (!reference.sheets.some((it) => sameName(it, sheet))) return reference.text;
    const left = sheetsSpanned(reference, order).filter((it) => !sameName(it, sheet));
    if (left.length === 0) return BROKEN;
    return `${quoteSheet(left.length > 1 ? `${left[0]}:${left.at(-1)}` : left[0])}!${reference.local}`;
  });
}

/** Points references to a table's column at its new name or, given none, breaks them. */
export function retargetColumn(book: Book, table: string, column: string, newName?: string): void {
  rewriteReferences(book, (reference) => {
    const { text, name, columns } = reference;
    if (!sameName(name, table) || !columns.some((it) => sameName(it, column))) return text;
    if (newName === undefined) return BROKEN;
    const renamed = columns.map((it) => (sameName(it, column) ? newName : it));
    return withColumns(reference, renamed);
  });
}

export function breakTableReferences(book: Book, table: string): void {
  rewriteReferences(book, ({ text, name }) => (sameName(name, table) ? BROKEN : text));
}

function rewriteReferences(book: Book, change: (reference: Reference) => string): void {
  rewriteFormulas(book, (formula) => (/[![]/.test(formula) ? mapReferences(formula, change) : formula));
}

/** Passes every formula of the workbook through `rewrite`, with the path of the part that holds it. */
export function rewriteFormulas({ pack }: Book, rewrite: (formula: string, path: string) => string): void {
  for (const path of pack.paths()) {
    if (!path.endsWith(".xml") || !PARTS_WITH_FORMULAS.test(contentType(pack, path) ?? "")) continue;
    const text = pack.text(path);
    const rewritten = text.replace(FORMULA_ELEMENT, (element, startTag: string, content: string) => {
      const formula = unescapeXml(content);
      const mended = rewrite(formula, path);
      return mended === formula ? element : startTag + escapeText(mended);
    });
    if (rewritten !== text) pack.write(path, rewritten);
  }
}
