import { Button } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import { useStore } from "zustand";
import { format, say } from "../common/language";
import { Modal } from "../taskpane/controls";
import { openPasted } from "./open";
import type { Page, Question } from "./page";

export function Dialog({
  title,
  onCancel,
  children,
}: {
  title: string;
  onCancel: () => void;
  children: ReactNode;
}): ReactElement {
  return (
    <Modal label={title} className="page-dialog" onClose={onCancel}>
      <h2>{title}</h2>
      {children}
    </Modal>
  );
}

/** Cancel comes first and takes the focus, so that a stray Enter loses nothing. */
export function QuestionDialog({
  question: { title, lines, answers, onAnswer },
}: {
  question: Question;
}): ReactElement {
  return (
    <Dialog title={format(title)} onCancel={() => onAnswer()}>
      {lines.map(format).map((line) => (
        <p key={line}>{line}</p>
      ))}
      <div className="answers">
        <Button onClick={() => onAnswer()}>{say("Cancel")}</Button>
        {answers.map((answer, at) => (
          <Button key={at} appearance={at === 0 ? "primary" : "secondary"} onClick={() => onAnswer(answer)}>
            {format(answer)}
          </Button>
        ))}
      </div>
    </Dialog>
  );
}

export function PasteDialog({ page }: { page: Page }): ReactElement {
  const text = useStore(page, ({ typedList }) => typedList);
  const close = (): void => page.setState({ isPasting: false });
  const accept = (list: string): void => {
    page.setState({ isPasting: false, typedList: list });
    void openPasted(page);
  };
  return (
    <Dialog title={say("Paste a list")} onCancel={close}>
      <label>
        {say(
          "Copy your list with its headings, and paste it here with Ctrl+V (Cmd+V on a Mac). Or type one name on each line.",
        )}
        <textarea
          rows={7}
          value={text}
          spellCheck={false}
          autoComplete="off"
          onChange={({ target }) => page.setState({ typedList: target.value })}
          onPaste={(event) => {
            const pasted = event.clipboardData.getData("text/plain");
            if (text !== "" || !pasted.trim().includes("\n")) return;
            event.preventDefault();
            accept(pasted);
          }}
        />
      </label>
      <div className="answers">
        <Button onClick={close}>{say("Cancel")}</Button>
        <Button appearance="primary" disabled={text.trim() === ""} onClick={() => accept(text)}>
          {say("Use this list")}
        </Button>
      </div>
    </Dialog>
  );
}
