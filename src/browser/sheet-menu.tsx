import { Button } from "@fluentui/react-components";
import { MoreHorizontal16Regular } from "@fluentui/react-icons";
import { type CSSProperties, type ReactElement, useEffect, useState } from "react";
import { type Area, span } from "../common/cells";
import { format, say } from "../common/language";
import { Modal } from "../taskpane/controls";
import { shiftRefusal } from "../workbook/memory/shifts";
import type { GridEdit } from "../workbook/univer/edits";
import type { Page } from "./page";

interface OpenMenu {
  /** The selected cells. */
  area: Area;
  x: number;
  y: number;
}

async function menuAt(page: Page, x: number, y: number): Promise<OpenMenu> {
  const { workbook } = page.getState().opened;
  await workbook.finishEditing();
  return { area: (await workbook.selection()).area, x, y };
}

/** All that can be done to the sheet besides typing, from a button or a right-click. */
export function SheetMenu({ page }: { page: Page }): ReactElement {
  const [menu, setMenu] = useState<OpenMenu>();
  useEffect(() => {
    const cells = document.getElementById("spreadsheet")!;
    const onMenu = (event: MouseEvent): void => {
      if (!(event.target instanceof HTMLCanvasElement)) return;
      event.preventDefault();
      void menuAt(page, event.clientX, event.clientY).then(setMenu);
    };
    cells.addEventListener("contextmenu", onMenu, { capture: true });
    return () => cells.removeEventListener("contextmenu", onMenu, { capture: true });
  }, [page]);
  const close = (): void => setMenu(undefined);
  return (
    <>
      <Button
        size="small"
        appearance="subtle"
        icon={<MoreHorizontal16Regular />}
        aria-label={say("Edit the sheet")}
        aria-haspopup="dialog"
        onClick={({ currentTarget }) => {
          const { left, bottom } = currentTarget.getBoundingClientRect();
          void menuAt(page, left, bottom).then(setMenu);
        }}
      />
      {menu && (
        // Any click closes it: on an item, or on the backdrop.
        <div onClick={close} style={{ "--x": `${menu.x}px`, "--y": `${menu.y}px` } as CSSProperties}>
          <Modal label={say("Edit the sheet")} className="sheet-menu" onClose={close}>
            <Items page={page} area={menu.area} />
          </Modal>
        </div>
      )}
    </>
  );
}

function Items({ page, area }: { page: Page; area: Area }): ReactElement {
  const { opened, spreadsheet } = page.getState();
  const { workbook } = opened;
  const [sheet, book] = [workbook.activeSheet(), workbook.current()];
  const [noRows, noColumns] = (["rows", "columns"] as const).map((shift) => shiftRefusal(book, sheet, shift, area));
  const refusal = noRows ?? noColumns;
  const item = (label: string, action: GridEdit | (() => void), isOffered = true): ReactElement | false => {
    const run = (): void => {
      if (typeof action === "string") spreadsheet!.edit(action);
      else action();
      setTimeout(spreadsheet!.focus);
    };
    return (
      isOffered && (
        <Button appearance="subtle" onClick={run}>
          {label}
        </Button>
      )
    );
  };
  const hide = (rows: number[]) => (): void => workbook.setHiddenRows(sheet.id, new Set(rows));
  // Whoever is filtered out of sight would be deleted unseen.
  const hasHiddenRows = span(area.top, area.height).some((row) => sheet.hiddenRows.has(row));
  const [rows, columns] = [{ count: area.height }, { count: area.width }];
  return (
    <>
      {item(say("Undo"), "undo")}
      {item(say("Redo"), "redo")}
      {item(say("Empty the cells"), "clear")}
      <hr />
      {item(say("Insert a row above"), "insertRow", !noRows)}
      {item(
        say("{count, plural, one {Delete the row} other {Delete # rows}}", rows),
        "deleteRows",
        !noRows && !hasHiddenRows,
      )}
      {item(
        say("{count, plural, one {Hide the row} other {Hide # rows}}", rows),
        hide([...sheet.hiddenRows, ...span(area.top, area.height)]),
      )}
      {item(say("Show hidden rows"), hide([]), sheet.hiddenRows.size > 0)}
      <hr />
      {item(say("Insert a column before"), "insertColumn", !noColumns)}
      {item(
        say("{count, plural, one {Delete the column} other {Delete # columns}}", columns),
        "deleteColumns",
        !noColumns,
      )}
      {item(say("{count, plural, one {Hide the column} other {Hide # columns}}", columns), "hideColumns")}
      {item(say("Show hidden columns"), "showColumns", sheet.hiddenColumns.size > 0)}
      {item(say("Delete this sheet"), "deleteSheet", book.sheets.filter(({ isHidden }) => !isHidden).length > 1)}

      {refusal && <p className="quiet">{format(refusal)}</p>}
    </>
  );
}
