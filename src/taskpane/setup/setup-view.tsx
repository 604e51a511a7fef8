import "./setup.css";
import { Button, Link } from "@fluentui/react-components";
import { ArrowRight16Regular } from "@fluentui/react-icons";
import type { ReactElement } from "react";
import { format } from "../../common/language";
import { counted } from "../../common/words";
import { rosterNotes } from "../../planner/notes";
import { describeLeftOutRows } from "../../roster/describe";
import type { Roster } from "../../roster/roster";
import { usePane, usePaneState } from "../context";
import { Notes, Section } from "../controls";
import { showView } from "../state/board";
import { AdvancedSection } from "./advanced";
import { ColumnsSection } from "./columns";
import { LeaveOutSection } from "./leave-out";
import { PresentSection } from "./present";
import { Doubts, Offers } from "./prompts";
import { RulesSection } from "./rules";
import { SizesForm } from "./sizes";
import { SourceCard } from "./source-card";

export function SetupView(): ReactElement {
  const pane = usePane();
  const source = usePaneState((state) => state.source);
  const hasResult = usePaneState(({ scenarios }) => scenarios.length > 0);
  return (
    <>
      <div className="row title">
        <h1 className="grow">Make diverse groups</h1>
        {hasResult && (
          <Button
            size="small"
            appearance="subtle"
            icon={<ArrowRight16Regular />}
            iconPosition="after"
            onClick={() => showView(pane, "result")}
          >
            Groups
          </Button>
        )}
      </div>
      <SourceCard />
      {source?.roster && <Forms roster={source.roster} everyone={source.everyone ?? source.roster} />}
      <p className="quiet help">
        <Link inline href="help/guide.html" target="_blank" rel="noreferrer">
          Read the guide
        </Link>
      </p>
    </>
  );
}

function Forms({ roster, everyone }: { roster: Roster; everyone: Roster }): ReactElement {
  const rules = usePaneState(({ setup }) => setup.rules);
  const warnings = usePaneState((state) => state.settingsWarnings);
  // The card above lists the left-out rows, each with its control.
  const listed = describeLeftOutRows(roster.leftOutRows).map(format);
  const notes = [...warnings, ...rosterNotes(roster, rules).filter((note) => !listed.includes(format(note)))];
  return (
    <>
      <Doubts doubts={roster.doubts} />
      <SizesForm roster={roster} />
      <Offers />
      {notes.length > 0 && (
        <Section title="Worth a look" summary={counted(notes.length, "note")} startsOpen>
          <Notes notes={notes} />
        </Section>
      )}
      {roster.kind === "attributes" && <ColumnsSection roster={roster} />}
      <RulesSection everyone={everyone} />
      <LeaveOutSection everyone={everyone} count={everyone.rows.length - roster.rows.length} />
      <PresentSection roster={roster} />
      <AdvancedSection roster={roster} />
    </>
  );
}
