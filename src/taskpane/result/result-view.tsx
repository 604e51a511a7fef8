import "./result.css";
import { Button } from "@fluentui/react-components";
import {
  type KeyboardEvent,
  type ReactElement,
  type RefObject,
  useEffect,
  useLayoutEffect,
  useRef,
  useState,
} from "react";
import { say } from "../../common/language";
import { usePane, usePaneState } from "../context";
import { JoinButton } from "../join/add-table";
import { makeAnother } from "../state/make";
import { lockedGroups, shownBatch, shownPart, shownScenario } from "../state/selectors";
import { Board } from "./board/board";
import { PersonPanel } from "./board/person-panel";
import { useHand } from "./board/use-hand";
import { MethodLine } from "./method";
import { Side } from "./side";

/** From this width, result.css sets the side beside the board. Above the board, its sections start closed. */
const WIDE_PIXELS = 840;

function useIsWide(box: RefObject<HTMLElement | null>): boolean {
  const [isWide, setWide] = useState(false);
  useLayoutEffect(() => {
    const element = box.current!;
    const measure = (): void => setWide(element.offsetWidth >= WIDE_PIXELS);
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    measure();
    return () => observer.disconnect();
  }, [box]);
  return isWide;
}

export function ResultView(): ReactElement {
  const pane = usePane();
  const result = usePaneState((state) => shownScenario(state)!);
  const roundIndex = usePaneState(shownPart);
  const hasLocks = usePaneState((state) => lockedGroups(state).length > 0);

  const hand = useHand(result, roundIndex);
  const root = useRef<HTMLDivElement>(null);
  const isWide = useIsWide(root);

  const newest = usePaneState((state) => shownBatch(state)!.scenarios.at(-1)?.id);
  useEffect(
    () => void root.current?.querySelectorAll(".board, .side").forEach((part) => part.scrollTo(0, 0)),
    [newest],
  );

  // The panel comes after every group in the page, so Tab takes a short cut between it and the picked name.
  const onKeyDown = (event: KeyboardEvent): void => {
    if (hand.picked === undefined) return;
    if (event.key === "Escape") return hand.letGo();
    if (event.key !== "Tab") return;
    const first = root.current!.querySelector<HTMLElement>(".person-panel :is(button, select)");
    const isOnName = (event.target as Element).matches(".person");
    if (event.shiftKey ? event.target !== first : !isOnName) return;
    event.preventDefault();
    if (event.shiftKey) hand.goTo(hand.picked);
    else first?.focus();
  };
  return (
    <div className="result" ref={root} onKeyDown={onKeyDown}>
      <div className="content">
        <Side result={result} roundIndex={roundIndex} isWide={isWide} />
        <Board result={result} roundIndex={roundIndex} hand={hand}>
          {hasLocks && (
            <Button size="small" onClick={() => makeAnother(pane)}>
              {say("Regroup the unlocked")}
            </Button>
          )}
        </Board>
        {!isWide && (
          <>
            <MethodLine result={result} roundIndex={roundIndex} />
            <JoinButton />
          </>
        )}
      </div>
      {hand.picked !== undefined && (
        <PersonPanel key={hand.picked} result={result} roundIndex={roundIndex} person={hand.picked} hand={hand} />
      )}
    </div>
  );
}
