import { useEffect, useRef, type ReactNode } from "react";
import { Action } from "./action";
import { Note } from "./note";

interface Props {
  children: ReactNode;
  yes: string;
  onYes(): unknown;
  /** Called after either answer. */
  onClose(): void;
}

/** Asks in place, since Office forbids the browser's own dialogs. It takes the focus, so that it is read out. */
export function Confirm({ children, yes, onYes, onClose }: Props): ReactNode {
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => box.current?.focus(), []);
  const agree = (): void => {
    onClose();
    onYes();
  };
  return (
    <div ref={box} tabIndex={-1} role="group" aria-label={`${yes}?`}>
      <Note intent="warning">
        {children}
        <div className="row">
          <Action primary small onClick={agree}>
            {yes}
          </Action>
          <Action small onClick={onClose}>
            No, leave it
          </Action>
        </div>
      </Note>
    </div>
  );
}
