import { useState, type ReactNode } from "react";
import type { Move } from "../../analysis/moves";
import { keyOf, plural, wholeNumber } from "../../common";
import { describeMove } from "../../use-cases/what-if/describe-scenario";
import { isUnanswered, SOURCES, withTypedPicks, type ScenarioMove } from "../../use-cases/what-if/edit-scenario";
import type { Scenario } from "../../workbook/formats/state";
import { Action, ChoiceField, Fold, Note, TextField } from "../parts";

type Merging = { merge(carrier: string, other: string): void };

interface Props {
  scenario: Scenario;
  onChange(scenario: Scenario): void;
  carriers: string[];
}

/** The choice that stands until the user answers. Carrier keys are in upper case, so none can have its value. */
const ASK: [value: string, label: string] = ["ask", "Choose…"];

function sourcesOf(carriers: string[], taker: string): [string, string][] {
  const others = carriers.filter((it) => it !== taker).map((it): [string, string] => [it, it]);
  return [...SOURCES, ...others];
}

/** The moves so far. One that raises a count asks where its slots come from. */
export function Moves({ scenario, onChange, carriers }: Props): ReactNode {
  const replace = (at: number, ...moves: ScenarioMove[]): void =>
    onChange({ ...scenario, moves: scenario.moves.toSpliced(at, 1, ...moves) });
  return scenario.moves.map((move, at) => (
    <div key={at} role="status" className={isUnanswered(move) ? "pinned" : undefined}>
      <Note intent={isUnanswered(move) ? "warning" : "info"}>
        {move.typedFor === move.to ? (
          <ChoiceField
            label={`Where ${move.count === 1 ? "does" : "do"} ${move.to}'s ${plural(move.count, "more slot")} come from?`}
            hint="New slots add to each hour's load, and may push it over the cap."
            value={move.answered ? move.from : ASK[0]}
            options={[...(move.answered ? [] : [ASK]), ...sourcesOf(carriers, move.to)]}
            onChange={(from) => replace(at, { ...move, from, answered: true })}
          />
        ) : (
          <span>{describeMove(move)}.</span>
        )}
        <Action small label={`Undo: ${describeMove(move)}`} onClick={() => replace(at)}>
          Undo
        </Action>
      </Note>
    </div>
  ));
}

export function ChangeForms({ merge, hasSlots, ...props }: Props & Merging & { hasSlots: boolean }): ReactNode {
  const add = (move: Move): void => props.onChange({ ...props.scenario, moves: [...props.scenario.moves, move] });
  return (
    <div className="folds">
      <Fold title="Move slots, or add a carrier">
        <MoveForm carriers={props.carriers} add={add} />
      </Fold>
      <Fold title="Merge two carriers">
        <MergeForm carriers={props.carriers} merge={merge} />
      </Fold>
      {hasSlots && (
        <Fold title="Try other picks">
          <PicksForm {...props} />
        </Fold>
      )}
    </div>
  );
}

function MoveForm({ carriers, add }: { carriers: string[]; add(move: Move): void }): ReactNode {
  const [from, setFrom] = useState(SOURCES[0][0]);
  const [to, setTo] = useState("");
  const [count, setCount] = useState("");
  const move = { from, to: keyOf(to), count: wholeNumber(count) };
  return (
    <>
      <TextField label="To" hint="A carrier of the list, or a new name." value={to} onChange={setTo} />
      <div className="pair">
        <TextField label="Slots" value={count} onChange={setCount} />
        <ChoiceField label="From" value={from} options={sourcesOf(carriers, "")} onChange={setFrom} />
      </div>
      <Action disabled={!move.to || move.to === move.from || !(move.count > 0)} onClick={() => add(move)}>
        Move them
      </Action>
    </>
  );
}

function MergeForm({ carriers, merge }: Merging & { carriers: string[] }): ReactNode {
  const [chosen, setChosen] = useState(["", ""]);
  const [other, carrier] = chosen.map((it, at) => (carriers.includes(it) ? it : (carriers[at] ?? "")));
  return (
    <>
      <div className="pair">
        <ChoiceField label="Merge" value={other} options={carriers} onChange={(it) => setChosen(chosen.with(0, it))} />
        <ChoiceField label="Into" value={carrier} options={carriers} onChange={(it) => setChosen(chosen.with(1, it))} />
      </div>
      <Action disabled={!carrier || carrier === other} onClick={() => merge(carrier, other)}>
        Merge them
      </Action>
    </>
  );
}

function PicksForm({ scenario, onChange, carriers }: Props): ReactNode {
  const [chosen, setChosen] = useState(carriers[0]);
  const textFor = (carrier: string): string =>
    (new Map(scenario.picks).get(carrier) ?? []).map(([id]) => id).join("\n");
  const [text, setText] = useState(textFor(chosen));
  const choose = (carrier: string): void => {
    setChosen(carrier);
    setText(textFor(carrier));
  };
  return (
    <>
      <ChoiceField label="Picks of" value={chosen} options={carriers} onChange={choose} />
      <TextField
        label="Slot ids"
        hint="One to a line, in order of rank. None keeps the workbook's picks."
        multiline
        value={text}
        onChange={setText}
      />
      <Action onClick={() => onChange(withTypedPicks(scenario, chosen, text))}>Use these picks</Action>
    </>
  );
}
