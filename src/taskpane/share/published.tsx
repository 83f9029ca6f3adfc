import type { ReactNode } from "react";

/** Fingerprints and seeds, in a form that is easy to copy. */
export function Published({ values }: { values: [label: string, value: string | undefined][] }): ReactNode {
  const known = values.filter(([, value]) => value);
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
