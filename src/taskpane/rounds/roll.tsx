import "./rounds.css";
import { type ReactElement, useMemo, useState } from "react";
import { say } from "../../common/language";
import { listOf } from "../../common/message";
import type { Roster } from "../../roster/roster";
import { indexOf } from "../../settings/people";
import { usePaged } from "../controls";
import { finderOf } from "../result/find";

const NAMES_PER_PAGE = 200;

interface Props {
  roster: Roster;
  away: number[];
  /** Those who are away whatever the user ticks. */
  fixed?: Set<number>;
  onChange: (away: number[]) => void;
}

/** Everybody's name, with a tick for those who are away. */
export function Roll({ roster, away, fixed, onChange }: Props): ReactElement {
  const names = useMemo(() => roster.names.map((_, person) => indexOf(roster).label(person)), [roster]);
  const [query, setQuery] = useState("");
  const find = useMemo(() => finderOf(names), [names]);
  const matches = query.trim() ? find(query) : [...names.keys()];
  const [people, more] = usePaged(matches, NAMES_PER_PAGE);
  const toggle = (person: number): void =>
    onChange(away.includes(person) ? away.filter((other) => other !== person) : [...away, person]);
  return (
    <>
      <strong>{say("Tick anybody who is away.")}</strong>
      <input
        type="search"
        className="field"
        aria-label={say("Find who is away")}
        placeholder={say("Find a person")}
        value={query}
        onChange={({ target }) => setQuery(target.value)}
        onKeyDown={({ key }) => {
          if (key !== "Enter" || matches.length !== 1 || fixed?.has(matches[0])) return;
          toggle(matches[0]);
          setQuery("");
        }}
      />
      <div className="roll">
        {people.map((person) => (
          <label key={person} title={fixed?.has(person) ? say("Left out by a value in the sheet") : undefined}>
            <input
              type="checkbox"
              checked={away.includes(person)}
              disabled={fixed?.has(person)}
              onChange={() => toggle(person)}
            />
            <span>{names[person]}</span>
          </label>
        ))}
        {more}
      </div>
      <p className="quiet" aria-live="polite">
        {matches.length === 0
          ? say("Nobody has that name.")
          : away.length === 0
            ? say("All {count, number} people are here.", { count: names.length })
            : say("{count, number} here. Away: {names}.", {
                count: names.length - away.length,
                names: listOf(away.map((person) => names[person])),
              })}
      </p>
    </>
  );
}
