import { createContext, useContext } from "react";
import { useStore } from "zustand";
import type { PaneState, PaneStore } from "../store/state";

export const PaneContext = createContext<PaneStore | undefined>(undefined);

/** The pane's store, to hand to the functions that change it. */
export function usePaneStore(): PaneStore {
  return useContext(PaneContext)!;
}

/** A part of the pane's state. The component is drawn again whenever that part changes. */
export function usePane<T>(select: (state: PaneState) => T): T {
  return useStore(usePaneStore(), select);
}
