import { describeCell, type CellRef } from "./address";

/** Something the user must know or mend. The message names the place, the cause and the remedy. */
export interface Problem {
  code: string;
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
export function refusal(code: string, message: string, cell?: CellRef): InputError {
  return new InputError([{ code, message, cell }]);
}

export function throwIfAny(problems: Problem[]): void {
  if (problems.length > 0) throw new InputError(problems);
}

/** A problem whose message begins with its cell: `Slots!B2: …`. */
export function problemAt(cell: CellRef, code: string, text: string): Problem {
  return { code, cell, message: `${describeCell(cell)}: ${text}` };
}
