import { Button } from "@fluentui/react-components";
import { type ReactElement, useMemo, useRef, useState } from "react";
import { say } from "../../common/language";
import { listOf } from "../../common/message";
import { type GroupMessage, groupMessages, isAddress, messagesHandout } from "../../report/handouts/for-groups";
import { handoutSheet, shownCell } from "../../report/handouts/handout";
import { emailColumn } from "../../report/handouts/imports";
import { Banner, Choice, usePaged } from "../controls";
import { copy } from "../copy";
import { type ShareProps, SheetButton } from "./printable";

const MESSAGES_AT_FIRST = 100;
const MOST_NAMED = 30;

export function Unreached({ names }: { names: string[] }): ReactElement | null {
  const text = say("No ID or email, so left out: {names}.", { names: listOf(names, MOST_NAMED, "semicolon") });
  return names.length > 0 ? <Banner intent="warning">{text}</Banner> : null;
}

export function Messages({ result, round, roundName, onClose }: ShareProps): ReactElement {
  const { roster } = result.plan;
  const [chosen, choose] = useState(() => emailColumn(roster)?.name);
  const columns = useMemo(
    () =>
      roster.columns.filter(({ isHidden, cells }) => !isHidden && cells.some((cell) => isAddress(String(cell).trim()))),
    [roster],
  );
  const emails = columns.find(({ name }) => name === chosen);
  const messages = useMemo(() => groupMessages(result, round, emails, roundName), [result, round, emails, roundName]);
  const [shown, more] = usePaged(messages, MESSAGES_AT_FIRST);
  const unreached = result.rounds[round].members.flat().filter((one) => emails && !isAddress(shownCell(emails, one)));
  return (
    <>
      <div className="wrap controls">
        <SheetButton content={() => handoutSheet(messagesHandout(messages))} onClose={onClose} />
        {emails && columns.length > 1 && (
          <Choice
            label={say("Column")}
            hidesLabel
            size="small"
            value={emails.name}
            options={columns.map(({ name }) => [name, name])}
            onChange={choose}
          />
        )}
      </div>
      {!emails && <p className="quiet">{say("The list has no column of email addresses.")}</p>}
      <Unreached names={unreached.map((person) => roster.names[person])} />
      <div className="handout">
        {shown.map((message, at) => (
          <MessageCard key={at} {...message} />
        ))}
      </div>
      {more}
    </>
  );
}

function MessageCard({ subject, addresses, body, link }: GroupMessage): ReactElement {
  const text = useRef<HTMLParagraphElement>(null);
  const [isCopied, setCopied] = useState(false);
  const copyText = (copied: string): void => setCopied(copy(copied, text.current!));
  return (
    <div className="part" role="group" aria-label={subject}>
      <h2>{subject}</h2>
      <p className="quiet">{addresses.join("; ")}</p>
      <p className="letter" ref={text}>
        {body}
      </p>
      <div className="wrap">
        {link && addresses.length > 0 && (
          <Button as="a" size="small" href={link.href} target="_blank" onClick={() => link.hasBody || copyText(body)}>
            {link.hasBody ? say("Open in mail") : say("Open in mail, then paste")}
          </Button>
        )}
        <Button size="small" onClick={() => copyText(body)}>
          {say("Copy")}
        </Button>
        {addresses.length > 0 && (
          <Button size="small" onClick={() => copyText(addresses.join("; "))}>
            {say("Copy emails")}
          </Button>
        )}
      </div>
      <span className="quiet" aria-live="polite">
        {isCopied && say("Copied. Paste it into an email.")}
      </span>
    </div>
  );
}
