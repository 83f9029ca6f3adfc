/** Colours are `RRGGBB`. The font is the workbook's own. */
export interface Style {
  bold?: boolean;
  italic?: boolean;
  underline?: boolean;
  size?: number;
  color?: string;
  fill?: string;
  align?: "left" | "right";
  /** How many steps the text stands off the edge that it is aligned to. */
  indent?: number;
  /** Wrapped text is aligned to the top, and its row grows to fit. */
  wrap?: boolean;
  /** A thin grey line above or below the cell. */
  border?: "top" | "bottom";
  /** For numbers. Text that is not a formula's result always has the format `@`. */
  format?: string;
}

const NAVY = "1F3864";
const header: Style = { bold: true, color: "FFFFFF", fill: NAVY, wrap: true };
const total: Style = { bold: true, border: "top" };
const figure: Style = { align: "right" };

const styles = {
  plain: {},
  title: { bold: true, size: 15, color: NAVY },
  heading: { bold: true, size: 12, color: NAVY },
  answer: { bold: true, size: 12 },
  strong: { bold: true },
  strongFigure: { ...figure, bold: true },
  working: { ...figure, color: "6B6B6B" },
  note: { color: "595959" },
  link: { underline: true, color: "0563C1" },
  header,
  headerRight: { ...header, ...figure },
  /** It wraps sooner, so that it does not run into its neighbour. */
  headerRightApart: { ...header, ...figure, indent: 1 },
  /** It leaves room for the filter button of an Excel table. */
  headerRightOfTable: { ...header, ...figure, indent: 2 },
  left: { align: "left" },
  wrapped: { wrap: true, align: "left", border: "bottom" },
  wrappedName: { wrap: true },
  figure,
  whole: { ...figure, format: "#,##0" },
  decimal: { ...figure, format: "0.00" },
  fine: { ...figure, format: "0.000" },
  signed: { ...figure, format: "+0;-0;0" },
  percent: { ...figure, format: "0.0%" },
  total,
  totalFigure: { ...total, ...figure },
  totalDecimal: { ...total, ...figure, format: "0.00" },
  marked: { bold: true, fill: "FCE4D6" },
  markedFigure: { ...figure, bold: true, fill: "FCE4D6" },
  heat1: { ...figure, fill: "FDE9D9" },
  heat2: { ...figure, fill: "F8CBAD" },
  heat3: { ...figure, fill: "F4A46C", bold: true },
  input: { ...figure, fill: "FFF8DC", color: "0000C0", border: "bottom" },
  inputText: { fill: "FFF8DC", color: "0000C0", border: "bottom" },
} satisfies Record<string, Style>;

export type StyleName = keyof typeof styles;

export const STYLES: Record<StyleName, Style> = styles;

export const BORDER_COLOR = "BFBFBF";

/** The colours of a chart's series, in order. They differ in lightness too, so that they can be told apart in grey. */
export const SERIES_COLORS = [NAVY, "E07B28", "9DB7DD", "548235", "BFBFBF"];
