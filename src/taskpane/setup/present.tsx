import { Button, Checkbox } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { say } from "../../common/language";
import type { Roster } from "../../roster/roster";
import { usePane, usePaneState } from "../context";
import { Choice, Section, SetupInput } from "../controls";
import { scoreExisting } from "../state/make";
import { changeSetup } from "../state/source";
import { columnOptions } from "./rule-fields";

export function PresentSection({ roster }: { roster: Roster }): ReactElement {
  const pane = usePane();
  const { from, sizeMode, fewestMoves } = usePaneState(({ setup }) => setup);
  const options = columnOptions(roster, say("None: start afresh"));
  // A column that is gone stays in the list, so that the user can see it and choose another.
  if (!options.some(([name]) => name === from)) options.push([from, say("{column} (missing)", { column: from })]);
  const choose = (column: string): void =>
    changeSetup(pane, {
      from: column,
      sizeMode: column !== "" ? "present" : sizeMode === "present" ? "size" : sizeMode,
    });
  return (
    <Section title={say("Groups you already have")} summary={from || undefined} startsOpen={from !== ""}>
      <Choice
        label={say("Column of present groups")}
        value={from}
        options={options}
        hint={say("Groups keep their names. People with a blank there are newcomers.")}
        onChange={choose}
      />
      {from !== "" && (
        <>
          <SetupInput
            name="maxMoves"
            label={say("Move at most")}
            least={0}
            placeholder={say("any number")}
            hint={say("With 0, only newcomers are placed.")}
          />
          <Checkbox
            className="flush"
            label={say("Move as few people as possible")}
            checked={fewestMoves}
            onChange={(_, { checked }) => changeSetup(pane, { fewestMoves: checked === true })}
          />
          <Button onClick={() => scoreExisting(pane)}>{say("Score these groups")}</Button>
        </>
      )}
    </Section>
  );
}
