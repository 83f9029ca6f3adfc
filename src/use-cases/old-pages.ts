// Tells which pages of forecasts describe another list, or other choices, than those in force.
import { clean, keyOf, orProblems } from "../common";
import type { Input } from "../analysis/input";
import { sha256hex } from "../engine/random";
import { ownSheet } from "../markers/markers";
import type { SheetRole } from "../markers/our-sheets";
import { inputRows } from "../record/input";
import type { Opened } from "../record/opened";
import { OUT_OF_DATE_MARK, PAGE_ROLES, type ForecastOrder, type PageRole } from "../record/page";
import type { Scenario } from "../record/scenario";
import type { State } from "../record/state";
import { NEEDED_FOR } from "../settings/assumptions";
import { normalSettings } from "../settings/settings-text";
import type { Sheet } from "../spreadsheet/cells";
import type { WriteCell } from "../spreadsheet/plan";
import { assumptionsOf, type Choices } from "./choices";
import { changesOnSheet, readEntries, SHEET_CASE_NAME } from "./what-if/what-if-sheet";

const listDigests = new WeakMap<Input, string>();

/** The auction price is no part of it, since the brief's own formulas follow that. */
export function digestOfPage(
  role: PageRole,
  order: ForecastOrder,
  list: Input,
  choices: Choices,
  state: State,
): string {
  if (!listDigests.has(list)) listDigests.set(list, sha256hex(JSON.stringify(inputRows(list))));
  const needed = role === "comparison" ? NEEDED_FOR.airportAndLosses : NEEDED_FOR.losses;
  const chosen = orProblems(() => [normalSettings(choices.settings), assumptionsOf(choices, needed)]).value;
  const changes = [order.scenario, ...(order.whatIfs ?? [])].map((scenario) =>
    scenario?.changes.map((change) => Object.entries(change).sort()),
  );
  const draw =
    role === "comparison" &&
    Object.entries(state.record?.settings ?? {})
      .filter(([, text]) => text)
      .sort();
  return sha256hex(JSON.stringify([listDigests.get(list), chosen, changes, draw]));
}

/** What a page was asked for, with each case that the workbook holds as it is now: the saved scenarios and the What-if sheet. */
export function orderOfPage(
  { state, workbook }: Opened,
  role: PageRole,
  list: Input,
  choices: Choices,
): ForecastOrder | undefined {
  const order = state.pages?.[role]?.order;
  const current = (old: Scenario): Scenario => {
    const saved = state.scenarios.find(({ name }) => keyOf(name) === keyOf(old.name));
    if (saved || old.name !== SHEET_CASE_NAME) return saved ?? old;
    const changes = orProblems(() => changesOnSheet(readEntries(workbook), list, choices.settings)).value;
    return changes?.length ? { ...old, changes } : old;
  };
  return (
    order && { ...order, scenario: order.scenario && current(order.scenario), whatIfs: order.whatIfs?.map(current) }
  );
}

export interface PageStatus {
  role: PageRole;
  sheets: Sheet[];
  /** An earlier release did not note what a page rests on, so nothing is known of its pages. */
  status: "up to date" | "out of date" | "unknown";
}

/** Each page that the workbook has, compared with this list and these choices. */
export function statusOfPages(opened: Opened, list: Input, choices: Choices): PageStatus[] {
  const { workbook, state } = opened;
  return PAGE_ROLES.flatMap((role): PageStatus[] => {
    const roles: SheetRole[] = role === "odds" ? ["odds", "carrierOdds"] : [role];
    const sheets = roles.flatMap((sheetRole) => ownSheet(workbook, sheetRole) ?? []);
    const order = orderOfPage(opened, role, list, choices);
    if (sheets.length === 0) return [];
    if (!order) return [{ role, sheets, status: "unknown" }];
    const isCurrent = digestOfPage(role, order, list, choices, state) === state.pages![role]!.digest;
    return [{ role, sheets, status: isCurrent ? "up to date" : "out of date" }];
  });
}

/** Marks the title of each page that is out of date, and takes the mark off one that is right again. */
export function planPageMarks(opened: Opened, list: Input, choices: Choices): WriteCell[] {
  return statusOfPages(opened, list, choices).flatMap(({ sheets, status }) =>
    sheets.flatMap(({ name, rows }): WriteCell[] => {
      const { value: title, formula } = rows[0]?.[0] ?? {};
      if (status === "unknown" || typeof title !== "string" || !clean(title) || formula) return [];
      const value = (status === "out of date" ? OUT_OF_DATE_MARK : "") + title.replace(OUT_OF_DATE_MARK, "");
      return value === title ? [] : [{ kind: "writeCell", sheet: name, row: 0, column: 0, value }];
    }),
  );
}
