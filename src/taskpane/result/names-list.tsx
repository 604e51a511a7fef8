import { Button } from "@fluentui/react-components";
import { type ReactElement, useRef, useState } from "react";
import type { Result } from "../../planner/result";
import { namesOnly } from "../../report/names-sheet";
import { MOST_IN_MATRIX } from "../../solver/limits";
import { usePane } from "../context";
import { writeNames } from "../state/write";

/** It covers the whole window, so that no marks show beside it on a projector. */
export function NamesList({ result, round }: { result: Result; round: number }): ReactElement {
  const pane = usePane();
  const dialog = useRef<HTMLDialogElement>(null);
  const [isOpen, setOpen] = useState(false);
  const isTooLong = result.plan.roster.rows.length > MOST_IN_MATRIX;
  const open = (): void => {
    setOpen(true);
    dialog.current?.showModal();
  };
  const toSheet = (): void => {
    dialog.current?.close();
    void writeNames(pane);
  };
  return (
    <>
      <Button size="small" onClick={open}>
        Names only
      </Button>
      <dialog ref={dialog} className="names" aria-label="Names only" onClose={() => setOpen(false)}>
        <div className="wrap controls">
          <Button size="small" appearance="primary" onClick={() => dialog.current?.close()}>
            Close
          </Button>
          <Button size="small" onClick={() => window.print()}>
            Print
          </Button>
          <Button size="small" onClick={toSheet}>
            Put on a sheet
          </Button>
        </div>
        {isTooLong && <p>This list is too long to show here. Put it on a sheet.</p>}
        <div className="names-grid">
          {isOpen &&
            !isTooLong &&
            namesOnly(result, round).map(({ title, names }) => (
              <div key={title}>
                <h2>{title}</h2>
                <ul>
                  {names.map((name, index) => (
                    <li key={index}>{name}</li>
                  ))}
                </ul>
              </div>
            ))}
        </div>
      </dialog>
    </>
  );
}
