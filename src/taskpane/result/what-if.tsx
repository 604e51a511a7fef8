import { Button, Link } from "@fluentui/react-components";
import { type ReactElement, useLayoutEffect, useMemo, useRef, useState } from "react";
import { say } from "../../common/language";
import { listOf } from "../../common/message";
import { formatNumber } from "../../common/words";
import { favoursExtremes } from "../../report/sentences";
import type { Setup } from "../../settings/format";
import { usePane, usePaneState } from "../context";
import { Banner, Section } from "../controls";
import { isPossible } from "../setup/preview";
import { SizesForm } from "../setup/sizes";
import { regroup, scoreExisting } from "../state/make";
import type { Scenario } from "../state/model";
import { shownBatch } from "../state/selectors";
import { compareSizes, regroupWith } from "../state/what-if";
import { isPresent } from "./compare";
import { ScenarioTable } from "./scenarios";

/** The number that a setup's sizes turn on: a group's size, or how many groups there are. */
const modeOf = ({ sizeMode }: Setup): "size" | "groups" => (sizeMode === "groups" ? "groups" : "size");

/** One less and one more than the shown groups have, or the ends of their range; none that was tried. */
function nearNumbers({ setup, people }: Scenario, tried: Scenario[]): number[] {
  const mode = modeOf(setup);
  const now = Number(setup[mode]);
  const near =
    setup.sizeMode === "range"
      ? [Number(setup.min), Number(setup.max)]
      : setup.sizeMode === mode
        ? [now - 1, now + 1]
        : [];
  return [...new Set(near)].filter(
    (number) =>
      number > 1 &&
      !tried.some((other) => other.setup.sizeMode === mode && Number(other.setup[mode]) === number) &&
      isPossible(people, { ...setup, sizeMode: mode, [mode]: String(number) }),
  );
}

export function WhatIf({ shown, startsOpen }: { shown: Scenario; startsOpen: boolean }): ReactElement {
  const count = usePaneState((state) => shownBatch(state)!.scenarios.length);
  return (
    <Section
      title={say("What if")}
      summary={
        count > 1
          ? say("{count, plural, one {# scenario} other {# scenarios}}", { count })
          : say("other sizes, side by side")
      }
      startsOpen={startsOpen}
    >
      <ScenarioTable shown={shown} />
      <Tries shown={shown} />
    </Section>
  );
}

function Tries({ shown }: { shown: Scenario }): ReactElement {
  const pane = usePane();
  const scenarios = usePaneState((state) => shownBatch(state)!.scenarios);
  const roster = usePaneState(({ source }) => source!.roster!);
  const from = usePaneState(({ setup }) => setup.from);
  const [showsForm, setShowsForm] = useState(false);
  const compareButton = useRef<HTMLButtonElement>(null);
  useLayoutEffect(() => void compareButton.current?.scrollIntoView({ block: "nearest" }), [showsForm]);
  const near = useMemo(() => nearNumbers(shown, scenarios), [shown, scenarios]);
  const mode = modeOf(shown.setup);
  const numbers = listOf(near.map((number) => formatNumber(number)));
  return (
    <>
      <div className="wrap ends">
        {near.length > 0 && (
          <Button
            size="small"
            onClick={() =>
              compareSizes(
                pane,
                near.map((number) => ({ sizeMode: mode, [mode]: String(number) })),
              )
            }
          >
            {mode === "size"
              ? say("Compare groups of {numbers}", { numbers })
              : say("Compare {numbers} groups", { numbers })}
          </Button>
        )}
        {from !== "" && !scenarios.some(isPresent) && (
          <Button size="small" onClick={() => scoreExisting(pane)}>
            {say("Compare your present groups")}
          </Button>
        )}
        <span className="quiet">
          <Link inline aria-expanded={showsForm} onClick={() => setShowsForm(!showsForm)}>
            {say("Other sizes")}
          </Link>
        </span>
      </div>
      {showsForm && (
        <>
          <SizesForm roster={roster} />
          <Button ref={compareButton} onClick={() => regroup(pane)}>
            {say("Compare these sizes")}
          </Button>
        </>
      )}
    </>
  );
}

/** Why a range gave large and small groups, and the way to even ones. */
export function Extremes({ shown: { plan, setup, rounds } }: { shown: Scenario }): ReactElement | null {
  const pane = usePane();
  const sizes = rounds[0].members
    .map(({ length }) => length)
    .filter(Boolean)
    .sort((a, b) => a - b);
  if (setup.sizeMode !== "range" || sizes[sizes.length - 1] - sizes[0] < 2 || !favoursExtremes(plan)) return null;
  return (
    <Banner
      intent="info"
      action={
        <Button size="small" onClick={() => regroupWith(pane, { sizeMode: "groups", groups: String(sizes.length) })}>
          {say("Make the sizes even")}
        </Button>
      }
    >
      {say("Total diversity favours the largest and smallest sizes.")}
    </Banner>
  );
}
