import type { ReactNode } from "react";
import type { FigureTable } from "../../analysis/brief-tables";
import { plural } from "../../common";
import { describeBrief, withNetCost } from "../../use-cases/make-brief";
import {
  Action,
  AssumptionField,
  Failure,
  Figures,
  FileActions,
  Fold,
  Note,
  Paragraphs,
  usePane,
  usePaneStore,
} from "../parts";
import { useAnswer } from "../parts/use-answer";
import { exportBrief, makeBrief, selectBriefQuestion } from "../store/brief";
import { whatIfsToTick } from "../store/forecasts";
import { CaseTicks } from "../what-if/case-ticks";
import { PicksPanel } from "./picks-panel";

/** What each option costs the chosen carrier. The figures appear at once, and sharpen as the runs go on. */
export function BriefPanel(): ReactNode {
  const store = usePaneStore();
  const { answer: made, error, isCurrent, isFinished } = useAnswer("My carrier", selectBriefQuestion);
  // The field of the price must stay while a bad one is being mended.
  const hasBadAssumption = error?.problems.some(({ code }) => code === "setting");
  const hasWhatIfs = usePane((state) => whatIfsToTick(state).length > 0);
  const page = made && describeBrief(made);
  const hasMoney = !!made?.brief.options[0].loss;
  const runs =
    made && isCurrent ? `From ${isFinished ? "" : "the first "}${plural(made.brief.runs, "run")}.` : "Working it out…";
  return (
    <section className={isCurrent ? "stack" : "stack stale"} aria-label="The brief" aria-busy={!isFinished}>
      {error && <Failure error={error} />}
      {page && (
        <>
          {page.difference[0] && <p className="answer">{page.difference[0]}</p>}
          <p>
            {page.difference[0] && "After the change: "}
            {page.answer.slice(0, 2).join(" ")}
          </p>
          {page.answer[2] && <p className={page.difference[0] ? undefined : "answer"}>{page.answer[2]}</p>}
          {page.caveats.map((text) => (
            <Note key={text} intent="warning">
              {text}
            </Note>
          ))}
          <Table table={withNetCost(page.lead, made.brief, made.of.currency)} />
        </>
      )}
      {!error && (
        <p className="quiet">
          {runs} {page?.presentPicks}
        </p>
      )}
      {(hasMoney || hasBadAssumption) && <AssumptionField name="price" />}
      {page && (
        <>
          {made.brief.options[0].net !== null && <p className="answer">{page.winner}</p>}
          <Action primary onClick={() => makeBrief(store)}>
            Make the brief
          </Action>
          <FileActions what="a file" make={(use) => exportBrief(store, use)} />
          <div className="stack tight">
            {hasWhatIfs && <h2>What-ifs in the brief</h2>}
            <CaseTicks />
            {page.cases && <Table table={byOption(page.cases)} />}
          </div>
          <PicksPanel made={made} advice={page.advice} table={page.picks} />
          <div className="folds">
            <Fold title="By hour and by year">
              {page.when.map((table) => (
                <Table key={table.heading} table={table} />
              ))}
            </Fold>
            <Fold title="What this rests on">
              <Paragraphs quiet texts={[...page.caseNotes, ...page.assumptions]} />
            </Fold>
          </div>
        </>
      )}
    </section>
  );
}

/** The pane is too narrow for the whole table of what-ifs, so each option gets one cell: its last figure, over its slots. */
function byOption({ heading, rows }: FigureTable): FigureTable {
  return {
    heading,
    head: ["Case", "Held", "Option 1", "Option 2"],
    rows: rows.map(({ label, figures: [held, ...others] }) => ({
      label,
      figures: [
        held,
        ...[0, 1].map((at) => {
          const [slots, peak, loss] = [others[at], others[2 + at], others[4 + at]];
          return loss ? { ...loss, range: `${slots.text} slots` } : { ...slots, range: `${peak.text} in the peak` };
        }),
      ],
    })),
  };
}

function Table({ table: { heading, head, rows } }: { table: FigureTable }): ReactNode {
  const cells = rows.map(({ label, figures }) => [
    label,
    ...figures.map(({ text, range }, at) => (
      <span key={at} className="estimate">
        {text} {range && <small>{range}</small>}
      </span>
    )),
  ]);
  return <Figures caption={heading} head={head} rows={cells} />;
}
