import Papa from "papaparse";
import { looksLikeTime } from "../../slot-list/cells/time";
import { roleOf } from "../../slot-list/header-meanings";

const DELIMITERS = [",", "\t", ";", "|"];

/** papaparse's guess at the delimiter. It is shown the table alone, since titles and notes would mislead it. */
export function guessDelimiter(text: string): string {
  const lines = text.split("\n");
  const fields = lines.map((line) => line.replaceAll('"', "").split(/[,\t;|]/));
  // Most values recur, so each is looked at once.
  const likeHeadings = new Set(
    [...new Set(fields.flat())].filter((value) => roleOf({ value }) || looksLikeTime({ value })),
  );
  const headings = fields.map((row) => row.filter((value) => likeHeadings.has(value)).length);
  const header = headings.indexOf(Math.max(...headings));
  const table = lines.filter((_, at) => at >= header && fields[at].length > 1).join("\n");
  const delimitersToGuess = DELIMITERS.filter((it) => headings[header] < 2 || lines[header].includes(it));
  return Papa.parse(table, { preview: 1, newline: "\n", delimitersToGuess }).meta.delimiter;
}
