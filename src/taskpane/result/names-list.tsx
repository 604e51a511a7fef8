import "./names-list.css";
import { Button } from "@fluentui/react-components";
import { type ReactElement, useMemo, useRef, useState } from "react";
import { say } from "../../common/language";
import type { Result } from "../../planner/model";
import { namesOnly } from "../../report/members";
import { usePane, usePaneState } from "../context";
import { Modal } from "../controls";
import { copy } from "../copy";
import { roundName } from "../state/round-list";
import { writeNames } from "../state/sheets";

/** A longer list would block the page while it is drawn. */
const MOST_NAMES_SHOWN = 2_000;
/** A longer group may break across printed pages, rather than leave one empty. */
const MOST_NAMES_UNBROKEN = 36;

/** It covers the whole window, so that no marks show beside it on a projector. */
function Names({ result, round, onClose }: { result: Result; round: number; onClose: () => void }): ReactElement {
  const pane = usePane();
  const groups = useMemo(() => namesOnly(result, round).filter(({ names }) => names.length > 0), [result, round]);
  const title = usePaneState(roundName);
  const grid = useRef<HTMLDivElement>(null);
  const [status, setStatus] = useState("");
  const isTooLong = result.plan.roster.rows.length > MOST_NAMES_SHOWN;
  const copyAll = (): void => {
    const text = [...(title ? [title] : []), ...groups.map((group) => [group.title, ...group.names].join("\n"))].join(
      "\n\n",
    );
    setStatus(
      copy(text, grid.current!)
        ? say("Copied. Paste it into an email.")
        : say("Copying is blocked here. Put the names on a sheet."),
    );
  };
  const toSheet = (): void => {
    onClose();
    void writeNames(pane);
  };
  return (
    <Modal label={say("Names only")} className="names" onClose={onClose}>
      <div className="wrap controls">
        <Button size="small" appearance="primary" onClick={onClose}>
          {say("Close")}
        </Button>
        {pane.workbook.canPrint !== false && !isTooLong && (
          <Button size="small" onClick={() => window.print()}>
            {say("Print")}
          </Button>
        )}
        <Button size="small" onClick={copyAll}>
          {say("Copy")}
        </Button>
        <Button size="small" onClick={toSheet}>
          {say("Put on a sheet")}
        </Button>
        <span className="quiet" aria-live="polite">
          {status}
        </span>
      </div>
      {title && <h1>{title}</h1>}
      <div className="names-grid" ref={grid}>
        {isTooLong ? (
          <p>{say("This list is too long to show here. Copy it, or put it on a sheet.")}</p>
        ) : (
          groups.map(({ title, names }) => (
            <div key={title} className={names.length <= MOST_NAMES_UNBROKEN ? "unbroken" : undefined}>
              <h2>{title}</h2>
              <ul>
                {names.map((name, index) => (
                  <li key={index}>{name}</li>
                ))}
              </ul>
            </div>
          ))
        )}
      </div>
    </Modal>
  );
}

export function NamesList({ result, round }: { result: Result; round: number }): ReactElement {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button size="small" onClick={() => setOpen(true)}>
        {say("Names only")}
      </Button>
      {isOpen && <Names result={result} round={round} onClose={() => setOpen(false)} />}
    </>
  );
}
