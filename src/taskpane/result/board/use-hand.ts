import { useCallback, useMemo, useState } from "react";
import { say } from "../../../common/language";
import type { Move } from "../../../planner/gains";
import { groupTitle } from "../../../planner/group-names";
import type { Result } from "../../../planner/model";
import { usePane } from "../../context";
import { movePeople } from "../../state/board";

/** Whom the user holds, and what they can do with them. The board and the panel of moves share it. */
export interface Hand {
  picked?: number;
  /** Who was picked just before, and so may be meant for a swap. */
  earlier?: number;
  /** Whose name is to take the focus. It is a new object each time. */
  followed?: { person: number };
  /** The last move, for a screen reader. */
  announcement: string;
  pick: (person: number) => void;
  /** Picks somebody from outside the board, and takes the focus to them. */
  goTo: (person: number) => void;
  letGo: () => void;
  move: (moves: Move[]) => void;
}

export function useHand(result: Result, roundIndex: number): Hand {
  const pane = usePane();
  const round = result.rounds[roundIndex];
  const [held, hold] = useState<{ round: typeof round; picked: number; earlier?: number }>();
  const [followed, follow] = useState<Hand["followed"]>();
  const [announcement, announce] = useState("");
  // A person is a position in one grouping, so the hand is empty once that has changed.
  const { picked, earlier } = held?.round === round ? held : { picked: undefined, earlier: undefined };
  const pick = useCallback(
    (person: number) => hold(person === picked ? undefined : { round, picked: person, earlier: picked }),
    [round, picked],
  );
  return useMemo(
    () => ({
      picked,
      earlier,
      followed,
      announcement,
      pick,
      goTo(person) {
        if (person !== picked) pick(person);
        follow({ person });
      },
      letGo() {
        if (picked !== undefined) follow({ person: picked });
        hold(undefined);
      },
      move(moves) {
        if (pane.store.getState().busy) return;
        const { roster, groupNames } = result.plan;
        movePeople(pane, moves);
        hold(undefined);
        follow({ person: moves[0].person });
        announce(
          moves
            .map(({ person, to }) =>
              say("{name} moved to {group}.", { name: roster.names[person], group: groupTitle(groupNames[to]) }),
            )
            .join(" "),
        );
      },
    }),
    [pane, result, picked, earlier, followed, announcement, pick],
  );
}
