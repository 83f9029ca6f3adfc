import type { ReactNode } from "react";
import type { CaseOutcome } from "../../analysis/case-outcome";
import { moneyText, plural } from "../../common";
import { SWEEP_RUNS, sweepNotes, sweepTable, sweptLabel, usualSweep, type Sweep } from "../../use-cases/what-if/sweep";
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
import { useAnswer } from "../parts/use-answer";
import { selectCurrency, selectTypedSettings } from "../store/subject";
import {
  selectShownCarrier,
  selectSweep,
  selectSweepQuestion,
  selectSweptCounts,
  writeSweep,
} from "../store/what-if-runs";
import { OutcomeTable } from "./comparison";
import { Lines } from "./lines";
import { useWhatIf } from "./use-what-if";

const SETTINGS = ["percent", "base", "cap"] as const;
/** The counts follow each keystroke. The forecasts of many points wait until the typing stops. */
const TYPING_PAUSE_MS = 300;

/** One figure through a range of values, on top of the changes above. */
export function SweepPanel(): ReactNode {
  const [store, whatIf] = [usePaneStore(), useWhatIf()];
  const [sweep, points] = [usePane(selectSweep), usePane(selectSweptCounts)!];
  const { answer, error, isCurrent, isFinished } = useAnswer("What-if", selectSweepQuestion, TYPING_PAUSE_MS);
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
  return (
    <section className="stack" aria-label="Sweep" aria-busy={!isFinished}>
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
      {points.error ? (
        <Failure error={points.error} />
      ) : (
        <Swept sweep={sweep} points={(isCurrent && answer) || points.value} />
      )}
      {points.value && isCurrent && error && <Failure error={error} />}
      <Action disabled={!points.value} onClick={() => writeSweep(store)}>
        Write the Sweep sheet
      </Action>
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
  const odds = points.flatMap((point) => point.forecast?.odds ?? []);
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
      {odds.length > 0 && <p className="quiet">Each point stops at {plural(SWEEP_RUNS, "run")}.</p>}
      <Fold title="The sweep as a table">
        <OutcomeTable caption={`The sweep, for ${whose}`} label={label} outcomes={points} />
        {odds.length > 0 && <OddsBasis odds={odds} />}
      </Fold>
    </>
  );
}
