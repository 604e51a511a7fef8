import { createRoot } from "react-dom/client";
import { reasonOf } from "../common/errors";
import { format, say } from "../common/language";
import { excelWorkbook } from "../workbook/excel";
import { isOfficeDark } from "../workbook/excel/theme";
import { whenExcelIsReady } from "../workbook/excel/start";
import { loadLanguage } from "./load-language";
import { PaneView, openPane } from "./pane-view";
import { Themed } from "./theme";

const container = document.getElementById("root")!;

async function start(): Promise<void> {
  await loadLanguage([await whenExcelIsReady()]);
  document.title = say("MDGP: diverse groups");
  const pane = openPane(excelWorkbook);
  createRoot(container).render(
    <Themed isHostDark={isOfficeDark}>
      <PaneView pane={pane} />
    </Themed>,
  );
}

start().catch(async (error) => {
  await loadLanguage();
  container.textContent = format(reasonOf(error));
});
