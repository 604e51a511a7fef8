import "./share.css";
import { Button, Checkbox, ToggleButton } from "@fluentui/react-components";
import { type ReactElement, useMemo, useState } from "react";
import { format, say } from "../../common/language";
import { type Message, message } from "../../common/message";
import { groupPages, personCards } from "../../report/handouts/for-groups";
import { headPage } from "../../report/handouts/head-page";
import { checksOf } from "../../report/checks";
import { groupHeaders } from "../../report/group-columns";
import { usePane, usePaneState } from "../context";
import { Modal } from "../controls";
import { roundName } from "../state/round-list";
import { shownBatch, shownPart, shownScenario } from "../state/selectors";
import type { PaneState } from "../state/state";
import { type FoundCosts, findCosts } from "../state/what-if";
import { Messages } from "./messages";
import { Printable, type ShareProps } from "./printable";
import { Upload } from "./upload";

const WAYS: [Message, (props: ShareProps) => ReactElement][] = [
  [message("Group pages"), GroupPages],
  [message("Cards"), Cards],
  [message("Messages"), Messages],
  [message("Upload file"), Upload],
  [message("For the head"), ForTheHead],
];

/** The shown rounds as their columns are headed, or will be. One that needs no telling from others has no name. */
function roundNamesOf(state: PaneState): (string | undefined)[] {
  const result = shownScenario(state)!;
  const columns = result.people.headerRow === undefined ? undefined : shownBatch(state)!.written?.columns;
  return result.rounds.length > 1 ? (columns ?? groupHeaders(result)) : [columns && roundName(state)];
}

/** It covers the whole window, so that no marks show beside it on a projector. */
export default function Share({ onClose }: { onClose: () => void }): ReactElement {
  const result = usePaneState((state) => shownScenario(state)!);
  const round = usePaneState(shownPart);
  const title = usePaneState((state) => roundNamesOf(state)[round]);
  const [way, setWay] = useState(0);
  const Way = WAYS[way][1];
  return (
    <Modal label={say("Share")} className="names sharing" onClose={onClose}>
      <div className="row controls">
        <h1 className="grow">{say("Share")}</h1>
        <Button size="small" onClick={onClose}>
          {say("Close")}
        </Button>
      </div>
      <div className="wrap controls ways">
        {WAYS.map(([label], at) => (
          <ToggleButton key={at} size="small" shape="circular" checked={at === way} onClick={() => setWay(at)}>
            {format(label)}
          </ToggleButton>
        ))}
      </div>
      <Way result={result} round={round} roundName={title} onClose={onClose} />
    </Modal>
  );
}

function GroupPages({ result, round, roundName, onClose }: ShareProps): ReactElement {
  const [picked, setPicked] = useState<string[]>([]);
  const columns = result.plan.roster.columns.filter(({ isHidden, leftOut }) => !isHidden && leftOut !== "name");
  const shown = columns.filter(({ name }) => picked.includes(name));
  return (
    <Printable handout={groupPages(result, round, shown, roundName)} onClose={onClose}>
      {columns.length > 0 && (
        <details>
          <summary>{say("Add columns, for teachers")}</summary>
          {columns.map(({ name }) => (
            <Checkbox
              key={name}
              label={name}
              checked={picked.includes(name)}
              onChange={(_, { checked }) =>
                setPicked(checked ? [...picked, name] : picked.filter((one) => one !== name))
              }
            />
          ))}
        </details>
      )}
    </Printable>
  );
}

function Cards({ result, onClose }: ShareProps): ReactElement {
  const names = roundNamesOf(usePane().store.getState());
  return <Printable handout={personCards(result, names)} onClose={onClose} />;
}

function ForTheHead({ result, round, onClose }: ShareProps): ReactElement {
  const pane = usePane();
  const isBusy = usePaneState(({ busy }) => busy !== undefined);
  const [found, setFound] = useState<FoundCosts>();
  const hasRules = useMemo(() => checksOf(result).some(({ without }) => without), [result]);
  const handout = useMemo(() => headPage(result, round, { ...found, past: result.past }), [result, round, found]);
  return (
    <Printable handout={handout} onClose={onClose}>
      {hasRules && !found && (
        <Button size="small" disabledFocusable={isBusy} onClick={async () => setFound(await findCosts(pane))}>
          {isBusy ? say("Mixing the groups…") : say("What does each cost?")}
        </Button>
      )}
    </Printable>
  );
}
