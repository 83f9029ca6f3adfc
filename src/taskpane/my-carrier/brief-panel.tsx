import type { ReactNode } from "react";
import type { Brief, BriefOption } from "../../analysis/brief";
import { moneyText, plural } from "../../common";
import { describeBrief } from "../../use-cases/make-brief";
import { Action } from "../parts/action";
import { Bars } from "../parts/bars";
import { download } from "../parts/download";
import { Ranged } from "../parts/estimates";
import { Figures } from "../parts/figures";
import { Fold } from "../parts/fold";
import { Note, Paragraphs } from "../parts/note";
import { Failure } from "../parts/problems";
import { AssumptionField } from "../parts/setting-fields";
import { usePane, usePaneStore } from "../parts/use-pane";
import { exportBrief, makeBrief, selectBrief } from "../store/brief";
import { selectAssumptions, selectCurrency } from "../store/subject";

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
      {brief && <Answer brief={brief} />}
    </section>
  );
}

function Answer({ brief }: { brief: Brief }): ReactNode {
  const store = usePaneStore();
  const [currency, { error }, host] = [usePane(selectCurrency), usePane(selectAssumptions), usePane((it) => it.host)];
  const { options, runs } = brief;
  const { answer, picks, assumptions, setAside } = describeBrief(brief, currency);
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
  return (
    <>
      <p>
        {first} {second}
      </p>
      <p className="answer">{verdict}</p>
      {setAside && <Note>{setAside}</Note>}
      <Bars
        title={hasMoney ? "Your loss, before any proceeds" : "Slots that you lose"}
        axis={`From ${plural(runs, "run")}`}
        series={["off-peak", "peak"]}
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
      {hasMoney && picks.map(({ advice }) => <p key={advice}>{advice}</p>)}
      <div className="row">
        <Action onClick={() => exportBrief(store, brief, ({ name, bytes }) => download(name, bytes))}>
          Save as a file
        </Action>
        {host.openWorkbook && (
          <Action onClick={() => exportBrief(store, brief, ({ bytes }) => host.openWorkbook!(bytes))}>
            Open as a file
          </Action>
        )}
      </div>
      <Fold title="What else this rests on">
        <Paragraphs quiet texts={assumptions.slice(1)} />
      </Fold>
    </>
  );
}
