import "./checklist.css";
import { Button } from "@fluentui/react-components";
import { CheckmarkCircle16Filled, ChevronRight12Regular, Warning16Filled } from "@fluentui/react-icons";
import { type ReactElement, useState } from "react";
import { say } from "../../common/language";
import type { Result } from "../../planner/model";
import type { Check } from "../../report/checks";
import { usePane } from "../context";
import { Notes, Section, usePaged } from "../controls";
import { type FoundCosts, findCosts } from "../state/what-if";

const LINES_AT_FIRST = 12;

export function KeptSign({ isKept }: { isKept: boolean }): ReactElement {
  return isKept ? (
    <CheckmarkCircle16Filled className="gain" role="img" aria-label={say("Kept")} />
  ) : (
    <Warning16Filled className="caution" role="img" aria-label={say("Falls short")} />
  );
}

/** A line for every rule and wish, those that fall short first. */
export function Checklist({
  result,
  checks,
  startsOpen,
}: {
  result: Result;
  checks: Check[];
  startsOpen: boolean;
}): ReactElement | null {
  const pane = usePane();
  const [found, setFound] = useState<FoundCosts>();
  const costs = found?.rounds === result.rounds ? found.costs : [];
  const droppable = checks.filter(({ without }) => without);
  const lines = checks
    .map((check, at) => ({ check, at, cost: costs[droppable.indexOf(check)]?.text }))
    .sort((a, b) => +a.check.kept - +b.check.kept);
  const [shown, more] = usePaged(lines, LINES_AT_FIRST);
  if (checks.length === 0) return null;
  const kept = checks.filter((check) => check.kept).length;
  return (
    <Section
      title={say("Checklist")}
      summary={say("{kept, number} of {count, number} kept", { kept, count: checks.length })}
      startsOpen={startsOpen || kept < checks.length}
    >
      <ul className="checks">
        {shown.map(({ check, at, cost }) => (
          <li key={at} className={check.kept ? "kept" : "unkept"}>
            <Line check={check} />
            {cost && <p className="quiet cost">{cost}</p>}
          </li>
        ))}
      </ul>
      {more}
      {droppable.length > 0 && (
        <Button
          size="small"
          title={say("Searches without each in turn. Your groups stay as they are.")}
          onClick={async () => setFound((await findCosts(pane)) ?? found)}
        >
          {say("What does each cost?")}
        </Button>
      )}
    </Section>
  );
}

function Line({ check: { kept, text, details } }: { check: Check }): ReactElement {
  const [shown, more] = usePaged(details, LINES_AT_FIRST);
  const line = (
    <>
      <KeptSign isKept={kept} />
      <span className="grow">{text}</span>
    </>
  );
  if (details.length === 0) return <div className="line">{line}</div>;
  return (
    <details>
      <summary className="line">
        {line}
        <ChevronRight12Regular className="chevron" />
      </summary>
      <Notes notes={shown} />
      {more}
    </details>
  );
}
