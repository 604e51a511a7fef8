import { type ReactElement, useEffect, useState } from "react";
import { say } from "../common/language";
import { message } from "../common/message";
import { openFile } from "./open";
import { type Page, tell } from "./page";

/** Opens a file that is dropped anywhere on the page. Other drags, such as a name's on the board, pass. */
export function DropZone({ page }: { page: Page }): ReactElement | null {
  const [isOver, setOver] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const on = (type: "dragover" | "dragleave" | "drop", handler: (event: DragEvent) => void): void =>
      window.addEventListener(
        type,
        (event) => {
          if (!event.dataTransfer?.types.includes("Files")) return;
          event.preventDefault();
          event.stopPropagation();
          handler(event);
        },
        { capture: true, signal: listening.signal },
      );
    on("dragover", () => setOver(true));
    on("dragleave", ({ relatedTarget }) => relatedTarget === null && setOver(false));
    on("drop", ({ dataTransfer }) => {
      setOver(false);
      const files = [...dataTransfer!.files];
      if (files.length === 1) void openFile(page, files[0]);
      else tell(page, "warning", message("Drop one file at a time."));
    });
    return () => listening.abort();
  }, [page]);
  return isOver ? (
    <div className="drop-zone" role="status">
      {say("Drop the file to open it")}
    </div>
  ) : null;
}
