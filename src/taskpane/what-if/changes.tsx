import type { ReactNode } from "react";
import { describeChange } from "../../use-cases/what-if/describe-scenario";
import { SOURCES } from "../../use-cases/what-if/edit-scenario";
import { Action, ChoiceField, Note, ProblemList, usePane, usePaneStore } from "../parts";
import {
  backToBaseline,
  backToSheet,
  chooseSource,
  hasLeftSheet,
  undoChange,
  type ListedChange,
} from "../store/what-if";
import { useWhatIf } from "./use-what-if";

/** The changes so far, each in words and with its own Undo. */
export function Changes(): ReactNode {
  const store = usePaneStore();
  const [{ listed, sheetProblems }, isOffSheet] = [useWhatIf(), usePane(hasLeftSheet)];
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
        <p className="quiet">Change a figure here, or a shaded cell on the What-if sheet. Your list stays as it is.</p>
      )}
      <div className="row">
        {isOffSheet && (
          <Action small onClick={() => backToSheet(store)}>
            Use the sheet&apos;s counts
          </Action>
        )}
        {listed.length > 0 && (
          <Action small onClick={() => backToBaseline(store)}>
            Undo all
          </Action>
        )}
      </div>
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
