import type { Pane } from "./state";

/** Settles when the pane has ended what it is doing. */
export function whenIdle({ store }: Pane): Promise<void> {
  return new Promise((resolve) => {
    const check = (): void => {
      if (store.getState().busy) return;
      unsubscribe();
      resolve();
    };
    const unsubscribe = store.subscribe(check);
    check();
  });
}
