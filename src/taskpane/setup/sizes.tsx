import { Link, Radio, RadioGroup } from "@fluentui/react-components";
import { type ReactElement, useMemo } from "react";
import { InputError } from "../../common/errors";
import { format } from "../../common/language";
import { makePlan } from "../../planner/plan";
import { describeBounds, leavesSizesFree } from "../../planner/sizes";
import type { Roster } from "../../roster/roster";
import type { Setup, SizeMode } from "../../settings/format";
import { toRequest } from "../../settings/to-request";
import { usePane, usePaneState } from "../context";
import { Choice, SetupInput, optionsOf } from "../controls";
import { changeSetup } from "../state/source";

const MODES: Record<SizeMode, string> = {
  size: "Group size",
  groups: "Number of groups",
  range: "A range of sizes",
  each: "A size for each group",
  present: "Groups that are named",
};

function namesGroups({ from, names, rules }: Setup): boolean {
  return from !== "" || names.trim() !== "" || rules.some(({ kind }) => kind === "choices");
}

function preview(roster: Roster, setup: Setup): { text: string; isFault?: boolean; isFree?: boolean } {
  try {
    // Sizes and rules do not depend on the distances, which take long to prepare for a large list.
    const unweighted = {
      ...roster,
      columns: roster.columns.map((column) => ({ ...column, weight: 0, isChosen: true })),
    };
    const { bounds } = makePlan(unweighted, toRequest(setup, roster)).problem;
    return {
      text: format(describeBounds(bounds, roster.rows.length)),
      isFree: leavesSizesFree(bounds, roster.rows.length),
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { text: error.message, isFault: true };
  }
}

export function SizesForm({ roster }: { roster: Roster }): ReactElement {
  const pane = usePane();
  const setup = usePaneState((state) => state.setup);
  const { text, isFault, isFree } = useMemo(() => preview(roster, setup), [roster, setup]);
  const { sizeMode, objective } = setup;
  return (
    <div className="stack sizes">
      <div className="fields leading">
        <Choice
          label="Split by"
          value={sizeMode}
          options={optionsOf(MODES).filter(([mode]) => mode !== "present" || sizeMode === mode || namesGroups(setup))}
          onChange={(mode) => changeSetup(pane, { sizeMode: mode })}
        />
        {sizeMode === "size" && <SetupInput name="size" label="People" least={1} />}
        {sizeMode === "groups" && <SetupInput name="groups" label="Groups" least={1} />}
      </div>
      {sizeMode === "range" && (
        <div className="fields">
          <SetupInput name="min" label="Smallest" least={1} />
          <SetupInput name="max" label="Largest" least={1} />
          <SetupInput name="rangeGroups" label="Groups" least={1} placeholder="any" />
        </div>
      )}
      {sizeMode === "each" && <SetupInput name="each" label="Sizes" placeholder="4, 4, 5-7" />}
      <p aria-live="polite" className={isFault ? "fault" : "preview"}>
        {text}
      </p>
      {isFree && objective !== "even" && (
        <p className="quiet">
          {objective === "total"
            ? "Total diversity favours the largest and smallest sizes. "
            : "Average diversity favours no size. "}
          <Link inline onClick={() => changeSetup(pane, { objective: objective === "total" ? "average" : "total" })}>
            {objective === "total" ? "Use the average" : "Use the total"}
          </Link>
        </p>
      )}
      {roster.kind === "attributes" && (
        <RadioGroup
          layout="horizontal"
          className="aim"
          aria-label="Aim"
          value={objective === "even" ? "even" : "total"}
          onChange={(_, { value }) => changeSetup(pane, { objective: value === "even" ? "even" : "total" })}
        >
          <Radio value="total" label="Most mixed" />
          <Radio value="even" label="Equal averages" />
        </RadioGroup>
      )}
    </div>
  );
}
