import { useRef, type ReactNode } from "react";
import type { Question } from "../../slot-list/questions";
import { subjectOf, type GivenAnswer } from "../../use-cases/answer-questions";
import { ChoiceButtons, Fold, Note, ProblemText, useFirst, usePane, usePaneStore } from "../parts";
import { answerQuestion, selectAnswered, selectOpenQuestions } from "../store/list";

/** Every question, open or answered. Each keeps the place in which it first appeared. */
export function QuestionList(): ReactNode {
  const questions = [...usePane(selectAnswered), ...usePane(selectOpenQuestions)];
  const subjects = useRef(new Set<string>()).current;
  for (const question of questions) subjects.add(subjectOf(question));
  return [...subjects].flatMap((subject) =>
    questions
      .filter((question) => subjectOf(question) === subject)
      .map((question, place) => <QuestionNote key={`${subject} ${place}`} question={question} />),
  );
}

function QuestionNote({ question }: { question: Question | GivenAnswer }): ReactNode {
  const store = usePaneStore();
  const { message, cell, code, choices, evidence } = question;
  const chosen = "chosen" in question ? question.chosen : undefined;
  return (
    <Note role={chosen ? undefined : "alert"} intent={chosen ? "success" : "warning"}>
      <ProblemText problem={{ code, message, cell }} />
      {evidence && (
        <Fold title={`See all ${evidence.length.toLocaleString("en-US")}`}>
          <Evidence lines={evidence} />
        </Fold>
      )}
      <ChoiceButtons
        choices={choices}
        chosen={chosen}
        highlightsFirst={!chosen && choices.length < 5}
        onChoose={(choice) => answerQuestion(store, question, choice)}
      />
    </Note>
  );
}

function Evidence({ lines }: { lines: string[] }): ReactNode {
  const [shown, more] = useFirst(lines, 20);
  return (
    <>
      <ul>
        {shown.map((line, place) => (
          <li key={place}>{line}</li>
        ))}
      </ul>
      {more}
    </>
  );
}
