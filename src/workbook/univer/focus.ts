import { DISABLE_AUTO_FOCUS_KEY } from "@univerjs/preset-sheets-core";
import { IContextService, type Injector } from "@univerjs/presets";

/**
 * Univer takes the keyboard whenever it is drawn or written to, and takes no typing when told not to. So it may only
 * while the user is in the grid or its menus. Gives the function that stops watching.
 */
export function focusOnlyWhenEntered(injector: Injector, frame: HTMLElement): () => void {
  const context = injector.get(IContextService);
  const watching = new AbortController();
  const follow = ({ target }: Event): void => {
    const isInside = target instanceof Element && (frame.contains(target) || target.closest("[class*=univer-]"));
    context.setContextValue(DISABLE_AUTO_FOCUS_KEY, !isInside);
  };
  for (const type of ["pointerdown", "focusin"]) {
    window.addEventListener(type, follow, { capture: true, signal: watching.signal });
  }
  frame.addEventListener("focusin", ({ target }) => ensureCaret(target as HTMLElement));
  return () => watching.abort();
}

/** Chromium puts no caret in an empty editor that was laid out behind a dialog, and then drops all that is typed. */
function ensureCaret(editor: HTMLElement): void {
  if (editor.isContentEditable) editor.style.minWidth = editor.style.minHeight = "1px";
}
