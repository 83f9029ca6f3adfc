import { Tab, TabList } from "@fluentui/react-components";
import type { KeyboardEvent, ReactNode } from "react";

interface Props<Name> {
  names: readonly Name[];
  selected: Name;
  onSelect(name: Name): void;
}

/** Fluent's tabs with arrow keys of our own: Fluent's add focusable elements that are hidden from screen readers. */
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
    <TabList
      className="tabs"
      size="small"
      data-tabster={undefined}
      selectedValue={selected}
      onKeyDown={onKeyDown}
      onTabSelect={(_, { value }) => onSelect(value as Name)}
    >
      {names.map((name) => (
        <Tab key={name} value={name} tabIndex={name === selected ? 0 : -1}>
          {name}
        </Tab>
      ))}
    </TabList>
  );
}
