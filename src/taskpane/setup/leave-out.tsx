import type { ReactElement } from "react";
import { format, say } from "../../common/language";
import type { Roster } from "../../roster/roster";
import { usePane, usePaneState } from "../context";
import { Choice, Section } from "../controls";
import { setLeaveOutDraft } from "../state/rules";
import { changeSetup } from "../state/source";
import { PeoplePicker } from "./people-picker";
import { ValueChoice, columnOptions } from "./rule-fields";
import { Tags } from "./tags";

export function LeaveOutSection({ everyone, count }: { everyone: Roster; count: number }): ReactElement {
  const pane = usePane();
  const { leftOutPeople, leftOutValues } = usePaneState(({ setup }) => setup);
  const fault = usePaneState(({ source }) => source?.leaveOutFault);
  const notice = usePaneState((state) => state.notice);
  const { typed, column = "" } = usePaneState((state) => state.leaveOutDraft) ?? {};
  const addValue = (value: string): void => {
    const others = leftOutValues.filter((other) => other.column !== column || other.value !== value);
    setLeaveOutDraft(pane, { typed });
    changeSetup(pane, { leftOutValues: [...others, { column, value }] });
  };
  return (
    <Section
      title={say("Leave people out")}
      summary={count > 0 ? say("{count, plural, one {# person} other {# people}}", { count }) : undefined}
      startsOpen={fault !== undefined || Boolean(typed || column)}
      opensFor={typed || column ? notice : undefined}
    >
      {fault && <p className="fault">{format(fault)}</p>}
      <PeoplePicker
        roster={everyone}
        label={say("Leave out by name")}
        chosen={leftOutPeople}
        typed={typed}
        onType={(text) => setLeaveOutDraft(pane, { typed: text, column })}
        onChange={(people) => {
          setLeaveOutDraft(pane, { column });
          changeSetup(pane, { leftOutPeople: people });
        }}
      />
      <Choice
        label={say("Leave out by column")}
        value={column}
        options={columnOptions(everyone, say("No column"))}
        onChange={(name) => setLeaveOutDraft(pane, { typed, column: name })}
      />
      <ValueChoice roster={everyone} column={column} label={say("Those who have")} onChange={addValue} />
      <Tags
        labels={leftOutValues.map((entry) => say("{column}: {value}", entry))}
        onRemove={(position) => changeSetup(pane, { leftOutValues: leftOutValues.filter((_, at) => at !== position) })}
      />
    </Section>
  );
}
