import "./pane.css";
import type { ReactElement, SyntheticEvent } from "react";
import { say } from "../common/language";
import { PaneContext, usePaneState } from "./context";
import { Footer } from "./footer";
import { JoinDialog } from "./join/add-table";
import { LateResultView, loadResultView } from "./result/late-view";
import { NewcomersOffer } from "./rounds/newcomers";
import { QuestionDialog } from "./rounds/question";
import { SetupView } from "./setup/setup-view";
import { followSelection, readSelection } from "./state/source";
import { type Pane, createPane } from "./state/state";
import type { Workbook } from "../workbook/workbook";
import { warmWebPool } from "../worker/web-pool";

/** A pane that is already looking for the list. */
export function openPane(workbook: Workbook): Pane {
  const pane = createPane(workbook);
  const unsubscribe = pane.store.subscribe(({ source }) => {
    if (!source?.roster) return;
    unsubscribe();
    // Both are needed as soon as groups are made. A load that fails here is tried again then.
    warmWebPool();
    loadResultView().catch(() => undefined);
  });
  void readSelection(pane);
  followSelection(pane);
  return pane;
}

export function PaneView({ pane }: { pane: Pane }): ReactElement {
  const touch = ({ target }: SyntheticEvent): void => {
    if ((target as Element).closest(".board")) pane.store.getState().onTouch?.();
  };
  return (
    <PaneContext.Provider value={pane}>
      <main className="pane" aria-label={say("Diverse groups")} onPointerDownCapture={touch} onKeyDownCapture={touch}>
        <Content />
        <Footer />
        <QuestionDialog />
        <JoinDialog />
      </main>
    </PaneContext.Provider>
  );
}

function Content(): ReactElement {
  return usePaneState(({ view }) => view) === "result" ? (
    <LateResultView />
  ) : (
    <div className="content setup">
      <NewcomersOffer />
      <SetupView />
    </div>
  );
}
