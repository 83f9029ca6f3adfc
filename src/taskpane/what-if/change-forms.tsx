import { useState, type ReactNode } from "react";
import { countIn, keyOf } from "../../common";
import { SOURCES, typedPicks } from "../../use-cases/what-if/edit-scenario";
import { Action, ChoiceField, Fold, TextField, usePaneStore, useReading } from "../parts";
import { makeChange } from "../store/what-if";
import { Exceptions } from "./carrier-grid";
import { useCarriers, useWhatIf } from "./use-what-if";

/** A form starts with no carrier chosen, and returns to that, so that a second press cannot act on one by chance. */
const UNCHOSEN: [value: string, label: string] = ["", "Choose…"];

export function ChangeForms(): ReactNode {
  return (
    <>
      <Fold title="Move slots, or add a carrier">
        <MoveForm />
      </Fold>
      <Fold title="Merge two carriers">
        <MergeForm />
      </Fold>
      <Fold title="Extra base, or Limited by hand">
        <Exceptions />
      </Fold>
      {useReading().slots.length > 0 && (
        <Fold title="Try other picks">
          <PicksForm />
        </Fold>
      )}
    </>
  );
}

function MoveForm(): ReactNode {
  const [store, carriers] = [usePaneStore(), useCarriers()];
  const [source, setSource] = useState("");
  const [to, setTo] = useState("");
  const [count, setCount] = useState("");
  const from = carriers.includes(source) || new Map(SOURCES).has(source) ? source : SOURCES[0][0];
  const move = { kind: "move" as const, from, to: keyOf(to), count: countIn(count) };
  const add = (): void => {
    makeChange(store, move);
    setCount("");
  };
  return (
    <>
      <TextField label="To" hint="A carrier of the list, or a new name." value={to} onChange={setTo} />
      <div className="pair">
        <TextField label="Slots" value={count} onChange={setCount} />
        <ChoiceField label="From" value={from} options={[...SOURCES, ...carriers]} onChange={setSource} />
      </div>
      <Action disabled={!move.to || move.to === move.from || !(move.count > 0)} onClick={add}>
        Move them
      </Action>
    </>
  );
}

function MergeForm(): ReactNode {
  const [store, carriers] = [usePaneStore(), useCarriers()];
  const [chosen, setChosen] = useState(["", ""]);
  const [carrier, into] = chosen.map((it) => (carriers.includes(it) ? it : ""));
  const options = [UNCHOSEN, ...carriers];
  const merge = (): void => {
    makeChange(store, { kind: "merge", carrier, into });
    setChosen(["", ""]);
  };
  return (
    <>
      <div className="pair">
        <ChoiceField label="Merge" value={carrier} options={options} onChange={(it) => setChosen(chosen.with(0, it))} />
        <ChoiceField label="Into" value={into} options={options} onChange={(it) => setChosen(chosen.with(1, it))} />
      </div>
      <Action disabled={!carrier || !into || carrier === into} onClick={merge}>
        Merge them
      </Action>
    </>
  );
}

function PicksForm(): ReactNode {
  const [store, carriers, { steps }, { slots }] = [usePaneStore(), useCarriers(), useWhatIf(), useReading()];
  const [chosen, setChosen] = useState("");
  const [typed, setTyped] = useState(new Map<string, string>());
  const carrier = carriers.includes(chosen) ? chosen : "";
  const inUse = steps.flatMap(({ change }) =>
    change.kind === "picks" && change.carrier === carrier ? change.ids : [],
  );
  const text = typed.get(carrier) ?? inUse.join(", ");
  return (
    <>
      <ChoiceField label="Picks of" value={carrier} options={[UNCHOSEN, ...carriers]} onChange={setChosen} />
      {carrier && (
        <>
          <TextField
            label="Slot ids"
            hint="In order of rank, with commas or one to a line."
            multiline
            value={text}
            onChange={(it) => setTyped(new Map(typed).set(carrier, it))}
          />
          <Action onClick={() => makeChange(store, typedPicks(slots, carrier, text))}>Try these picks</Action>
        </>
      )}
    </>
  );
}
