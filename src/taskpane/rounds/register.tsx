import "./rounds.css";
import { Button } from "@fluentui/react-components";
import { type ReactElement, useMemo, useState } from "react";
import { say } from "../../common/language";
import { inQuotes, listOf } from "../../common/message";
import { indexOf } from "../../settings/people";
import { usePane, usePaneState } from "../context";
import { Modal, usePaged } from "../controls";
import { finderOf } from "../result/find";
import { rowsOfPeople } from "../state/interpret";
import { earlierRounds } from "../state/requests";
import { nextRound } from "../state/weeks";

const NAMES_PER_PAGE = 200;

/** Asks who is away, and makes the next round. Those who are left out start as away. */
export function Register({ onClose }: { onClose: () => void }): ReactElement {
  const pane = usePane();
  const rounds = usePaneState(earlierRounds);
  const source = usePaneState((state) => state.source!);
  const leftOutPeople = usePaneState(({ setup }) => setup.leftOutPeople);
  const everyone = source.everyone!;
  const names = useMemo(() => everyone.names.map((_, person) => indexOf(everyone).label(person)), [everyone]);
  const leftOut = useMemo(
    () => [...names.keys()].filter((person) => source.leftOutRows?.has(everyone.rows[person])),
    [source, everyone, names],
  );
  const byName = useMemo(() => new Set(rowsOfPeople(source, leftOutPeople)), [source, leftOutPeople]);
  const [away, setAway] = useState(leftOut);
  const [query, setQuery] = useState("");
  const find = useMemo(() => finderOf(names), [names]);
  const matches = query.trim() ? find(query) : [...names.keys()];
  const [people, more] = usePaged(matches, NAMES_PER_PAGE);
  // Somebody who is left out by a value in the sheet comes back when that value goes.
  const isFixed = (person: number): boolean => leftOut.includes(person) && !byName.has(everyone.rows[person]);
  const toggle = (person: number): void =>
    setAway(away.includes(person) ? away.filter((other) => other !== person) : [...away, person]);
  const start = (): void => {
    onClose();
    void nextRound(pane, { away, back: leftOut.filter((person) => !away.includes(person)) });
  };
  return (
    <Modal label={say("Next round")} className="pane-dialog register" onClose={onClose}>
      <h2 className="large">{say("Next round")}</h2>
      <p>
        {say("New groups go in a new column. Those who were together in {rounds} are parted wherever possible.", {
          rounds: listOf(rounds.map(inQuotes), 4),
        })}
      </p>
      <strong>{say("Tick anybody who is away.")}</strong>
      <input
        type="search"
        className="field"
        aria-label={say("Find who is away")}
        placeholder={say("Find a person")}
        value={query}
        onChange={({ target }) => setQuery(target.value)}
        onKeyDown={({ key }) => {
          if (key !== "Enter" || matches.length !== 1 || isFixed(matches[0])) return;
          toggle(matches[0]);
          setQuery("");
        }}
      />
      <div className="roll">
        {people.map((person) => (
          <label key={person} title={isFixed(person) ? say("Left out by a value in the sheet") : undefined}>
            <input
              type="checkbox"
              checked={away.includes(person)}
              disabled={isFixed(person)}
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
      <div className="row">
        <Button className="grow" appearance="primary" onClick={start}>
          {say("Make and write")}
        </Button>
        <Button onClick={onClose}>{say("Cancel")}</Button>
      </div>
    </Modal>
  );
}
