import { Input, Link } from "@fluentui/react-components";
import { memo, useState, type ReactNode } from "react";
import { limitedOf } from "../../use-cases/what-if/compare-cases";
import { countIn, largestFirst, plural, sum } from "../../common";
import type { SettingsText } from "../../settings/settings-text";
import { describeHeadroom, withHeadroom } from "../../use-cases/count-limited";
import { Figures, SettingField, signed, usePane, usePaneStore } from "../parts";
import { selectTypedSettings } from "../store/subject";
import { makeChange } from "../store/what-if";
import { useWhatIf } from "./use-what-if";

const SETTINGS = ["option", "percent", "base", "cap"] as const;

export function WhatIfSettings(): ReactNode {
  const store = usePaneStore();
  const [base, whatIf] = [usePane(selectTypedSettings), useWhatIf()];
  const settings: SettingsText = { ...base, percent: whatIf.settings.percent === undefined ? "" : base.percent };
  for (const { change } of whatIf.steps) if (change.kind === "setting") settings[change.name] = change.value;
  return (
    <div className="quartet">
      {SETTINGS.map((name) => (
        <SettingField
          key={name}
          bare
          name={name}
          settings={settings}
          edit={(typed) => makeChange(store, { kind: "setting", name, value: typed[name] ?? "" })}
        />
      ))}
    </div>
  );
}

/** Each carrier's slots, and the Limited count that they give. Carriers that lose nothing wait behind a link. */
export function CarrierGrid(): ReactNode {
  const { baseline, carriers, counts, held, settings, steps } = useWhatIf();
  const [showsAll, setShowsAll] = useState(false);
  const before = new Map(baseline.map((it) => [it.carrier, it]));
  const after = new Map(withHeadroom(counts, settings).map((it) => [it.carrier, it]));
  const hasNews = (carrier: string): boolean =>
    !!(before.get(carrier)?.limited || after.get(carrier)?.limited) ||
    held.get(carrier) !== before.get(carrier)?.held ||
    steps.some(({ change }) => "carrier" in change && change.carrier === carrier);
  const shown = showsAll || !carriers.some(hasNews) ? carriers : carriers.filter(hasNews);
  const figure = (now: number, then: number): ReactNode => (
    <span>
      {now} {now !== then && <b className="change">{signed(`${now - then}`)}</b>}
    </span>
  );
  return (
    <div className="stack tight carrier-grid">
      <Figures
        caption="Try other counts"
        head={["Carrier", "Slots held", "Limited", "Headroom"]}
        rows={shown.map((carrier) => {
          const count = after.get(carrier);
          return [
            carrier,
            <CountInput key={carrier} carrier={carrier} kind="held" value={`${held.get(carrier)}`} />,
            figure(count?.limited ?? 0, before.get(carrier)?.limited ?? 0),
            <small key="headroom">{count && describeHeadroom(count)}</small>,
          ];
        })}
        foot={["Total", sum([...held.values()]), figure(limitedOf(counts), limitedOf(baseline)), ""]}
      />
      <p className="quiet">
        Headroom is how many slots a carrier can trade before its number of Limited slots changes.
      </p>
      {shown.length < carriers.length && (
        <Link onClick={() => setShowsAll(true)}>
          Show {plural(carriers.length - shown.length, "carrier")} with no Limited slot
        </Link>
      )}
    </div>
  );
}

/** What is set for single carriers: more Common slots, or a Limited count by hand. */
export function Exceptions(): ReactNode {
  const { counts, steps } = useWhatIf();
  const input = (carrier: string, kind: "extraBase" | "limited", placeholder: string): ReactNode => {
    const change = steps.map((step) => step.change).find((it) => it.kind === kind && it.carrier === carrier);
    return (
      <CountInput
        key={carrier}
        {...{ carrier, kind, placeholder }}
        value={change && "value" in change ? change.value : ""}
      />
    );
  };
  return (
    <Figures
      caption="Set for one carrier"
      head={["Carrier", "Extra base", "Limited by hand"]}
      rows={largestFirst(counts).map(({ carrier, extraBase, limited, overridden }) => [
        carrier,
        input(carrier, "extraBase", `${extraBase}`),
        input(carrier, "limited", overridden ? `${limited}` : ""),
      ])}
    />
  );
}

const LABELS = { held: "Slots held by", extraBase: "Extra base of", limited: "Limited count of" };

interface InputProps {
  carrier: string;
  kind: keyof typeof LABELS;
  value: string;
  placeholder?: string;
}

/** While it has the focus it shows what was typed, even if that is no number yet. */
const CountInput = memo(function CountInput({ carrier, kind, value, placeholder }: InputProps) {
  const store = usePaneStore();
  const [typed, setTyped] = useState<string>();
  return (
    <Input
      size="small"
      inputMode="numeric"
      aria-label={`${LABELS[kind]} ${carrier}`}
      aria-invalid={!!typed && Number.isNaN(countIn(typed))}
      placeholder={placeholder}
      value={typed ?? value}
      onBlur={() => setTyped(undefined)}
      onChange={(_, data) => {
        setTyped(data.value);
        makeChange(store, { kind, carrier, value: data.value });
      }}
    />
  );
});
