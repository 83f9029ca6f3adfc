import { useState, type ReactNode } from "react";

interface Props {
  title: string;
  children: ReactNode;
  startsOpen?: boolean;
}

/** A part that stays folded away, and unrendered, until it is wanted. */
export function Fold({ title, children, startsOpen = false }: Props): ReactNode {
  const [open, setOpen] = useState(startsOpen);
  return (
    <details open={open} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>{title}</summary>
      {open && <div className="stack">{children}</div>}
    </details>
  );
}
