import { Edit16Regular } from "@fluentui/react-icons";
import { type ReactElement, useRef, useState } from "react";
import { flushSync } from "react-dom";
import { say } from "../../../common/language";
import { usePane } from "../../context";
import { renameGroup } from "../../state/board";

function takeFocus(field: HTMLInputElement | null): void {
  field?.focus();
  field?.select();
}

/** A group's heading, which turns into a field to rename it. */
export function GroupTitle({ group, title }: { group: number; title: string }): ReactElement {
  const pane = usePane();
  const [typed, setTyped] = useState<string>();
  const button = useRef<HTMLButtonElement>(null);
  const isCancelled = useRef(false);
  const start = (): void => {
    isCancelled.current = false;
    setTyped(title);
  };
  const finish = (): void => {
    const name = typed?.trim();
    if (name && name !== title && !isCancelled.current) renameGroup(pane, group, name);
    // Some browsers blur a field again as it is removed.
    isCancelled.current = true;
    setTyped(undefined);
  };
  if (typed === undefined) {
    return (
      <div className="grow group-title">
        <h3 onClick={start}>{title}</h3>
        <button
          ref={button}
          type="button"
          className="icon"
          aria-label={say("Rename {group}", { group: title })}
          title={say("Rename")}
          onClick={start}
        >
          <Edit16Regular />
        </button>
      </div>
    );
  }
  return (
    <input
      className="grow field"
      aria-label={say("New name for {group}", { group: title })}
      value={typed}
      ref={takeFocus}
      onChange={({ target }) => setTyped(target.value)}
      onBlur={finish}
      onKeyDown={(event) => {
        if ((event.key !== "Enter" && event.key !== "Escape") || event.nativeEvent.isComposing) return;
        event.preventDefault();
        event.stopPropagation();
        isCancelled.current = event.key === "Escape";
        flushSync(finish);
        button.current?.focus();
      }}
    />
  );
}
