import { Button, Field, Input } from "@fluentui/react-components";
import { Dismiss12Regular } from "@fluentui/react-icons";
import { type ReactElement, useRef, useState } from "react";
import { Directory, nameKey } from "../../roster/names";
import type { Roster } from "../../roster/roster";
import type { PersonRef } from "../../settings/format";
import type { PersonIndex } from "../../settings/people";
import { MOST_IN_MATRIX } from "../../solver/limits";

const MOST_MATCHES = 6;

interface Props {
  roster: Roster;
  index: PersonIndex;
  chosen: PersonRef[];
  onChange: (people: PersonRef[]) => void;
}

export function PeoplePicker({ roster, index, chosen, onChange }: Props): ReactElement {
  const [query, setQuery] = useState("");
  const input = useRef<HTMLInputElement>(null);
  const people = chosen.flatMap((ref) => index.find(ref) ?? []);
  const key = nameKey(query);
  const matches = [...roster.names.keys()].filter(
    (person) => roster.names[person].toLowerCase().includes(key) && !people.includes(person),
  );
  const likely =
    matches.length === 0 && key !== "" && roster.names.length <= MOST_IN_MATRIX
      ? new Directory(roster).likelyMatch(query)
      : undefined;
  const choose = (next: number[]): void => {
    onChange(next.map((person) => index.refer(person)));
    setQuery("");
    input.current?.focus();
  };
  return (
    <>
      {people.length > 0 && (
        <div className="wrap">
          {people.map((person) => (
            <Button
              key={person}
              size="small"
              shape="circular"
              appearance="primary"
              icon={<Dismiss12Regular />}
              iconPosition="after"
              aria-label={`Remove ${index.label(person)}`}
              onClick={() => choose(people.filter((other) => other !== person))}
            >
              {index.label(person)}
            </Button>
          ))}
        </div>
      )}
      <Field
        label="Find a person"
        hint={
          matches.length === 0 && key !== ""
            ? `Nobody else has that name.${likely ? ` Did you mean ${likely}?` : ""}`
            : undefined
        }
      >
        <Input
          ref={input}
          value={query}
          placeholder="Type a name"
          onChange={(_, data) => setQuery(data.value)}
          onKeyDown={(event) => event.key === "Enter" && matches.length === 1 && choose([...people, matches[0]])}
        />
      </Field>
      <div className="wrap">
        {matches.slice(0, MOST_MATCHES).map((person) => (
          <Button key={person} size="small" shape="circular" onClick={() => choose([...people, person])}>
            {index.label(person)}
          </Button>
        ))}
        {matches.length > MOST_MATCHES && <span className="quiet">and {matches.length - MOST_MATCHES} more</span>}
      </div>
    </>
  );
}
