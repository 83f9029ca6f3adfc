import { boxAddress, LAST_COLUMN, LAST_ROW } from "../a1";
import { ExcelError, type Sheet } from "../model";
import { oneOf, settable, type ApiObject } from "./common";
import type { Range } from "./range";

export function pageLayout({ page }: Sheet): ApiObject {
  /** The three parts of a header or a footer hold 255 characters together, with the code that starts each. */
  function part(side: string, line: string) {
    return (text: string) => {
      page[side + line] = text || undefined;
      const parts = ["left", "center", "right"].flatMap((it) => (page[it + line] ? `&L${page[it + line]}` : []));
      if (parts.join("").length > 255) throw new ExcelError("InvalidArgument");
    };
  }
  const lines = settable("HeaderFooter", {
    LeftHeader: part("left", "Header"),
    CenterHeader: part("center", "Header"),
    RightHeader: part("right", "Header"),
    LeftFooter: part("left", "Footer"),
    CenterFooter: part("center", "Footer"),
    RightFooter: part("right", "Footer"),
  });

  /** The empty text clears a setting. */
  function setting(key: string, address: (range: Range) => string) {
    return (range: Range | "") => void (page[key] = range === "" ? undefined : address(range));
  }
  const orNull = (key: string, type: string) => () => (page[key] ? { type, Address: page[key] } : null);

  return settable(
    "PageLayout",
    {
      Orientation: (value) => (page.orientation = oneOf(value, "Portrait", "Landscape")),
      Zoom(zoom) {
        if (zoom.scale < 10 || zoom.scale > 400) throw new ExcelError("InvalidArgument");
        page.zoom = zoom;
      },
    },
    {
      HeadersFooters: settable(
        "HeaderFooterGroup",
        { UseSheetScale: (value) => (page.scalesHeaders = value) },
        { DefaultForAllPages: lines },
      ),
      SetPrintMargins(unit: string, margins: object) {
        oneOf(unit, "Points");
        page.margins = margins;
      },
      SetPrintArea: setting("printArea", ({ box }) => boxAddress(box)),
      SetPrintTitleRows: setting("titleRows", ({ box }) => {
        if (box.left !== 0 || box.right !== LAST_COLUMN) throw new ExcelError("InvalidArgument");
        return `${box.top + 1}:${box.bottom + 1}`;
      }),
      SetPrintTitleColumns: setting("titleColumns", ({ box }) => {
        if (box.top !== 0 || box.bottom !== LAST_ROW) throw new ExcelError("InvalidArgument");
        return boxAddress(box).replace(/\d/g, "");
      }),
      GetPrintAreaOrNullObject: orNull("printArea", "RangeAreas"),
      GetPrintTitleRowsOrNullObject: orNull("titleRows", "Range"),
      GetPrintTitleColumnsOrNullObject: orNull("titleColumns", "Range"),
    },
  );
}

export function pageBreaks({ page }: Sheet): ApiObject {
  return {
    type: "PageBreakCollection",
    Add({ box }: Range) {
      if (box.top === 0) throw new ExcelError("InvalidArgument");
      page.breaks = [...((page.breaks as number[]) ?? []), box.top];
      return { type: "PageBreak" };
    },
    RemovePageBreaks: () => void delete page.breaks,
  };
}
