import "./pane.css";
import { Button, MessageBar, MessageBarBody, ProgressBar } from "@fluentui/react-components";
import { ArrowUndo20Regular } from "@fluentui/react-icons";
import { type ReactElement, useEffect, useRef } from "react";
import { PaneContext, usePane, usePaneState } from "./context";
import { ResultView } from "./result/result-view";
import { SetupView } from "./setup/setup-view";
import { makeGroups } from "./state/search";
import { followSelection, readSelection } from "./state/source";
import { type Pane, createPane } from "./state/state";
import { showResultSheet, undoWrite, writeGroups } from "./state/write";
import type { Workbook } from "../workbook/workbook";

/** A pane that is already looking for the list. */
export function openPane(workbook: Workbook): Pane {
  const pane = createPane(workbook);
  void readSelection(pane);
  followSelection(pane);
  return pane;
}

export function PaneView({ pane }: { pane: Pane }): ReactElement {
  return (
    <PaneContext.Provider value={pane}>
      <main className="pane" aria-label="Diverse groups">
        <Content />
        <Footer />
      </main>
    </PaneContext.Provider>
  );
}

function Content(): ReactElement {
  const view = usePaneState((state) => state.view);
  const current = usePaneState((state) => state.scenarios.length && state.current);
  const scroller = useRef<HTMLDivElement>(null);
  useEffect(() => void scroller.current?.scrollTo(0, 0), [view, current]);
  return (
    <div className="content" ref={scroller}>
      {view === "setup" ? <SetupView /> : <ResultView />}
    </div>
  );
}

function Footer(): ReactElement {
  const pane = usePane();
  const { view, busy, notice, undo, source, written, scenarios, current } = usePaneState((state) => state);
  // One button takes each step in turn, so that the keyboard's focus stays on the next one.
  const [label, action] = busy?.stop
    ? ["Stop", busy.stop]
    : view === "setup"
      ? ["Make groups", () => makeGroups(pane)]
      : written?.result === scenarios[current]
        ? ["See summary", () => showResultSheet(pane)]
        : ["Write to sheet", () => writeGroups(pane)];
  return (
    <div className="footer stack">
      <div role="status" className="stack">
        {busy && <span className="quiet">{busy.label}</span>}
        {notice && (
          <MessageBar intent={notice.intent} layout="multiline" className="notice">
            <MessageBarBody>{notice.text}</MessageBarBody>
          </MessageBar>
        )}
      </div>
      {busy && <ProgressBar aria-label="Progress" value={busy.fraction} thickness="large" />}
      <div className="row">
        <Button
          className="grow"
          size="large"
          appearance={busy?.stop ? "secondary" : "primary"}
          disabledFocusable={!source?.roster || (busy && !busy.stop)}
          onClick={action}
        >
          {label}
        </Button>
        {undo && (
          <Button
            size="large"
            icon={<ArrowUndo20Regular />}
            disabledFocusable={busy !== undefined}
            onClick={() => undoWrite(pane)}
          >
            Undo
          </Button>
        )}
      </div>
    </div>
  );
}
