import "./classes.css";
import { Button, Input } from "@fluentui/react-components";
import { Delete20Regular } from "@fluentui/react-icons";
import { type ReactElement, useEffect, useState } from "react";
import { reasonOf } from "../../common/errors";
import { languageTag, say } from "../../common/language";
import { inQuotes, message } from "../../common/message";
import { naturalOrder } from "../../common/words";
import { Dialog } from "../dialogs";
import { type Page, ask, tell } from "../page";
import { keepsClasses, setKeepsClasses } from "./choice";
import { keeperOf, openClass } from "./keeper";
import { type KeptClass, checkFormat, forgetAll, forgetClass, keepClass, keptClasses } from "./store";

export default function ClassesDialog({ page }: { page: Page }): ReactElement {
  const [keeps, setKeeps] = useState(keepsClasses);
  const [classes, setClasses] = useState<KeptClass[]>();
  const close = (): void => page.setState({ showsClasses: false });
  /** Does something, and then shows what the device holds. */
  const change = (work: () => Promise<unknown>): Promise<void> =>
    work()
      .then(keptClasses)
      .then((all) => {
        setKeeps(keepsClasses());
        setClasses(all.sort((a, b) => naturalOrder(a.name, b.name)));
      })
      .catch((error: unknown) => {
        close();
        tell(page, "error", reasonOf(error));
      });
  // eslint-disable-next-line react-hooks/exhaustive-deps -- once, on opening
  useEffect(() => void change(async () => keepsClasses() && keeperOf(page).keep(false)), []);

  const start = async (): Promise<void> => {
    setKeepsClasses(true);
    await keeperOf(page).keep(true);
  };
  const forget = async (kept?: KeptClass): Promise<void> => {
    const title = kept ? message("Forget {name}?", { name: inQuotes(kept.name) }) : message("Forget all your classes?");
    const lines = [message("This cannot be undone. Files that you downloaded stay.")];
    if (!(await ask(page, { title, lines, answers: [message("Forget")] }))) return;
    await (kept ? forgetClass(kept.id) : forgetAll());
    if (!kept || kept.id === page.getState().opened.keptId) keeperOf(page).forgotten();
  };
  const rename = async (kept: KeptClass, name: string): Promise<void> => {
    checkFormat(kept);
    if (name !== "" && name !== kept.name) await keepClass({ ...kept, name });
  };
  const open = (kept: KeptClass, wantsNewPartners: boolean): void => {
    close();
    openClass(page, kept, wantsNewPartners).catch((error: unknown) => tell(page, "error", reasonOf(error)));
  };

  return (
    <Dialog title={say("My classes")} onCancel={close}>
      {!keeps && <p>{say("Keep your classes here, and new partners are two clicks away tomorrow.")}</p>}
      {keeps && classes?.length === 0 && (
        <p>{say("None yet. Open or paste a list, make groups, and write or show them.")}</p>
      )}
      <ul className="kept-classes">
        {classes?.map((kept) => (
          <li key={kept.id} aria-label={kept.name}>
            <Input
              appearance="underline"
              aria-label={say("Name of the class")}
              defaultValue={kept.name}
              contentAfter={new Date(kept.savedAt).toLocaleDateString(languageTag(), {
                day: "numeric",
                month: "short",
              })}
              onBlur={({ target }) => change(() => rename(kept, target.value.trim()))}
            />
            <Button appearance="primary" onClick={() => open(kept, true)}>
              {say("New partners")}
            </Button>
            <Button onClick={() => open(kept, false)}>{say("Open")}</Button>
            <Button
              appearance="subtle"
              icon={<Delete20Regular />}
              aria-label={say("Forget this class")}
              onClick={() => change(() => forget(kept))}
            />
          </li>
        ))}
      </ul>
      <p className="quiet">
        {say(
          "This browser stores the whole workbook of each list that has groups: names, marks and every other cell, with your rules and rounds. Nothing is sent anywhere, but whoever uses this browser can open them.",
        )}
      </p>
      <div className="answers">
        <Button onClick={close}>{say("Close")}</Button>
        {keeps ? (
          <Button onClick={() => change(forget)}>{say("Forget all, and stop keeping")}</Button>
        ) : (
          <Button appearance="primary" onClick={() => change(start)}>
            {say("Keep my classes on this device")}
          </Button>
        )}
      </div>
    </Dialog>
  );
}
