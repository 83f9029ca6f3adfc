// Two quick looks at the text of a large CSV file, for which parsing it would take several times as long. Both follow
// the parser's rule on quotes: a quotation mark opens a quoted field only as that field's first character, two in a row
// stand for one inside it, and such a field may hold delimiters and line breaks.
import { fromTo } from "../../common";

const [QUOTE, LINE_FEED, CARRIAGE_RETURN] = [...'"\n\r'].map((character) => character.charCodeAt(0));

/** Where a character stands in its field. After a quotation mark inside quotes, the next character says what it meant. */
const [AT_START, UNQUOTED, IN_QUOTES, AFTER_QUOTE] = [0, 1, 2, 3];

/** Counts the fields that are not empty, in a text that comes in pieces. */
export class CellCounter {
  cells = 0;
  private place = AT_START;
  private isCounted = false;

  constructor(private readonly delimiter: string) {}

  get isInQuotes(): boolean {
    return this.place === IN_QUOTES;
  }

  add(text: string): void {
    const delimiter = this.delimiter.charCodeAt(0);
    let { cells, place, isCounted } = this;
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (place !== IN_QUOTES && (code === delimiter || code === LINE_FEED || code === CARRIAGE_RETURN)) {
        place = AT_START;
        isCounted = false;
      } else if (place === UNQUOTED) continue;
      else if (code === QUOTE && place !== AFTER_QUOTE) place = place === AT_START ? IN_QUOTES : AFTER_QUOTE;
      else {
        place = code === QUOTE || place === IN_QUOTES ? IN_QUOTES : UNQUOTED;
        if (!isCounted) cells++;
        isCounted = true;
      }
    }
    Object.assign(this, { cells, place, isCounted });
  }
}

/** A row is not wanted if it has something in each of these columns, and this word nowhere. */
export interface UnwantedRows {
  columns: number[];
  without: string;
}

/** Makes the function that empties each line which is plainly one unwanted row. Its text must start with a row. */
export function rowBlanker({ columns, without }: UnwantedRows, delimiter: string): (text: string) => string {
  const mark = `\\u${delimiter.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const field = `(?:"[^"\\n]*"|[^"\\n${mark}]*)`;
  const first = fromTo(0, Math.max(...columns)).map((at) => (columns.includes(at) ? `(?="?\\w)${field}` : field));
  const unwantedLine = `(?![^\\n]*${without})${first.join(mark)}(?:[^"\\n]*|(?:${mark}${field})*)(?=\\n)`;
  // The quoted fields of all other rows are matched whole and put back, so that no line inside one is taken for a row.
  const quotedField = `"(?<![^\\n${mark}]")[^"]*(?:""[^"]*)*"?`;
  const pattern = new RegExp(`(\\n)${unwantedLine}|(${quotedField})`, "gi");
  return (text) => text.replace(pattern, "$1$2");
}
