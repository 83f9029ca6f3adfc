import type { ProblemCode } from "./problem-codes";
import { describeCell, type CellRef } from "./address";

/** Something the user must know or mend. The message names the place, the cause and the remedy. */
export interface Problem {
  code: ProblemCode;
  message: string;
  cell?: CellRef;
}

/** Bad input, with every problem that was found. */
export class InputError extends Error {
  constructor(readonly problems: Problem[]) {
    super(problems.map((problem) => problem.message).join("\n"));
    this.name = "InputError";
  }
}

/** An error with a single problem. */
export function refusal(code: ProblemCode, message: string, cell?: CellRef): InputError {
  return new InputError([{ code, message, cell }]);
}

export function throwIfAny(problems: Problem[]): void {
  if (problems.length > 0) throw new InputError(problems);
}

export function withoutRepeats<Named extends Problem>(problems: Named[]): Named[] {
  return [...new Map(problems.map((it) => [it.message, it])).values()];
}

/** A problem whose message begins with its cell: `Slots!B2: …`. */
export function problemAt(cell: CellRef, code: ProblemCode, text: string): Problem {
  return { code, cell, message: `${describeCell(cell)}: ${text}` };
}

/** What some work gave, or else what is wrong with its input. */
export type OrProblems<T> = { value: T; error?: undefined } | { value?: undefined; error: InputError };

/** Runs work whose bad input is something to show, and no reason to stop. Any other error is thrown on. */
export function orProblems<T>(work: () => T): OrProblems<T> {
  try {
    return { value: work() };
  } catch (error) {
    if (error instanceof InputError) return { error };
    throw error;
  }
}

/** Any error in a form that can be shown, one that nobody foresaw too. */
export function asInputError(error: unknown): InputError {
  if (error instanceof InputError) return error;
  const cause = error instanceof Error ? error.message : String(error);
  return refusal("unexpected", `Something went wrong: ${cause} Try again, and report it if it stays.`);
}
