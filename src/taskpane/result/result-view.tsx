import "./result.css";
import { Button } from "@fluentui/react-components";
import { ArrowLeft16Regular } from "@fluentui/react-icons";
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
import { isByLots } from "../../planner/notes";
import { summarisedColumns } from "../../roster/roster";
import { usePane, usePaneState } from "../context";
import { Section } from "../controls";
import { JoinButton } from "../join/add-table";
import { Missing, NewcomersOffer } from "../rounds/newcomers";
import { RoundStepper } from "../rounds/stepper";
import { SizesForm } from "../setup/sizes";
import { showView } from "../state/board";
import { keepSearching, makeAnother, regroup } from "../state/make";
import { lockedGroups, shownBatch, shownPart, shownScenario } from "../state/selectors";

import { Board } from "./board/board";
import { PersonPanel } from "./board/person-panel";
import { useHand } from "./board/use-hand";
import { BalanceCharts } from "./charts";
import { NamesList } from "./names-list";

import { Scenarios } from "./scenarios";
import { Summary } from "./summary";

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
  const roster = usePaneState(({ source }) => source!.roster!);
  const hasLocks = usePaneState((state) => lockedGroups(state).length > 0);

  const hand = useHand(result, roundIndex);
  const root = useRef<HTMLDivElement>(null);
  const isWide = useIsWide(root);
  const { plan, rounds } = result;
  const isOnlyLots = plan.request.rules.length === 0 && isByLots(plan.roster);

  const newest = usePaneState((state) => shownBatch(state)!.scenarios.at(-1)?.id);
  useEffect(() => root.current?.querySelectorAll(".content, .side").forEach((part) => part.scrollTo(0, 0)), [newest]);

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
        <div className="side">
          <div className="row">
            <h1 className="grow">{say("Your groups")}</h1>
            <Button
              size="small"
              appearance="subtle"
              icon={<ArrowLeft16Regular />}
              onClick={() => showView(pane, "setup")}
            >
              {say("Change setup")}
            </Button>
          </div>

          <RoundStepper />
          <NewcomersOffer />
          <Summary result={result} roundIndex={roundIndex} />
          <Missing />
          <div className="wrap actions">
            <Button size="small" onClick={() => makeAnother(pane)}>
              {say("Try another")}
            </Button>
            {rounds.length === 1 && !result.isOptimal && !isOnlyLots && (
              <Button size="small" onClick={() => keepSearching(pane)}>
                {say("Search longer")}
              </Button>
            )}
            <NamesList result={result} round={roundIndex} />
          </div>
          <Scenarios key={`scenarios ${isWide}`} startsOpen={isWide} />
          <Section title={say("What if the sizes change?")}>
            <SizesForm roster={roster} />
            <Button onClick={() => regroup(pane)}>{say("Compare these sizes")}</Button>
          </Section>
          {summarisedColumns(plan.roster).length > 0 && (
            <Section
              key={`balance ${isWide}`}
              title={say("Balance")}
              summary={say("each group against everyone")}
              startsOpen={isWide}
            >
              <BalanceCharts plan={plan} round={rounds[roundIndex]} />
            </Section>
          )}
          <JoinButton />
        </div>
        <Board result={result} roundIndex={roundIndex} hand={hand}>
          {hasLocks && (
            <Button size="small" onClick={() => makeAnother(pane)}>
              {say("Regroup the unlocked")}
            </Button>
          )}
        </Board>
      </div>
      {hand.picked !== undefined && (
        <PersonPanel key={hand.picked} result={result} roundIndex={roundIndex} person={hand.picked} hand={hand} />
      )}
    </div>
  );
}
