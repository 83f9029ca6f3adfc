import type { XmlElement } from "../xml/element";

const DAY = "m/d/yyyy";

/** The formats that a file names by number alone, as US Excel shows them. */
const BUILT_IN = new Map<number, string>([
  [1, "0"],
  [2, "0.00"],
  [3, "#,##0"],
  [4, "#,##0.00"],
  [5, "$#,##0_);($#,##0)"],
  [6, "$#,##0_);[Red]($#,##0)"],
  [7, "$#,##0.00_);($#,##0.00)"],
  [8, "$#,##0.00_);[Red]($#,##0.00)"],
  [9, "0%"],
  [10, "0.00%"],
  [11, "0.00E+00"],
  [12, "# ?/?"],
  [13, "# ??/??"],
  [14, DAY],
  [15, "d-mmm-yy"],
  [16, "d-mmm"],
  [17, "mmm-yy"],
  [18, "h:mm AM/PM"],
  [19, "h:mm:ss AM/PM"],
  [20, "h:mm"],
  [21, "h:mm:ss"],
  [22, "m/d/yyyy h:mm"],
  [37, "#,##0_);(#,##0)"],
  [38, "#,##0_);[Red](#,##0)"],
  [39, "#,##0.00_);(#,##0.00)"],
  [40, "#,##0.00_);[Red](#,##0.00)"],
  [41, '_(* #,##0_);_(* (#,##0);_(* "-"_);_(@_)'],
  [42, '_($* #,##0_);_($* (#,##0);_($* "-"_);_(@_)'],
  [43, '_(* #,##0.00_);_(* (#,##0.00);_(* "-"??_);_(@_)'],
  [44, '_($* #,##0.00_);_($* (#,##0.00);_($* "-"??_);_(@_)'],
  [45, "mm:ss"],
  [46, "[h]:mm:ss"],
  [47, "mm:ss.0"],
  [48, "##0.0E+0"],
  [49, "@"],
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

/** The number format of each cell style, by the style's index. General is undefined. */
export function styleFormats(styleSheet: XmlElement): (string | undefined)[] {
  const formats = numberFormats(styleSheet);
  return (styleSheet.child("cellXfs")?.children ?? []).map((style) => {
    const format = formats.get(Number(style.get("numFmtId")));
    return !format || /^general$/i.test(format) ? undefined : format;
  });
}
