import { Link } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { plural, type InputError, type Problem } from "../../common";
import type { Choice, Notice } from "../../reading/questions";
import { NeedsConsent } from "../../use-cases/before-writing";
import { Questions } from "../../use-cases/read-slots";
import { choose } from "../store/subject";
import { selectCell } from "../store/workbook";
import { Action } from "./action";
import { Note } from "./note";
import { useFirst } from "./use-first";
import { usePaneStore } from "./use-pane";

/** A click on a problem that has a cell selects that cell. Under a notice stand the answers that would settle it. */
function ProblemText({ problem: { message, cell, choices = [] } }: { problem: Notice }): ReactNode {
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
      <Answers choices={choices} />
    </>
  );
}

function Answers({ choices, isQuestion }: { choices: Choice[]; isQuestion?: boolean }): ReactNode {
  const store = usePaneStore();
  const [shown, more] = useFirst(choices, 14);
  if (choices.length === 0) return undefined;
  return (
    <div className="row answers">
      {shown.map((choice, at) => (
        <Action
          key={choice.label}
          small
          primary={isQuestion && at === 0 && choices.length < 5}
          onClick={() => choose(store, choice)}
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

/** Every problem of an error, or every question with its answers. */
export function Failure({ error }: { error: InputError }): ReactNode {
  if (error instanceof Questions) {
    return error.questions.map(({ choices, ...problem }) => (
      <Note key={problem.message} role="alert" intent="warning">
        <ProblemText problem={problem} />
        <Answers isQuestion choices={choices} />
      </Note>
    ));
  }
  const asksConsent = error instanceof NeedsConsent;
  return (
    <Note role="alert" intent={asksConsent ? "warning" : "error"}>
      {error.problems.length > 1 && !asksConsent && <strong>{plural(error.problems.length, "problem")}</strong>}
      <ProblemList problems={error.problems} />
    </Note>
  );
}
