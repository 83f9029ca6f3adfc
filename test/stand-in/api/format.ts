import { span, type Box } from "../a1";
import { ExcelError, type Sheet } from "../model";
import { color, oneOf, settable } from "./common";

/** The rows that an action on a box reaches: where a filter hides only some of them, just the visible ones. */
export function reachedRows(sheet: Sheet, box: Box) {
  const rows = span(box.top, box.bottom);
  const visible = rows.filter((row) => !sheet.filteredRows.has(row));
  return visible.length > 0 ? visible : rows;
}

export function rangeFormat(sheet: Sheet, boxes: Box[]) {
  const columns = boxes.flatMap((box) => span(box.left, box.right));

  function paint(key: string, value: unknown, targets = boxes) {
    sheet.assertWritable();
    for (const box of targets) {
      for (const row of reachedRows(sheet, box)) {
        for (let column = box.left; column <= box.right; column++) (sheet.cell(row, column).look ??= {})[key] = value;
      }
    }
  }

  function clearFill() {
    for (const box of boxes) {
      for (const row of reachedRows(sheet, box)) {
        for (const cell of span(box.left, box.right).flatMap((column) => sheet.peek(row, column) ?? [])) {
          delete cell.look?.fill;
          if (Object.keys(cell.look ?? {}).length === 0) delete cell.look;
        }
      }
    }
  }

  function border(edge: string) {
    const side = oneOf(edge, "EdgeTop", "EdgeBottom") === "EdgeTop" ? "top" : "bottom";
    const edges = boxes.map((box) => ({ ...box, top: box[side], bottom: box[side] }));
    return settable("RangeBorder", {
      Style: (style) => paint(`${side}Border`, oneOf(style, "Continuous"), edges),
      Color: (value) => paint(`${side}BorderColor`, color(value), edges),
    });
  }

  /** Excel gives null where the cells differ. */
  function isStruck() {
    const cells = boxes.flatMap((box) =>
      sheet.cells.slice(box.top, box.bottom + 1).flatMap((row) => row?.slice(box.left, box.right + 1) ?? []),
    );
    return cells.some((cell) => cell?.look?.struck) ? null : false;
  }

  function indent(level: number) {
    if (!Number.isInteger(level) || level < 0 || level > 250) throw new ExcelError("InvalidArgument");
    paint("indent", level);
  }

  /** No source says that a width hides a column or shows it, so here it does neither. */
  function setWidth(points: number) {
    sheet.assertWritable();
    for (const column of columns) sheet.widths[column] = points;
  }

  const format = settable(
    "RangeFormat",
    {
      HorizontalAlignment: (value) => paint("align", oneOf(value, "Left", "Center", "Right")),
      VerticalAlignment: (value) => paint("verticalAlign", oneOf(value, "Top")),
      WrapText: (value) => paint("wrap", value),
      IndentLevel: indent,
      ColumnWidth: setWidth,
    },
    {
      Font: Object.defineProperty(
        settable("RangeFont", {
          Bold: (value) => paint("bold", value),
          Italic: (value) => paint("italic", value),
          Underline: (value) => paint("underline", oneOf(value, "Single")),
          Size: (value) => paint("size", value),
          Color: (value) => paint("color", color(value)),
        }),
        "Strikethrough",
        { get: isStruck },
      ),
      Fill: settable("RangeFill", { Color: (value) => paint("fill", color(value)) }, { Clear: clearFill }),
      Borders: { type: "RangeBorderCollection", GetItem: border },
      AutofitRows() {
        sheet.assertWritable();
        for (const row of boxes.flatMap((box) => span(box.top, box.bottom))) sheet.hiddenRows.delete(row);
      },
    },
  );
  return Object.defineProperty(format, "UseStandardWidth", {
    get: () => columns.every((column) => !(column in sheet.widths)),
    set(value) {
      sheet.assertWritable();
      if (value) columns.forEach((column) => delete sheet.widths[column]);
    },
  });
}
