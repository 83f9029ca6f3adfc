import { summarizeChanges } from "../analysis/changes";
import type { Result } from "../analysis/input";
import { compareDraws, describeRedraw, describeRedrawnSlots, redrawnByHolder, type Redraw } from "../analysis/redraw";
import { listOf } from "../common";
import { diffLists } from "../slot-list/diff";
import type { Reading } from "../slot-list/reading";
import { countedPicks, type Drawn } from "../record/drawn";
import { FIELDS, formatSettings, SETTING_NAMES } from "../settings/settings-text";
import { sameName } from "../spreadsheet/cells";

/** What a new draw would do to the one in the workbook. */
export interface Difference {
  redraw: Redraw;
  /** The slots that would change, in sentences, under the name of their present holder. */
  byHolder: { holder: string; count: number; sentences: string[] }[];
  /** The difference and its causes, in a sentence or two. */
  text: string;
}

export function differenceFrom(old: Drawn, reading: Reading, next: Result): Difference | undefined {
  if (!old.allocation || !next.allocation) return undefined;
  const redraw = compareDraws(old.allocation, next.allocation);
  const [what, causes] = [describeRedraw(redraw), causesOf(old, reading, next)];
  const why = causes.length > 0 ? ` What has changed: ${listOf(causes)}.` : "";
  const text = what
    ? `Against the draw in the workbook, ${what}.`
    : "The same slots are Limited, in the same years, as in the workbook's draw.";
  const byHolder = redrawnByHolder(old.allocation, next.allocation).map(({ holder, slots }) => ({
    holder: holder ?? "Unused or removed",
    count: slots.length,
    sentences: describeRedrawnSlots(slots),
  }));
  return { redraw, byHolder, text: text + why };
}

function causesOf(old: Drawn, reading: Reading, next: Result): string[] {
  const { record } = old;
  const { scope } = reading.source ?? reading;
  const others = (["airport", "day"] as const).flatMap((part) => {
    const then = record.subject[part] ?? record.mapping.answers[part];
    return then && scope[part] && !sameName(then, scope[part]) ? `the ${part} (${scope[part]}, not ${then})` : [];
  });
  const { changes, picks } = diffLists(record, reading, old.settings);
  const inList = changes.length > 0 ? [`the list (${summarizeChanges(changes)})`] : [];
  const picksOf = (result: Result): string => [...countedPicks([result])].sort().join();
  const hasOtherPicks = picks.length > 0 && inList.length === 0 && picksOf(old) !== picksOf(next);
  const [then, now] = [old, next].map(({ settings, allocation }) => formatSettings(settings, allocation!.seed));
  const settings = SETTING_NAMES.filter((name) => then[name] !== now[name]).map((name) =>
    name === "seed" ? "the seed" : `the setting ${FIELDS[name].label}`,
  );
  return [...(others.length > 0 ? others : inList), ...(hasOtherPicks ? ["the picks"] : []), ...settings];
}
