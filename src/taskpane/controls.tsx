import "./controls.css";
import { Button, Field, Input, Select } from "@fluentui/react-components";
import {
  CheckmarkCircle20Filled,
  ChevronRight16Regular,
  DismissCircle20Filled,
  Info20Filled,
  Warning20Filled,
} from "@fluentui/react-icons";
import { type ReactElement, type ReactNode, useLayoutEffect, useRef, useState } from "react";
import { flushSync } from "react-dom";
import { format, say } from "../common/language";
import type { Text } from "../common/message";
import type { Setup } from "../settings/format";
import { usePane, usePaneState } from "./context";
import { changeSetup } from "./state/source";
import type { Notice } from "./state/state";

export function Section({
  title,
  summary,
  startsOpen,
  opensFor,
  children,
}: {
  title: string;
  summary?: string;
  startsOpen?: boolean;
  /** Something that it must be seen for, such as a refusal of what it holds. Each new one opens it. */
  opensFor?: object;
  children: ReactNode;
}): ReactElement {
  const [isOpen, setOpen] = useState(startsOpen ?? false);
  const section = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    if (opensFor) setOpen(true);
  }, [opensFor]);
  useLayoutEffect(() => {
    if (opensFor && isOpen) section.current?.scrollIntoView({ block: "nearest" });
  }, [opensFor, isOpen]);
  const toggle = (): void => {
    flushSync(() => setOpen(!isOpen));
    // What opens must not open below the fold.
    if (!isOpen) section.current?.scrollIntoView({ block: "nearest" });
  };
  return (
    <section className="section" ref={section}>
      <h2>
        <button type="button" aria-expanded={isOpen} onClick={toggle}>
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
  options: [Value, Text][];
  onChange: (value: Value) => void;
  /** Where the surroundings already say what is chosen. */
  hidesLabel?: boolean;
  hint?: Text;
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
          {format(text)}
        </option>
      ))}
    </Select>
  );
  return hidesLabel ? (
    select
  ) : (
    <Field label={label} hint={hint && format(hint)}>
      {select}
    </Field>
  );
}

export function optionsOf<Value extends string>(labels: Record<Value, Text>): [Value, Text][] {
  return Object.entries(labels) as [Value, Text][];
}

type TextKey = { [Key in keyof Setup]-?: string extends Setup[Key] ? Key : never }[keyof Setup];

/** A field of the setup. With no `least`, it takes any text. */
export function SetupInput({
  name,
  label,
  least,
  hint,
  placeholder,
  autoFocus,
}: {
  name: TextKey;
  label: string;
  least?: number;
  hint?: string;
  placeholder?: string;
  autoFocus?: boolean;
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
        autoFocus={autoFocus}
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
      {say("Show more ({count, number} left)", { count: items.length - shown })}
    </Button>
  );
  return [items.slice(0, shown), more];
}

export function Notes({ notes }: { notes: Text[] }): ReactElement | null {
  if (notes.length === 0) return null;
  return (
    <ul className="notes">
      {notes.map((note, index) => (
        <li key={index}>{format(note)}</li>
      ))}
    </ul>
  );
}

const BANNER_ICONS = {
  success: CheckmarkCircle20Filled,
  error: DismissCircle20Filled,
  warning: Warning20Filled,
  info: Info20Filled,
};

/** Like Fluent's MessageBar, which would bring its library of animations into Excel's bundle. */
export function Banner({
  intent,
  role,
  action,
  children,
}: {
  intent: Notice["intent"];
  role?: "alert";
  /** A button, under the text or beside it. */
  action?: ReactNode;
  children: ReactNode;
}): ReactElement {
  const Icon = BANNER_ICONS[intent];
  return (
    <div className={`banner ${intent}`} role={role}>
      <Icon />
      <div className="grow">
        <span>{children}</span>
        {action}
      </div>
    </div>
  );
}

/** A dialog that is open for as long as it is rendered, and then hands the focus back. */
export function Modal({
  label,
  className,
  onClose,
  children,
}: {
  label: string;
  className: string;
  onClose: () => void;
  children: ReactNode;
}): ReactElement {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const element = dialog.current!;
    const opener = document.activeElement as HTMLElement | null;
    element.showModal();
    return () => {
      element.close();
      queueMicrotask(() => opener?.focus());
    };
  }, []);
  return (
    <dialog
      ref={dialog}
      className={className}
      aria-label={label}
      onClose={onClose}
      onKeyDown={(event) => event.stopPropagation()}
    >
      {children}
    </dialog>
  );
}
