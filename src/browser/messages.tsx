import { Button, Select, Spinner } from "@fluentui/react-components";
import { Dismiss16Regular } from "@fluentui/react-icons";
import type { ReactElement } from "react";
import { useStore } from "zustand";
import { format, say } from "../common/language";
import { ENCODINGS } from "../files/encodings";
import { Banner } from "../taskpane/controls";
import { changeEncoding } from "./open";
import type { Page } from "./page";

export function Messages({ page }: { page: Page }): ReactElement {
  const { notice, busy, question } = useStore(page);
  return (
    <section className="page-messages" aria-label={say("Messages")} aria-live="polite">
      {busy && !question && <Spinner className="page-busy" size="tiny" label={format(busy)} />}
      {notice && (
        <div className="page-notice">
          <Banner intent={notice.intent} role="alert">
            {notice.lines.map(format).join(" ")}
          </Banner>
          <Button
            appearance="transparent"
            size="small"
            icon={<Dismiss16Regular />}
            aria-label={say("Dismiss")}
            onClick={() => page.setState({ notice: undefined })}
          />
        </div>
      )}
    </section>
  );
}

/** Shown for a text file that does not say how its letters are stored. */
export function EncodingBar({ page }: { page: Page }): ReactElement | null {
  const encoding = useStore(page, ({ opened }) => opened.encoding);
  if (!encoding) return null;
  return (
    <section className="encoding" aria-label={say("Encoding")}>
      <label htmlFor="encoding">{say("Do letters look wrong? The file was read as")}</label>
      <Select id="encoding" size="small" value={encoding} onChange={(_, { value }) => changeEncoding(page, value)}>
        {Object.entries({ [encoding]: encoding, ...ENCODINGS }).map(([label, name]) => (
          <option key={label} value={label}>
            {format(name)}
          </option>
        ))}
      </Select>
    </section>
  );
}
