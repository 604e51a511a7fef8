import "./page.css";
import type { ReactElement } from "react";
import { createPortal } from "react-dom";
import { createRoot } from "react-dom/client";
import { useStore } from "zustand";
import { PaneView } from "../taskpane/pane-view";
import { SAMPLES } from "../taskpane/samples";
import { Themed } from "../taskpane/theme";
import { Page } from "./page-state";
import { Toolbar } from "./toolbar";

const element = (id: string): HTMLElement => document.getElementById(id)!;

function App({ page }: { page: Page }): ReactElement {
  const { pane, opening } = useStore(page.store);
  return (
    <>
      <Themed>{pane && <PaneView key={opening} pane={pane} />}</Themed>
      {createPortal(
        <Themed>
          <Toolbar page={page} />
        </Themed>,
        element("toolbar"),
      )}
    </>
  );
}

const page = new Page(element("spreadsheet"));
createRoot(element("root")).render(<App page={page} />);
void page.show({ sheets: [SAMPLES.class], notes: [] }, "Sample.xlsx");
