import type { ReactNode } from "react";

/** Fingerprints and seeds, in a form that is easy to copy. */
export function Published({ values }: { values: Record<string, string | undefined> }): ReactNode {
  const known = Object.entries(values).filter(([, value]) => value);
  return (
    known.length > 0 && (
      <dl>
        {known.map(([label, value]) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
    )
  );
}
