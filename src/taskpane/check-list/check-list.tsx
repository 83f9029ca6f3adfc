import { lazy, Suspense, useEffect, useMemo, useState, type ReactNode } from "react";
import { plural, type ProblemCode } from "../../common";
import type { Reading } from "../../slot-list/reading";
import { summarizeReading } from "../../use-cases/describe-reading";
import { Questions } from "../../use-cases/read-slots";
import { Action, Failure, Note, ProblemList, usePane, usePaneStore } from "../parts";
import {
  confirmList,
  selectAwaitsConfirmation,
  selectListSoFar,
  selectNeedsUser,
  selectOpenQuestions,
} from "../store/list";
import { selectReading, selectSettingsToReadBy } from "../store/subject";

const ListDetail = lazy(() => import("./list-detail"));

/** The notices that point at no likely mistake. */
const INFORMATIVE: ProblemCode[] = ["column-preferred", "other-tables", "hidden-rows", "days-shared"];

/** The one screen for all that decides which slots there are. It is a single line until it needs the user. */
export function CheckList(): ReactNode {
  const store = usePaneStore();
  const { error } = usePane(selectReading) ?? {};
  const list = usePane(selectListSoFar);
  const settings = usePane(selectSettingsToReadBy);
  const questions = usePane(selectOpenQuestions);
  const awaitsConfirmation = usePane(selectAwaitsConfirmation);
  const summary = useMemo(() => list && summarizeReading(list, settings), [list, settings]);

  const needsUser = usePane(selectNeedsUser);
  const [isOpen, setIsOpen] = useState(needsUser);
  useEffect(() => {
    if (needsUser) setIsOpen(true);
  }, [needsUser]);
  // It makes way for a new preview or a write. It must not fold when a change in it outdates the results, or restores them.
  useEffect(
    () =>
      store.subscribe((state, before) => {
        const hasNewResult = state.preview !== before.preview || (before.isWriting && !state.isWriting);
        if (hasNewResult && !selectNeedsUser(state)) setIsOpen(false);
      }),
    [store],
  );
  const confirm = (): void => {
    confirmList(store, list!);
    setIsOpen(false);
  };
  const warnings = list && <Warnings list={list} />;

  return (
    <section className="stack tight" aria-label="Check the list">
      <details open={isOpen} onToggle={(event) => setIsOpen(event.currentTarget.open)}>
        <summary>
          <h2>Check the list{summary && `: ${summary.line}`}</h2>
        </summary>
        {isOpen && (
          <div className="stack">
            {error && !(error instanceof Questions) && <Failure error={error} />}
            {warnings}
            <Suspense fallback={<p className="quiet">Loading…</p>}>
              <ListDetail list={list} summary={summary} />
            </Suspense>
          </div>
        )}
      </details>
      {!isOpen && warnings}
      {(awaitsConfirmation || questions.length > 0) && (
        <div className="pinned stack tight">
          {questions.length > 0 ? (
            <p role="status">
              {summary && `${plural(summary.held, "slot")} held so far. `}
              Answer {plural(questions.length, "question")} to go on.
            </p>
          ) : (
            <Action primary onClick={confirm}>
              {summary!.slots === 1 ? "Use this slot" : `Use these ${plural(summary!.slots, "slot")}`}
            </Action>
          )}
        </div>
      )}
    </section>
  );
}

/** What could change a result stays in sight while the screen is folded. */
function Warnings({ list }: { list: Reading }): ReactNode {
  const isHypothetical = usePane(({ seen }) => seen.opened?.state.added?.some(({ subject }) => subject.isHypothetical));
  const warnings = list.notices.filter(({ isRoutine, isAccepted }) => !isRoutine && !isAccepted);
  return (
    <>
      {isHypothetical && <Note>This list is hypothetical: it was saved from a what-if.</Note>}
      {warnings.length > 0 && (
        <Note intent={warnings.every(({ code }) => INFORMATIVE.includes(code)) ? "info" : "warning"}>
          <ProblemList problems={warnings} />
        </Note>
      )}
    </>
  );
}
