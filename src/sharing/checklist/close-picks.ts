import { plural, throwIfAny } from "../../common";
import { picksFingerprint } from "../../engine/fingerprint";
import type { Slot } from "../../engine/slot";
import { sortPicks, unmetPicks } from "../../engine/step2-picks";
import { normalSettings, type SettingsText } from "../../settings/settings-text";
import type { Checklist, PickOrigin, State } from "../../record/state";
import { describeOrigin } from "../../sheets/pick-origins";
import type { PickRound } from "../pick-form";
import { marksByCarrier, sourceOfMarks } from "../pick-origins";
import { expectStage, logged, NEW_CHECKLIST, roundOf } from "./stages";

/** How far a carrier that owes picks has come with them. */
export interface PickStanding extends PickOrigin {
  held: number;
  owed: number;
  /** Why its picks are not one clear form of its own, if they are not. Closing then needs a yes to this very sentence. */
  doubt?: string;
}

export function standings(state: State, slots: Slot[], { prepared, step1 }: PickRound): PickStanding[] {
  const marksOf = marksByCarrier(slots, prepared.settings);
  return sortPicks(prepared, step1).flatMap(({ counted, missing, surplus, taken }, at) => {
    const { carrier, held, carrierShare: owed } = prepared.carriers[at];
    if (owed === 0) return [];
    const source = counted.length > 0 ? sourceOfMarks(state, carrier, marksOf(carrier)) : undefined;
    const origin = { carrier, source, marked: counted.length, assumed: missing };
    const ranks = prepared.picks[at].filter((slot) => !taken.includes(slot)).map((slot) => prepared.slots[slot].pick);
    const isTiedAtCut = surplus.length === 0 && ranks.length > owed && ranks[owed - 1] === ranks[owed];
    const doubts = [
      ...(source === "form" && missing === 0 ? [] : [describeOrigin(origin)]),
      ...(surplus.length > 0
        ? [`${carrier} has ${plural(surplus.length, "mark")} too many, and the earliest slots count.`]
        : []),
      ...(isTiedAtCut ? [`${carrier}'s ranks are tied at the cut, and the earlier slot counts.`] : []),
    ];
    return { ...origin, held, owed, doubt: doubts.join(" ") || undefined };
  });
}

/** Closes the picks, and gives them their fingerprint. `agreed` has each doubt that the user has said yes to. */
export function closePicks(state: State, slots: Slot[], text: SettingsText, agreed: string[]): Checklist {
  const checklist = state.checklist ?? NEW_CHECKLIST;
  expectStage(checklist, "collecting");
  const settings = normalSettings({ ...checklist.settings, picks: text.picks, offPeak: text.offPeak });
  const round = roundOf({ ...checklist, settings }, slots);
  const picks = sortPicks(round.prepared, round.step1);
  if (settings.picks === "required") throwIfAny(unmetPicks(round.prepared, picks));

  const carriers = standings(state, slots, round);
  const doubts = carriers.flatMap(({ doubt }) => doubt ?? []);
  const open = doubts.filter((doubt) => !agreed.includes(doubt));
  throwIfAny(
    open.map((doubt) => ({
      code: "picks-doubted",
      message: `${doubt} Import a form that settles this, or say yes to it.`,
    })),
  );
  const withAgreements = doubts.reduce((before, doubt) => logged(before, `Agreed to this: ${doubt}`, {}), checklist);
  const fingerprint = picksFingerprint(round.prepared, round.fingerprint, picks);
  return logged(withAgreements, `Closed the picks: ${fingerprint}.`, {
    stage: "closed",
    settings,
    picksFingerprint: fingerprint,
    pickOrigins: carriers,
  });
}
