import { Button, Field, Radio, RadioGroup, Select } from "@fluentui/react-components";
import { type ReactElement, useLayoutEffect, useRef, useState } from "react";
import { format, say } from "../../common/language";
import { type Message, type Text, message } from "../../common/message";
import { type FieldKey, RULE_KINDS, type RuleKind, type RuleName, formOf, kindOf, newDraft } from "../../planner/rules";
import type { Roster } from "../../roster/roster";
import type { PersonRef } from "../../settings/records";
import { usePane, usePaneState } from "../context";
import { type RuleInProgress, saveDraft, setDraft } from "../state/rules";
import { RuleControl } from "./rule-fields";

const SORTS: Record<RuleKind["sort"], Message> = {
  rule: message("Rules: they always hold"),
  wish: message("Wishes: as far as they can"),
  objective: message("Instead of mixing"),
};

const takes = (kind: RuleName, field: FieldKey): boolean => formOf(kind).fields.some(({ key }) => key === field);

interface Props {
  roster: Roster;
  draft: RuleInProgress;
  onClose: () => void;
}

export function RuleForm({ roster, draft, onClose }: Props): ReactElement {
  const pane = usePane();
  const card = useRef<HTMLDivElement>(null);
  const [refusal, setRefusal] = useState<{ draft: RuleInProgress; missing: Text }>();
  const kind = kindOf(draft.kind);
  const { fields } = formOf(draft.kind);
  const missing = refusal?.draft === draft ? refusal.missing : undefined;
  const notice = usePaneState((state) => state.notice);
  // The form grows as it is filled in, and its buttons must stay in sight.
  useLayoutEffect(() => void card.current?.scrollIntoView({ block: "nearest" }), [draft, missing, notice]);

  const switchTo = (next: RuleName): void => {
    // People and columns that were picked stay, so that a slip between together and apart costs one click.
    const { people, typed, column, columns, value, replaces } = draft;
    setDraft(pane, {
      ...newDraft<PersonRef>(next),
      ...(takes(next, "people") && { people, typed }),
      ...(takes(next, "column") && { column }),
      ...(takes(next, "columns") && { columns }),
      ...(takes(next, "value") && { value }),
      replaces,
    });
  };
  const chooseKind = (id: string): void => {
    const { forms } = RULE_KINDS.find((other) => other.id === id)!;
    switchTo((forms.find((form) => takes(form.kind, "people") === takes(draft.kind, "people")) ?? forms[0]).kind);
  };
  const save = (): void => {
    const needed = saveDraft(pane);
    if (needed) setRefusal({ draft, missing: needed });
    else onClose();
  };
  const cancel = (): void => {
    setDraft(pane, undefined);
    onClose();
  };

  return (
    <div
      className="card stack rule-form"
      role="group"
      aria-label={draft.replaces ? say("Change the rule") : say("New rule")}
      ref={card}
    >
      <Field label={say("Rule")} hint={format(kind.hint)}>
        <Select className="choice" value={kind.id} onChange={(_, { value }) => chooseKind(value)}>
          {Object.entries(SORTS).map(([sort, label]) => (
            <optgroup key={sort} label={format(label)}>
              {RULE_KINDS.filter((other) => other.sort === sort).map(({ id, title }) => (
                <option key={id} value={id}>
                  {format(title)}
                </option>
              ))}
            </optgroup>
          ))}
        </Select>
      </Field>
      {kind.forms.length > 1 && (
        <RadioGroup
          layout="horizontal"
          aria-label={say("Who")}
          value={draft.kind}
          onChange={(_, { value }) => switchTo(value as RuleName)}
        >
          {kind.forms.map((form) => (
            <Radio key={form.kind} value={form.kind} label={format(form.way)} />
          ))}
        </RadioGroup>
      )}
      {fields.map((field) => (
        <RuleControl
          key={`${draft.kind} ${field.key}`}
          roster={roster}
          field={field}
          draft={draft}
          onChange={(change) => setDraft(pane, { ...draft, ...change })}
        />
      ))}
      {missing && (
        <p role="alert" className="fault">
          {format(missing)}
        </p>
      )}
      <div className="row">
        <Button appearance="primary" onClick={save}>
          {say("Save rule")}{" "}
        </Button>
        <Button onClick={cancel}>{say("Cancel")}</Button>
      </div>
    </div>
  );
}
