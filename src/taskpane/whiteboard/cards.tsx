import "./whiteboard.css";
import { Button, Spinner } from "@fluentui/react-components";
import { ArrowShuffle24Regular } from "@fluentui/react-icons";
import { type CSSProperties, type ReactElement, useLayoutEffect, useRef, useState } from "react";
import { say } from "../../common/language";
import { layOut } from "./layout";
import type { WhiteboardAction, WhiteboardContent } from "./model";

/** Steps of the golden angle keep the hues of neighbouring cards far apart, however many there are. */
const HUE_STEP = 137.5;
const FIRST_HUE = 210;

/** The groups as a class sees them. */
export function Cards({
  content: { round, groups, away, isBusy, needsTeacher },
  onAction,
}: {
  content: WhiteboardContent;
  onAction: (action: WhiteboardAction) => void;
}): ReactElement {
  const [room, shuffle] = [useRef<HTMLDivElement>(null), useRef<HTMLButtonElement>(null)];
  const [[width, height], setSize] = useState([0, 0]);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => setSize([contentRect.width, contentRect.height]));
    observer.observe(room.current!);
    return () => observer.disconnect();
  }, [room]);
  const { across, nameColumns, fontPixels } = layOut(groups, width, height);
  // The pressed name is about to go elsewhere, and would take the keyboard's place with it.
  const press = (kind: "away" | "back", row: number): void => {
    shuffle.current!.focus();
    onAction({ kind, row });
  };
  return (
    <div className="whiteboard" aria-busy={isBusy}>
      <div className="whiteboard-bar">
        <h1>{round ?? say("Groups")}</h1>
        <span className="whiteboard-hint" role="status">
          {needsTeacher ? say("That did not work. Close this to see why.") : say("Tap a name to mark them away.")}
        </span>
        <Button
          ref={shuffle}
          size="large"
          appearance="primary"
          icon={isBusy ? <Spinner size="tiny" appearance="inverted" aria-hidden /> : <ArrowShuffle24Regular />}
          onClick={() => onAction({ kind: "shuffle" })}
        >
          {say("Shuffle")}
        </Button>
        <Button size="large" onClick={() => onAction({ kind: "close" })}>
          {say("Close")}
        </Button>
      </div>
      <div
        className="table-cards"
        ref={room}
        style={{ "--across": across, "--name-columns": nameColumns, fontSize: fontPixels } as CSSProperties}
      >
        {groups.map(({ title, pupils }, at) => (
          <div key={title} className="table-card" style={{ "--hue": FIRST_HUE + at * HUE_STEP } as CSSProperties}>
            <h2 dir="auto">{title}</h2>
            <ul>
              {pupils.map(({ row, name, role }) => (
                <li key={row}>
                  <button onClick={() => press("away", row)}>
                    <bdi>{name}</bdi> {role && <small dir="auto">{role}</small>}
                  </button>
                </li>
              ))}
            </ul>
          </div>
        ))}
      </div>
      {away.length > 0 && (
        <div className="whiteboard-away" role="group" aria-labelledby="whiteboard-away">
          <span id="whiteboard-away">{say("Away (tap to bring back):")}</span>
          {away.map(({ row, name }) => (
            <Button key={row} shape="circular" onClick={() => press("back", row)}>
              {name}
            </Button>
          ))}
        </div>
      )}
    </div>
  );
}
