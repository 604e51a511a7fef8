import { Button } from "@fluentui/react-components";
import {
  ArrowDownload20Regular,
  ClipboardPaste20Regular,
  FolderOpen20Regular,
  People20Regular,
  QuestionCircle20Regular,
  Table20Regular,
} from "@fluentui/react-icons";
import { type ReactElement, useRef } from "react";
import { useStore } from "zustand";
import { format, say } from "../common/language";
import { type Message, message } from "../common/message";
import { SAMPLES } from "../taskpane/samples";
import { download } from "./download";
import { openFile, openSample } from "./open";
import type { Page } from "./page";

const SAMPLE_LABELS: Record<keyof typeof SAMPLES, Message> = {
  class: message("Class"),
  yearGroup: message("Year group"),
  staff: message("Staff"),
  projects: message("Projects"),
  distances: message("Distances"),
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
          aria-label={say("Open a file")}
          onClick={() => picker.current?.click()}
        >
          <span className="roomy">{say("Open a file")}</span>
          <span className="tight">{say("Open")}</span>
        </Button>
        <Button
          {...action}
          icon={<ClipboardPaste20Regular />}
          aria-label={say("Paste a list")}
          onClick={() => page.setState({ isPasting: true })}
        >
          <span className="roomy">{say("Paste a list")}</span>
          <span className="tight">{say("Paste")}</span>
        </Button>
        <Button
          {...action}
          icon={<ArrowDownload20Regular />}
          aria-label={say("Download xlsx")}
          onClick={() => download(page)}
        >
          <span className="roomy">{say("Download xlsx")}</span>
          <span className="tight">{say("Download")}</span>
        </Button>
        <Button
          {...action}
          className="my-classes"
          icon={<People20Regular />}
          aria-label={say("My classes")}
          onClick={() => page.setState({ showsClasses: true })}
        >
          <span>{say("My classes")}</span>
        </Button>
      </span>
      <span className="samples" role="group" aria-labelledby="samples-label">
        <span className="quiet" id="samples-label">
          {say("Made-up samples:")}
        </span>
        {Object.entries(SAMPLE_LABELS).map(([key, label]) => (
          <Button
            {...action}
            key={key}
            size="small"
            appearance="subtle"
            onClick={() => openSample(page, SAMPLES[key as keyof typeof SAMPLES])}
          >
            {format(label)}
          </Button>
        ))}
      </span>
      <span className="quiet privacy">{say("Nothing leaves this computer.")}</span>
      <Button
        className="sheet-switch"
        icon={<Table20Regular />}
        onClick={() => page.setState({ wantsSheet: !wantsSheet })}
      >
        {wantsSheet ? say("Hide sheet") : say("Show sheet")}
      </Button>
      <Button as="a" className="install" href="help/install.html" target="_blank" appearance="subtle">
        {say("Add to Excel")}
      </Button>
      <Button
        as="a"
        className="help"
        href="help/guide.html"
        target="_blank"
        appearance="subtle"
        icon={<QuestionCircle20Regular />}
      >
        {say("Help")}
      </Button>
    </header>
  );
}
