import { InputError } from "../../common/problem";

export type Attempt<T> = { value: T; error?: undefined } | { value?: undefined; error: InputError };

/** For work done while rendering: bad input becomes something to show. */
export function attempt<T>(work: () => T): Attempt<T> {
  try {
    return { value: work() };
  } catch (error) {
    if (error instanceof InputError) return { error };
    throw error;
  }
}

/** An error that nobody foresaw is shown too. */
export function asInputError(error: unknown): InputError {
  if (error instanceof InputError) return error;
  const cause = error instanceof Error ? error.message : String(error);
  return new InputError([
    { code: "unexpected", message: `Something went wrong: ${cause} Try again, and report it if it stays.` },
  ]);
}
