import { Button, Field, Input } from "@fluentui/react-components";
import { type ReactElement, useMemo, useRef } from "react";
import { say } from "../../common/language";
import { NameMatcher } from "../../planner/name-matcher";
import type { Roster } from "../../roster/roster";
import { indexOf } from "../../settings/people";
import type { PersonRef } from "../../settings/records";
import { MOST_IN_MATRIX } from "../../solver/limits";
import { finderOf } from "../result/find";
import { Tags } from "./tags";
import { withTypedNames } from "./typed-names";

const MOST_MATCHES = 6;

interface Props {
  roster: Roster;
  chosen: PersonRef[];
  typed?: string;
  label: string;
  hint?: string;
  onType: (typed: string) => void;
  /** What was typed is then used up. */
  onChange: (people: PersonRef[]) => void;
}

export function PeoplePicker({ roster, chosen, typed = "", label, hint, onType, onChange }: Props): ReactElement {
  const input = useRef<HTMLInputElement>(null);
  const index = indexOf(roster);
  const people = chosen.flatMap((ref) => index.find(ref) ?? []);
  const find = useMemo(() => finderOf(roster.names), [roster.names]);
  const found = typed.trim() === "" ? [...roster.names.keys()] : find(typed);
  const matches = found.filter((person) => !people.includes(person));
  const whole =
    found.length === 0 && roster.names.length <= MOST_IN_MATRIX ? withTypedNames(roster, chosen, typed) : undefined;
  const likely = whole?.fault && roster.names[new NameMatcher(roster.names.map((name) => [name])).near(typed)[0]];
  const change = (next: PersonRef[]): void => {
    onChange(next);
    input.current?.focus();
  };
  const pick = (person: number): void => change([...chosen, index.refer(person)]);
  const enter = (): void => {
    if (typed.trim() === "") return;
    const { people: all, fault } = withTypedNames(roster, chosen, typed);
    if (!fault) change(all);
    else if (matches.length === 1) pick(matches[0]);
  };
  const isUnknown = found.length === 0 && (!whole || whole.fault !== undefined);
  return (
    <>
      <Tags
        labels={people.map((person) => index.label(person))}
        onRemove={(position) => change(chosen.filter((ref) => index.find(ref) !== people[position]))}
      />
      <Field label={label} hint={isUnknown ? say("Nobody has that name.") : hint}>
        <Input
          ref={input}
          value={typed}
          placeholder={say("Type a name")}
          onChange={(_, { value }) => onType(value)}
          onKeyDown={({ key }) => key === "Enter" && enter()}
        />
      </Field>
      <div className="wrap">
        {likely && (
          <Button size="small" shape="circular" onClick={() => onType(likely)}>
            {say("Did you mean {name}?", { name: likely })}
          </Button>
        )}
        {matches.slice(0, MOST_MATCHES).map((person) => (
          <Button key={person} size="small" shape="circular" onClick={() => pick(person)}>
            {index.label(person)}
          </Button>
        ))}
        {matches.length > MOST_MATCHES && (
          <span className="quiet">{say("and {count, number} more", { count: matches.length - MOST_MATCHES })}</span>
        )}
      </div>
    </>
  );
}
