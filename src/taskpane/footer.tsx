import "./footer.css";
import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { semicolonList } from "../common/words";
import { usePane, usePaneState } from "./context";
import { Banner } from "./controls";
import { NextRound } from "./result/next-round";
import { makeGroups } from "./state/make";
import { breachesOf, isWritten } from "./state/selectors";
import { showResultSheet, undoWrite, writeGroups } from "./state/write";

const MOST_BREACHES = 3;

/** What just happened, any rule that the groups break, and the next step. */
export function Footer(): ReactElement {
  const pane = usePane();
  const state = usePaneState((whole) => whole);
  const { view, busy, notice, undo, source } = state;
  const breaches = view === "result" ? breachesOf(state) : [];
  // The notice of a write names them itself.
  const isUnsaid = breaches.length > 0 && !notice?.text.includes(breaches[0]);
  // One button takes each step in turn, so that the keyboard's focus stays on the next one.
  const [label, action] = busy?.stop
    ? ["Stop", busy.stop]
    : view === "setup"
      ? ["Make groups", () => makeGroups(pane)]
      : isWritten(state)
        ? ["See summary", () => showResultSheet(pane)]
        : ["Write to sheet", () => writeGroups(pane)];
  return (
    <div className="footer">
      <div role="status" className="stack">
        {isUnsaid && <Banner intent="warning">Not kept: {semicolonList(breaches, MOST_BREACHES)}.</Banner>}
        {busy && <span className="quiet">{busy.label}</span>}
        {notice && (
          <Banner
            intent={notice.intent}
            action={
              notice.action && (
                <Button size="small" onClick={() => notice.action!.run()}>
                  {notice.action.label}
                </Button>
              )
            }
          >
            {notice.text}
          </Banner>
        )}
      </div>
      {busy && <progress aria-label="Progress" value={busy.fraction} />}
      <div className="steps">
        <Button
          size="large"
          appearance={busy?.stop ? "secondary" : "primary"}
          disabledFocusable={!source?.roster || (busy && !busy.stop)}
          onClick={action}
        >
          {label}
        </Button>
        <NextRound />
        {undo && (
          <Button
            title="Take the last write out of the workbook"
            disabledFocusable={busy !== undefined}
            onClick={() => undoWrite(pane)}
          >
            Undo write
          </Button>
        )}
      </div>
    </div>
  );
}
