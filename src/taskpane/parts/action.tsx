import { Button } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { dismissOutcome } from "../store/activity";
import { usePane, usePaneStore } from "./use-pane";

interface Props {
  children: ReactNode;
  onClick(): unknown;
  primary?: boolean;
  small?: boolean;
  disabled?: boolean;
  /** For one of several answers: whether it is the one that was given. */
  isPressed?: boolean;
  /** For a button whose text does not say what it acts on. */
  label?: string;
}

/** A button that waits while other work is under way, and keeps the keyboard's focus meanwhile. */
export function Action({ children, onClick, primary, small, disabled, isPressed, label }: Props): ReactNode {
  const store = usePaneStore();
  const isBusy = usePane(({ busy }) => !!busy);
  return (
    <Button
      appearance={primary ? "primary" : "secondary"}
      size={small ? "small" : "medium"}
      disabledFocusable={disabled || isBusy}
      aria-label={label}
      aria-pressed={isPressed}
      onClick={({ currentTarget }) => {
        keepFocusNear(currentTarget);
        dismissOutcome(store);
        onClick();
      }}
    >
      {children}
    </Button>
  );
}

/** If the press takes the button away, the keyboard's place moves to the part that held it. */
function keepFocusNear(button: HTMLElement): void {
  const part = button.closest<HTMLElement>("section, .panel");
  setTimeout(() => {
    if (!part?.isConnected || document.activeElement !== document.body) return;
    part.tabIndex = -1;
    part.focus({ preventScroll: true });
  });
}
