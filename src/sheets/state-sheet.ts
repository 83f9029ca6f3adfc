import * as v from "valibot";
import { StateSchema, type State } from "../record/state";
import { FORMAT_VERSION } from "../record/format-version";
import { SheetBuilder, type BuiltSheet } from "../spreadsheet/sheet-builder";

const CHARACTERS_PER_CELL = 8000;

/** The state as JSON in plain ASCII, cut into cells, so that no program that saves the workbook has a reason to touch it. */
export function stateSheet(state: State): BuiltSheet {
  // The schema puts the parts in order, so that the same state always gives the same cells.
  const json = JSON.stringify(v.parse(StateSchema, state)).replace(
    /[^!-~]|_(?=x)/g,
    (it) => `\\u${it.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  const sheet = new SheetBuilder([28, 60]);
  sheet.row(["Format version", FORMAT_VERSION]);
  for (let at = 0; at < json.length; at += CHARACTERS_PER_CELL) {
    sheet.row(["State", `[${json.slice(at, at + CHARACTERS_PER_CELL)}]`]);
  }
  sheet.row(["End", "Slot Allocator keeps its state here. Do not edit this sheet."]);
  return sheet.finish({ hidden: true });
}
