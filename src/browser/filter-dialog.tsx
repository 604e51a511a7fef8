import { Button, Checkbox, Input } from "@fluentui/react-components";
import { type ReactElement, useMemo, useState } from "react";
import { formatAt, valueAt } from "../common/cells";
import { languageTag, say } from "../common/language";
import { shownValue } from "../common/shown";
import { Dialog } from "./dialogs";
import type { Page } from "./page";
import type { ListAtCell } from "./sort";

const MOST_SHOWN = 100;

/** The rows of each value in the column, in the values' order. */
function rowsByValue({ roster: { grid }, column: { index }, rows }: ListAtCell): [string, number[]][] {
  const found = new Map<string, number[]>();
  for (const row of rows) {
    const value = shownValue(valueAt(grid, row, index), formatAt(grid, row, index)).trim();
    if (!found.get(value)?.push(row)) found.set(value, [row]);
  }
  const { compare } = new Intl.Collator(languageTag(), { numeric: true });
  return [...found].sort(([a], [b]) => compare(a, b));
}

/** A filter is only hidden rows, which is also how a download holds it. */
export function FilterDialog({ page, list }: { page: Page; list: ListAtCell }): ReactElement {
  const { workbook } = page.getState().opened;
  const values = useMemo(() => rowsByValue(list), [list]);
  const [before] = useState(() => workbook.activeSheet().hiddenRows);
  const [hidden, setHidden] = useState(before);
  const [search, setSearch] = useState("");
  const matches = values.filter(([value]) => value.toLowerCase().includes(search.trim().toLowerCase()));
  const close = (): void => page.setState({ filtered: undefined });
  const tick = (rows: number[], label: string, key?: string): ReactElement => {
    const count = rows.filter((row) => !hidden.has(row)).length;
    const toggle = (): void => {
      const next = new Set(hidden);
      for (const row of rows) next[count === rows.length ? "add" : "delete"](row);
      setHidden(next);
    };
    return (
      <Checkbox key={key} label={label} checked={count === rows.length || (count > 0 && "mixed")} onChange={toggle} />
    );
  };
  const apply = (): void => {
    if (hidden !== before) workbook.setHiddenRows(list.sheetId, hidden);
    close();
  };
  const count = list.rows.filter((row) => !hidden.has(row)).length;
  return (
    <Dialog title={say("Filter by {column}", { column: list.column.name })} onCancel={close}>
      {values.length > 12 && (
        <Input aria-label={say("Search")} placeholder={say("Search")} onChange={(_, { value }) => setSearch(value)} />
      )}
      <div className="filter-values">
        {tick(
          matches.flatMap(([, rows]) => rows),
          say("All"),
        )}
        {matches.slice(0, MOST_SHOWN).map(([value, rows]) => tick(rows, value || say("(empty)"), value))}
        {matches.length > MOST_SHOWN && <p className="quiet">{say("Search to find the others.")}</p>}
      </div>
      <div className="answers">
        <Button onClick={close}>{say("Cancel")}</Button>
        <Button appearance="primary" disabled={count === 0} onClick={apply}>
          {say("{count, plural, one {Show # row} other {Show # rows}}", { count })}
        </Button>
      </div>
    </Dialog>
  );
}
