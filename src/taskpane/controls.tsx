import { Button, Field, Input, Select } from "@fluentui/react-components";
import { ChevronRight16Regular } from "@fluentui/react-icons";
import { type ReactElement, type ReactNode, useState } from "react";
import { formatNumber } from "../common/words";
import type { Setup } from "../settings/format";
import { usePane, usePaneState } from "./context";
import { changeSetup } from "./state/source";

export function Section({
  title,
  summary,
  startsOpen,
  children,
}: {
  title: string;
  summary?: string;
  startsOpen?: boolean;
  children: ReactNode;
}): ReactElement {
  const [isOpen, setOpen] = useState(startsOpen ?? false);
  return (
    <section className="section">
      <h2>
        <button type="button" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
          <ChevronRight16Regular className="chevron" />
          {title}
          {summary && <span className="quiet">{summary}</span>}
        </button>
      </h2>
      {isOpen && <div className="stack">{children}</div>}
    </section>
  );
}

interface ChoiceProps<Value extends string> {
  label: string;
  value: Value;
  options: [Value, string][];
  onChange: (value: Value) => void;
  /** Where the surroundings already say what is chosen. */
  hidesLabel?: boolean;
  hint?: string;
  size?: "small";
}

export function Choice<Value extends string>({
  label,
  value,
  options,
  onChange,
  hidesLabel,
  hint,
  size,
}: ChoiceProps<Value>): ReactElement {
  const select = (
    <Select
      className="choice"
      aria-label={hidesLabel ? label : undefined}
      size={size}
      value={value}
      onChange={(_, data) => onChange(data.value as Value)}
    >
      {options.map(([option, text]) => (
        <option key={option} value={option}>
          {text}
        </option>
      ))}
    </Select>
  );
  return hidesLabel ? (
    select
  ) : (
    <Field label={label} hint={hint}>
      {select}
    </Field>
  );
}

export function optionsOf<Value extends string>(labels: Record<Value, string>): [Value, string][] {
  return Object.entries(labels) as [Value, string][];
}

type TextKey = { [Key in keyof Setup]-?: string extends Setup[Key] ? Key : never }[keyof Setup];

/** A field of the setup. With no `least`, it takes any text. */
export function SetupInput({
  name,
  label,
  least,
  hint,
  placeholder,
}: {
  name: TextKey;
  label: string;
  least?: number;
  hint?: string;
  placeholder?: string;
}): ReactElement {
  const pane = usePane();
  const value = usePaneState(({ setup }) => setup[name]);
  return (
    <Field label={label} hint={hint}>
      <Input
        type={least === undefined ? "text" : "number"}
        min={least}
        value={value}
        placeholder={placeholder}
        onChange={(_, data) => changeSetup(pane, { [name]: data.value })}
      />
    </Field>
  );
}

/** The first items of a list that may be long, and a button for more. */
export function usePaged<Item>(items: Item[], pageSize: number): [Item[], ReactNode] {
  const [shown, setShown] = useState(pageSize);
  const more = items.length > shown && (
    <Button size="small" appearance="subtle" onClick={() => setShown(shown + pageSize)}>
      Show more ({formatNumber(items.length - shown)} left)
    </Button>
  );
  return [items.slice(0, shown), more];
}

export function Notes({ notes }: { notes: string[] }): ReactElement | null {
  if (notes.length === 0) return null;
  return (
    <ul className="notes">
      {notes.map((note, index) => (
        <li key={index}>{note}</li>
      ))}
    </ul>
  );
}
