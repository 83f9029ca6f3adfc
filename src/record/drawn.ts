import type { KeptDraw } from "../analysis/holdings";
import type { Result } from "../analysis/input";
import { keyOf } from "../common";
import type { Allocation } from "../engine/allocate";
import type { ResultColumn } from "../markers/our-columns";
import type { RunRecord, StoredRecord } from "./state";

/** A record, and the result that the procedure gives for it. Every sheet and every file that is shared is built from this. */
export type Drawn = Result & { record: RunRecord };

/** The same, where the slots have times and so were drawn. */
export type DrawnSlots = Drawn & { allocation: Allocation };

/** What the three result columns hold for a slot. */
export type ResultCells = Record<ResultColumn, string | number>;

/** The category of a slot that was not in the draw, and came with a recorded change. */
const ADDED = "Added";

/** The results of every slot that the record knows, by the key of its id. They follow the id, whoever holds the slot. */
export function resultsById({ record, allocation }: Drawn): Map<string, ResultCells> {
  const added = record.recordings.flatMap(({ changes }) =>
    changes.map(({ id }) => ({ id, category: ADDED, step: null, year: null })),
  );
  return new Map(
    [...added, ...(allocation?.slots ?? [])].map(({ id, category, step, year }) => [
      keyOf(id),
      { category, step: step ?? "", year: year ?? "" },
    ]),
  );
}

export function isKept({ recordings }: StoredRecord): boolean {
  return recordings.length > 0;
}

/** A draw in the form that holdings are worked out from. */
export function keptDrawOf({ record, allocation }: Drawn): KeptDraw {
  return { slots: record.slots, allocation: allocation!, recordings: record.recordings };
}

/** Whether two results are one draw: the same slots, settings, picks and seeds. */
export function isSameDraw({ allocation: one }: Result, { allocation: other }: Result): boolean {
  const essence = ({ fingerprints, seed, settings }: Allocation): string =>
    JSON.stringify([fingerprints, seed, settings.step1Seed]);
  return !!one && !!other && essence(one) === essence(other);
}

/** The record of a draw that is written over an earlier one. The same draw remembers each effective date that it has had. */
export function withFormerDates(drawn: Drawn, earlier: Drawn | undefined): RunRecord {
  if (!earlier || !isSameDraw(earlier, drawn)) return drawn.record;
  // A date that came with a recording is forgotten when that recording is taken back.
  const isUndo = drawn.record.recordings.length < earlier.record.recordings.length;
  const replaced = isUndo ? undefined : earlier.settings.effectiveDate;
  const dates = new Set([earlier.record.formerEffectiveDates ?? [], replaced ?? []].flat());
  const former = [...dates].filter((date) => date !== drawn.settings.effectiveDate);
  return { ...drawn.record, formerEffectiveDates: former.length > 0 ? former : undefined };
}

/** The ids of the marked picks that count in any of these results. */
export function countedPicks(results: (Result | undefined)[]): Set<string> {
  const slots = results.flatMap((result) => result?.allocation?.slots ?? []);
  return new Set(slots.filter(({ step, assumed }) => step === 2 && !assumed).map(({ id }) => keyOf(id)));
}
