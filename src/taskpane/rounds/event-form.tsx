import "./rounds.css";
import { Button, Checkbox, Input, Link } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { span } from "../../common/cells";
import { say } from "../../common/language";
import { MOST_ROUNDS } from "../../planner/request";
import type { Setup } from "../../settings/format";
import { indexOf } from "../../settings/people";
import { usePane, usePaneState } from "../context";
import { Modal, SetupInput } from "../controls";
import { showView } from "../state/board";
import { openDraft } from "../state/rules";
import { changeSetup } from "../state/source";
import { Roll } from "./roll";

type TypedPlan = Setup["roundPlans"][number];
const PLAIN: TypedPlan = { name: "", size: "", away: [] };

export function RolesField(): ReactElement {
  return <SetupInput name="roles" label={say("Roles, taken in turn")} placeholder={say("Chair, Scribe, Timer")} />;
}

export function RotateTick(): ReactElement {
  const pane = usePane();
  return (
    <Checkbox
      label={say("Nobody returns to a table or station")}
      checked={usePaneState(({ setup }) => setup.rotate)}
      onChange={(_, { checked }) => changeSetup(pane, { rotate: checked === true })}
    />
  );
}

function RoundLine({
  part,
  plan,
  onChange,
}: {
  part: number;
  plan: TypedPlan;
  onChange: (change: Partial<TypedPlan>) => void;
}): ReactElement {
  const everyone = usePaneState(({ source }) => source!.everyone!);
  const usualSize = usePaneState(({ setup }) => (setup.sizeMode === "size" ? setup.size : ""));
  const [isCalling, setCalling] = useState(false);
  const away = plan.away.flatMap((ref) => indexOf(everyone).find(ref) ?? []);
  const n = part + 1;
  return (
    <>
      <Input
        aria-label={say("Name of round {n, number}", { n })}
        placeholder={say("Round {n, number}", { n })}
        value={plan.name}
        onChange={(_, { value }) => onChange({ name: value })}
      />
      <Input
        type="number"
        min={1}
        aria-label={say("Group size in round {n, number}", { n })}
        placeholder={usualSize}
        value={plan.size}
        onChange={(_, { value }) => onChange({ size: value })}
      />
      <Button
        aria-label={say("{count, number} away in round {n, number}", { count: away.length, n })}
        onClick={() => setCalling(true)}
      >
        {say("{count, number}", { count: away.length })}
      </Button>
      {isCalling && (
        <Modal label={say("Who is away")} className="pane-dialog register" onClose={() => setCalling(false)}>
          <h2 className="large">{plan.name.trim() || say("Round {n, number}", { n })}</h2>
          <Roll
            roster={everyone}
            away={away}
            onChange={(people) => onChange({ away: people.map((person) => indexOf(everyone).refer(person)) })}
          />
          <Button appearance="primary" onClick={() => setCalling(false)}>
            {say("Done")}
          </Button>
        </Modal>
      )}
    </>
  );
}

/** Nothing for one round, unless it has roles. For several, a link that opens a line for each. */
export function EventForm(): ReactElement | null {
  const pane = usePane();
  const { rounds, roundPlans, rotate, roles } = usePaneState(({ setup }) => setup);
  const [isAsked, setAsked] = useState(false);
  const count = Math.min(Math.floor(Number(rounds)), MOST_ROUNDS);
  if (!(count > 1)) {
    return roles !== "" || rotate || isAsked ? (
      <div className="stack" onInput={() => setAsked(true)}>
        <RolesField />
        <RotateTick />
      </div>
    ) : null;
  }
  if (!isAsked && roundPlans.length === 0 && !rotate && roles === "") {
    return (
      <p className="quiet">
        <Link inline onClick={() => setAsked(true)}>
          {say("Sizes, absences, hosts and roles for each round")}
        </Link>
      </p>
    );
  }
  const plans = span(0, Math.max(count, roundPlans.length)).map((part) => roundPlans[part] ?? PLAIN);
  const change = (part: number, changed: Partial<TypedPlan>): void =>
    changeSetup(pane, { roundPlans: plans.map((plan, at) => (at === part ? { ...plan, ...changed } : plan)) });
  const addRule = (kind: "host" | "away"): void => {
    showView(pane, "setup");
    openDraft(pane, { kind });
  };
  return (
    <div className="stack" role="group" aria-label={say("Each round")} onInput={() => setAsked(true)}>
      <div className="round-lines">
        {[say("Round"), say("Size"), say("Away")].map((heading) => (
          <span key={heading} aria-hidden>
            {heading}
          </span>
        ))}
        {plans.slice(0, count).map((plan, part) => (
          <RoundLine key={part} part={part} plan={plan} onChange={(changed) => change(part, changed)} />
        ))}
      </div>
      <RolesField />
      <RotateTick />
      <div className="wrap">
        <Button size="small" onClick={() => addRule("host")}>
          {say("Hosts who stay")}
        </Button>
        <Button size="small" onClick={() => addRule("away")}>
          {say("Absences from a column")}
        </Button>
      </div>
    </div>
  );
}
