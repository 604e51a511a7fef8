import "./footer.css";
import { Button } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { say } from "../common/language";
import { usePane, usePaneState } from "./context";
import { Banner } from "./controls";
import { Register } from "./rounds/register";
import { mendShown, needsMending } from "./state/mend";
import { breachesOf } from "./state/selectors";
import { nextSteps } from "./state/steps";
import { notKept } from "./state/write";

/** What just happened, any rule that the groups break, and the next steps. */
export function Footer(): ReactElement {
  const pane = usePane();
  const state = usePaneState((whole) => whole);
  const [isRegisterOpen, setRegisterOpen] = useState(false);
  const { view, busy, notice, source } = state;
  const breaches = view === "result" && !notice?.isOfWrite ? breachesOf(state) : [];
  const mend = view === "result" && !busy && needsMending(state) && (
    <Button size="small" title={say("Your own moves and locked groups stay")} onClick={() => mendShown(pane)}>
      {say("Mend with the fewest moves")}
    </Button>
  );
  const { note, steps } = nextSteps(pane, state, () => setRegisterOpen(true));
  // One button takes each step in turn, so that the keyboard's focus stays on the next one.
  const first = busy?.stop ? { label: say("Stop"), run: busy.stop } : steps[0];
  return (
    <div className="footer">
      <div role="status" className="stack">
        {(breaches.length > 0 || mend) && (
          <Banner intent="warning" action={mend}>
            {breaches.length > 0 ? notKept(breaches) : say("The change has cost a wish, or left the sizes uneven.")}
          </Banner>
        )}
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
        {note && !busy && <span className="quiet">{note}</span>}
      </div>
      {busy && !state.question && <progress aria-label={say("Progress")} value={busy.fraction} />}
      <div className="steps">
        <Button
          size="large"
          appearance={busy?.stop ? "secondary" : "primary"}
          disabledFocusable={!source?.roster || (busy && !busy.stop)}
          onClick={() => first.run()}
        >
          {first.label}
        </Button>
        {steps.slice(1).map(({ label, title, run }) => (
          <Button key={label} title={title} disabledFocusable={busy !== undefined} onClick={() => run()}>
            {label}
          </Button>
        ))}
      </div>
      {isRegisterOpen && <Register onClose={() => setRegisterOpen(false)} />}
    </div>
  );
}
