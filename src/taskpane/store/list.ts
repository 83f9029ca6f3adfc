// The state of the screen Check the list: what is asked, what was answered, and whether the list is confirmed.
import { createSelector } from "reselect";
import { orProblems, type OrProblems } from "../../common";
import type { Choice, Question } from "../../slot-list/questions";
import type { Reading } from "../../slot-list/reading";
import {
  answerTo,
  isInForce,
  isOnlyDecision,
  subjectOf,
  withoutAnswer,
  type GivenAnswer,
} from "../../use-cases/answer-questions";
import { needsConfirmation, tableKey } from "../../use-cases/confirm-list";
import { Questions, readingSoFar } from "../../use-cases/read-slots";
import { changesSince, type ListChanges } from "../../use-cases/register/list-changes";
import type { PaneState, PaneStore } from "./state";
import { choose, selectReading } from "./subject";

export function selectListSoFar(state: PaneState): Reading | undefined {
  return readingSoFar(selectReading(state) ?? {});
}

/** How the list differs from the draw's record, or what must be answered before that can be told. */
export const selectPendingChanges = createSelector(
  [(state: PaneState) => state.seen, (state: PaneState) => state.edits.answers],
  ({ opened, verification }, answers): OrProblems<ListChanges> | undefined => {
    const { drawn, isListChanged } = verification ?? {};
    if (!isListChanged || !drawn?.allocation) return undefined;
    const pending = orProblems(() => changesSince(opened!, { ...drawn, allocation: drawn.allocation! }, answers));
    return pending.value || pending.error instanceof Questions ? pending : undefined;
  },
);

/** The open questions: those before a new draw, and any more that stand before keeping the present one. */
export const selectOpenQuestions = createSelector([selectReading, selectPendingChanges], (...reads): Question[] => {
  const [ofNewDraw, ofKeptDraw] = reads.map((read) => (read?.error instanceof Questions ? read.error.questions : []));
  const asked = new Set(ofNewDraw.map(subjectOf));
  return [...ofNewDraw, ...ofKeptDraw.filter((question) => !asked.has(subjectOf(question)))];
});

/** The answers that hold. A doubt that the list still has is shown as the list has it now, and not as it was asked. */
export const selectAnswered = createSelector(
  [(state: PaneState) => state.edits, selectListSoFar, selectOpenQuestions],
  (edits, list, open): GivenAnswer[] => {
    const ofList = list?.answered ?? [];
    const isShownByList = (answer: GivenAnswer): boolean =>
      isOnlyDecision(answer.chosen) && ofList.some((question) => subjectOf(question) === subjectOf(answer));
    const given = edits.given.filter((answer) => isInForce(answer, edits, open) && !isShownByList(answer));
    const subjects = new Set(given.map(subjectOf));
    return [...given, ...ofList.filter((question) => !subjects.has(subjectOf(question)))];
  },
);

/** Takes an answer to a question. If the question had one already, that is taken back first. */
export function answerQuestion(store: PaneStore, question: Question | GivenAnswer, choice: Choice): void {
  store.setState(({ edits }) => {
    const before = "chosen" in question ? { ...edits, ...withoutAnswer(edits, question) } : edits;
    const others = edits.given.filter((answer) => answer !== question);
    return { edits: { ...before, given: [...others, answerTo(question, choice, before)] } };
  });
  choose(store, choice);
}

/** Whether the slots can be read, and the user has yet to say that they are the right ones. */
export const selectAwaitsConfirmation = createSelector(
  [(state: PaneState) => state.seen, selectReading, (state: PaneState) => state.confirmedTable],
  ({ opened, verification }, reading, confirmedTable): boolean =>
    !!reading?.value &&
    tableKey(reading.value) !== confirmedTable &&
    needsConfirmation(opened!, reading.value, verification?.reading),
);

/** Whether nothing can be worked out until the user has mended, answered or confirmed something. */
export function selectNeedsUser(state: PaneState): boolean {
  return !!selectReading(state)?.error || selectOpenQuestions(state).length > 0 || selectAwaitsConfirmation(state);
}

export function confirmList(store: PaneStore, reading: Reading): void {
  store.setState({ confirmedTable: tableKey(reading) });
}
