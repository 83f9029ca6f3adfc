import type { Sheet, Workbook } from "../model";
import { found, type ApiObject } from "./common";
import { Range } from "./range";

/** A sheet's threaded comments or its notes. Only their places are modelled. */
export function commentCollection(book: Workbook, sheet: Sheet, type: "Comment" | "Note"): ApiObject {
  const places = type === "Note" ? sheet.notes : sheet.comments;
  const itemAt = (index: number) => ({ type, GetLocation: () => new Range(book, sheet, found(places[index])) });
  return {
    type: `${type}Collection`,
    GetCount: () => places.length,
    GetItemAt: itemAt,
    Add: ({ box }: Range) => itemAt(places.push(box) - 1),
  };
}
