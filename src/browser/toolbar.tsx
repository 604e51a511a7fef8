import { Button, MessageBar, MessageBarActions, MessageBarBody } from "@fluentui/react-components";
import {
  ArrowDownload20Regular,
  ClipboardPaste20Regular,
  Dismiss16Regular,
  FolderOpen20Regular,
} from "@fluentui/react-icons";
import { type ReactElement, useRef } from "react";
import { useStore } from "zustand";
import { SAMPLES } from "../taskpane/samples";
import type { Page } from "./page-state";

export function Toolbar({ page }: { page: Page }): ReactElement {
  const notice = useStore(page.store, (state) => state.notice);
  const picker = useRef<HTMLInputElement>(null);
  return (
    <>
      <div className="toolbar">
        <img src="assets/icon-64.png" alt="" width={28} height={28} />
        <strong>MDGP</strong>
        <input
          ref={picker}
          hidden
          type="file"
          accept=".xlsx,.xlsm,.csv,.tsv,.txt"
          onChange={({ target }) => {
            if (target.files?.[0]) void page.open(target.files[0]);
            // Or choosing the same file again would do nothing.
            target.value = "";
          }}
        />
        <Button icon={<FolderOpen20Regular />} onClick={() => picker.current?.click()}>
          Open a file
        </Button>
        <Button icon={<ClipboardPaste20Regular />} onClick={() => page.addSheet()}>
          Paste a list
        </Button>
        <Button icon={<ArrowDownload20Regular />} onClick={() => page.download()}>
          Download xlsx
        </Button>
        <span className="samples">
          <span className="quiet">Made-up samples:</span>
          {(["class", "staff", "distances"] as const).map((key) => (
            <Button key={key} size="small" appearance="subtle" onClick={() => page.addSheet(SAMPLES[key])}>
              {key[0].toUpperCase() + key.slice(1)}
            </Button>
          ))}
        </span>
        <span className="quiet">Nothing leaves this computer.</span>
      </div>
      {notice && (
        <MessageBar intent={notice.intent} className="page-notice" role="alert">
          <MessageBarBody>{notice.text}</MessageBarBody>
          <MessageBarActions
            containerAction={
              <Button
                appearance="transparent"
                size="small"
                icon={<Dismiss16Regular />}
                aria-label="Dismiss"
                onClick={() => page.tell()}
              />
            }
          />
        </MessageBar>
      )}
    </>
  );
}
