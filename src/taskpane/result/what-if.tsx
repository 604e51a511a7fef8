import { Button, Link } from "@fluentui/react-components";
import { type ReactElement, useLayoutEffect, useMemo, useRef, useState } from "react";
import { say } from "../../common/language";
import { listOf } from "../../common/message";
import { formatNumber } from "../../common/words";
import { favoursExtremes } from "../../report/sentences";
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

const LARGEST_BY_SIZE = 10;

/** A few large groups are varied in their number, since one person more or less in each changes nothing. */
function modeOf({ setup, plan, people }: Scenario): "size" | "groups" {
  const count = plan.groupNames.length;
  const areLarge = people.rows.length / count > LARGEST_BY_SIZE;
  return setup.sizeMode === "groups" || areLarge ? "groups" : "size";
}

/** One less and one more than the shown groups have, or the ends of their range; none that was tried. */
function nearNumbers(shown: Scenario, tried: Scenario[]): number[] {
  const { setup, people, plan } = shown;
  const hasSizesByRound = plan.request.roundPlans?.some(({ sizes }) => sizes);
  if (hasSizesByRound || setup.sizeMode === "each" || setup.sizeMode === "present") return [];
  const mode = modeOf(shown);
  const now = mode === "groups" ? plan.groupNames.length : Number(setup.size);
  const near =
    mode === "size" && setup.sizeMode === "range" ? [Number(setup.min), Number(setup.max)] : [now - 1, now + 1];
  const isTried = (number: number): boolean =>
    tried.some((other) =>
      mode === "groups"
        ? other.plan.groupNames.length === number
        : other.setup.sizeMode === "size" && Number(other.setup.size) === number,
    );
  return [...new Set(near)].filter(
    (number) =>
      number > 1 && !isTried(number) && isPossible(people, { ...setup, sizeMode: mode, [mode]: String(number) }),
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
      {count > 1 && <ScenarioTable shown={shown} />}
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
  const mode = modeOf(shown);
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
