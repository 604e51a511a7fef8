import { createContext, useContext } from "react";
import { useStore } from "zustand";
import type { Pane, PaneState } from "./state/state";

export const PaneContext = createContext<Pane | undefined>(undefined);

export function usePane(): Pane {
  return useContext(PaneContext)!;
}

export function usePaneState<Slice>(select: (state: PaneState) => Slice): Slice {
  return useStore(usePane().store, select);
}
