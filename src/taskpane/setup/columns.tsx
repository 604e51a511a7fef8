import "./columns.css";
import { Button, Input, Link } from "@fluentui/react-components";
import { type ReactElement, useMemo, useState } from "react";
import { format, say } from "../../common/language";
import { listOf } from "../../common/message";
import { withoutRuleColumns } from "../../planner/plan";
import { type ColumnLine, columnLines } from "../../roster/columns/lines";
import { keyOf } from "../../roster/columns/text";
import { type Roster, changeColumns } from "../../roster/roster";
import { activeRules } from "../../settings/format";
import { usePane, usePaneState } from "../context";
import { Section, usePaged } from "../controls";
import { changeReading } from "../state/source";
import { ColumnRow } from "./column-row";

/** So many lines leave room for the rules on a laptop's screen. */
const MOST_LINES_AT_FIRST = 7;
/** Fewer lines than this are seen at a glance, and need no search. */
const FEWEST_TO_SEARCH = 9;

export function ColumnsSection({ roster }: { roster: Roster }): ReactElement {
  const pane = usePane();
  const rules = usePaneState(({ setup }) => setup.rules);
  const from = usePaneState(({ setup }) => setup.from);
  const scale = usePaneState(({ setup }) => setup.scale);
  const [showsAll, setShowsAll] = useState(false);
  const [query, setQuery] = useState("");
  const lines = useMemo(
    // Sorted by the guess, not by the tick, so that a line does not jump away from under the pointer.
    () =>
      columnLines(withoutRuleColumns(roster, { rules: activeRules({ rules }), from }), scale).sort(
        (a, b) => +!comesFirst(a) - +!comesFirst(b),
      ),
    [roster, rules, from, scale],
  );
  const isSearchable = showsAll && lines.length >= FEWEST_TO_SEARCH;
  const found = showsAll
    ? lines.filter(({ columns }) => !isSearchable || columns.some(({ name }) => keyOf(name).includes(keyOf(query))))
    : linesAtFirst(lines);
  const [shown, more] = usePaged(found, 40);
  const mixed = lines.filter(({ weight }) => weight > 0);
  const rest = { count: lines.length - found.length, mixed: mixed.filter((line) => !found.includes(line)).length };
  const weigh = (some: ColumnLine[], weight: number): void =>
    void changeReading(
      pane,
      changeColumns(
        some.flatMap(({ columns }) => columns),
        { weight },
      ),
    );
  return (
    <Section
      title={say("What to mix")}
      summary={say("{count, plural, =0 {Random groups} one {# column} other {# columns}}", { count: mixed.length })}
      startsOpen
    >
      {isSearchable && (
        <div className="row">
          <Input
            className="grow"
            size="small"
            type="search"
            aria-label={say("Find a column")}
            placeholder={say("Find a column")}
            value={query}
            onChange={(_, { value }) => setQuery(value)}
          />
          <Button size="small" onClick={() => weigh(found.filter(isWorthTicking), 1)}>
            {say("Tick all")}
          </Button>
          <Button size="small" onClick={() => weigh(found, 0)}>
            {say("Tick none")}
          </Button>
        </div>
      )}
      {isSearchable && found.length === 0 && <p className="quiet">{say("No column has that in its name.")}</p>}
      <ul className="columns">
        {shown.map((line) => (
          <ColumnRow key={line.columns[0].name} line={line} />
        ))}
        {(showsAll || rest.count > 0) && (
          <li className="row quiet others">
            <Link inline aria-expanded={showsAll} onClick={() => setShowsAll(!showsAll)}>
              {showsAll
                ? say("Show fewer")
                : rest.mixed > 0
                  ? say("{count, number} more, of which {mixed, number} mixed", rest)
                  : say("{count, number} not mixed", rest)}
            </Link>
            {!showsAll && (
              <span className="grow one-line">
                {format(
                  listOf(
                    lines.filter((line) => !found.includes(line)).map(({ title }) => title),
                    12,
                    "comma",
                  ),
                )}
              </span>
            )}
          </li>
        )}
      </ul>
      {more}
    </Section>
  );
}

const isGuessedIn = ({ columns: [{ leftOut }] }: ColumnLine): boolean => leftOut === undefined;

/** A total stands beside its parts, so that taking one for the other moves no line. */
const comesFirst = (line: ColumnLine): boolean => isGuessedIn(line) || line.columns[0].leftOut === "total";

/** The lines that are mixed on or were set by the user, and a total that no other line offers. */
function linesAtFirst(lines: ColumnLine[]): ColumnLine[] {
  const isInPlay = (line: ColumnLine): boolean =>
    line.weight > 0 || isGuessedIn(line) || line.columns.some(({ isChosen, doubt }) => isChosen || doubt);
  const isOffered = lines.some((line) => isInPlay(line) && line.columns.length > 1);
  return lines
    .filter((line) => isInPlay(line) || (!isOffered && line.answers.length > 0))
    .slice(0, MOST_LINES_AT_FIRST);
}

/** Labels, instructions and hidden columns are only ever ticked one by one. */
function isWorthTicking({ weight, columns: [{ leftOut, isHidden }] }: ColumnLine): boolean {
  return weight === 0 && !isHidden && (leftOut === undefined || ["twin", "sparse", "unshared"].includes(leftOut));
}
