import { useState, type ReactNode } from "react";
import { clean, mapValues } from "../../common";
import type { Answers } from "../../reading/answers";
import { DATE_ORDER_NAMES } from "../../use-cases/correct-reading";
import { Action } from "../parts/action";
import { ChoiceField, DeferredField } from "../parts/fields";
import { usePane } from "../parts/use-pane";
import { useReadingOffer, type ReadingProps } from "./use-reading-offer";

/** Lets the user say where the table is, and which of its rows count. */
export function TableForm(props: ReadingProps): ReactNode {
  const offer = useReadingOffer(props);
  const { answers, sheets, answer } = offer;
  const typedHeader = usePane(({ edits }) => edits.answers.header);
  const scope = (props.reading?.source ?? props.reading)?.scope;
  return (
    <>
      <div className="pair">
        <ChoiceField
          label="Sheet"
          value={answers.sheet ?? ""}
          options={[...(answers.sheet ? [] : [""]), ...sheets]}
          onChange={(sheet) => answer({ sheet, header: undefined })}
        />
        <DeferredField
          label="Header cell"
          value={typedHeader ?? ""}
          placeholder={answers.header ?? "e.g. B4"}
          onChange={(header) => answer({ sheet: answers.sheet, header: header || undefined })}
        />
        <DeferredField
          label="Day"
          value={answers.day ?? ""}
          placeholder={scope?.day ?? "e.g. 2008-04-17"}
          onChange={(day) => answer({ day: clean(day) || undefined })}
        />
        <DeferredField
          label="Airport"
          value={answers.airport ?? ""}
          placeholder={scope?.airport ?? "e.g. LGA"}
          onChange={(airport) => answer({ airport: clean(airport) || undefined })}
        />
      </div>
      {answers.day !== undefined && <Action onClick={() => answer({ day: undefined })}>Choose another day</Action>}
      {answers.dateOrder && (
        <ChoiceField
          label="Dates such as 04/10/2008"
          value={answers.dateOrder}
          options={Object.entries(DATE_ORDER_NAMES)}
          onChange={(order) => answer({ dateOrder: order as Answers["dateOrder"] })}
        />
      )}
      <Conditions {...offer} />
      {answers.keepFoot && <Action onClick={() => answer({ keepFoot: false })}>Leave a footer out again</Action>}
      {answers.carrierFromFlight && (
        <Action onClick={() => answer({ carrierFromFlight: false })}>Take each flight as a carrier again</Action>
      )}
      {Object.values(answers.verdicts ?? {}).some((it) => it !== "ask") && (
        <Action onClick={() => answer({ verdicts: mapValues(answers.verdicts!, () => "ask" as const) })}>
          Ask me about the doubts again
        </Action>
      )}
      {!!answers.codes?.length && <Action onClick={() => answer({ codes: [] })}>Choose other carrier codes</Action>}
      <p className="quiet">The workbook remembers these choices once you write to it.</p>
    </>
  );
}

const MOST_VALUES = 200;

/** "Count only rows where Active is Y", as often as the user likes. */
function Conditions({
  answers: { only = [] },
  columns,
  valuesIn,
  answer,
}: ReturnType<typeof useReadingOffer>): ReactNode {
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
