import "./page.css";
import "./sheet-area.css";
import { type ReactElement, Suspense, lazy, useEffect } from "react";
import { createRoot } from "react-dom/client";
import { useStore } from "zustand";
import { say } from "../common/language";
import { PaneView } from "../taskpane/pane-view";
import { SAMPLES } from "../taskpane/samples";
import { Themed } from "../taskpane/theme";
import { keepsClasses } from "./classes/choice";
import { PasteDialog, QuestionDialog } from "./dialogs";
import { DropZone } from "./drop-zone";
import { letKeyboardLeave } from "./grid-keys";
import { EncodingBar, Messages } from "./messages";
import { keepForOffline } from "./offline/register";
import { startWithSample } from "./open";
import { type Page, createPage } from "./page";
import { SheetArea } from "./sheet-area";
import { Toolbar } from "./toolbar";
import { unsavedWork } from "./unsaved";

const ClassesDialog = lazy(() => import(/* webpackChunkName: "classes" */ "./classes/classes-dialog"));

function App({ page }: { page: Page }): ReactElement {
  const { workbook, pane } = useStore(page, (state) => state.opened);
  const wantsSheet = useStore(page, (state) => state.wantsSheet);
  const question = useStore(page, (state) => state.question);
  const isPasting = useStore(page, (state) => state.isPasting);
  const showsClasses = useStore(page, (state) => state.showsClasses);
  const view = useStore(pane.store, (state) => state.view);
  useEffect(() => void (document.title = say("MDGP: diverse groups")), []);
  useEffect(() => workbook.onActivated(() => page.setState({ wantsSheet: true })), [page, workbook]);
  useEffect(() => page.setState({ wantsSheet: false }), [page, view]);
  useEffect(() => {
    if (!keepsClasses()) return;
    void import(/* webpackChunkName: "classes" */ "./classes/keeper").then(({ keeperOf }) => keeperOf(page));
  }, [page, workbook]);
  return (
    <div className="page" data-view={view} data-wants-sheet={wantsSheet}>
      <Toolbar page={page} />
      <EncodingBar page={page} />
      <SheetArea page={page} />
      <div id="root">
        <PaneView key={workbook.opened.sheets[0].id} pane={pane} />
      </div>
      <Messages page={page} />
      <DropZone page={page} />
      <Suspense>{showsClasses && <ClassesDialog page={page} />}</Suspense>
      {question && <QuestionDialog key={question.title.pattern} question={question} />}
      {isPasting && <PasteDialog page={page} />}
    </div>
  );
}

/** The language must be set by now. */
export function startApp(): void {
  const page = createPage(startWithSample(SAMPLES.class));
  window.addEventListener("beforeunload", (event) => unsavedWork(page.getState()).length > 0 && event.preventDefault());
  letKeyboardLeave(page);
  keepForOffline(page);
  createRoot(document.getElementById("page")!).render(
    <Themed>
      <App page={page} />
    </Themed>,
  );
}
