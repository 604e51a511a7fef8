import "./next-round.css";
import { Button } from "@fluentui/react-components";
import { type ReactElement, useMemo, useState } from "react";
import { counted, formatNumber, listed, quoted } from "../../common/words";
import { usePane, usePaneState } from "../context";
import { Modal, usePaged } from "../controls";
import { attendees, earlierRounds, nextRound } from "../state/weeks";
import { finderOf } from "./find";

const NAMES_PER_PAGE = 200;

function Register({ rounds, onClose }: { rounds: string[]; onClose: () => void }): ReactElement {
  const pane = usePane();
  const { names } = usePaneState(attendees);
  const [absent, setAbsent] = useState<number[]>([]);
  const [query, setQuery] = useState("");
  const find = useMemo(() => finderOf(names), [names]);
  const matches = query.trim() ? find(query) : [...names.keys()];
  const [people, more] = usePaged(matches, NAMES_PER_PAGE);
  const toggle = (person: number): void =>
    setAbsent(absent.includes(person) ? absent.filter((other) => other !== person) : [...absent, person]);
  const start = (): void => {
    onClose();
    void nextRound(pane, absent);
  };
  return (
    <Modal label="Next round" className="register" onClose={onClose}>
      <h2 className="large">Next round</h2>
      <p>
        New groups go in a new column. Those who were together in {listed(rounds.map(quoted), 4)} are parted wherever
        possible.
      </p>
      <strong>Tick anybody who is away.</strong>
      <input
        type="search"
        className="field"
        aria-label="Find who is away"
        placeholder="Find a person"
        value={query}
        onChange={({ target }) => setQuery(target.value)}
        onKeyDown={({ key }) => {
          if (key !== "Enter" || matches.length !== 1) return;
          toggle(matches[0]);
          setQuery("");
        }}
      />
      <div className="roll">
        {people.map((person) => (
          <label key={person}>
            <input type="checkbox" checked={absent.includes(person)} onChange={() => toggle(person)} />
            <span>{names[person]}</span>
          </label>
        ))}
        {more}
      </div>
      <p className="quiet" aria-live="polite">
        {matches.length === 0 && "Nobody has that name. "}
        {absent.length === 0
          ? `All ${counted(names.length, "person")} are here.`
          : `${formatNumber(names.length - absent.length)} here. Away: ${listed(absent.map((person) => names[person]))}.`}
      </p>
      <div className="row">
        <Button className="grow" appearance="primary" onClick={start}>
          Make and write
        </Button>
        <Button onClick={onClose}>Cancel</Button>
      </div>
    </Modal>
  );
}

/** Nothing, unless the list has earlier groups. */
export function NextRound(): ReactElement | null {
  const rounds = usePaneState(earlierRounds);
  const isBusy = usePaneState(({ busy }) => busy !== undefined);
  const [isOpen, setOpen] = useState(false);
  if (rounds.length === 0) return null;
  return (
    <>
      <Button title="New partners, in the next column" disabledFocusable={isBusy} onClick={() => setOpen(true)}>
        Next round
      </Button>
      {isOpen && <Register rounds={rounds} onClose={() => setOpen(false)} />}
    </>
  );
}
