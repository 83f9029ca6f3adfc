import type { ReactNode } from "react";
import { clean } from "../../common";
import type { Answers } from "../../slot-list/answers";
import type { Scope } from "../../slot-list/reading";
import { DATE_ORDER_NAMES } from "../../use-cases/check-list";
import { Action, ChoiceField, DeferredField, usePane } from "../parts";
import type { ViewProps } from "./column-list";

/** Lets the user say where the table is, and which day and airport count. */
export function TablePlace({ view: { answers, sheets }, scope, answer }: ViewProps & { scope?: Scope }): ReactNode {
  const typedHeader = usePane(({ edits }) => edits.answers.header);
  return (
    <div className="stack tight" role="group" aria-label="Table, day and airport">
      <h3>Table, day and airport</h3>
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
      {answers.keepFoot && <Action onClick={() => answer({ keepFoot: false })}>Ask about the last rows again</Action>}
      {answers.carrierFromFlight && (
        <Action onClick={() => answer({ carrierFromFlight: false })}>Take each flight as a carrier again</Action>
      )}
      {!!answers.codes?.length && <Action onClick={() => answer({ codes: [] })}>Choose other carrier codes</Action>}
      <p className="quiet">The workbook remembers all that you choose here once you write to it.</p>
    </div>
  );
}
