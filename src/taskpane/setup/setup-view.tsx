import { Button } from "@fluentui/react-components";
import { ArrowRight16Regular } from "@fluentui/react-icons";
import type { ReactElement } from "react";
import { counted } from "../../common/words";
import { rosterNotes } from "../../planner/notes";
import { usePane, usePaneState } from "../context";
import { Notes, Section } from "../controls";
import { AdvancedSection } from "./advanced";
import { ColumnsSection } from "./columns";
import { PresentSection } from "./present";
import { RulesSection } from "./rules";
import { SizesForm } from "./sizes";
import { SourceCard } from "./source-card";

export function SetupView(): ReactElement {
  const { store } = usePane();
  const roster = usePaneState(({ source }) => source?.roster);
  const hasResult = usePaneState(({ scenarios }) => scenarios.length > 0);
  const notes = roster ? rosterNotes(roster) : [];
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
            onClick={() => store.setState({ view: "result" })}
          >
            Groups
          </Button>
        )}
      </div>
      <SourceCard />
      {roster && (
        <>
          <SizesForm roster={roster} />
          {notes.length > 0 && (
            <Section title="Worth a look" summary={counted(notes.length, "note")} startsOpen>
              <Notes notes={notes} />
            </Section>
          )}
          {roster.kind === "attributes" && <ColumnsSection roster={roster} />}
          <RulesSection roster={roster} />
          <PresentSection roster={roster} />
          <AdvancedSection roster={roster} />
        </>
      )}
    </>
  );
}
