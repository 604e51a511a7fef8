import { format } from "../../common/language";
import { type Text, message } from "../../common/message";

/** What Univer's own markup lacks for keyboards and screen readers, by selector. Null takes an attribute away. */
const MENDS: Record<string, Record<string, Text | null>> = {
  // With a tabindex of 1, the grid would come before everything else on the page.
  "canvas[tabindex='1']": { tabindex: "-1" },
  "[data-u-comp=defined-name] input": { "aria-label": message("Go to cell") },
  "[data-u-comp=editor]": { role: "textbox", "aria-label": message("Cell. Escape leaves the sheet.") },
  "div[data-slot=dropdown-menu-trigger]:has(button)": { "aria-haspopup": null, "aria-expanded": null },
  "button[data-u-comp=sheet-bar-append-button]": { "aria-label": message("Add a sheet") },
  "[data-slot=dropdown-menu-trigger] button[data-u-comp=sheet-bar-append-button]": {
    "aria-label": message("All sheets"),
  },
  "section[aria-label^=Notifications]": { "aria-label": null },
};

/** Mends the markup whenever Univer adds to it. Gives the function that stops. */
export function mendMarkup(frame: HTMLElement): () => void {
  const observer = new MutationObserver(() => {
    for (const [selector, attributes] of Object.entries(MENDS)) {
      for (const element of frame.querySelectorAll(selector)) {
        for (const [name, value] of Object.entries(attributes)) {
          if (value === null) element.removeAttribute(name);
          else element.setAttribute(name, format(value));
        }
      }
    }
  });
  observer.observe(frame, { childList: true, subtree: true });
  return () => observer.disconnect();
}

/** Univer covers the cells with a placeholder for a few frames after it has drawn them. */
export async function whenUncovered(frame: HTMLElement): Promise<void> {
  while (frame.isConnected && frame.querySelector("[aria-busy=true]")) await new Promise(requestAnimationFrame);
}
