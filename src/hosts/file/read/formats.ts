import { fromTo } from "../../../common";
import { builtInFormat } from "../../../spreadsheet/number-formats";
import { isTrue, type XmlElement } from "../xml";

/** The formats that a file names by number alone, as US Excel shows them. The last are Thai dates and times. */
const BUILT_IN = new Map<number, string>([
  ...fromTo(1, 58).map((id) => [id, builtInFormat(id)] as const),
  ...[71, 72, 73, 74, 81].map((id) => [id, "m/d/yyyy"] as const),
  ...[75, 76].map((id) => [id, "h:mm:ss"] as const),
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
