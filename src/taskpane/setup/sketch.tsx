import "../result/board/swatches.css";
import "./sketch.css";
import { ArrowRight16Regular } from "@fluentui/react-icons";
import type { ReactElement } from "react";
import { say } from "../../common/language";

/** Each person's hue. Like sits with like in the list, and every group has one of each. */
const LIST = [0, 1, 2, 3, 0, 1, 2, 3, 0, 1, 2, 3];
const GROUPS = [
  [0, 1, 2, 3],
  [2, 0, 3, 1],
  [3, 2, 1, 0],
];

const dots = (hues: number[]): ReactElement[] => hues.map((hue, at) => <i key={at} className={`hue-${hue}`} />);

/** What the pane does, for somebody who has not seen it yet. */
export function Sketch(): ReactElement {
  return (
    <div className="sketch" role="img" aria-label={say("A list becomes groups that each have a bit of everything")}>
      <span className="unmixed">{dots(LIST)}</span>
      <ArrowRight16Regular className="forward" />
      {GROUPS.map((hues, at) => (
        <span key={at} className="mixed">
          {dots(hues)}
        </span>
      ))}
    </div>
  );
}
