import { type ReactElement, useEffect, useState } from "react";
import { say } from "../../common/language";
import { listenToPane, tellPane } from "../../workbook/excel/dialog";
import { Cards } from "./cards";
import type { FromDialog, WhiteboardContent } from "./model";

const send = (action: FromDialog): void => tellPane(JSON.stringify(action));

/** What Excel's dialog shows. */
export function DialogPage(): ReactElement {
  const [content, setContent] = useState<WhiteboardContent>();
  useEffect(() => {
    listenToPane(
      (text) => setContent(JSON.parse(text) as WhiteboardContent),
      () => send({ kind: "ready" }),
    );
  }, []);
  return <main aria-label={say("Whiteboard")}>{content && <Cards content={content} onAction={send} />}</main>;
}
