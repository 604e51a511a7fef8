import { createRoot } from "react-dom/client";
import { reasonOf } from "../common/errors";
import { format, say } from "../common/language";
import { excelWorkbook } from "../workbook/excel";
import { openDialog } from "../workbook/excel/dialog";
import { isOfficeDark } from "../workbook/excel/theme";
import { whenExcelIsReady } from "../workbook/excel/start";
import { loadLanguage } from "./load-language";
import { PaneView, openPane } from "./pane-view";
import { Themed } from "./theme";
import { WhiteboardWindow } from "./whiteboard/open";

const container = document.getElementById("root")!;

async function start(): Promise<void> {
  await loadLanguage([await whenExcelIsReady()]);
  document.title = say("MDGP: diverse groups");
  if (new URLSearchParams(location.search).has("whiteboard")) return startWhiteboard();
  const pane = openPane(excelWorkbook);
  createRoot(container).render(
    <Themed isHostDark={isOfficeDark}>
      <WhiteboardWindow.Provider value={openDialog}>
        <PaneView pane={pane} />
      </WhiteboardWindow.Provider>
    </Themed>,
  );
}

/** The same page serves as Excel's dialog, which has no workbook. */
async function startWhiteboard(): Promise<void> {
  const { DialogPage } = await import(/* webpackChunkName: "whiteboard" */ "./whiteboard/dialog-page");
  createRoot(container).render(
    <Themed>
      <DialogPage />
    </Themed>,
  );
}

start().catch(async (error) => {
  await loadLanguage();
  container.textContent = format(reasonOf(error));
});
