import { Button } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { useSession } from "../session/session";

interface Props {
  children: ReactNode;
  onClick(): unknown;
  primary?: boolean;
  small?: boolean;
  disabled?: boolean;
  /** For a button whose text does not say what it acts on. */
  label?: string;
}

/** A button that waits while other work is under way, and keeps the keyboard's focus meanwhile. */
export function Action({ children, onClick, primary, small, disabled, label }: Props): ReactNode {
  const { activity, dismiss } = useSession();
  return (
    <Button
      appearance={primary ? "primary" : "secondary"}
      size={small ? "small" : "medium"}
      disabledFocusable={disabled || !!activity.busy}
      aria-label={label}
      onClick={() => {
        dismiss();
        onClick();
      }}
    >
      {children}
    </Button>
  );
}
