import { Button, Field, Radio, RadioGroup, Select } from "@fluentui/react-components";
import { type ReactElement, useLayoutEffect, useRef, useState } from "react";
import { format } from "../../common/language";
import {
  RULE_KINDS,
  type RuleDraft,
  type RuleKind,
  type RuleName,
  describeMissing,
  formOf,
  kindOf,
  newDraft,
} from "../../planner/rules";
import type { Roster } from "../../roster/roster";
import type { PersonRef } from "../../settings/records";
import { usePane } from "../context";
import { saveDraft, setDraft } from "../state/rules";
import { RuleControl } from "./rule-fields";

const SORTS: Record<RuleKind["sort"], string> = {
  rule: "Rules: they always hold",
  wish: "Wishes: as far as they can",
  objective: "Instead of mixing",
};

interface Props {
  roster: Roster;
  draft: RuleDraft<PersonRef>;
  onClose: () => void;
}

export function RuleForm({ roster, draft, onClose }: Props): ReactElement {
  const pane = usePane();
  const card = useRef<HTMLDivElement>(null);
  const [hasTried, setTried] = useState(false);
  const kind = kindOf(draft.kind);
  const { way, fields } = formOf(draft.kind);
  const missing = describeMissing(draft);
  // The form grows as it is filled in, and its buttons must stay in sight.
  useLayoutEffect(() => void card.current?.scrollIntoView({ block: "nearest" }), [draft, hasTried]);

  const switchTo = (next: RuleName): void => {
    // People who were picked stay, so that a slip between together and apart costs one click.
    const keepsPeople = formOf(next).fields.some(({ key }) => key === "people");
    setDraft(pane, { ...newDraft<PersonRef>(next), ...(keepsPeople && { people: draft.people }) });
    setTried(false);
  };
  const chooseKind = (id: string): void => {
    const { forms } = RULE_KINDS.find((other) => other.id === id)!;
    switchTo((forms.find((form) => form.way === way) ?? forms[0]).kind);
  };
  const save = (): void => {
    if (missing) return setTried(true);
    saveDraft(pane);
    onClose();
  };
  const cancel = (): void => {
    setDraft(pane, undefined);
    onClose();
  };

  return (
    <div className="card stack rule-form" role="group" aria-label="New rule" ref={card}>
      <Field label="Rule" hint={format(kind.hint)}>
        <Select className="choice" value={kind.id} onChange={(_, { value }) => chooseKind(value)}>
          {Object.entries(SORTS).map(([sort, label]) => (
            <optgroup key={sort} label={label}>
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
          aria-label="Who"
          value={draft.kind}
          onChange={(_, { value }) => switchTo(value as RuleName)}
        >
          {kind.forms.map((form) => (
            <Radio key={form.kind} value={form.kind} label={form.way && format(form.way)} />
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
      {hasTried && missing && (
        <p role="alert" className="fault">
          {format(missing)}
        </p>
      )}
      <div className="row">
        <Button appearance="primary" onClick={save}>
          Save rule
        </Button>
        <Button onClick={cancel}>Cancel</Button>
      </div>
    </div>
  );
}
