import { FluentProvider, webDarkTheme, webLightTheme } from "@fluentui/react-components";
import { Component, useEffect, useSyncExternalStore, type ReactNode } from "react";
import { asInputError } from "../../common";
import { Note } from "../parts";
import { ignoreRepeatedClicks } from "./double-click";

const systemDark = matchMedia("(prefers-color-scheme: dark)");

function onSystemTheme(listener: () => void): () => void {
  systemDark.addEventListener("change", listener);
  return () => systemDark.removeEventListener("change", listener);
}

/** Office's theme where it has told us, or else the system's. High contrast comes through CSS's forced colours. */
export function Frame({ theme, children }: { theme?: "light" | "dark"; children: ReactNode }): ReactNode {
  const system = useSyncExternalStore(onSystemTheme, () => (systemDark.matches ? "dark" : "light"));
  const colorScheme = theme ?? system;
  useEffect(ignoreRepeatedClicks, []);
  return (
    <FluentProvider
      className="frame"
      style={{ colorScheme }}
      theme={colorScheme === "dark" ? webDarkTheme : webLightTheme}
    >
      <Boundary>{children}</Boundary>
    </FluentProvider>
  );
}

/** A part that crashes leaves a message, not a blank. */
export class Boundary extends Component<{ children: ReactNode }, { message?: string }> {
  state: { message?: string } = {};

  static getDerivedStateFromError(error: unknown): { message: string } {
    return { message: asInputError(error).message };
  }

  render(): ReactNode {
    if (this.state.message === undefined) return this.props.children;
    return (
      <Note role="alert" intent="error">
        {this.state.message} Close this pane and open it again.
      </Note>
    );
  }
}
