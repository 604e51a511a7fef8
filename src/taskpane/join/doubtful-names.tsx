import "./join.css";
import { Button } from "@fluentui/react-components";
import { type ReactElement, useMemo, useState } from "react";
import { say } from "../../common/language";
import { listOf } from "../../common/message";
import { doubtfulNames } from "../../planner/doubtful-names";
import type { Roster } from "../../roster/roster";
import { activeRules } from "../../settings/format";
import { settledRow, withSettled } from "../../settings/settled-names";
import { usePane, usePaneState } from "../context";
import { Banner, Modal } from "../controls";
import { storeSetup } from "../state/source";
import { AcceptClear, type PickedRows, NameTable, type NameToSettle } from "./name-table";

const MOST_HOLDERS_NAMED = 2;

/** One line for the names in the rules' columns that do not fit exactly one person, which opens their table. */
export function DoubtfulNames({ roster }: { roster: Roster }): ReactElement | null {
  const pane = usePane();
  const rules = usePaneState(({ setup }) => setup.rules);
  const settledNames = usePaneState(({ setup }) => setup.settledNames);
  const [isOpen, setOpen] = useState(false);
  // Every change of the setup gives new objects, and the search for near names is too slow to repeat for each key.
  const asked = JSON.stringify(activeRules({ rules }));
  const doubtful = useMemo(() => doubtfulNames(roster, JSON.parse(asked)), [roster, asked]);
  if (doubtful.length === 0) return null;

  const names = doubtful.map(({ key, text, column, holders, likely, isClear }): NameToSettle => ({
    ...{ key, text, isClear },
    place: say("{column}, from {names}", {
      column,
      names: listOf(
        holders.map((person) => roster.names[person]),
        MOST_HOLDERS_NAMED,
      ),
    }),
    likely: likely.map((person) => roster.rows[person]),
    choice: settledRow({ settledNames }, roster, key),
  }));
  const onChoose = (choices: PickedRows): void => storeSetup(pane, withSettled({ settledNames }, roster, choices));
  const open = doubtful.filter((_, at) => names[at].choice === undefined);
  const status =
    open.length > 0
      ? say("{count, plural, one {# name needs} other {# names need}} a look.", { count: open.length })
      : say("{count, plural, one {# name is} other {# names are}} settled.", { count: names.length });
  return (
    <>
      <Banner
        intent={open.some(({ stopsRule }) => stopsRule) ? "warning" : open.length > 0 ? "info" : "success"}
        action={
          <>
            <AcceptClear names={names} onChoose={onChoose} />
            <Button size="small" onClick={() => setOpen(true)}>
              {say("Review names")}
            </Button>
          </>
        }
      >
        {status}
      </Banner>
      {isOpen && (
        <Modal label={say("Who is meant?")} className="join" onClose={() => setOpen(false)}>
          <div className="wrap spread">
            <h2 className="large">{say("Who is meant?")}</h2>
            <AcceptClear names={names} onChoose={onChoose} />
          </div>
          <div className="stack body">
            <NameTable names={names} roster={roster} onChoose={onChoose} />
          </div>
          <div className="wrap end">
            <span className="quiet" role="status">
              {status} {say("The cells stay as they were typed.")}
            </span>
            <Button appearance="primary" onClick={() => setOpen(false)}>
              {say("Done")}
            </Button>
          </div>
        </Modal>
      )}
    </>
  );
}
