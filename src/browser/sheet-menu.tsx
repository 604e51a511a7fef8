import { Button, Menu, MenuDivider, MenuItem, MenuList, MenuPopover, MenuTrigger } from "@fluentui/react-components";
import { MoreHorizontal16Regular } from "@fluentui/react-icons";
import { type ReactElement, useEffect, useState } from "react";
import { type Area, span } from "../common/cells";
import { format, say } from "../common/language";
import { shiftRefusal } from "../workbook/memory/shifts";
import type { GridEdit } from "../workbook/univer/edits";
import type { Page } from "./page";

/** All that can be done to the sheet besides typing, from a button or a right-click. */
export default function SheetMenu({ page }: { page: Page }): ReactElement {
  const [opened, setOpened] = useState<{ area: Area; point?: DOMRect }>();
  useEffect(() => {
    const cells = document.getElementById("spreadsheet")!;
    const onMenu = (event: MouseEvent): void => {
      if (!(event.target instanceof HTMLCanvasElement)) return;
      event.preventDefault();
      void selectedIn(page).then((area) => setOpened({ area, point: new DOMRect(event.clientX, event.clientY) }));
    };
    cells.addEventListener("contextmenu", onMenu, { capture: true });
    return () => cells.removeEventListener("contextmenu", onMenu, { capture: true });
  }, [page]);
  const point = opened?.point;
  return (
    <Menu
      // Fluent's own place for it would take the theme's class, and with that cover the page.
      mountNode={document.querySelector<HTMLElement>(".page")}
      open={opened !== undefined}
      onOpenChange={async (_, { open }) => setOpened(open ? { area: await selectedIn(page) } : undefined)}
      positioning={{ autoSize: "height", ...(point && { target: { getBoundingClientRect: () => point } }) }}
    >
      <MenuTrigger disableButtonEnhancement>
        <Button
          size="small"
          appearance="subtle"
          icon={<MoreHorizontal16Regular />}
          aria-label={say("Edit the sheet")}
        />
      </MenuTrigger>
      <MenuPopover>{opened && <Items page={page} area={opened.area} />}</MenuPopover>
    </Menu>
  );
}

async function selectedIn(page: Page): Promise<Area> {
  const { workbook } = page.getState().opened;
  await workbook.finishEditing();
  return (await workbook.selection()).area;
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
    return isOffered && <MenuItem onClick={run}>{label}</MenuItem>;
  };
  const hide = (rows: number[]) => (): void => workbook.setHiddenRows(sheet.id, new Set(rows));
  // Whoever is filtered out of sight would be deleted unseen.
  const hasHiddenRows = span(area.top, area.height).some((row) => sheet.hiddenRows.has(row));
  const [rows, columns] = [{ count: area.height }, { count: area.width }];
  return (
    <>
      <MenuList>
        {item(say("Undo"), "undo")}
        {item(say("Redo"), "redo")}
        {item(say("Empty the cells"), "clear")}
        <MenuDivider />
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
        <MenuDivider />
        {item(say("Insert a column before"), "insertColumn", !noColumns)}
        {item(
          say("{count, plural, one {Delete the column} other {Delete # columns}}", columns),
          "deleteColumns",
          !noColumns,
        )}
        {item(say("{count, plural, one {Hide the column} other {Hide # columns}}", columns), "hideColumns")}
        {item(say("Show hidden columns"), "showColumns", sheet.hiddenColumns.size > 0)}
        {item(say("Delete this sheet"), "deleteSheet", book.sheets.filter(({ isHidden }) => !isHidden).length > 1)}
      </MenuList>
      {refusal && <p className="quiet menu-note">{format(refusal)}</p>}
    </>
  );
}
