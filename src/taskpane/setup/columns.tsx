import "./columns.css";
import { Button, Checkbox, Input, Link } from "@fluentui/react-components";
import { ArrowUp16Regular } from "@fluentui/react-icons";
import { type ReactElement, useState } from "react";
import { format } from "../../common/language";
import { counted } from "../../common/words";
import { withoutRuleColumns } from "../../planner/plan";
import { keyOf } from "../../roster/columns/text";
import {
  type Column,
  type ColumnType,
  LEFT_OUT_BECAUSE,
  type Level,
  type Roster,
  usedColumns,
} from "../../roster/roster";
import { usePane, usePaneState } from "../context";
import { Choice, Section, optionsOf, usePaged } from "../controls";
import { changeColumn, changeReading } from "../state/source";

const TYPES: Record<ColumnType, string> = {
  number: "Number",
  ordered: "Scale",
  category: "Category",
  multi: "Options",
};
const WEIGHTS = [0.5, 1, 2, 3, 5, 10];

/** Fewer columns than this are seen at a glance, and need no search. */
const FEWEST_TO_SEARCH = 9;

export function ColumnsSection({ roster }: { roster: Roster }): ReactElement {
  const pane = usePane();
  const { rules, from } = usePaneState(({ setup }) => setup);
  const [query, setQuery] = useState("");
  const shown = withoutRuleColumns(roster, { rules, from });
  const isWide = shown.columns.length >= FEWEST_TO_SEARCH;
  const found = shown.columns.filter(({ name }) => !isWide || keyOf(name).includes(keyOf(query)));
  // Sorted by the guess, not by the tick, so that a row does not jump away from under the pointer.
  const [columns, more] = usePaged(
    [...found].sort((a, b) => +(a.leftOut !== undefined) - +(b.leftOut !== undefined)),
    40,
  );
  const weigh = (some: Column[], weight: number): void =>
    void changeReading(pane, { columns: Object.fromEntries(some.map(({ name }) => [name, { weight }])) });
  return (
    <Section
      title="What to mix"
      summary={counted(usedColumns(shown).length, "column")}
      startsOpen={roster.columns.length <= 40}
    >
      {isWide && (
        <div className="row">
          <Input
            className="grow"
            size="small"
            type="search"
            aria-label="Find a column"
            placeholder="Find a column"
            value={query}
            onChange={(_, { value }) => setQuery(value)}
          />
          <Button size="small" onClick={() => weigh(found.filter(isWorthTicking), 1)}>
            Tick all
          </Button>
          <Button size="small" onClick={() => weigh(found, 0)}>
            Tick none
          </Button>
        </div>
      )}
      {found.length === 0 && <p className="quiet">No column has that in its name.</p>}
      <ul className="columns">
        {columns.map((column) => (
          <ColumnRow key={column.name} column={column} />
        ))}
      </ul>
      {more}
    </Section>
  );
}

/** Labels, instructions and hidden columns are only ever ticked one by one. */
function isWorthTicking({ weight, leftOut, isHidden }: Column): boolean {
  return weight === 0 && !isHidden && (leftOut === undefined || ["twin", "sparse", "unshared"].includes(leftOut));
}

function ColumnRow({
  column: { name, data, weight, leftOut, doubt, otherReadings },
}: {
  column: Column;
}): ReactElement {
  const pane = usePane();
  const weights = [...new Set([...WEIGHTS, weight])].map((value): [string, string] => [String(value), `× ${value}`]);
  return (
    <li>
      <div className="row">
        <Checkbox
          className="grow"
          label={{ children: name, title: name }}
          checked={weight > 0}
          onChange={(_, { checked }) => changeColumn(pane, name, { weight: checked ? 1 : 0 })}
        />
        {weight > 0 ? (
          <>
            <Choice
              hidesLabel
              size="small"
              label={`Type of ${name}`}
              value={data.type}
              options={optionsOf(TYPES)}
              onChange={(type) => changeColumn(pane, name, { type })}
            />
            <Choice
              hidesLabel
              size="small"
              label={`Weight of ${name}`}
              value={String(weight)}
              options={weights}
              onChange={(value) => changeColumn(pane, name, { weight: Number(value) })}
            />
          </>
        ) : (
          leftOut && <span className="quiet">{format(LEFT_OUT_BECAUSE[leftOut])}</span>
        )}
      </div>
      {weight > 0 && data.type === "ordered" && <Order name={name} levels={data.levels} />}
      {weight > 0 && doubt && <p className="fault detail">{format(doubt)}</p>}
      {weight > 0 &&
        otherReadings.map(({ notation, label }) => (
          <p key={notation} className="detail quiet">
            <Link inline onClick={() => changeColumn(pane, name, { notation })}>
              {format(label)}
            </Link>
          </p>
        ))}
    </li>
  );
}

function Order({ name, levels }: { name: string; levels: Level[] }): ReactElement {
  const pane = usePane();
  const [isEditing, setEditing] = useState(false);
  const [shown, more] = usePaged(levels, 30);
  const raise = (position: number): void => {
    const order = levels.map(({ key }) => key);
    order.splice(position - 1, 0, ...order.splice(position, 1));
    changeColumn(pane, name, { type: "ordered", order });
  };
  return (
    <div className="detail quiet">
      <div className="row">
        <span className="grow one-line">
          {isEditing ? "Lowest first" : shown.map(({ label }) => label).join(" < ")}
        </span>
        <Link
          inline
          aria-label={`${isEditing ? "Done with" : "Edit"} the order of ${name}`}
          onClick={() => setEditing(!isEditing)}
        >
          {isEditing ? "Done" : "Edit"}
        </Link>
      </div>
      {isEditing && (
        <ol className="levels">
          {shown.map(({ key, label }, position) => (
            <li key={key} className="row">
              <Button
                size="small"
                appearance="subtle"
                icon={<ArrowUp16Regular />}
                aria-label={`Move ${label} up`}
                disabledFocusable={position === 0}
                onClick={() => raise(position)}
              />
              <span className="grow one-line">{label}</span>
            </li>
          ))}
        </ol>
      )}
      {isEditing && more}
    </div>
  );
}
