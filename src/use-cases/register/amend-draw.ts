// Changes to a draw's record that leave every slot's category, step and year as they are.
import type { Recording } from "../../analysis/changes";
import type { Result } from "../../analysis/input";
import { clean, keyOf, refusal, throwIfAny } from "../../common";
import { listWithResults, type Reading } from "../../slot-list/reading";
import { resultsById, type DrawnSlots } from "../../record/drawn";
import { FORMAT_VERSION } from "../../record/format-version";
import type { RunRecord } from "../../record/state";
import { formatSettings, parseSettings } from "../../settings/settings-text";
import { afterWriting, changeToDraw } from "../../sharing/checklist/stages";
import { unmetFingerprints } from "../../sharing/verify/input-differences";
import { resultValues, type Change, type ColumnValues } from "../../writing/columns";
import { lossOf, type Loss } from "../../writing/losses";
import type { Owned } from "../../writing/our-cells";
import { planRecord } from "../../writing/results";
import { applyChange, reopen } from "../apply-change";
import type { Choices } from "../choices";
import { stateWithSavedChoices } from "../choices-in-force";
import { readListOfDraw } from "../read-slots";
import { VERDICTS } from "../share/verdicts";
import { noRun } from "../share/verify";
import type { WriteTask } from "../task";
import { revertedSlotQuestion } from "./reverted-slots";

/** The parts of a record that can change while its draw stands. A blank date or title stands for none. */
export type Amendment = Partial<Pick<RunRecord, "recordings" | "mapping"> & { effectiveDate: string; title: string }>;

/** The draw that can be amended. One whose record no longer gives the published fingerprints must not be written anew. */
export function drawToAmend({ workbook, run, drawn }: Owned): DrawnSlots {
  if (!run && !drawn) throw noRun();
  if (!run?.complete || !drawn) throw refusal("not-verified", VERDICTS.incomplete);
  if (!drawn.allocation)
    throw refusal(
      "needs-times",
      "These are totals alone, and nothing was drawn. Only a draw on slots with times can be kept.",
    );
  throwIfAny(unmetFingerprints(workbook, drawn));
  return { ...drawn, allocation: drawn.allocation };
}

/** The draw with these amendments, in today's format. */
export function amended(drawn: DrawnSlots, amendment: Amendment): DrawnSlots {
  const { effectiveDate = drawn.settings.effectiveDate, title = drawn.record.subject.title, ...parts } = amendment;
  const settings = { ...drawn.settings, effectiveDate: parseSettings({ effectiveDate }).effectiveDate };
  const record = {
    ...drawn.record,
    ...parts,
    format: FORMAT_VERSION,
    settings: formatSettings(settings, drawn.allocation.seed),
    subject: { ...drawn.record.subject, title: clean(title ?? "") || undefined },
  };
  return { ...drawn, settings, allocation: { ...drawn.allocation, settings }, record };
}

/** Writes the amended draw over the workbook's. The user's choices are saved for the next draw. */
export function planAmended(
  owned: Owned,
  choices: Choices,
  drawn: DrawnSlots,
  list: Reading | undefined,
  otherColumns: ColumnValues = {},
): Change {
  const { checklist } = owned.state;
  const state = {
    ...stateWithSavedChoices(owned, choices, drawn.record.settings),
    checklist: checklist?.stage === "drawn" ? afterWriting(checklist, drawn.allocation) : checklist,
  };
  const resultsBefore = resultsById(owned.drawn!);
  const values = resultValues(drawn, (id) => (resultsBefore.has(keyOf(id)) ? "" : undefined));
  return { ...planRecord(owned, state, drawn, list, { values: { ...values, ...otherColumns } }), show: undefined };
}

/** What the user must agree to before the workbook's draw gets other recordings or another effective date. */
export function consentsToAmend({ state, drawn }: Owned, { allocation }: Result, recordings: Recording[]): Loss[] {
  const question = drawn && allocation && revertedSlotQuestion(drawn, allocation, recordings);
  const losses = question ? [lossOf(question)] : [];
  if (changeToDraw(state.checklist, allocation) !== "changes its effective date") return losses;
  const message =
    "The workbook holds the checklist's draw. This changes its effective date, and that goes into the record, which the carriers will see.";
  return [...losses, lossOf({ code: "checklist", message })];
}

/** Gives the draw the chosen title and, if one is given, another effective date. */
export async function amendDraw(task: WriteTask, effectiveDate?: string): Promise<void> {
  const owned = await reopen(task);
  const { settings, title = owned.state.title ?? "" } = task.choices;
  const drawn = amended(drawToAmend(owned), { title, effectiveDate });
  const choices = {
    ...task.choices,
    settings: { ...settings, effectiveDate: effectiveDate ?? settings.effectiveDate },
  };
  const list = listWithResults(readListOfDraw(owned, drawn.record, task.choices.answers));
  await applyChange(
    task,
    owned,
    planAmended(owned, choices, drawn, list),
    consentsToAmend(owned, drawn, drawn.record.recordings),
  );
}
