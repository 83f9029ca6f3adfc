import { Link } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { plural, type InputError, type Problem } from "../../common";
import type { Choice, Notice } from "../../slot-list/questions";
import { NeedsConsent } from "../../use-cases/before-writing";
import { Questions } from "../../use-cases/read-slots";
import { choose } from "../store/subject";
import { selectCell } from "../store/workbook";
import { Action } from "./action";
import { Note } from "./note";
import { useFirst } from "./use-first";
import { usePaneStore } from "./use-pane";

/** A click on a problem that has a cell selects that cell. Under a notice stand the answers that would settle it. */
export function ProblemText({ problem: { message, cell, choices = [] } }: { problem: Notice }): ReactNode {
  const store = usePaneStore();
  return (
    <>
      {cell ? (
        <Link inline className="problem" title="Select the cell" onClick={() => selectCell(store, cell)}>
          {message}
        </Link>
      ) : (
        <span>{message}</span>
      )}
      <ChoiceButtons choices={choices} onChoose={(choice) => choose(store, choice)} />
    </>
  );
}

interface ChoiceProps {
  choices: Choice[];
  /** The answer that was given, if any. */
  chosen?: Choice;
  highlightsFirst?: boolean;
  onChoose(choice: Choice): void;
}

export function ChoiceButtons({ choices, chosen, highlightsFirst, onChoose }: ChoiceProps): ReactNode {
  const chosenPlace = choices.findIndex(({ label }) => label === chosen?.label);
  const [shown, more] = useFirst(choices, 14);
  if (choices.length === 0) return undefined;
  return (
    <div className="row answers">
      {[...shown, ...(chosenPlace >= shown.length ? [choices[chosenPlace]] : [])].map((choice, place) => (
        <Action
          key={choice.label}
          small
          primary={highlightsFirst && place === 0}
          isPressed={chosen && choice.label === chosen.label}
          onClick={() => onChoose(choice)}
        >
          {choice.label}
          {choice.slots !== undefined && `: ${plural(choice.slots, "slot")}`}
        </Action>
      ))}
      {more}
    </div>
  );
}

export function ProblemList({ problems }: { problems: Problem[] }): ReactNode {
  const [shown, more] = useFirst(problems, 8);
  if (problems.length < 2) return problems[0] && <ProblemText problem={problems[0]} />;
  return (
    <>
      <ul>
        {shown.map((problem, at) => (
          <li key={at}>
            <ProblemText problem={problem} />
          </li>
        ))}
      </ul>
      {more}
    </>
  );
}

/** Every problem of an error. Questions are named here, and answered under Check the list. */
export function Failure({ error }: { error: InputError }): ReactNode {
  if (error instanceof Questions) {
    return (
      <Note role="alert" intent="warning">
        <span>The list raises {plural(error.questions.length, "question")}.</span>
        <GoToCheckList />
      </Note>
    );
  }
  const asksConsent = error instanceof NeedsConsent;
  return (
    <Note role="alert" intent={asksConsent ? "warning" : "error"}>
      {error.problems.length > 1 && !asksConsent && <strong>{plural(error.problems.length, "problem")}</strong>}
      <ProblemList problems={error.problems} />
    </Note>
  );
}

export function GoToCheckList(): ReactNode {
  const store = usePaneStore();
  return (
    <Action small onClick={() => store.setState({ tab: "Allocate" })}>
      Go to Check the list
    </Action>
  );
}
