import "./join.css";
import { Button } from "@fluentui/react-components";
import { Add16Regular, Table16Regular } from "@fluentui/react-icons";
import { type ReactElement, Suspense, lazy, useRef } from "react";
import { useStore } from "zustand";
import { format, say } from "../../common/language";
import { usePane, usePaneState } from "../context";
import { Banner, Modal } from "../controls";
import { type TableOffer, chooseTable, closeJoin, joinStore, offerFile, openJoin } from "./join-state";

const JoinPreview = lazy(async () => ({
  default: (await import(/* webpackChunkName: "join" */ "./join-preview")).JoinPreview,
}));

export function JoinButton(): ReactElement {
  const pane = usePane();
  const isBusy = usePaneState(({ busy }) => busy !== undefined);
  return (
    <Button size="small" icon={<Add16Regular />} disabledFocusable={isBusy} onClick={() => openJoin(pane)}>
      {say("Add answers or a newer roster")}
    </Button>
  );
}

/** Nothing, until a second table is asked for. */
export function JoinDialog(): ReactElement | null {
  const pane = usePane();
  const { isOpen, isBusy, offers, draft, fault } = useStore(joinStore(pane));
  if (!isOpen) return null;
  const title = say("Add answers or a newer roster");
  const cancel = <Button onClick={() => closeJoin(pane)}>{say("Cancel")}</Button>;
  return (
    <Modal label={title} className="join" onClose={() => closeJoin(pane)}>
      <h2 className="large">{draft ? <bdi>{draft.matching.table.name}</bdi> : title}</h2>
      {fault && (
        <Banner intent="error" role="alert">
          {format(fault)}
        </Banner>
      )}
      {draft ? (
        <Suspense>
          <JoinPreview draft={draft} cancel={cancel} />
        </Suspense>
      ) : (
        <>
          <TableOffers offers={offers} />
          <div className="row end">{cancel}</div>
        </>
      )}
      {isBusy && <progress aria-label={say("Progress")} />}
    </Modal>
  );
}

function TableOffers({ offers }: { offers: TableOffer[] }): ReactElement {
  const pane = usePane();
  const input = useRef<HTMLInputElement>(null);
  const readsFiles = pane.workbook.readFile !== undefined;
  return (
    <div className="stack body">
      <p>{say("Its rows are matched with your list by email, ID or name.")}</p>
      {readsFiles && (
        <>
          <Button appearance="primary" onClick={() => input.current!.click()}>
            {say("Choose a file")}
          </Button>
          <input
            ref={input}
            type="file"
            hidden
            onChange={({ target }) => {
              const file = target.files?.[0];
              if (file) void offerFile(pane, file);
              // So that the same file can be chosen again once it is mended.
              target.value = "";
            }}
          />
        </>
      )}
      {offers.length > 0 && <strong>{readsFiles ? say("Or a sheet") : say("Which sheet has them?")}</strong>}
      {offers.map((offer) => (
        <Button key={offer.name} icon={<Table16Regular />} onClick={() => chooseTable(pane, offer)}>
          {offer.name}
        </Button>
      ))}
      {offers.length === 0 && !readsFiles && (
        <Banner intent="info">{say("Copy them onto another sheet of this workbook first.")}</Banner>
      )}
    </div>
  );
}
