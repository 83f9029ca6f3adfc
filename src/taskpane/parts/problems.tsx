import { Link } from "@fluentui/react-components";
import type { ReactNode } from "react";
import type { InputError, Problem } from "../../common/problem";
import { plural } from "../../common/text";
import { Question } from "../../workbook/slot-table/reading";
import { usePaneState } from "../state/pane-state";
import { Action } from "./action";
import { Note } from "./note";
import { useFirst } from "./use-first";

/** A click on a problem that has a cell selects that cell. */
function ProblemText({ problem: { message, cell } }: { problem: Problem }): ReactNode {
  const { select } = usePaneState();
  if (!cell) return <span>{message}</span>;
  return (
    <Link inline className="problem" title="Select the cell" onClick={() => select(cell)}>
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
  const { answer } = usePaneState();
  const [choices, more] = useFirst(error instanceof Question ? error.choices : [], 14);
  return (
    <div role="alert">
      <Note intent={error instanceof Question ? "warning" : "error"}>
        {error.problems.length > 1 && <strong>{plural(error.problems.length, "problem")}</strong>}
        <ProblemList problems={error.problems} />
        {choices.length > 0 && (
          <div className="row">
            {choices.map(({ label, mapping }) => (
              <Action key={label} small onClick={() => answer(mapping)}>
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
