import { Input } from "@fluentui/react-components";
import { useState, type ReactNode } from "react";
import { sum } from "../../engine/collections";
import type { CarrierCount } from "../../engine/section1-counts";
import { carrierValue, wholeNumber, withCarrierValue, type SettingsText } from "../../workbook/settings-text";
import { Figures, signed } from "../parts/figures";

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

export function CarrierGrid({ baseline, counts, held, settings, edit, changeHeld }: Props): ReactNode {
  const [before, after] = [baseline, counts ?? []].map((list) => new Map(list.map((it) => [it.carrier, it])));
  const carriers = [...held.keys()].sort((a, b) => (before.get(b)?.held ?? 0) - (before.get(a)?.held ?? 0));
  const figure = (now: number, then: number): ReactNode => (
    <span className="estimate">
      {counts ? now : "?"} {counts && now !== then && <b className="change">{signed(`${now - then}`)}</b>}
    </span>
  );
  const setting = (name: "extraBase" | "limited", carrier: string, label: string, placeholder = ""): ReactNode => (
    <Input
      size="small"
      inputMode="numeric"
      aria-label={`${label} of ${carrier}`}
      placeholder={placeholder}
      value={carrierValue(settings[name], carrier)}
      onChange={(_, { value }) => edit({ [name]: withCarrierValue(settings[name], carrier, value) })}
    />
  );
  const total = (list: CarrierCount[] = []): number => sum(list.map(({ limited }) => limited));
  return (
    <Figures
      caption="Carriers (hypothetical)"
      head={["Carrier", "Held", "Extra base", "Set Limited", "Limited"]}
      rows={carriers.map((carrier) => [
        carrier,
        <HeldInput
          key={carrier}
          carrier={carrier}
          held={held.get(carrier)!}
          onChange={(change) => changeHeld(carrier, change)}
        />,
        setting("extraBase", carrier, "Extra base", `${(after.get(carrier) ?? before.get(carrier))?.extraBase ?? 0}`),
        setting("limited", carrier, "Limited count"),
        figure(after.get(carrier)?.limited ?? 0, before.get(carrier)?.limited ?? 0),
      ])}
      foot={["Total", sum(held.values()), "", "", figure(total(counts), total(baseline))]}
    />
  );
}

/** While it has the focus it shows what was typed, even if that is no number yet. */
function HeldInput({
  carrier,
  held,
  onChange,
}: {
  carrier: string;
  held: number;
  onChange(change: number): void;
}): ReactNode {
  const [typed, setTyped] = useState<string>();
  const isValid = (text: string): boolean => wholeNumber(text) < 100_000;
  return (
    <Input
      size="small"
      inputMode="numeric"
      aria-label={`Slots held by ${carrier}`}
      aria-invalid={typed !== undefined && !isValid(typed)}
      value={typed ?? `${held}`}
      onBlur={() => setTyped(undefined)}
      onChange={(_, { value }) => {
        setTyped(value);
        if (isValid(value)) onChange(wholeNumber(value) - held);
      }}
    />
  );
}
