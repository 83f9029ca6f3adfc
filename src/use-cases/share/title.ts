// Whatever goes to carriers is headed in one way: with the title that is typed now, and no private label.
import { clean } from "../../common";
import type { Drawn } from "../../record/drawn";
import type { Subject } from "../../record/state";
import { sharedSubject } from "../../sharing/shared-subject";
import { headingOf } from "../../sheets/subject";
import type { ReadTask } from "../task";

type Titled = Pick<ReadTask, "opened" | "choices">;

/** The title that is typed, whether or not the results in the workbook have it yet. */
export function typedTitle({ opened, choices }: Titled): string | undefined {
  return clean(choices.title ?? opened.state.title ?? "") || undefined;
}

/** The draw under the heading that carriers see. */
export function asShared<Run extends Drawn>(task: Titled, drawn: Run): Run {
  return { ...drawn, record: { ...drawn.record, subject: sharedSubject(drawn.record.subject, typedTitle(task)) } };
}

/** The words that would head the files on this subject, so that the user can see them first. */
export function sharedHeading(task: Titled, subject: Subject): string {
  return headingOf(sharedSubject(subject, typedTitle(task)));
}
