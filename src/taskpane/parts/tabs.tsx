import type { KeyboardEvent, ReactNode } from "react";

interface Props<Name> {
  names: readonly Name[];
  selected: Name;
  onSelect(name: Name): void;
}

/** Plain buttons, since Fluent's tabs add focusable elements that are hidden from screen readers, and 20 kB. */
export function Tabs<Name extends string>({ names, selected, onSelect }: Props<Name>): ReactNode {
  const onKeyDown = (event: KeyboardEvent<HTMLElement>): void => {
    const at = names.indexOf(selected);
    const next = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 }[event.key];
    if (next === undefined) return;
    const index = (next + names.length) % names.length;
    event.preventDefault();
    event.currentTarget.querySelectorAll("button")[index].focus();
    onSelect(names[index]);
  };
  return (
    <div role="tablist" className="tabs" onKeyDown={onKeyDown}>
      {names.map((name) => (
        <button
          key={name}
          role="tab"
          aria-selected={name === selected}
          tabIndex={name === selected ? 0 : -1}
          onClick={() => onSelect(name)}
        >
          {name}
        </button>
      ))}
    </div>
  );
}
