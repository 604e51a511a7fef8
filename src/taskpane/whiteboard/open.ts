import { createContext } from "react";
import { type StoreApi, createStore } from "zustand/vanilla";
import type { OpenWindow } from "../../workbook/excel/dialog";
import type { Pane } from "../state/state";

/** More groups than this could not be read from the back of a room. */
export const MOST_ON_WHITEBOARD = { groups: 20, people: 300 };

/** Given where the pane is a strip, and a window of its own must show the whiteboard. */
export const WhiteboardWindow = createContext<OpenWindow | undefined>(undefined);

const stores = new WeakMap<Pane, StoreApi<{ isOpen: boolean }>>();

export function whiteboardOf(pane: Pane): StoreApi<{ isOpen: boolean }> {
  if (!stores.has(pane)) {
    stores.set(
      pane,
      createStore(() => ({ isOpen: false as boolean })),
    );
  }
  return stores.get(pane)!;
}
