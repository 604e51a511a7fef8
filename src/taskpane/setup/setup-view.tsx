import "./setup.css";
import { Button, Link } from "@fluentui/react-components";
import { ArrowRight16Regular } from "@fluentui/react-icons";
import type { ReactElement } from "react";
import { format, say } from "../../common/language";
import { rosterNotes } from "../../planner/notes";
import { describeLeftOutRows } from "../../roster/describe";
import type { Roster } from "../../roster/roster";
import { activeRules } from "../../settings/format";
import { usePane, usePaneState } from "../context";
import { Banner, Notes, Section } from "../controls";
import { LanguagePicker } from "../language-picker";
import { showView } from "../state/board";
import { shownScenario } from "../state/selectors";
import { AdvancedSection } from "./advanced";
import { ColumnsSection } from "./columns";
import { Doubts } from "./doubts";
import { LeaveOutSection } from "./leave-out";
import { PresentSection } from "./present";
import { RulesSection } from "./rules";
import { SizesForm } from "./sizes";
import { Sketch } from "./sketch";
import { SourceCard } from "./source-card";

const MOST_NOTES_UNFOLDED = 5;

export function SetupView(): ReactElement {
  const pane = usePane();
  const source = usePaneState((state) => state.source);
  const hasResult = usePaneState((state) => shownScenario(state) !== undefined);
  return (
    <>
      <div className="row title">
        <h1 className="grow">{say("Make diverse groups")}</h1>
        {hasResult ? (
          <Button
            size="small"
            appearance="subtle"
            icon={<ArrowRight16Regular className="forward" />}
            iconPosition="after"
            onClick={() => showView(pane, "result")}
          >
            {say("Groups")}
          </Button>
        ) : (
          source?.roster && <Sketch />
        )}
      </div>
      {source?.roster ? <Forms roster={source.roster} everyone={source.everyone ?? source.roster} /> : <SourceCard />}
      <div className="wrap ends quiet help">
        <Link inline href="help/guide.html" target="_blank" rel="noreferrer">
          {say("Read the guide")}
        </Link>
        <LanguagePicker />
      </div>
    </>
  );
}

function Forms({ roster, everyone }: { roster: Roster; everyone: Roster }): ReactElement {
  const setup = usePaneState((state) => state.setup);
  const warnings = usePaneState((state) => state.settingsWarnings);
  // The card lists the left-out rows, each with its control.
  const onCard = describeLeftOutRows(roster.leftOutRows).map(format);
  const notes = rosterNotes(roster, activeRules(setup)).filter((note) => !onCard.includes(format(note)));
  return (
    <div className="halves">
      <div>
        <SourceCard />
        {warnings.length > 0 && <Banner intent="warning">{warnings.map(format).join(" ")}</Banner>}
        <Doubts doubts={roster.doubts} />
        <SizesForm roster={roster} />
        {roster.kind === "attributes" && <ColumnsSection roster={roster} />}
      </div>
      <div>
        <RulesSection roster={roster} everyone={everyone} />
        {notes.length > 0 && (
          <Section
            title={say("Worth a look")}
            summary={say("{count, plural, one {# note} other {# notes}}", { count: notes.length })}
            startsOpen={notes.length <= MOST_NOTES_UNFOLDED}
          >
            <Notes notes={notes} />
          </Section>
        )}
        <LeaveOutSection everyone={everyone} count={everyone.rows.length - roster.rows.length} />
        <PresentSection roster={roster} />
        <AdvancedSection roster={roster} />
      </div>
    </div>
  );
}
