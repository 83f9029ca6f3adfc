import { sameName } from "../../../spreadsheet/cells";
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

const STRING = String.raw`"[^"]*"`;
const WORD = String.raw`[\p{L}\p{N}_.\\]+`;
const ITEM = String.raw`(?:'.|[^[\]'])`;
const BRACKETS = String.raw`\[(?:${ITEM}|\[${ITEM}*\])*\]`;
/** A string, or else a sheet or table name with what qualifies it. Another workbook's names begin with brackets. */
const TOKEN = new RegExp(
  String.raw`${STRING}|${BRACKETS}(?:${WORD})?(?:!${WORD}(?:${BRACKETS})?)?|'((?:[^']|'')+)'!(?:[\w.$:]+|#REF!)|(${WORD})(?:(!)(?:[\w.$:]+|#REF!)|(${BRACKETS}))?`,
  "gu",
);
const COLUMN = new RegExp(String.raw`\[(${ITEM}*)\]`, "g");

export function breakSheetReferences(book: Book, sheet: string): void {
  rewriteTokens(book, (token, quoted, word, bang) => {
    const named = quoted?.replaceAll("''", "'") ?? (bang && word);
    return sameName(named, sheet) ? "#REF!" : token;
  });
}

/** Points references to a table's column at its new name or, given none, breaks them. */
export function retargetColumn(book: Book, table: string, column: string, newName?: string): void {
  rewriteTokens(book, (token, _quoted, word, _bang, brackets) => {
    if (!brackets || !sameName(word, table)) return token;
    let found = false;
    const renamed = token.replace(COLUMN, (item, name: string) => {
      if (!sameName(name.replace(/'(.)/g, "$1"), column)) return item;
      found = true;
      return `[${newName?.replace(/['#@[\]]/g, "'$&")}]`;
    });
    return found && newName === undefined ? "#REF!" : renamed;
  });
}

export function breakTableReferences(book: Book, table: string): void {
  rewriteTokens(book, (token, _quoted, word, _bang, brackets) => (brackets && sameName(word, table) ? "#REF!" : token));
}

function rewriteTokens(book: Book, rewrite: (token: string, ...groups: (string | undefined)[]) => string): void {
  rewriteFormulas(book, (formula) => (/[![]/.test(formula) ? formula.replace(TOKEN, rewrite) : formula));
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
