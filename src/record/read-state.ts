import * as v from "valibot";
import { refusal } from "../common";
import { markedSheet } from "../markers/markers";
import { valueAt, type Workbook } from "../spreadsheet/cells";
import { upgradeState } from "./formats/migrations";
import { FORMAT_VERSION, refuseNewer } from "./format-version";
import { NEW_STATE, StateSchema, type State } from "./state";

/** The state that a workbook has stored, in today's form. */
export function readState(workbook: Workbook): State {
  const sheet = markedSheet(workbook, "state");
  if (!sheet?.rows.some((cells) => cells?.some(Boolean))) return NEW_STATE;
  const stateFormat = Number.parseFloat(`${valueAt(sheet, 0, 1)}`);
  refuseNewer("format", stateFormat, FORMAT_VERSION);
  // Each cell holds a piece of the JSON between two brackets.
  let json = "";
  for (let row = 1; valueAt(sheet, row, 0) === "State"; row++) json += `${valueAt(sheet, row, 1)}`.slice(1, -1);

  const upgrade = v.transform((stored: Record<string, unknown>) => upgradeState(stateFormat, stored, workbook));
  const isNumbered = v.check<string, string>(() => stateFormat >= 1, "B1 is not a format's number");
  const stored = v.pipe(v.string(), isNumbered, v.parseJson(), v.looseObject({}), upgrade, StateSchema);
  const read = v.safeParse(stored, json);
  if (read.success) return read.output;
  const [issue] = read.issues;
  const cause = [v.getDotPath(issue), issue.message].filter(Boolean).join(": ");
  throw refusal(
    "state-damaged",
    `The hidden sheet "${sheet.name}" was edited and cannot be read (${cause}). Go back to an earlier copy, or unhide and delete that sheet, which forgets the scenarios and the checklist.`,
  );
}
