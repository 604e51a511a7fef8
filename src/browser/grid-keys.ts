import type { Page } from "./page";

/**
 * Lets the keyboard out of the grid, where Tab moves between cells. Esc and F6 leave it. So does Tab, for somebody who
 * came in by Tab and has done nothing there. It must listen before Univer does.
 */
export function letKeyboardLeave(page: Page): void {
  let isPassing = false;
  const isInGrid = (target: EventTarget | null): boolean =>
    target instanceof Element && target.closest("[data-u-comp=editor]") !== null;
  const onKey = (event: KeyboardEvent): void => {
    const { key, shiftKey, target } = event;
    const { spreadsheet } = page.getState();
    if (key === "Shift") return;
    if (!spreadsheet || !isInGrid(target)) return void (isPassing = key === "Tab");
    isPassing &&= key === "Tab";
    const hasMenu = document.querySelector(".univer-popup:not(.univer-opacity-0) button") !== null;
    if (hasMenu || spreadsheet.isEditing() || !(isPassing || key === "Escape" || key === "F6")) return;
    // Esc also ends a copy, so Univer must hear it.
    if (key !== "Escape") event.stopImmediatePropagation();
    event.preventDefault();
    const controls = [...document.querySelectorAll<HTMLElement>(shiftKey ? ".sheet-tools button" : "#root button")];
    const next = shiftKey ? controls.at(-1) : controls[0];
    const isShown = next && getComputedStyle(next).visibility === "visible";
    setTimeout(() => (isShown ? next : document.querySelector<HTMLElement>(".sheet-switch"))?.focus());
  };
  window.addEventListener("keydown", onKey, { capture: true });
  window.addEventListener("pointerdown", () => (isPassing = false), { capture: true });
}
