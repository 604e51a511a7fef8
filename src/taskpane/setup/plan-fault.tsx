import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { InputError } from "../../common/errors";
import { format, say } from "../../common/language";
import { inQuotes } from "../../common/message";
import { groupKey, groupNumber } from "../../planner/group-names";
import { UnknownGroupError } from "../../planner/layout/finder";
import { usePane, usePaneState } from "../context";
import { correctGroup } from "../state/rules";
import { changeSetup } from "../state/source";

/** Why the rules cannot be followed as they stand. */
export function PlanFault({ fault }: { fault: InputError }): ReactElement {
  return (
    <div role="status" className="stack tight">
      <p className="fault small">{format(fault.reason)}</p>
      {fault instanceof UnknownGroupError && <GroupRemedy fault={fault} />}
    </div>
  );
}

/** A slip in a rule is corrected. Any other name is given to a group that has only a number, and that no rule names. */
function GroupRemedy({ fault: { typed, likely, groupNames } }: { fault: UnknownGroupError }): ReactElement | null {
  const pane = usePane();
  const { rules, from } = usePaneState(({ setup }) => setup);
  const named = rules.flatMap((rule) => ("group" in rule ? [groupKey(rule.group)] : []));
  if (likely !== undefined) {
    return named.includes(groupKey(typed)) ? (
      <Button size="small" onClick={() => correctGroup(pane, typed, likely)}>
        {say("Use {group}", { group: likely })}
      </Button>
    ) : null;
  }
  const free = groupNames.find((name) => groupNumber(name) > 0 && !named.includes(groupKey(name)));
  if (free === undefined || from !== "" || !Number.isNaN(groupNumber(typed))) return null;
  const names = groupNames.map((name) => (name === free ? typed : name));
  const separator = names.some((name) => name.includes(",")) ? "; " : ", ";
  return (
    <Button size="small" onClick={() => changeSetup(pane, { names: names.join(separator) })}>
      {say("Call a group {name}", { name: inQuotes(typed) })}
    </Button>
  );
}
