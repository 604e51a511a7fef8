import "./rounds.css";
import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { format, say } from "../../common/language";
import { usePaneState } from "../context";
import { Modal } from "../controls";

/** Nothing, unless a step waits for the user's word. */
export function QuestionDialog(): ReactElement | null {
  const question = usePaneState((state) => state.question);
  if (!question) return null;
  const { title, lines, answers, reply } = question;
  return (
    <Modal key={format(title)} label={format(title)} className="pane-dialog" onClose={() => reply()}>
      <h2 className="large">{format(title)}</h2>
      {lines.map((line, at) => (
        <p key={at}>{format(line)}</p>
      ))}
      <div className="wrap answers">
        {answers.map((answer, at) => (
          <Button key={at} appearance={at === 0 ? "primary" : "secondary"} onClick={() => reply(at)}>
            {format(answer)}
          </Button>
        ))}
        <Button onClick={() => reply()}>{say("Cancel")}</Button>
      </div>
    </Modal>
  );
}
