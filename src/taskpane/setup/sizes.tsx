import { Link, Radio, RadioGroup } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { format, say } from "../../common/language";
import { type Message, message } from "../../common/message";
import { kindOf } from "../../planner/rules";
import type { Roster } from "../../roster/roster";
import { type Setup, type SizeMode, activeRules } from "../../settings/format";
import { usePane, usePaneState } from "../context";
import { Choice, SetupInput, optionsOf } from "../controls";
import { EventForm } from "../rounds/event-form";
import { changeSetup } from "../state/source";
import { usePreview } from "./preview";

const MODES: Record<SizeMode, Message> = {
  size: message("Group size"),
  groups: message("Number of groups"),
  range: message("A range of sizes"),
  each: message("A size for each group"),
  present: message("Groups that are named"),
};

function namesGroups({ from, names, rules }: Setup): boolean {
  return (
    from !== "" || names.trim() !== "" || activeRules({ rules }).some(({ kind }) => kindOf(kind).wish === "choices")
  );
}

export function SizesForm({ roster }: { roster: Roster }): ReactElement {
  const pane = usePane();
  const setup = usePaneState((state) => state.setup);
  const [wantsNames, setWantsNames] = useState(false);
  const showsNames = wantsNames || setup.names !== "";
  const preview = usePreview(roster);
  // The setup shows a fault of the rules beside them.
  const fault = usePaneState(({ view }) => (preview.isAboutRules && view === "setup" ? undefined : preview.fault));
  const { sizeMode, objective } = setup;
  return (
    <div className="stack sizes">
      <div className="fields leading">
        <Choice
          label={say("Split by")}
          value={sizeMode}
          options={optionsOf(MODES).filter(([mode]) => mode !== "present" || sizeMode === mode || namesGroups(setup))}
          onChange={(mode) => changeSetup(pane, { sizeMode: mode })}
        />
        {sizeMode === "size" && <SetupInput name="size" label={say("People")} least={1} />}
        {sizeMode === "groups" && <SetupInput name="groups" label={say("Groups")} least={1} />}
        <SetupInput name="rounds" label={say("Rounds")} least={1} />
      </div>
      {sizeMode === "range" && (
        <div className="fields">
          <SetupInput name="min" label={say("Smallest")} least={1} />
          <SetupInput name="max" label={say("Largest")} least={1} />
          <SetupInput name="rangeGroups" label={say("Groups")} least={1} placeholder={say("any")} />
        </div>
      )}
      {sizeMode === "each" && <SetupInput name="each" label={say("Sizes")} placeholder="4, 4, 5-7" />}
      <div className="wrap ends">
        <p aria-live="polite" className={fault ? "fault" : "preview"}>
          {format(fault?.reason ?? preview.sizes ?? "")}
        </p>
        {!showsNames && (
          <span className="quiet">
            <Link inline onClick={() => setWantsNames(true)}>
              {say("Name the groups")}
            </Link>
          </span>
        )}
      </div>
      {showsNames && (
        // The field stays while its last letter is deleted.
        <div onInput={() => setWantsNames(true)}>
          <SetupInput
            name="names"
            label={say("Names for the groups")}
            placeholder={say("7A, 7B, 7C")}
            autoFocus={wantsNames}
          />
        </div>
      )}
      {Number(setup.rounds) > 1 && (
        <p className="quiet">{say("Each round gives people new partners, as far as it can.")}</p>
      )}
      <EventForm />
      {preview.leavesSizesFree && objective !== "even" && (
        <p className="wrap ends quiet">
          {objective === "total"
            ? say("Total diversity favours the largest and smallest sizes.")
            : say("Average diversity favours no size.")}
          {sizeMode === "range" && (
            <Link inline onClick={() => changeSetup(pane, { sizeMode: "groups", groups: String(preview.groupCount) })}>
              {say("Use even sizes")}
            </Link>
          )}
          <Link inline onClick={() => changeSetup(pane, { objective: objective === "total" ? "average" : "total" })}>
            {objective === "total" ? say("Use the average") : say("Use the total")}
          </Link>
        </p>
      )}
      {roster.kind === "attributes" && (
        <RadioGroup
          layout="horizontal"
          className="aim"
          aria-label={say("Aim")}
          value={objective === "even" ? "even" : "total"}
          onChange={(_, { value }) => changeSetup(pane, { objective: value === "even" ? "even" : "total" })}
        >
          <Radio value="total" label={say("Most mixed")} />
          <Radio value="even" label={say("Equal averages")} />
        </RadioGroup>
      )}
    </div>
  );
}
