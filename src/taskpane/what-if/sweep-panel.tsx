import type { ReactNode } from "react";
import type { CaseOutcome } from "../../analysis/case-outcome";
import { moneyText } from "../../common";
import { sweepNotes, sweepTable, sweptLabel, usualSweep, type Sweep } from "../../use-cases/what-if/sweep";
import {
  Action,
  ChoiceField,
  Failure,
  Fold,
  OddsBasis,
  Paragraphs,
  TextField,
  usePane,
  usePaneStore,
  useReading,
} from "../parts";
import { selectCurrency, selectTypedSettings } from "../store/subject";
import { runSweep, selectShownCarrier, selectSweep, selectSweptPoints, writeSweep } from "../store/what-if-runs";
import { OutcomeTable } from "./comparison";
import { Lines } from "./lines";
import { useWhatIf } from "./use-what-if";

const SETTINGS = ["percent", "base", "cap"] as const;

/** One figure through a range of values, on top of the changes above. */
export function SweepPanel(): ReactNode {
  const [store, whatIf, hasTimes] = [usePaneStore(), useWhatIf(), useReading().slots.length > 0];
  const [sweep, points] = [usePane(selectSweep), usePane(selectSweptPoints)!];
  // Carrier keys are in upper case, so none is the name of a setting.
  const sweepOf = (key: string): Sweep => {
    const setting = SETTINGS.find((it) => it === key);
    return usualSweep(setting ?? "held", setting ? undefined : key, whatIf);
  };
  const keys = [...SETTINGS, ...new Set([...whatIf.carriers, sweep.carrier ?? []].flat())];
  const field = (name: "from" | "to" | "step", label: string): ReactNode => (
    <TextField
      label={label}
      value={sweep[name]}
      onChange={(text) => store.setState({ sweep: { ...sweep, [name]: text } })}
    />
  );
  const lacksMeans = hasTimes && !points.value?.[0].odds;
  return (
    <section className="stack" aria-label="Sweep">
      <div className="sweep-fields">
        <ChoiceField
          label="Vary"
          value={sweep.carrier ?? sweep.of}
          options={keys.map((key): [string, string] => [key, sweptLabel(sweepOf(key))])}
          onChange={(key) => store.setState({ sweep: sweepOf(key) })}
        />
        {field("from", "Start")}
        {field("to", "End")}
        {field("step", "Step")}
      </div>
      {points.error ? <Failure error={points.error} /> : <Swept sweep={sweep} points={points.value} />}
      <div className="row">
        {lacksMeans && (
          <Action disabled={!points.value} onClick={() => runSweep(store)}>
            Add the peak and money
          </Action>
        )}
        <Action disabled={!points.value} onClick={() => writeSweep(store)}>
          Write the Sweep sheet
        </Action>
      </div>
    </section>
  );
}

function Swept({ sweep, points }: { sweep: Sweep; points: CaseOutcome[] }): ReactNode {
  const [reading, base, { made }] = [useReading(), usePane(selectTypedSettings), useWhatIf()];
  const { label, whose, rows, currency } = sweepTable(
    sweep,
    points,
    usePane(selectCurrency),
    usePane(selectShownCarrier),
  );
  const along = { axis: label, points: rows.map(({ value }) => value) };
  const peak = rows[0].peak ? [{ name: "In the peak", values: rows.map((row) => row.peak!.mean) }] : [];
  const odds = points.flatMap((point) => point.odds ?? []);
  return (
    <>
      <Lines
        title={`Slots lost by ${whose}`}
        {...along}
        series={[{ name: "Limited", values: rows.map(({ limited }) => limited) }, ...peak]}
      />
      {rows.some(({ money }) => money) && (
        <Lines
          title={`Value lost by ${whose}`}
          {...along}
          series={[{ name: "Value lost", values: rows.map(({ money }) => money?.mean) }]}
          format={(amount) => moneyText(amount, currency)}
        />
      )}
      <Paragraphs quiet texts={sweepNotes(reading, base, made, sweep)} />
      <Fold title="The sweep as a table">
        <OutcomeTable caption={`The sweep, for ${whose}`} label={label} outcomes={points} />
        {odds.length > 0 && <OddsBasis odds={odds} />}
      </Fold>
    </>
  );
}
