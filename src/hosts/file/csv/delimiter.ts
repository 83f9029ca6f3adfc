/** In a tie the earlier wins, being the less likely to be punctuation. */
const DELIMITERS = ["\t", ";", ","];
const SAMPLE_CHARACTERS = 1 << 16;
const QUOTED_FIELD = /(^|[,;\t])"[^"]*(?:""[^"]*)*"(?= *(?:[,;\t]|$))/gm;
const DECIMAL = /^[^,]*\d,\d[^,]*$/;

/**
 * Finds what parts the fields of text whose lines end in `\n`. Of the characters that occur on many lines, it is the
 * one that occurs on most where it is not punctuation: before a space, or as a decimal comma. The number of fields
 * is no guide, since titles, notes and ragged rows all upset it.
 */
export function detectDelimiter(text: string): string {
  const lines = text.slice(0, SAMPLE_CHARACTERS).replace(QUOTED_FIELD, "$1field").split("\n");
  const bareLines = lines.map((line) =>
    (/[;\t]/.test(line) ? withoutDecimalCommas(line) : line).replace(/[,;] /g, " "),
  );
  const count = (among: string[], delimiter: string): number => among.filter((line) => line.includes(delimiter)).length;
  const most = Math.max(...DELIMITERS.map((delimiter) => count(lines, delimiter)));
  if (most === 0) return ",";
  return DELIMITERS.filter((delimiter) => count(lines, delimiter) >= most / 3).sort(
    (one, other) => count(bareLines, other) - count(bareLines, one) || count(lines, other) - count(lines, one),
  )[0];
}

function withoutDecimalCommas(line: string): string {
  return line.replace(/[^;\t]+/g, (field) => (DECIMAL.test(field) ? field.replace(",", ".") : field));
}
