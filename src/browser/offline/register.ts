import { languageTag } from "../../common/language";
import { codeOf } from "../../taskpane/load-language";
import type { Page } from "../page";

/** Once the grid has come, so that the copy competes with nothing that the user waits for. */
export function keepForOffline(page: Page): void {
  const unsubscribe = page.subscribe(({ spreadsheet }) => {
    if (!spreadsheet) return;
    unsubscribe();
    // A browser may refuse, as in a private window or over plain HTTP. The page then needs the network.
    navigator.serviceWorker?.register(`offline.js?${codeOf(languageTag())}`).catch(() => undefined);
  });
}
