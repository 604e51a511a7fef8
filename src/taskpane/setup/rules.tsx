import { Button, Checkbox } from "@fluentui/react-components";
import { Add16Regular } from "@fluentui/react-icons";
import { type ReactElement, useRef } from "react";
import { format } from "../../common/language";
import { counted } from "../../common/words";
import { RULE_KINDS, describeRule, kindOf, newDraft } from "../../planner/rules";
import type { Roster } from "../../roster/roster";
import type { Setup } from "../../settings/format";
import { indexOf } from "../../settings/people";
import { countLost, resolveRule } from "../../settings/to-request";
import { usePane, usePaneState } from "../context";
import { Section, SetupInput } from "../controls";
import { removeRule, setDraft } from "../state/rules";
import { changeSetup } from "../state/source";
import { Chip } from "./chip";
import { RuleForm } from "./rule-form";
import { WishOrder } from "./wish-order";

export function describeLost(count: number): string {
  return `${counted(count, "person")} in a rule ${count === 1 ? "is" : "are"} hidden, renamed, gone, or no longer told apart from a namesake. The rule holds for the others.`;
}

function summarise({ rules, rounds }: Setup): string {
  const wishes = rules.filter(({ kind }) => kindOf(kind).sort !== "rule").length;
  return [
    rules.length > wishes && counted(rules.length - wishes, "rule"),
    wishes > 0 && `${wishes} ${wishes === 1 ? "wish" : "wishes"}`,
    Number(rounds) > 1 && `${rounds} rounds`,
  ]
    .filter(Boolean)
    .join(", ");
}

/** `everyone` includes those who are left out, whose rules wait for their return. */
export function RulesSection({ everyone }: { everyone: Roster }): ReactElement {
  const pane = usePane();
  const setup = usePaneState((state) => state.setup);
  const draft = usePaneState((state) => state.draft);
  const addButton = useRef<HTMLButtonElement>(null);
  const focusAdd = (): void => addButton.current?.focus();
  const summary = summarise(setup);
  return (
    <Section title="Rules and wishes" summary={summary} startsOpen={summary !== "" || draft !== undefined}>
      {setup.rules.length > 0 && (
        <ul className="stack tight">
          {setup.rules.map((rule, position) => {
            const text = format(describeRule(resolveRule(rule, everyone), (person) => indexOf(everyone).label(person)));
            const lost = countLost(rule, everyone);
            const remove = (): void => {
              removeRule(pane, rule);
              focusAdd();
            };
            return (
              <Chip key={position} removal={`Remove the rule: ${text}`} onRemove={remove}>
                {text}
                {lost > 0 && <span className="fault block">{describeLost(lost)}</span>}
              </Chip>
            );
          })}
        </ul>
      )}
      <Button
        ref={addButton}
        icon={<Add16Regular />}
        aria-expanded={draft !== undefined}
        onClick={() => draft || setDraft(pane, newDraft(RULE_KINDS[0].forms[0].kind))}
      >
        Add a rule or wish
      </Button>
      {draft && <RuleForm roster={everyone} draft={draft} onClose={focusAdd} />}
      <WishOrder />
      {(setup.bestEffort || setup.rules.some(({ kind }) => kindOf(kind).sort === "rule")) && (
        <Checkbox
          className="flush"
          label="If rules clash, do the best you can"
          checked={setup.bestEffort}
          onChange={(_, { checked }) => changeSetup(pane, { bestEffort: checked === true })}
        />
      )}
      <SetupInput name="names" label="Names for the groups" placeholder="7A, 7B, 7C" />
      <SetupInput
        name="rounds"
        label="Rounds"
        least={1}
        hint="Several rounds are planned with the fewest repeated pairs."
      />
    </Section>
  );
}
