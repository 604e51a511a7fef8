import { Button, Field, Input } from "@fluentui/react-components";
import { type ReactElement, useMemo, useRef, useState } from "react";
import { Directory, nameKey } from "../../roster/names";
import type { Roster } from "../../roster/roster";
import type { PersonIndex } from "../../settings/people";
import type { PersonRef } from "../../settings/records";
import { MOST_IN_MATRIX } from "../../solver/limits";
import { Tags } from "./tags";

const MOST_MATCHES = 6;

interface Props {
  roster: Roster;
  index: PersonIndex;
  chosen: PersonRef[];
  label?: string;
  hint?: string;
  onChange: (people: PersonRef[]) => void;
}

export function PeoplePicker({ roster, index, chosen, label = "Find a person", hint, onChange }: Props): ReactElement {
  const [query, setQuery] = useState("");
  const input = useRef<HTMLInputElement>(null);
  const people = chosen.flatMap((ref) => index.find(ref) ?? []);
  const key = nameKey(query);
  const keys = useMemo(() => roster.names.map(nameKey), [roster.names]);
  const matches = [...roster.names.keys()].filter((person) => keys[person].includes(key) && !people.includes(person));
  const likely =
    matches.length === 0 && key !== "" && roster.names.length <= MOST_IN_MATRIX
      ? new Directory(roster).likelyMatch(query)
      : undefined;
  const choose = (next: number[]): void => {
    // Those whom the list does not show just now stay chosen.
    const unseen = chosen.filter((ref) => index.find(ref) === undefined);
    onChange([...next.map((person) => index.refer(person)), ...unseen]);
    setQuery("");
    input.current?.focus();
  };
  return (
    <>
      <Tags
        labels={people.map((person) => index.label(person))}
        onRemove={(position) => choose(people.filter((_, other) => other !== position))}
      />
      <Field
        label={label}
        hint={
          matches.length === 0 && key !== ""
            ? `Nobody else has that name.${likely ? ` Did you mean ${likely}?` : ""}`
            : hint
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
