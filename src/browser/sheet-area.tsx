import { Button, Spinner } from "@fluentui/react-components";
import { Filter16Regular, TextSortAscending16Regular, TextSortDescending16Regular } from "@fluentui/react-icons";
import { type ReactElement, useEffect, useRef, useSyncExternalStore } from "react";
import { useStore } from "zustand";
import { say } from "../common/language";
import { FilterDialog } from "./filter-dialog";
import { showGrid } from "./grid";
import type { Page } from "./page";
import { Preview } from "./preview";
import { SheetMenu } from "./sheet-menu";
import { openFilter, sortList } from "./sheet-tools";

/** Where page.css shows the sheet in place of the pane. */
const narrow = window.matchMedia("(max-width: 700px)");

function onResize(listener: () => void): () => void {
  narrow.addEventListener("change", listener);
  return () => narrow.removeEventListener("change", listener);
}

export function SheetArea({ page }: { page: Page }): ReactElement {
  const opened = useStore(page, (state) => state.opened);
  const spreadsheet = useStore(page, (state) => state.spreadsheet);
  const wantsSheet = useStore(page, (state) => state.wantsSheet);
  const filtered = useStore(page, (state) => state.filtered);
  const isAlone = useSyncExternalStore(onResize, () => narrow.matches) && wantsSheet;
  const container = useRef<HTMLDivElement>(null);
  useEffect(() => showGrid(page, opened, container.current!), [page, opened]);
  const tool = { size: "small", appearance: "subtle", disabled: !spreadsheet } as const;
  return (
    <section id="sheet" aria-label={say("Spreadsheet")} role={isAlone ? "main" : undefined}>
      {isAlone && <h1 className="unseen">{say("Your sheet")}</h1>}
      <div className="sheet-tools">
        <Button {...tool} icon={<Filter16Regular />} onClick={() => openFilter(page)}>
          {say("Filter")}
        </Button>
        <Button {...tool} icon={<TextSortAscending16Regular />} onClick={() => sortList(page, true)}>
          {say("Sort up")}
        </Button>
        <Button {...tool} icon={<TextSortDescending16Regular />} onClick={() => sortList(page, false)}>
          {say("Sort down")}
        </Button>
        {spreadsheet && <SheetMenu page={page} />}
        <span className="quiet key-hint" role="note">
          {say("Esc leaves the sheet")}
        </span>
        <span className="quiet one-line file-name">{opened.bytes ? opened.fileName : say("Made-up samples")}</span>
        {!spreadsheet && <Spinner size="extra-tiny" aria-label={say("Loading the spreadsheet")} />}
      </div>
      <div className="sheet-cells" dir="ltr">
        <div id="spreadsheet" ref={container} />
        {!spreadsheet && <Preview opened={opened} />}
      </div>
      {filtered && <FilterDialog page={page} list={filtered} />}
    </section>
  );
}
