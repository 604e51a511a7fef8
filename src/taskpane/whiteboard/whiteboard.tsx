import { type ReactElement, useContext, useEffect, useState } from "react";
import { languageTag, say } from "../../common/language";
import { usePane, usePaneState } from "../context";
import { Modal } from "../controls";
import type { OpenWindow } from "../../workbook/excel/dialog";
import type { Pane } from "../state/state";
import { act, contentOf } from "./actions";
import { Cards } from "./cards";
import type { FromDialog } from "./model";
import { WhiteboardWindow } from "./open";

/** Over the whole page, or in Excel in a window of its own. Where Excel gives none, it covers the pane. */
export default function Whiteboard(): ReactElement | null {
  const pane = usePane();
  const state = usePaneState((whole) => whole);
  const openWindow = useContext(WhiteboardWindow);
  const [isHere, setHere] = useState(!openWindow);
  useEffect(() => openWindow && showInWindow(pane, openWindow, () => setHere(true)), [pane, openWindow]);
  return isHere ? (
    <Modal label={say("Whiteboard")} className="whiteboard-dialog" onClose={() => act(pane, { kind: "close" })}>
      <Cards content={contentOf(state)} onAction={(action) => act(pane, action)} />
    </Modal>
  ) : null;
}

/** The window has no workbook: it is sent what to show, and sends back what was pressed. Gives what closes it. */
function showInWindow(pane: Pane, openWindow: OpenWindow, onRefusal: () => void): () => void {
  let sent: string | undefined;
  const send = (): void => {
    const text = JSON.stringify(contentOf(pane.store.getState()));
    if (text !== sent) window.send((sent = text));
  };
  const window = openWindow(
    { whiteboard: "1", lang: languageTag() },
    {
      onMessage(text) {
        const action = JSON.parse(text) as FromDialog;
        if (action.kind !== "ready") return void act(pane, action);
        sent = undefined;
        send();
      },
      onClosed: () => void act(pane, { kind: "close" }),
      onRefusal,
    },
  );
  const unsubscribe = pane.store.subscribe(() => sent !== undefined && send());
  return () => {
    unsubscribe();
    window.close();
  };
}
