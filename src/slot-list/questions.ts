import { InputError, type Problem } from "../common";
import type { SettingsText } from "../settings/settings-text";
import type { Answers } from "./answers";

/** One answer to a question: on how to read the table, or a setting. */
export interface Choice {
  label: string;
  answers?: Answers;
  settings?: SettingsText;
  /** How many slots are held once it is given, if that can be told yet. */
  slots?: number;
}

/** The table can be read in more than one way. The likeliest choice comes first. */
export interface Question extends Problem {
  choices: Choice[];
  /** How the command line answers it, where the choices do not show every way. */
  flag?: string;
  /** What it is about, where its code and its column do not tell it from every other question. */
  topic?: string;
  /** Every piece of evidence, where the message names only the first few. */
  evidence?: string[];
}

/** A question that has its answer, and so can be shown with the other answers that it could have had. */
export interface AnsweredQuestion extends Question {
  chosen: Choice;
}

/** Nothing is drawn until these are answered. `provisional` is what the table gives meanwhile, if it can be read. */
export class Questions<Provisional = unknown> extends InputError {
  constructor(
    readonly questions: Question[],
    readonly provisional?: Provisional,
  ) {
    super(questions);
  }
}

export function ask(problem: Problem, flag: string, choices: Choice[] = []): Questions {
  return new Questions([{ ...problem, flag, choices }]);
}

/** Something that was left out or decided. Its choices would have it another way. */
export interface Notice extends Problem, Partial<Pick<Question, "choices" | "flag">> {
  /** It cannot change a result, so it is told under Check the list, and is no warning. */
  isRoutine?: boolean;
  /** It is a doubt that the user has accepted. */
  isAccepted?: boolean;
}
