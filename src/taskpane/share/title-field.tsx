import type { ReactNode } from "react";
import type { Subject } from "../../record/state";
import { TextField, usePane, usePaneStore } from "../parts";
import { headingOfFiles } from "../store/share";
import { editTitle, selectChoices } from "../store/subject";

/** The title, and the words that will head every page, shown before anything is sent. */
export function TitleField({ subject, label }: { subject: Subject; label: string }): ReactNode {
  const store = usePaneStore();
  const title = usePane((state) => selectChoices(state).title);
  const heading = usePane((state) => headingOfFiles(state, subject));
  return (
    <TextField
      label={label}
      hint={`Every page will be headed “${heading}”.`}
      value={title}
      onChange={(text) => editTitle(store, text)}
    />
  );
}
