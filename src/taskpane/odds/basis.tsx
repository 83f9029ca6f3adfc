import type { ReactNode } from "react";
import type { Odds } from "../../analysis/simulate";
import { plural } from "../../common/text";
import { ASSUMED_ODDS } from "../../workbook/sheets/odds";
import { Note } from "../parts/note";

/** What a set of odds rests on. */
export function Basis({ odds: { runs, seed, assumed, settings } }: { odds: Odds }): ReactNode {
  return (
    <>
      <p className="quiet">
        From {plural(runs, "run")} with the seeds {seed}#1 and on. ± is one standard error of sampling.
        {settings.step1Seed !== undefined && " Step 1 has its own seed, and is the same in every run."}
      </p>
      {assumed > 0 && <Note intent="warning">{ASSUMED_ODDS}</Note>}
    </>
  );
}
