// An answer is remembered with what it replaced, so that it can stay on the screen and be changed there.
import { mapValues, withoutUndefined } from "../common";
import { mergeAnswers } from "../slot-list/answers";
import type { AnsweredQuestion, Choice, Question } from "../slot-list/questions";
import type { Choices } from "./choices";

type Chosen = Pick<Choices, "answers" | "settings">;

/** `before` is absent if the answer is told from the list's own decisions, as after the workbook is reopened. */
export interface GivenAnswer extends AnsweredQuestion {
  before?: Chosen;
}

/** What a question is about. It stays the same when its evidence or its counts change. */
export function subjectOf({ code, topic, cell }: Question): string {
  return `${code} ${topic ?? cell?.column}`;
}

/** The counts are dropped, since later answers would outdate them. */
export function answerTo(question: Question, chosen: Choice, { answers, settings }: Chosen): GivenAnswer {
  const choices = question.choices.map((choice) => ({ ...choice, slots: undefined }));
  return { ...question, choices, chosen, before: { answers, settings } };
}

/** Whether an answer does nothing but accept or reject the evidence. */
export function isOnlyDecision({ answers = {}, settings }: Choice): boolean {
  return !settings && Object.keys(answers).every((name) => name === "decisions");
}

/** The choices with all that an answer gave put back as it was before. */
export function withoutAnswer({ answers, settings }: Chosen, { chosen, before }: GivenAnswer): Chosen {
  if (!before) {
    const undecided = mapValues(chosen.answers?.decisions ?? {}, () => "ask" as const);
    return { answers: mergeAnswers(answers, { decisions: undecided }), settings };
  }
  return {
    answers: {
      ...restored(answers, chosen.answers, before.answers),
      columns: restored(answers.columns, chosen.answers?.columns, before.answers.columns),
      decisions: restored(answers.decisions, chosen.answers?.decisions, before.answers.decisions),
    },
    settings: restored(settings, chosen.settings, before.settings),
  };
}

function restored<Fields extends object>(now?: Fields, given?: Fields, before?: Fields): Fields {
  const former = mapValues(given ?? {}, (_, name) => before?.[name as keyof Fields]);
  return withoutUndefined({ ...now, ...former }) as Fields;
}

/** An answer lapses when another control overrules it. One that gave a setting lapses when its question is open again. */
export function isInForce(answer: GivenAnswer, { answers }: Chosen, open: Question[]): boolean {
  const { columns, decisions, only = [], ...rest } = answer.chosen.answers ?? {};
  if (answer.chosen.settings) return !open.some((question) => subjectOf(question) === subjectOf(answer));
  return (
    isPartOf(rest, answers) &&
    isPartOf(columns, answers.columns) &&
    isPartOf(decisions, answers.decisions) &&
    only.every((condition) => answers.only?.includes(condition))
  );
}

function isPartOf(part: Record<string, unknown> = {}, whole: Record<string, unknown> = {}): boolean {
  return Object.entries(part).every(([name, value]) => value === whole[name]);
}
