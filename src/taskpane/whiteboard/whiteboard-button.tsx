import { Button } from "@fluentui/react-components";
import { type ReactElement, Suspense, lazy, useEffect } from "react";
import { useStore } from "zustand";
import { say } from "../../common/language";
import { usePane, usePaneState } from "../context";
import { shownPart, shownScenario } from "../state/selectors";
import { MOST_ON_WHITEBOARD, whiteboardOf } from "./open";

const Whiteboard = lazy(() => import(/* webpackChunkName: "whiteboard" */ "./whiteboard"));

export function WhiteboardButton(): ReactElement | null {
  const store = whiteboardOf(usePane());
  const isOpen = useStore(store, (state) => state.isOpen);
  const members = usePaneState((state) => shownScenario(state)?.rounds[shownPart(state)].members) ?? [];
  const fits = members.length <= MOST_ON_WHITEBOARD.groups && members.flat().length <= MOST_ON_WHITEBOARD.people;
  useEffect(() => void (isOpen && !fits && store.setState({ isOpen: false })), [store, isOpen, fits]);
  return fits ? (
    <>
      <Button size="small" title={say("Only the names, large")} onClick={() => store.setState({ isOpen: true })}>
        {say("Whiteboard")}
      </Button>
      <Suspense>{isOpen && <Whiteboard />}</Suspense>
    </>
  ) : null;
}
