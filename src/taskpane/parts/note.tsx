import type { ReactNode } from "react";

const MARKS = { info: "i", success: "✓", warning: "!", error: "✕" };

/** A boxed message. Its mark says the same as its colour. */
export function Note({ intent = "info", children }: { intent?: keyof typeof MARKS; children: ReactNode }): ReactNode {
  return (
    <div className={`note ${intent}`}>
      <span className="mark" role="img" aria-label={intent}>
        {MARKS[intent]}
      </span>
      <div className="stack tight">{children}</div>
    </div>
  );
}
