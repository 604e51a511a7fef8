import { type KeyboardEvent, type RefObject, useEffect } from "react";
import { usePane } from "../../context";
import { redoEdit, undoEdit } from "../../state/board";

const namesIn = (group: Element | null): HTMLElement[] => [...(group?.querySelectorAll<HTMLElement>(".person") ?? [])];

function nameBeside(name: HTMLElement, key: string): HTMLElement | undefined {
  const group = name.closest(".group")!;
  const names = namesIn(group);
  const at = names.indexOf(name);
  if (key === "ArrowLeft" || key === "ArrowRight") {
    const groups = [...group.parentElement!.children].filter((other) => other.querySelector(".person"));
    const back = getComputedStyle(group).direction === "rtl" ? "ArrowRight" : "ArrowLeft";
    const beside = namesIn(groups[groups.indexOf(group) + (key === back ? -1 : 1)]);
    return beside[Math.min(at, beside.length - 1)];
  }
  const all = namesIn(group.parentElement);
  const place = all.indexOf(name);
  return { ArrowUp: all[place - 1], ArrowDown: all[place + 1], Home: all[0], End: all[all.length - 1] }[key];
}

/** Each group is one stop for Tab, and the arrow keys go from name to name. */
export function followArrows(event: KeyboardEvent): void {
  const name = (event.target as Element).closest<HTMLElement>(".person");
  const next = name && nameBeside(name, event.key);
  if (!next) return;
  event.preventDefault();
  next.focus();
}

/** Ctrl+Z, and Ctrl+Y or Ctrl+Shift+Z. A text field, a dialog and the sheet keep these keys for themselves. */
export function useUndoKeys(board: RefObject<HTMLElement | null>): void {
  const pane = usePane();
  useEffect(() => {
    const onKeyDown = (event: globalThis.KeyboardEvent): void => {
      // A keyboard with no Latin letters has these shortcuts by their place.
      const key = /^[a-z]$/i.test(event.key) ? event.key.toUpperCase() : event.code.replace("Key", "");
      if (!(event.ctrlKey || event.metaKey) || event.altKey || (key !== "Z" && key !== "Y")) return;
      const target = event.target as Element;
      const isOurs = target === document.body || (target.closest(".pane") && !target.closest("input, dialog"));
      if (!isOurs || !board.current || getComputedStyle(board.current).visibility === "hidden") return;
      event.preventDefault();
      (key === "Y" || event.shiftKey ? redoEdit : undoEdit)(pane);
    };
    document.addEventListener("keydown", onKeyDown);
    return () => document.removeEventListener("keydown", onKeyDown);
  }, [pane, board]);
}
