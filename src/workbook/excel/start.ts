import { InputError } from "../../common/errors";
import { message } from "../../common/message";

/** Gives the locale of Excel's own menus. */
export async function whenExcelIsReady(): Promise<string> {
  if (typeof Office === "undefined") {
    throw new InputError(
      message("Microsoft's Office library did not load. Check the connection, then open the pane again."),
    );
  }
  const { host } = await Office.onReady();
  if (host !== Office.HostType.Excel) {
    throw new InputError(
      message("This page is the pane for Excel. Without Excel, open index.html, the browser edition."),
    );
  }
  return Office.context.displayLanguage;
}
