import type { Job } from "../common";
import type { Notice } from "../slot-list/questions";

/** Results go out; messages and progress go to the error stream. */
export interface Terminal {
  out(text: string): void;
  err(text: string): void;
  isTerminal?: boolean;
}

export const EXIT = { ok: 0, notVerified: 1, badInput: 2 };

/** Ends each text with a line feed. Control characters are replaced, so that users' text cannot steer the terminal. */
export function lines(texts: string[]): string {
  return texts.map((text) => `${text.replace(/\p{Cc}/gu, "\uFFFD")}\n`).join("");
}

/** A routine notice has been printed with what was read, and is no warning. */
export function warn(terminal: Terminal, warnings: Notice[]): void {
  terminal.err(
    lines(warnings.filter(({ isRoutine }) => !isRoutine).map(({ code, message }) => `Warning (${code}): ${message}`)),
  );
}

export function printJson(terminal: Terminal, value: unknown): void {
  terminal.out(`${JSON.stringify(value)}\n`);
}

/** Lays rows out as text, with the first column aligned to the left and the others to the right. */
export function table(rows: (string | number)[][]): string[] {
  const widths = rows[0].map((_, column) => rows.reduce((most, row) => Math.max(most, `${row[column]}`.length), 0));
  return rows.map((row) =>
    row.map((cell, at) => (at === 0 ? `${cell}`.padEnd(widths[at]) : `${cell}`.padStart(widths[at]))).join("  "),
  );
}

/** On a terminal, progress is one line that the next message overwrites. Ctrl+C cancels. */
export function jobOn(terminal: Terminal): Job {
  if (!terminal.isTerminal) return {};
  return {
    progress: (text, fraction) => {
      const percent = fraction === undefined ? "" : ` ${Math.round(fraction * 100)}%`;
      terminal.err(`\u001B[K${lines([text]).trim()}${percent}\r`);
    },
  };
}

/** A terminal that wipes the progress line before anything else is printed. */
export function wiping(terminal: Terminal): Terminal {
  if (!terminal.isTerminal) return terminal;
  const wipe = (): void => terminal.err("\u001B[K");
  return { isTerminal: true, out: (text) => (wipe(), terminal.out(text)), err: (text) => (wipe(), terminal.err(text)) };
}
