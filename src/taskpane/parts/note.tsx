import type { ReactNode } from "react";

const MARKS = { info: "i", success: "✓", warning: "!", error: "✕" };

type Props = { intent?: keyof typeof MARKS; role?: "alert" | "status"; children: ReactNode };

/** A boxed message. Its mark says the same as its colour. With a `role`, screen readers announce it. */
export function Note({ intent = "info", role, children }: Props): ReactNode {
  return (
    <div className={`note ${intent}`} role={role}>
      <span className="mark" role="img" aria-label={intent}>
        {MARKS[intent]}
      </span>
      <div className="stack tight">{children}</div>
    </div>
  );
}

/** A paragraph for each text, in small grey print if `quiet`. */
export function Paragraphs({ texts, quiet }: { texts: string[]; quiet?: boolean }): ReactNode {
  return texts.map((text) => (
    <p key={text} className={quiet ? "quiet" : undefined}>
      {text}
    </p>
  ));
}
