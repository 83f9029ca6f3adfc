import type { ReactNode } from "react";
import type { Odds } from "../../analysis/simulate";
import { plural } from "../../common";
import { oddsWarnings } from "../../use-cases/work-out-odds";
import { Note } from "./note";

/** What a set of odds rests on. */
export function OddsBasis({ odds }: { odds: Odds }): ReactNode {
  const { runs, seed, settings } = odds;
  return (
    <>
      <p className="quiet">
        From {plural(runs, "run")} with the seeds {seed}#1 and on. ± is one standard error of sampling.
        {settings.step1Seed !== undefined && " Step 1 has its own seed, and is the same in every run."}
      </p>
      {oddsWarnings(odds).map((text) => (
        <Note key={text} intent="warning">
          {text}
        </Note>
      ))}
    </>
  );
}
