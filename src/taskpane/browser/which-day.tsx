import { Button } from "@fluentui/react-components";
import { useState, type ReactNode } from "react";
import { plural } from "../../common";
import type { Answers } from "../../slot-list/answers";
import type { Question } from "../../slot-list/questions";
import { mergeAnswers } from "../../use-cases/read-slots";
import { ChoiceField, Note } from "../parts";

/** A file that is too large to open whole, with the answers so far and the questions that are left. */
export interface Asking {
  file: File;
  answers: Answers;
  questions: Question[];
}

const LABELS: Record<string, string> = { "which-airport": "Airport to keep", "which-day": "Day to keep" };

/** Asks which rows of such a file to keep. */
export function WhichDay(props: Asking & { open(file: File, answers: Answers): void; onClose(): void }): ReactNode {
  const { file, answers, questions } = props;
  const [labels, setLabels] = useState<Record<string, string>>({});
  const chosen = questions.map(({ code, choices }) => choices.find(({ label }) => label === labels[code])?.answers);
  return (
    <Note role="alert" intent="info">
      <span>{file.name} is too large to open whole. The rows for one airport and one day will be kept.</span>
      <div className="row">
        {questions.map(({ code, message, choices }) => (
          <ChoiceField
            key={code}
            label={LABELS[code] ?? message}
            value={labels[code] ?? ""}
            options={[
              ["", "Choose…"],
              ...choices
                .toSorted((a, b) => a.label.localeCompare(b.label, "en", { numeric: true }))
                .map(({ label, slots }): [string, string] => [
                  label,
                  slots ? `${label}: ${plural(slots, "slot")}` : label,
                ]),
            ]}
            onChange={(label) => setLabels({ ...labels, [code]: label })}
          />
        ))}
      </div>
      <div className="row">
        <Button
          size="small"
          appearance="primary"
          disabledFocusable={!chosen.some(Boolean)}
          onClick={() =>
            props.open(
              file,
              chosen.reduce<Answers>((all, it) => mergeAnswers(all, it ?? {}), answers),
            )
          }
        >
          Keep these rows
        </Button>
        <Button size="small" onClick={props.onClose}>
          Do not open it
        </Button>
      </div>
    </Note>
  );
}
