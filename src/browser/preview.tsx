import type { ReactElement } from "react";
import { useStore } from "zustand";
import { columnLetters, span, widthOf } from "../common/cells";
import { say } from "../common/language";
import { entryValue } from "../common/sheet-content";
import { shownValue } from "../common/shown";
import { widthAt } from "../workbook/memory/model";
import type { Opened } from "./page";

const MOST = { rows: 60, columns: 26 };
/** In pixels. Empty cells are drawn only as far as the window reaches. */
const CELL = { height: 22, width: 72 };

/** The top of the active sheet as a plain table, until the grid has loaded. */
export function Preview({ opened: { workbook, pane } }: { opened: Opened }): ReactElement {
  // Whatever the pane writes or opens, it is busy meanwhile or reads the list afterwards.
  useStore(pane.store, ({ source }) => source?.grid);
  useStore(pane.store, ({ busy }) => busy === undefined);
  const sheet = workbook.activeSheet();
  const rows = span(0, Math.max(sheet.entries.length, innerHeight / CELL.height))
    .filter((row) => !sheet.hiddenRows.has(row))
    .slice(0, MOST.rows);
  const width = Math.max(innerWidth / CELL.width, widthOf(rows.map((row) => sheet.entries[row] ?? [])));
  const columns = span(0, width)
    .filter((column) => !sheet.hiddenColumns.has(column))
    .slice(0, MOST.columns);
  return (
    <div
      className="sheet-preview"
      tabIndex={0}
      role="group"
      aria-label={say("The top of {sheet}", { sheet: sheet.name })}
    >
      <table>
        <thead>
          <tr>
            <td />
            {columns.map((column) => (
              <th key={column} scope="col" style={{ width: `${widthAt(sheet, column) * 8}px` }}>
                {columnLetters(column)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={row}>
              <th scope="row">{row + 1}</th>
              {columns.map((column) => {
                const value = entryValue(sheet.entries[row]?.[column] ?? "");
                const runsOn = (sheet.entries[row]?.[column + 1] ?? "") === "";
                return (
                  <td key={column} className={typeof value === "number" ? "number" : runsOn ? "runs-on" : undefined}>
                    {shownValue(value, sheet.formats?.[row]?.[column])}
                  </td>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
