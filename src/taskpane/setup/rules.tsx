import { Button } from "@fluentui/react-components";
import { Add16Regular, Dismiss16Regular } from "@fluentui/react-icons";
import { type ReactElement, useRef, useState } from "react";
import { counted, listed, quoted } from "../../common/words";
import { groupTitle } from "../../planner/groups";
import type { RuleRequest } from "../../planner/request";
import type { Roster } from "../../roster/roster";
import type { PersonRef } from "../../settings/format";
import { indexOf } from "../../settings/people";
import { countLost, resolveRule } from "../../settings/to-request";
import { usePane, usePaneState } from "../context";
import { Section, SetupInput } from "../controls";
import { changeSetup } from "../state/source";
import { RuleForm } from "./rule-form";

function describe(rule: RuleRequest, roster: Roster): string {
  if ("people" in rule) {
    const names = listed(rule.people.map((person) => indexOf(roster).label(person))) || "Nobody";
    return `${names} ${rule.kind === "pin" ? `in ${groupTitle(rule.group)}` : rule.kind}`;
  }
  const sentences = {
    "together-column": `Together as ${rule.column} says`,
    "apart-column": `Apart as ${rule.column} says`,
    "pin-column": `Pinned as ${rule.column} says`,
    within: `Group within each ${rule.column}`,
    spread: `Spread ${rule.column} evenly`,
    avoid: `Avoid the pairs in ${rule.column}`,
  };
  return rule.kind === "no-lone" ? `Nobody alone with ${rule.column} ${quoted(rule.value)}` : sentences[rule.kind];
}

export function describeLost(count: number): string {
  return `${counted(count, "person")} in a rule ${count === 1 ? "is" : "are"} hidden, renamed, gone, or no longer told apart from a namesake. The rule holds for the others.`;
}

export function RulesSection({ roster }: { roster: Roster }): ReactElement {
  const pane = usePane();
  const rules = usePaneState(({ setup }) => setup.rules);
  const [isAdding, setAdding] = useState(false);
  const addButton = useRef<HTMLButtonElement>(null);
  const finish = (rule?: RuleRequest<PersonRef>): void => {
    if (rule) changeSetup(pane, { rules: [...rules, rule] });
    setAdding(false);
    addButton.current?.focus();
  };
  const remove = (rule: RuleRequest<PersonRef>): void => {
    changeSetup(pane, { rules: rules.filter((other) => other !== rule) });
    addButton.current?.focus();
  };
  return (
    <Section
      title="Rules and rounds"
      summary={rules.length > 0 ? counted(rules.length, "rule") : undefined}
      startsOpen={rules.length > 0}
    >
      {rules.length > 0 && (
        <ul className="stack tight">
          {rules.map((rule, index) => {
            const text = describe(resolveRule(rule, roster), roster);
            const lost = countLost(rule, roster);
            return (
              <li key={index} className="row chip">
                <span className="grow">
                  {text}
                  {lost > 0 && <span className="fault block">{describeLost(lost)}</span>}
                </span>
                <Button
                  size="small"
                  appearance="subtle"
                  icon={<Dismiss16Regular />}
                  aria-label={`Remove the rule: ${text}`}
                  onClick={() => remove(rule)}
                />
              </li>
            );
          })}
        </ul>
      )}
      <Button ref={addButton} icon={<Add16Regular />} aria-expanded={isAdding} onClick={() => setAdding(!isAdding)}>
        Add a rule
      </Button>
      {isAdding && <RuleForm roster={roster} onDone={finish} />}
      <SetupInput
        name="rounds"
        label="Rounds"
        least={1}
        hint="Several rounds are planned with the fewest repeated pairs."
      />
    </Section>
  );
}
