import { type XmlElement } from "../xml";
import { isTrue } from "../xml/escape";

const DAY = "m/d/yyyy";
const numbered = (first: number, formats: string[]) => formats.map((format, at) => [first + at, format] as const);

/** The formats that a file names by number alone, as US Excel shows them. */
const BUILT_IN = new Map<number, string>([
  ...numbered(1, ["0", "0.00", "#,##0", "#,##0.00", "$#,##0_);($#,##0)", "$#,##0_);[Red]($#,##0)"]),
  ...numbered(7, ["$#,##0.00_);($#,##0.00)", "$#,##0.00_);[Red]($#,##0.00)", "0%", "0.00%", "0.00E+00"]),
  ...numbered(12, ["# ?/?", "# ??/??", DAY, "d-mmm-yy", "d-mmm", "mmm-yy"]),
  ...numbered(18, ["h:mm AM/PM", "h:mm:ss AM/PM", "h:mm", "h:mm:ss", "m/d/yyyy h:mm"]),
  ...numbered(37, ["#,##0_);(#,##0)", "#,##0_);[Red](#,##0)", "#,##0.00_);(#,##0.00)", "#,##0.00_);[Red](#,##0.00)"]),
  ...numbered(41, ['_(* #,##0_);_(* (#,##0);_(* "-"_);_(@_)', '_($* #,##0_);_($* (#,##0);_($* "-"_);_(@_)']),
  [43, '_(* #,##0.00_);_(* (#,##0.00);_(* "-"??_);_(@_)'],
  [44, '_($* #,##0.00_);_($* (#,##0.00);_($* "-"??_);_(@_)'],
  ...numbered(45, ["mm:ss", "[h]:mm:ss", "mm:ss.0", "##0.0E+0", "@"]),
  // East Asian and Thai dates and times.
  ...[27, 28, 29, 30, 31, 36, 50, 51, 52, 53, 54, 55, 56, 57, 58, 71, 72, 73, 74, 81].map((id) => [id, DAY] as const),
  ...[32, 33, 34, 35, 75, 76].map((id) => [id, "h:mm:ss"] as const),
]);

/** Number formats by id: the built-in ones and the workbook's own. */
export function numberFormats(styleSheet: XmlElement): Map<number, string> {
  const formats = new Map(BUILT_IN);
  for (const format of styleSheet.all("numFmts", "numFmt")) {
    formats.set(Number(format.get("numFmtId")), format.get("formatCode") ?? "");
  }
  return formats;
}

/** Whether each cell style's font is struck through, by the style's index. */
export function struckStyles(styleSheet: XmlElement): boolean[] {
  const strikes = styleSheet.all("fonts", "font").map((font) => font.child("strike"));
  return (styleSheet.child("cellXfs")?.children ?? []).map((style) => {
    const strike = strikes[Number(style.get("fontId"))];
    return !!strike && isTrue(strike.get("val") ?? "1");
  });
}

/** The number format of each cell style, by the style's index. General is undefined. */
export function styleFormats(styleSheet: XmlElement): (string | undefined)[] {
  const formats = numberFormats(styleSheet);
  return (styleSheet.child("cellXfs")?.children ?? []).map((style) => {
    const format = formats.get(Number(style.get("numFmtId")));
    return !format || /^general$/i.test(format) ? undefined : format;
  });
}
