import { Input } from "@fluentui/react-components";
import { memo, useCallback, useRef, useState, type ReactNode } from "react";
import { sum, wholeNumber } from "../../common";
import type { CarrierCount } from "../../engine/section1-counts";
import { carrierEntries, withCarrierValue } from "../../settings/per-carrier";
import type { SettingsText } from "../../settings/settings-text";
import { isCount } from "../../use-cases/what-if/edit-scenario";
import { Figures, signed } from "../parts";

interface Props {
  baseline: CarrierCount[];
  /** Absent while an edit cannot be counted. */
  counts?: CarrierCount[];
  /** Slots held by each carrier that has a row. */
  held: Map<string, number>;
  settings: SettingsText;
  edit(changes: SettingsText): void;
  changeHeld(carrier: string, change: number): void;
}

const LABELS = { held: "Slots held by", extraBase: "Extra base of", limited: "Limited count of" };

type Column = keyof typeof LABELS;
type OnType = (carrier: string, column: Column, text: string) => void;

export function CarrierGrid({ baseline, counts, held, settings, edit, changeHeld }: Props): ReactNode {
  const [before, after] = [baseline, counts ?? []].map((list) => new Map(list.map((it) => [it.carrier, it])));
  const carriers = [...held.keys()].sort((a, b) => (before.get(b)?.held ?? 0) - (before.get(a)?.held ?? 0));
  const figure = (now: number, then: number): ReactNode => (
    <span className="estimate">
      {counts ? now : "?"} {counts && now !== then && <b className="change">{signed(`${now - then}`)}</b>}
    </span>
  );
  // One listener that never changes, so that a keystroke renders only the cells whose figures it changes.
  const latest = useRef<OnType>(undefined);
  latest.current = (carrier, column, text) => {
    if (column !== "held") edit({ [column]: withCarrierValue(settings[column], carrier, text) });
    else if (isCount(text)) changeHeld(carrier, wholeNumber(text) - held.get(carrier)!);
  };
  const onType = useCallback<OnType>((...typed) => latest.current!(...typed), []);
  const cell = (carrier: string, column: Column, placeholder?: string): ReactNode => {
    const value =
      column === "held" ? `${held.get(carrier)}` : (new Map(carrierEntries(settings[column])).get(carrier) ?? "");
    return <CountInput key={carrier} {...{ carrier, column, value, placeholder, onType }} />;
  };
  const total = (list: CarrierCount[] = []): number => sum(list.map(({ limited }) => limited));
  return (
    <Figures
      caption="Carriers (hypothetical)"
      head={["Carrier", "Held", "Extra base", "Set Limited", "Limited"]}
      rows={carriers.map((carrier) => [
        carrier,
        cell(carrier, "held"),
        cell(carrier, "extraBase", `${(after.get(carrier) ?? before.get(carrier))?.extraBase ?? 0}`),
        cell(carrier, "limited"),
        figure(after.get(carrier)?.limited ?? 0, before.get(carrier)?.limited ?? 0),
      ])}
      foot={["Total", sum(held.values()), "", "", figure(total(counts), total(baseline))]}
    />
  );
}

interface InputProps {
  carrier: string;
  column: Column;
  value: string;
  placeholder?: string;
  onType: OnType;
}

/** While it has the focus it shows what was typed, even if that is no number yet. */
const CountInput = memo(function CountInput({ carrier, column, value, placeholder, onType }: InputProps) {
  const [typed, setTyped] = useState<string>();
  return (
    <Input
      size="small"
      inputMode="numeric"
      aria-label={`${LABELS[column]} ${carrier}`}
      aria-invalid={!!typed && !isCount(typed)}
      placeholder={placeholder}
      value={typed ?? value}
      onBlur={() => setTyped(undefined)}
      onChange={(_, data) => {
        setTyped(data.value);
        onType(carrier, column, data.value);
      }}
    />
  );
});
