import type { ReactNode } from "react";
import type { BriefOption } from "../../analysis/brief";
import { moneyText, plural } from "../../common";
import { describeBrief, type CaseBrief } from "../../use-cases/make-brief";
import { FileActions } from "../parts";
import { Action } from "../parts/action";
import { Bars } from "../parts/bars";
import { Ranged } from "../parts/estimates";
import { Figures } from "../parts/figures";
import { Fold } from "../parts/fold";
import { Note, Paragraphs } from "../parts/note";
import { Failure } from "../parts/problems";
import { AssumptionField } from "../parts/setting-fields";
import { usePane, usePaneStore } from "../parts/use-pane";
import { exportBrief, makeBrief, selectBrief } from "../store/brief";
import { selectAssumptionsFor } from "../store/subject";

/** What each option costs the chosen carrier, and which it should back. */
export function BriefPanel(): ReactNode {
  const store = usePaneStore();
  const brief = usePane(selectBrief);
  return (
    <section className="stack" aria-label="The brief">
      {!brief && <p>What does each option cost you, and which should you back? The brief answers that on one page.</p>}
      <Action primary={!brief} onClick={() => makeBrief(store)}>
        Make the brief
      </Action>
      {brief && <Answer made={brief} />}
    </section>
  );
}

function Answer({ made }: { made: CaseBrief }): ReactNode {
  const [store, { error }] = [usePaneStore(), usePane(selectAssumptionsFor.brief)];
  const [{ options, runs }, { currency }] = [made.brief, made.of];
  const { difference, caveats, answer, picks, assumptions, setAside } = describeBrief(made);
  const [first, second, verdict] = answer;
  const hasMoney = options[0].loss !== null;
  const largestError = Math.max(...options.map(({ loss }) => loss?.error ?? 0));
  const row = (label: string, cell: (option: BriefOption) => ReactNode): ReactNode[] => [label, ...options.map(cell)];
  const priced = (label: string, figure: "proceeds" | "net"): ReactNode[] =>
    row(label, (it) => moneyText(it[figure]!, currency, it.loss!.error));
  const rows = [
    row("Slots lost", ({ limited }) => limited),
    row("In the peak", ({ peak }) => <Ranged estimate={peak} />),
    ...(hasMoney ? [row("Loss", ({ loss }) => <Ranged estimate={loss} currency={currency} />)] : []),
    ...(options[0].net === null ? [] : [priced("Proceeds", "proceeds"), priced("Net cost", "net")]),
  ];
  if (made.isEarly) {
    return (
      <p className="stale">
        From the first {plural(runs, "run")}: {difference[0] ?? `${first} ${second}`}
      </p>
    );
  }
  return (
    <>
      {difference.length > 0 && <p className="answer">{difference[0]}</p>}
      <p>
        {difference.length > 0 && "After the change, "}
        {first} {second}
      </p>
      <p className={difference.length > 0 ? undefined : "answer"}>{difference[1] ?? verdict}</p>
      {(made.scenario.changes.length > 0 ? caveats : [setAside, ...caveats]).map(
        (text) =>
          text && (
            <Note key={text} intent="warning">
              {text}
            </Note>
          ),
      )}
      <Bars
        title={hasMoney ? "Your loss, before any proceeds" : "Slots that you lose"}
        axis={`From ${plural(runs, "run")}`}
        series={["other hours", "peak"]}
        bars={options.map(({ option, limited, peak, loss, peakLoss }) => {
          const [all, inPeak] = loss ? [loss.mean, peakLoss!.mean] : [limited, peak.mean];
          return { label: `Option ${option}`, values: [all - inPeak, inPeak] };
        })}
        format={(total) => (hasMoney ? moneyText(total, currency, largestError) : `${Math.round(total)}`)}
      />
      <Figures
        caption="Both options, with the range of 90% of draws"
        head={["Expected", ...options.map(({ option }) => `Option ${option}`)]}
        rows={rows}
      />
      <p className="quiet">{assumptions[0]}</p>
      {hasMoney && <AssumptionField name="price" />}
      {error && <Failure error={error} />}
      {hasMoney &&
        picks.map(({ advice, slots }, at) => (
          <div key={advice} className="stack tight">
            <p>{advice}</p>
            {slots.length > 0 && (
              <Fold title={`Those picks, under Option ${options[at].option}`}>
                <Paragraphs quiet texts={slots} />
              </Fold>
            )}
          </div>
        ))}
      <FileActions what="a file" make={(use) => exportBrief(store, made, use)} />
      <Fold title="What else this rests on">
        <Paragraphs quiet texts={assumptions.slice(1)} />
      </Fold>
    </>
  );
}
