import { useState, type ReactNode } from "react";
import { clean } from "../../common";
import { DATE_ORDER_NAMES } from "../../use-cases/correct-reading";
import type { Mapping } from "../../reading/mapping";
import { Action } from "../parts/action";
import { ChoiceField, DeferredField, TextField } from "../parts/fields";
import { usePane } from "../parts/use-pane";
import { useMappingOffer, type ReadingProps } from "./use-mapping-offer";

/** Lets the user say where the table is, and which of its rows count. */
export function MappingForm(props: ReadingProps): ReactNode {
  const offer = useMappingOffer(props);
  const { mapping, sheets, answer } = offer;
  const typedHeader = usePane(({ edits }) => edits.mapping.header);
  const scope = (props.reading?.source ?? props.reading)?.scope;
  return (
    <>
      <div className="pair">
        <ChoiceField
          label="Sheet"
          value={mapping.sheet ?? ""}
          options={[...(mapping.sheet ? [] : [""]), ...sheets]}
          onChange={(sheet) => answer({ sheet, header: undefined })}
        />
        <TextField
          label="Header cell"
          value={typedHeader ?? ""}
          placeholder={mapping.header ?? "e.g. B4"}
          onChange={(header) => answer({ sheet: mapping.sheet, header: header || undefined })}
        />
        <DeferredField
          label="Day"
          value={mapping.day ?? ""}
          placeholder={scope?.day ?? "e.g. 2008-04-17"}
          onChange={(day) => answer({ day: clean(day) || undefined })}
        />
        <DeferredField
          label="Airport"
          value={mapping.airport ?? ""}
          placeholder={scope?.airport ?? "e.g. LGA"}
          onChange={(airport) => answer({ airport: clean(airport) || undefined })}
        />
      </div>
      {mapping.day !== undefined && <Action onClick={() => answer({ day: undefined })}>Choose another day</Action>}
      {mapping.dateOrder && (
        <ChoiceField
          label="Dates such as 04/10/2008"
          value={mapping.dateOrder}
          options={Object.entries(DATE_ORDER_NAMES)}
          onChange={(order) => answer({ dateOrder: order as Mapping["dateOrder"] })}
        />
      )}
      <Conditions {...offer} />
      {mapping.keepFoot && <Action onClick={() => answer({ keepFoot: false })}>Leave a footer out again</Action>}
      {!!mapping.codes?.length && <Action onClick={() => answer({ codes: [] })}>Choose other carrier codes</Action>}
      <p className="quiet">The workbook remembers these choices once you write to it.</p>
    </>
  );
}

const MOST_VALUES = 200;

/** "Count only rows where Active is Y", as often as the user likes. */
function Conditions({
  mapping: { only = [] },
  columns,
  valuesIn,
  answer,
}: ReturnType<typeof useMappingOffer>): ReactNode {
  const [name, setName] = useState("");
  const column = columns.find((it) => it.name === name)?.column;
  const values = column === undefined ? [] : [...valuesIn(column).slice(0, MOST_VALUES), ""];
  const add = (at: string): void => {
    answer({ only: [...only, { column: name, value: values[Number(at)] }] });
    setName("");
  };
  return (
    <>
      {only.map((condition, at) => {
        const text = `Only rows where ${condition.column} is ${condition.value || "blank"}`;
        return (
          <div className="item" key={at}>
            <span>{text}</span>
            <Action small label={`Remove: ${text}`} onClick={() => answer({ only: only.toSpliced(at, 1) })}>
              Remove
            </Action>
          </div>
        );
      })}
      {columns.length > 0 && (
        <div className="pair">
          <ChoiceField
            label="Count only rows where"
            value={name}
            options={[["", "Column…"], ...columns.map((it): [string, string] => [it.name, it.label])]}
            onChange={setName}
          />
          <ChoiceField
            label="has the value"
            value=""
            options={[["", "Value…"], ...values.map((value, at): [string, string] => [`${at}`, value || "(blank)"])]}
            onChange={add}
          />
        </div>
      )}
    </>
  );
}
