/** What a draw decides. */
export type Stage =
  "step1" | "assumed-pick" | "trim" | "hour-order" | "carrier-order" | "step3" | "stuck" | "year-order";

/** One random draw. A stuck attempt of Phase 2 is one record, with no candidates. */
export interface DrawRecord {
  stream: string;
  stage: Stage;
  /** How many there were to choose from. */
  candidates: number;
  /** Counted from 1, as in the report. */
  drawn: number;
  /** A slot id, a carrier key or an hour's name. */
  result: string;
  /** For a draw among slots: the candidates were the Common slots of these carriers in these hours. */
  carriers?: string[];
  hours?: number[];
}

/** QUOTA for each of the hours, after the round of Phase 1's loop that had this K. */
export interface Round {
  k: number;
  quota: number[];
}

/** Filled in by a run that is given one. */
export interface Audit {
  draws: DrawRecord[];
  rounds: Round[];
}

/** A listener for `randomOrder` that records its draws, if there is an audit. */
export function recordOrder(
  audit: Audit | undefined,
  stream: string,
  stage: Stage,
  name: (item: number) => string,
): ((candidates: readonly number[], drawn: number) => void) | undefined {
  return (
    audit &&
    ((candidates, drawn) =>
      audit.draws.push({
        stream,
        stage,
        candidates: candidates.length,
        drawn: drawn + 1,
        result: name(candidates[drawn]),
      }))
  );
}
