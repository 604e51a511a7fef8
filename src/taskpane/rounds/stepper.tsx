import "./rounds.css";
import { Button } from "@fluentui/react-components";
import { ChevronLeft16Regular, ChevronRight16Regular } from "@fluentui/react-icons";
import type { ReactElement } from "react";
import { say } from "../../common/language";
import { usePane, usePaneState } from "../context";
import { showRound } from "../state/board";
import { roundsOf } from "../state/round-list";

/** Nothing, until the list has two rounds. */
export function RoundStepper(): ReactElement | null {
  const pane = usePane();
  const rounds = usePaneState(roundsOf);
  if (rounds.length < 2) return null;
  const at = rounds.findIndex(({ isShown }) => isShown);
  const go = (to: number): void => void showRound(pane, rounds[to].part, rounds[to].batchId);
  return (
    <div className="stepper">
      <Button
        size="small"
        icon={<ChevronLeft16Regular />}
        aria-label={say("Earlier round")}
        disabledFocusable={at === 0}
        onClick={() => go(at - 1)}
      />
      <select
        className="field"
        aria-label={say("Round shown")}
        value={at}
        onChange={({ target }) => go(Number(target.value))}
      >
        {rounds.map(({ name, hasChanges }, index) => (
          <option key={index} value={index}>
            {hasChanges ? say("{round} (changed)", { round: name }) : name}
          </option>
        ))}
      </select>
      <Button
        size="small"
        icon={<ChevronRight16Regular />}
        aria-label={say("Later round")}
        disabledFocusable={at === rounds.length - 1}
        onClick={() => go(at + 1)}
      />
    </div>
  );
}
