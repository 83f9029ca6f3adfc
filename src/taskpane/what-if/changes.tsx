import type { ReactNode } from "react";
import { describeChange } from "../../use-cases/what-if/describe-scenario";
import { SOURCES } from "../../use-cases/what-if/edit-scenario";
import { Action, ChoiceField, Note, ProblemList, usePane, usePaneStore } from "../parts";
import { selectCaseKey, selectEntries, SHEET, WHAT_IF } from "../store/chosen-case";
import { backToBaseline, chooseSource, undoChange, type ListedChange } from "../store/what-if";
import { useWhatIf } from "./use-what-if";

/** The changes so far, each in words and with its own Undo. */
export function Changes(): ReactNode {
  const store = usePaneStore();
  const [{ listed }, key, { entries, problems }] = [useWhatIf(), usePane(selectCaseKey), usePane(selectEntries)];
  const sheetProblems = key === SHEET ? problems : [];
  return (
    <section className="stack tight" aria-label="Changes">
      <div className="stack tight" role="status">
        {sheetProblems.length > 0 && (
          <Note intent="warning">
            <ProblemList problems={sheetProblems} />
          </Note>
        )}
        {listed.map((step) => (
          <Change key={step.at} step={step} />
        ))}
      </div>
      {listed.length === 0 && (
        <p className="quiet">Change a figure here to start a what-if. Your list stays as it is.</p>
      )}
      {key !== SHEET && entries.length > 0 && (
        <p className="quiet">
          What is typed on the What-if sheet is a case of its own. Choose it above to see its figures here.
        </p>
      )}
      {key === WHAT_IF && listed.length > 0 && (
        <Action small onClick={() => backToBaseline(store)}>
          Undo all
        </Action>
      )}
    </section>
  );
}

/** Carrier keys are in upper case, so none can have this value. */
const ASSUMED = "assumed";

function Change({ step: { change, at, words, fault, moves } }: { step: ListedChange }): ReactNode {
  const store = usePaneStore();
  const { carriers } = useWhatIf();
  const hasSource =
    change.kind === "held" && (moves.some(({ to }) => to === change.carrier) || (!!fault && change.from !== undefined));
  return (
    <Note intent={fault ? "warning" : "info"}>
      <div className="item">
        <span>
          <ProblemList problems={[words]} />
        </span>
        <Action small label={`Undo: ${describeChange(change)}`} onClick={() => undoChange(store, at)}>
          Undo
        </Action>
      </div>
      {hasSource && (
        <ChoiceField
          label={`Where do ${change.carrier}'s added slots come from?`}
          value={change.from ?? ASSUMED}
          options={[[ASSUMED, "As assumed"], ...SOURCES, ...carriers.filter((it) => it !== change.carrier)]}
          onChange={(from) => chooseSource(store, at, from === ASSUMED ? undefined : from)}
        />
      )}
    </Note>
  );
}
