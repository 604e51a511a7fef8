import { type ReactElement, useState } from "react";
import { format } from "../../common/language";
import { counted, quoted } from "../../common/words";
import type { Roster } from "../../roster/roster";
import { indexOf } from "../../settings/people";
import { usePane, usePaneState } from "../context";
import { Choice, Section } from "../controls";
import { changeSetup } from "../state/source";
import { Chip } from "./chip";
import { PeoplePicker } from "./people-picker";
import { ValueChoice, columnOptions } from "./rule-fields";

export function LeaveOutSection({ everyone, count }: { everyone: Roster; count: number }): ReactElement {
  const pane = usePane();
  const { leftOutPeople, leftOutValues } = usePaneState(({ setup }) => setup);
  const fault = usePaneState(({ source }) => source?.leaveOutFault);
  const [column, setColumn] = useState("");
  const addValue = (value: string): void => {
    const others = leftOutValues.filter((other) => other.column !== column || other.value !== value);
    changeSetup(pane, { leftOutValues: [...others, { column, value }] });
  };
  return (
    <Section
      title="Leave people out"
      summary={count > 0 ? counted(count, "person") : undefined}
      startsOpen={fault !== undefined}
    >
      {fault && <p className="fault">{format(fault)}</p>}
      <PeoplePicker
        roster={everyone}
        index={indexOf(everyone)}
        label="Leave out by name"
        chosen={leftOutPeople}
        onChange={(people) => changeSetup(pane, { leftOutPeople: people })}
      />
      <Choice
        label="Leave out by column"
        value={column}
        options={columnOptions(everyone, "Choose…")}
        onChange={setColumn}
      />
      <ValueChoice roster={everyone} column={column} label="Those who have" onChange={addValue} />
      {leftOutValues.length > 0 && (
        <ul className="stack tight">
          {leftOutValues.map((entry) => {
            const text = `${entry.column} ${quoted(entry.value)}`;
            const remove = (): void =>
              changeSetup(pane, { leftOutValues: leftOutValues.filter((other) => other !== entry) });
            return (
              <Chip key={text} removal={`Bring back those with ${text}`} onRemove={remove}>
                Without those who have {text}
              </Chip>
            );
          })}
        </ul>
      )}
    </Section>
  );
}
