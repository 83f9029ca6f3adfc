import { Link } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { plural, type InputError, type Problem } from "../../common";
import { asQuestion } from "../../use-cases/read-slots";
import { answerOnReading } from "../store/subject";
import { selectCell } from "../store/workbook";
import { Action } from "./action";
import { Note } from "./note";
import { useFirst } from "./use-first";
import { usePaneStore } from "./use-pane";

/** A click on a problem that has a cell selects that cell. */
function ProblemText({ problem: { message, cell } }: { problem: Problem }): ReactNode {
  const store = usePaneStore();
  if (!cell) return <span>{message}</span>;
  return (
    <Link inline className="problem" title="Select the cell" onClick={() => selectCell(store, cell)}>
      {message}
    </Link>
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

/** Every problem of an error, and for a question its answers. */
export function Failure({ error }: { error: InputError }): ReactNode {
  const store = usePaneStore();
  const question = asQuestion(error);
  const [choices, more] = useFirst(question?.choices ?? [], 14);
  return (
    <div role="alert">
      <Note intent={question ? "warning" : "error"}>
        {error.problems.length > 1 && <strong>{plural(error.problems.length, "problem")}</strong>}
        <ProblemList problems={error.problems} />
        {choices.length > 0 && (
          <div className="row">
            {choices.map(({ label, mapping }) => (
              <Action key={label} small onClick={() => answerOnReading(store, mapping)}>
                {label}
              </Action>
            ))}
            {more}
          </div>
        )}
      </Note>
    </div>
  );
}
