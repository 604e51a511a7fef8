import { Field, Input } from "@fluentui/react-components";
import { type ReactElement, useMemo, useState } from "react";
import { format, say } from "../../common/language";
import { type Field as RuleField, valuesIn } from "../../planner/rules";
import { shownLabel } from "../../roster/columns/levels";
import { columnNamed } from "../../roster/names";
import type { Roster } from "../../roster/roster";
import { Choice } from "../controls";
import type { RuleInProgress } from "../state/rules";
import { PeoplePicker } from "./people-picker";
import { Tags } from "./tags";

const MOST_VALUES = 200;

export function columnOptions({ columns }: Roster, blank: string): [string, string][] {
  return [["", blank], ...columns.map(({ name }): [string, string] => [name, name])];
}

interface Props {
  roster: Roster;
  field: RuleField;
  draft: RuleInProgress;
  onChange: (change: Partial<RuleInProgress>) => void;
}

/** The control for one field of a rule's form. */
export function RuleControl({ roster, field, draft, onChange }: Props): ReactElement | null {
  const { key } = field;
  const label = format(field.label);
  const hint = field.hint && format(field.hint);
  switch (key) {
    case "people":
      return (
        <PeoplePicker
          roster={roster}
          label={say("Find a person")}
          typed={draft.typed}
          onType={(typed) => onChange({ typed })}
          chosen={draft.people ?? []}
          hint={hint}
          onChange={(people) => onChange({ people, typed: undefined })}
        />
      );
    case "column":
      return (
        <Choice
          label={label}
          hint={hint}
          value={draft.column ?? ""}
          options={columnOptions(roster, say("Choose…"))}
          onChange={(column) => onChange({ column, value: undefined })}
        />
      );
    case "columns":
      return <ColumnsPicker roster={roster} field={field} draft={draft} onChange={onChange} />;
    case "value":
      return (
        <ValueChoice
          roster={roster}
          column={draft.column}
          label={label}
          value={draft.value}
          onChange={(value) => onChange({ value })}
        />
      );
    case "group":
      return (
        <Field label={label} hint={hint}>
          <Input value={draft.group ?? ""} onChange={(_, { value }) => onChange({ group: value })} />
        </Field>
      );
    case "count":
    case "weight":
      return <NumberField field={field} initial={draft[key]} onChange={(number) => onChange({ [key]: number })} />;
  }
}

/** Keeps the text as it is typed, so that "0." can become "0.5". */
function NumberField({
  field,
  initial,
  onChange,
}: {
  field: RuleField;
  initial?: number;
  onChange: (number: number) => void;
}): ReactElement {
  const [text, setText] = useState(String(initial ?? ""));
  const change = (value: string): void => {
    setText(value);
    onChange(value.trim() === "" ? NaN : Number(value));
  };
  return (
    <Field label={format(field.label)} hint={field.hint && format(field.hint)}>
      <Input type="number" min={field.least} value={text} onChange={(_, { value }) => change(value)} />
    </Field>
  );
}

export function ValueChoice({
  roster,
  column = "",
  value = "",
  label,
  onChange,
}: {
  roster: Roster;
  column?: string;
  value?: string;
  label: string;
  onChange: (value: string) => void;
}): ReactElement | null {
  const options = useMemo(() => {
    const source = column === "" ? undefined : columnNamed(roster, column);
    const values = source ? valuesIn(source).slice(0, MOST_VALUES) : [];
    return values.map(({ label, people }): [string, string] => [
      label,
      say("{value} ({count, number})", { value: shownLabel(label), count: people.length }),
    ]);
  }, [roster, column]);
  return options.length > 0 ? (
    <Choice label={label} value={value} options={[["", say("Choose…")], ...options]} onChange={onChange} />
  ) : null;
}

/** Columns in the order that they were picked, which for choices is their rank. */
function ColumnsPicker({ roster, field, draft: { columns = [] }, onChange }: Props): ReactElement {
  const others = columnOptions(roster, columns.length > 0 ? say("Add another…") : say("Choose…")).filter(
    ([name]) => !columns.includes(name),
  );
  return (
    <>
      <Choice
        label={format(field.label)}
        hint={field.hint}
        value=""
        options={others}
        onChange={(name) => onChange({ columns: [...columns, name] })}
      />
      <Tags
        labels={columns}
        onRemove={(position) => onChange({ columns: columns.filter((_, other) => other !== position) })}
      />
    </>
  );
}
