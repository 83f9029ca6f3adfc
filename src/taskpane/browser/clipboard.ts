import Papa from "papaparse";
import { escapeText } from "../../hosts/file/xml";
import type { Cell } from "../../spreadsheet/cells";
import { shownText, typedText } from "./cell-text";

/** Our own form of a copied cell: what to type to get its value again. Plain text cannot tell the text 12 from the number. */
const OWN_TYPE = "application/x-slot-allocator-cell";

/** Puts a cell's value on the clipboard. Of a formula that is its result, since the page takes no new formulas. */
export function copyCell(cell: Cell | undefined, clipboard: Pick<DataTransfer, "setData">): void {
  const text = plainText(cell);
  const isText = typeof cell?.value === "string" && text !== "";
  clipboard.setData(OWN_TYPE, isText ? `'${text}` : text);
  // Spreadsheets put quotes around a cell that holds a tab or a line break. An empty cell is an empty line.
  clipboard.setData("text/plain", /[\t\n]/.test(text) ? Papa.unparse([[text]], { quotes: true }) : text || "\n");
  if (isText) clipboard.setData("text/html", textCellAsHtml(text));
}

/** The cells on the clipboard, row by row, each as the text to type. There are none if it holds no text. */
export function pastedCells(clipboard: Pick<DataTransfer, "getData">): string[][] {
  const own = clipboard.getData(OWN_TYPE);
  if (own) return [[own]];
  const text = clipboard.getData("text/plain").replace(/\r\n?/g, "\n");
  const { data, errors } = Papa.parse<string[]>(text, { delimiter: "\t", newline: "\n" });
  // Quotes that do not enclose a whole cell are part of its text.
  const rows = errors.length === 0 ? data : text.split("\n").map((line) => line.split("\t"));
  return text.endsWith("\n") ? rows.slice(0, -1) : rows;
}

/** A number is given in full, however few digits its cell shows. */
function plainText(cell: Cell | undefined): string {
  if (!cell) return "";
  if (typeof cell.value === "string") return cell.value;
  return typeof cell.value === "number" ? typedText(cell) : shownText(cell);
}

/** Other spreadsheets would make numbers of 0012 and 9E1. Excel's style and LibreOffice's attribute each say "text". */
function textCellAsHtml(text: string): string {
  const lines = escapeText(text).replaceAll("\n", '<br style="mso-data-placement:same-cell">');
  const style = "mso-number-format:'\\@';white-space:pre-wrap";
  return `<meta charset="utf-8"><table><tr><td style="${style}" sdnum="1033;0;@">${lines}</td></tr></table>`;
}
