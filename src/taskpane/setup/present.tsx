import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Roster } from "../../roster/roster";
import { usePane, usePaneState } from "../context";
import { Choice, Section, SetupInput } from "../controls";
import { scoreExisting } from "../state/make";
import { changeSetup } from "../state/source";
import { columnOptions } from "./rule-fields";

export function PresentSection({ roster }: { roster: Roster }): ReactElement {
  const pane = usePane();
  const { from, sizeMode } = usePaneState(({ setup }) => setup);
  const options = columnOptions(roster, "None: start afresh");
  // A column that is gone stays in the list, so that the user can see it and choose another.
  if (!options.some(([name]) => name === from)) options.push([from, `${from} (missing)`]);
  const choose = (column: string): void =>
    changeSetup(pane, {
      from: column,
      sizeMode: column !== "" ? "present" : sizeMode === "present" ? "size" : sizeMode,
    });
  return (
    <Section title="Groups you already have" summary={from || undefined} startsOpen={from !== ""}>
      <Choice
        label="Column of present groups"
        value={from}
        options={options}
        hint="Groups keep their names. People with a blank there are newcomers."
        onChange={choose}
      />
      {from !== "" && (
        <>
          <SetupInput
            name="maxMoves"
            label="Move at most"
            least={0}
            placeholder="any number"
            hint="With 0, only newcomers are placed."
          />
          <Button onClick={() => scoreExisting(pane)}>Score these groups</Button>
        </>
      )}
    </Section>
  );
}
