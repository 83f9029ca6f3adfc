import { useEffect, useState } from "react";
import { asInputError, type InputError } from "../../common";
import type { Question } from "../store/forecasts";
import type { PaneState, TabName } from "../store/state";
import { usePane } from "./use-pane";

export interface Answered<Answer> {
  /** From the runs so far. Until a new question has its first runs, this is the answer to the last one. */
  answer?: Answer;
  error?: InputError;
  /** It answers the present question, if not yet from all the runs. */
  isCurrent: boolean;
  isFinished: boolean;
}

/** About one frame. The counts are drawn first, and a further keystroke meanwhile spares the work. */
const PAUSE_MS = 15;

/** Asks a view's question while its tab is open. Leaving the tab pauses the runs, and coming back goes on with them. */
export function useAnswer<Answer>(
  tab: TabName,
  select: (state: PaneState) => Question<Answer>,
  pauseMs = PAUSE_MS,
): Answered<Answer> {
  const question = usePane((state) => (state.tab === tab ? select(state) : undefined));
  const [last, setLast] = useState<{ to?: Question<Answer>; answer?: Answer; error?: InputError; isFinal?: true }>({});
  useEffect(() => {
    if (!question) return;
    const controller = new AbortController();
    const { signal } = controller;
    const show = (known: typeof last): unknown => signal.aborted || setLast({ ...known, to: question });
    const ask = (): unknown =>
      question({ signal, soFar: (answer) => show({ answer }) }).then(
        (answer) => show({ answer, isFinal: true }),
        (error: unknown) => signal.aborted || show({ error: asInputError(error), isFinal: true }),
      );
    const timer = setTimeout(ask, pauseMs);
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }, [question, pauseMs]);
  const isCurrent = last.to === question;
  return { answer: last.answer, error: last.error, isCurrent, isFinished: isCurrent && !!last.isFinal };
}
