import { usePane } from "../parts";
import { selectWhatIf, type WhatIf } from "../store/what-if";

/** The what-if, for a component inside `WithSlots`. */
export function useWhatIf(): WhatIf {
  return usePane(selectWhatIf)!;
}

/** The carriers that hold a slot in the what-if. */
export function useCarriers(): string[] {
  const { carriers, held } = useWhatIf();
  return carriers.filter((carrier) => held.get(carrier));
}
