import "./join.css";
import { Button } from "@fluentui/react-components";
import { Search16Regular } from "@fluentui/react-icons";
import { type ReactElement, useMemo, useState } from "react";
import { say } from "../../common/language";
import type { Roster } from "../../roster/roster";
import { indexOf } from "../../settings/people";
import { usePaged } from "../controls";
import { finderOf } from "../result/find";

const NAMES_PER_PAGE = 50;
const MOST_OFFERED = 6;

/** A name as somebody typed it. People are sheet rows of the list. */
export interface NameToSettle {
  key: string;
  text: string;
  /** Where it stands. */
  place: string;
  likely: number[];
  isClear: boolean;
  /** Null for nobody, and undefined while it is open. */
  choice: number | null | undefined;
}

export type PickedRows = Record<string, NameToSettle["choice"]>;

interface Props {
  names: NameToSettle[];
  roster: Roster;
  onChoose: (choices: PickedRows) => void;
}

export function AcceptClear({ names, onChoose }: Omit<Props, "roster">): ReactElement | null {
  const clear = names.filter(({ isClear, choice }) => isClear && choice === undefined);
  if (clear.length === 0) return null;
  return (
    <Button size="small" onClick={() => onChoose(Object.fromEntries(clear.map(({ key, likely }) => [key, likely[0]])))}>
      {say("{count, plural, one {Accept # clear match} other {Accept # clear matches}}", { count: clear.length })}
    </Button>
  );
}

/** Each doubtful name beside the people whom it may mean. Those that need a pick come first. */
export function NameTable({ names, roster, onChoose }: Props): ReactElement {
  const rank = ({ isClear, likely }: NameToSettle): number => (isClear ? 2 : likely.length > 0 ? 0 : 1);
  const [shown, more] = usePaged(
    [...names].sort((a, b) => rank(a) - rank(b)),
    NAMES_PER_PAGE,
  );
  const [sought, setSought] = useState<{ key: string; query: string }>();
  const find = useMemo(() => finderOf(roster.names), [roster.names]);
  const personAt = useMemo(() => new Map(roster.rows.map((row, person) => [row, person])), [roster.rows]);
  const labelOf = (row: number): string =>
    personAt.has(row) ? indexOf(roster).label(personAt.get(row)!) : say("Hidden row {row}", { row: String(row + 1) });
  return (
    <>
      <ul className="name-table">
        {shown.map(({ key, text, place, likely, choice }) => {
          const query = sought?.key === key ? sought.query : undefined;
          const found = query?.trim() ? find(query).map((person) => roster.rows[person]) : likely;
          const offered = new Set([...found.slice(0, MOST_OFFERED), ...(typeof choice === "number" ? [choice] : [])]);
          const option = (row: number | null, label: string): ReactElement => (
            <button
              key={row}
              type="button"
              className={row === null ? "pick nobody" : "pick"}
              aria-pressed={choice === row}
              onClick={() => onChoose({ [key]: choice === row ? undefined : row })}
            >
              {label}
            </button>
          );
          return (
            <li key={`${key} ${place}`}>
              <span>
                <bdi>{text}</bdi>
                <span className="quiet block">{place}</span>
              </span>
              <span className="wrap" role="group" aria-label={say("Who is {name}?", { name: text })}>
                {query !== undefined && (
                  <input
                    type="search"
                    className="field"
                    aria-label={say("Find a person")}
                    placeholder={say("Find a person")}
                    autoFocus
                    value={query}
                    onChange={({ target }) => setSought({ key, query: target.value })}
                  />
                )}
                {[...offered].map((row) => option(row, labelOf(row)))}
                <span className="row others">
                  {option(null, say("Nobody"))}
                  {query === undefined && (
                    <button
                      type="button"
                      className="icon"
                      aria-label={say("Somebody else")}
                      title={say("Somebody else")}
                      onClick={() => setSought({ key, query: "" })}
                    >
                      <Search16Regular />
                    </button>
                  )}
                </span>
              </span>
            </li>
          );
        })}
      </ul>
      {more}
    </>
  );
}
