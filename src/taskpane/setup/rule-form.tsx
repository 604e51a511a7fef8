import { Button, Field, Input, Radio, RadioGroup } from "@fluentui/react-components";
import { type ReactElement, useMemo, useState } from "react";
import type { RuleRequest } from "../../planner/request";
import { valuesIn } from "../../planner/rules";
import type { Roster } from "../../roster/roster";
import type { PersonRef } from "../../settings/format";
import { indexOf } from "../../settings/people";
import { Choice, optionsOf } from "../controls";
import { PeoplePicker } from "./people-picker";

const KINDS = {
  together: "Keep together",
  apart: "Keep apart",
  pin: "Pin to a group",
  spread: "Spread a category evenly",
  "no-lone": "Leave nobody the only one",
  within: "Group within each section",
  avoid: "Avoid an earlier round's pairs",
};
type Kind = keyof typeof KINDS;

const LINK_HINT = "Its cells hold a tag that people share, or other people's names.";
const COLUMN_HINTS: Partial<Record<Kind, string>> = {
  together: LINK_HINT,
  apart: LINK_HINT,
  pin: "A filled cell names the person's group.",
};
const MOST_VALUES = 200;

export function columnOptions({ columns }: Roster, blank: string): [string, string][] {
  return [["", blank], ...columns.map(({ name }): [string, string] => [name, name])];
}

export function RuleForm({
  roster,
  onDone,
}: {
  roster: Roster;
  onDone: (rule?: RuleRequest<PersonRef>) => void;
}): ReactElement {
  const [kind, setKind] = useState<Kind>("together");
  const [byColumn, setByColumn] = useState(false);
  const [people, setPeople] = useState<PersonRef[]>([]);
  const [group, setGroup] = useState("1");
  const [column, setColumn] = useState("");
  const [chosenValue, setValue] = useState("");
  const values = useMemo(() => {
    const source = kind === "no-lone" ? roster.columns.find(({ name }) => name === column) : undefined;
    return source
      ? valuesIn(source)
          .slice(0, MOST_VALUES)
          .map(({ label }) => label)
      : [];
  }, [roster, kind, column]);
  const value = values.includes(chosenValue) ? chosenValue : values[0];
  const isAboutPeople = kind === "together" || kind === "apart" || kind === "pin";

  const draft = (): RuleRequest<PersonRef> | undefined => {
    if (isAboutPeople && !byColumn) {
      if (kind === "pin") {
        return people.length > 0 && group.trim() !== "" ? { kind, people, group: group.trim() } : undefined;
      }
      return people.length > 1 ? { kind, people } : undefined;
    }
    if (column === "") return undefined;
    return kind === "no-lone" ? { kind, column, value } : { kind: isAboutPeople ? `${kind}-column` : kind, column };
  };
  const rule = draft();

  return (
    <div className="card stack" role="group" aria-label="New rule">
      <Choice label="Rule" value={kind} options={optionsOf(KINDS)} onChange={setKind} />
      {isAboutPeople && (
        <RadioGroup
          layout="horizontal"
          aria-label="Who"
          value={byColumn ? "column" : "names"}
          onChange={(_, data) => setByColumn(data.value === "column")}
        >
          <Radio value="names" label="By name" />
          <Radio value="column" label="By column" />
        </RadioGroup>
      )}
      {isAboutPeople && !byColumn ? (
        <PeoplePicker roster={roster} index={indexOf(roster)} chosen={people} onChange={setPeople} />
      ) : (
        <Choice
          label="Column"
          value={column}
          options={columnOptions(roster, "Choose…")}
          hint={COLUMN_HINTS[kind]}
          onChange={setColumn}
        />
      )}
      {kind === "pin" && !byColumn && (
        <Field label="Group number or name">
          <Input value={group} onChange={(_, data) => setGroup(data.value)} />
        </Field>
      )}
      {values.length > 0 && (
        <Choice label="Value" value={value} options={values.map((label) => [label, label])} onChange={setValue} />
      )}
      <div className="row">
        <Button appearance="primary" disabledFocusable={!rule} onClick={() => onDone(rule)}>
          Save rule
        </Button>
        <Button onClick={() => onDone()}>Cancel</Button>
      </div>
    </div>
  );
}
