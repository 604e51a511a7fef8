import { Button } from "@fluentui/react-components";
import {
  ArrowDownload20Regular,
  ClipboardPaste20Regular,
  FolderOpen20Regular,
  QuestionCircle20Regular,
  Table20Regular,
} from "@fluentui/react-icons";
import { type ReactElement, useRef } from "react";
import { useStore } from "zustand";
import { SAMPLES } from "../taskpane/samples";
import { download } from "./download";
import { openFile, openSample } from "./open";
import type { Page } from "./page";

const SAMPLE_LABELS: Record<keyof typeof SAMPLES, string> = {
  class: "Class",
  yearGroup: "Year group",
  staff: "Staff",
  projects: "Projects",
  distances: "Distances",
};

export function Toolbar({ page }: { page: Page }): ReactElement {
  const wantsSheet = useStore(page, (state) => state.wantsSheet);
  const isBusy = useStore(page, ({ busy }) => busy !== undefined);
  const picker = useRef<HTMLInputElement>(null);
  const action = { disabledFocusable: isBusy };
  return (
    <header id="toolbar">
      <span className="brand">
        <img src="browser/icon.svg" alt="" width={28} height={28} />
        <strong>MDGP</strong>
      </span>
      <input
        ref={picker}
        hidden
        type="file"
        accept=".xlsx,.xlsm,.xlsb,.xltx,.xls,.ods,.csv,.tsv,.txt"
        onChange={({ target }) => {
          if (target.files?.[0]) void openFile(page, target.files[0]);
          // Or choosing the same file again would do nothing.
          target.value = "";
        }}
      />
      <span className="file-actions">
        <Button
          {...action}
          icon={<FolderOpen20Regular />}
          aria-label="Open a file"
          onClick={() => picker.current?.click()}
        >
          Open<span className="roomy">&nbsp;a file</span>
        </Button>
        <Button
          {...action}
          icon={<ClipboardPaste20Regular />}
          aria-label="Paste a list"
          onClick={() => page.setState({ isPasting: true })}
        >
          Paste<span className="roomy">&nbsp;a list</span>
        </Button>
        <Button {...action} icon={<ArrowDownload20Regular />} aria-label="Download xlsx" onClick={() => download(page)}>
          Download<span className="roomy">&nbsp;xlsx</span>
        </Button>
      </span>
      <span className="samples" role="group" aria-labelledby="samples-label">
        <span className="quiet" id="samples-label">
          Made-up samples:
        </span>
        {Object.entries(SAMPLE_LABELS).map(([key, label]) => (
          <Button
            {...action}
            key={key}
            size="small"
            appearance="subtle"
            onClick={() => openSample(page, SAMPLES[key as keyof typeof SAMPLES])}
          >
            {label}
          </Button>
        ))}
      </span>
      <span className="quiet privacy">Nothing leaves this computer.</span>
      <Button
        className="sheet-switch"
        icon={<Table20Regular />}
        onClick={() => page.setState({ wantsSheet: !wantsSheet })}
      >
        {wantsSheet ? "Hide sheet" : "Show sheet"}
      </Button>
      <Button
        as="a"
        className="help"
        href="help/guide.html"
        target="_blank"
        appearance="subtle"
        icon={<QuestionCircle20Regular />}
      >
        Help
      </Button>
    </header>
  );
}
