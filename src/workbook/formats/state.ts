import type { Move } from "../../analysis/moves";
import type { PickSet } from "../../analysis/picks";
import { refusal } from "../../common/problem";
import type { SettingsText } from "../../settings/settings-text";
import { valueAt, type Workbook } from "../cells";
import { markedSheet } from "../ours";
import { ReportBuilder, type Report } from "../sheets/report";
import type { Mapping } from "../slot-table/mapping";
import { checkFormat, FORMAT_VERSION } from "./version";

/** A what-if, as changes to the workbook's own slots and settings. */
export interface Scenario {
  name: string;
  settings: SettingsText;
  moves: Move[];
  picks: [carrier: string, picks: PickSet][];
}

export const STAGES = ["start", "fixed", "collecting", "closed", "drawn"] as const;

/** Step 2 with real carriers, between sittings. */
export interface Checklist {
  stage: (typeof STAGES)[number];
  /** As fixed so far. The seeds and the pick settings join at their stages. */
  settings: SettingsText;
  slotsFingerprint?: string;
  picksFingerprint?: string;
  step1: { id: string; carrier: string; window: string }[];
  /** The carriers whose forms were imported. */
  answered: string[];
  log: { time: string; text: string }[];
}

/** What the workbook remembers, in the cells of a hidden sheet. */
export interface State {
  mapping: Mapping;
  /** Where our list sheet was made from, and a digest of it as it was made. */
  source?: { mapping: Mapping; digest: string };
  /** The settings and seed of the last run. */
  run?: SettingsText;
  /** Settings that a scenario or the checklist has been saved with since. */
  since?: SettingsText;
  scenarios: Scenario[];
  checklist?: Checklist;
}

const CHUNK = 8000;

/** JSON in plain ASCII, cut into cells, so that no program that saves the workbook has a reason to touch it. */
export function stateSheet(state: State): Report {
  const json = JSON.stringify(state).replace(
    /[^!-~]|_(?=x)/g,
    (it) => `\\u${it.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  const sheet = new ReportBuilder("state", [28, 60]);
  sheet.row(["Format version", FORMAT_VERSION]);
  for (let at = 0; at < json.length; at += CHUNK) sheet.row(["State", `[${json.slice(at, at + CHUNK)}]`]);
  sheet.row(["End", "Slot Allocator keeps its state here. Do not edit this sheet."]);
  return sheet.finish({ hidden: true });
}

export function readState(workbook: Workbook): State {
  const sheet = markedSheet(workbook, "state");
  if (!sheet?.rows.some((cells) => cells?.some(Boolean))) return { mapping: {}, scenarios: [] };
  checkFormat(String(valueAt(sheet, 0, 1)));
  let json = "";
  for (let row = 1; valueAt(sheet, row, 0) === "State"; row++) json += String(valueAt(sheet, row, 1)).slice(1, -1);
  try {
    const state = JSON.parse(json) as State;
    if (!isWellFormed(state)) throw new Error("its parts are not as we wrote them");
    return state;
  } catch (error) {
    throw refusal(
      "state-damaged",
      `The hidden sheet "${sheet.name}" was edited and cannot be read (${(error as Error).message}). Go back to an earlier copy, or unhide and delete that sheet, which forgets the scenarios and the checklist.`,
    );
  }
}

/** May also throw, on a part that is missing. */
function isWellFormed({ mapping, run = {}, since = {}, scenarios, checklist }: State): boolean {
  const allText = (record: object): boolean => Object.values(record).every((it) => typeof it === "string");
  const { columns = {}, codes = [], ...place } = mapping;
  return (
    [place, columns, codes, run, since].every(allText) &&
    scenarios.every((it) => allText(it.settings) && [it.moves, it.picks].every(Array.isArray)) &&
    (!checklist ||
      (STAGES.includes(checklist.stage) &&
        allText(checklist.settings) &&
        [checklist.step1, checklist.answered, checklist.log].every(Array.isArray)))
  );
}
