import { Button } from "@fluentui/react-components";
import { ArrowUp16Regular } from "@fluentui/react-icons";
import type { ReactElement } from "react";
import { format, say } from "../../common/language";
import { WISH_TITLES } from "../../planner/rules";
import { usePane, usePaneState } from "../context";
import { moveWish, wishOrderIn } from "../state/rules";

export function WishOrder(): ReactElement | null {
  const pane = usePane();
  const wishes = wishOrderIn(usePaneState((state) => state));
  if (wishes.length < 2) return null;
  return (
    <div role="group" aria-label={say("Order of wishes")}>
      <p className="quiet">{say("Where wishes compete, the higher one wins.")}</p>
      <ol>
        {wishes.map((wish, position) => (
          <li key={wish} className="row">
            <Button
              size="small"
              appearance="subtle"
              icon={<ArrowUp16Regular />}
              aria-label={say("Move up: {wish}", { wish: WISH_TITLES[wish] })}
              disabledFocusable={position === 0}
              onClick={() => moveWish(pane, wish, -1)}
            />
            <span className="grow">{format(WISH_TITLES[wish])}</span>
          </li>
        ))}
      </ol>
    </div>
  );
}
