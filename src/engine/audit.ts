/** What a draw decides. */
export type Stage =
  "step1" | "assumed-pick" | "trim" | "hour-order" | "carrier-order" | "step3" | "stuck" | "year-order";

/** One random draw. A stuck attempt of Phase 2 is one record, with no candidates, that names the carrier. */
export interface DrawRecord {
  stream: string;
  stage: Stage;
  /** How many there were to choose from. */
  candidates: number;
  /** The place of the chosen one among the candidates, counted from 1 as in the report. */
  drawn: number;
  /** What was chosen: a slot id, a carrier key or an hour's name. */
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

/** The record by which a run can be checked. A run fills it in if it is given one; simulations go without. */
export interface Audit {
  draws: DrawRecord[];
  rounds: Round[];
}
