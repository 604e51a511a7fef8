import "./rounds.css";
import { Button, Field, Input } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { say } from "../../common/language";
import { inQuotes, listOf } from "../../common/message";
import { usePane, usePaneState } from "../context";
import { Modal, Section, SetupInput } from "../controls";
import { rowsOfPeople } from "../state/interpret";
import { earlierRounds } from "../state/requests";
import { jigsawColumn, nextRound } from "../state/weeks";
import { RolesField, RotateTick } from "./event-form";
import { Roll } from "./roll";

/** Asks who is away, and makes the next round. Those who are left out start as away. */
export function Register({ onClose }: { onClose: () => void }): ReactElement {
  const pane = usePane();
  const state = usePaneState((whole) => whole);
  const [source, { leftOutPeople, sizeMode }] = [state.source!, state.setup];
  const everyone = source.everyone!;
  const leftOut = [...everyone.rows.keys()].filter((person) => source.leftOutRows?.has(everyone.rows[person]));
  const byName = new Set(rowsOfPeople(source, leftOutPeople));
  const [away, setAway] = useState(leftOut);
  const [name, setName] = useState("");
  const start = (isJigsaw: boolean): void => {
    const ticked = new Set(away);
    onClose();
    void nextRound(pane, { away, back: leftOut.filter((person) => !ticked.has(person)), name, isJigsaw });
  };
  return (
    <Modal label={say("Next round")} className="pane-dialog register" onClose={onClose}>
      <h2 className="large">{say("Next round")}</h2>
      <p>
        {say("New groups go in a new column. Those who were together in {rounds} are parted wherever possible.", {
          rounds: listOf(earlierRounds(state).map(inQuotes), 4),
        })}
      </p>
      <Roll
        roster={everyone}
        away={away}
        fixed={new Set(leftOut.filter((person) => !byName.has(everyone.rows[person])))}
        onChange={setAway}
      />
      <Section title={say("Name, size and roles")}>
        <div className="fields">
          <Field label={say("Name of the round")}>
            <Input value={name} onChange={(_, { value }) => setName(value)} />
          </Field>
          {sizeMode === "size" && <SetupInput name="size" label={say("People")} least={1} />}
          {sizeMode === "groups" && <SetupInput name="groups" label={say("Groups")} least={1} />}
        </div>
        <RolesField />
        <RotateTick />
      </Section>
      <div className="wrap answers">
        <Button appearance="primary" onClick={() => start(false)}>
          {say("Make and write")}
        </Button>
        <Button
          title={say("Each new group gets one person from every group in {column}", {
            column: inQuotes(jigsawColumn(state) ?? ""),
          })}
          onClick={() => start(true)}
        >
          {say("Jigsaw")}
        </Button>
        <Button onClick={onClose}>{say("Cancel")}</Button>
      </div>
    </Modal>
  );
}
