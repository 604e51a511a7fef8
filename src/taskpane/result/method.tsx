import { Link } from "@fluentui/react-components";
import { type ReactElement, useEffect, useState } from "react";
import { reasonOf } from "../../common/errors";
import { format, say } from "../../common/language";
import { type Message, type Text, listOf, message } from "../../common/message";
import { formatFixed } from "../../common/words";
import type { Plan } from "../../planner/model";
import { isByLots } from "../../planner/notes";
import { usedColumns } from "../../roster/roster";
import type { Scale } from "../../roster/scale";
import { sum } from "../../solver/lists";
import { usePane, usePaneState } from "../context";
import type { Scenario } from "../state/model";
import { isWritten, shownBatch } from "../state/selectors";
import { totalFormula } from "../state/what-if";
import { isPresent } from "./compare";

const DISTANCES: Record<Scale, (count: number) => Message> = {
  standard: (count) =>
    message("Euclidean distance on {count, plural, one {# standardised column} other {# standardised columns}}", {
      count,
    }),
  range: (count) =>
    message("Euclidean distance on {count, plural, one {# column} other {# columns}} scaled from 0 to 1", { count }),
  none: (count) =>
    message("Euclidean distance on {count, plural, one {# unscaled column} other {# unscaled columns}}", { count }),
};

function describeDistance({ roster, request }: Plan): Message {
  return roster.kind === "distances"
    ? message("the distances in your table")
    : DISTANCES[request.scale](usedColumns(roster).length);
}

/** The total, how it is measured, how the groups were found, and the formula that checks it. */
export function MethodLine({ result, roundIndex }: { result: Scenario; roundIndex: number }): ReactElement | null {
  const [showsFormula, setShowsFormula] = useState(false);
  const wasWritten = usePaneState((state) => shownBatch(state)!.writtenId === result.id);
  if (isByLots(result.plan.roster)) return null;
  const { method } = result.plan.request;
  const search =
    method === "auto" ? message("automatic search") : message("{method} search", { method: method.toUpperCase() });
  // Groups that were read from the sheet came from no search, and their history says so.
  const mayBeGiven = result.history.length > 0 && (wasWritten || isPresent(result.past[0] ?? result));
  return (
    <div className="method stack tight quiet">
      <p>
        {say("Total diversity {total}: {how}.", {
          total: formatFixed(sum(result.rounds[roundIndex].diversities), 2),
          how: listOf(
            [describeDistance(result.plan), ...(mayBeGiven ? [] : [search]), ...result.history],
            Infinity,
            "semicolon",
          ),
        })}{" "}
        <Link inline aria-expanded={showsFormula} onClick={() => setShowsFormula(!showsFormula)}>
          {say("Formula")}
        </Link>
      </p>
      <div aria-live="polite">{showsFormula && <Formula result={result} roundIndex={roundIndex} />}</div>
    </div>
  );
}

function Formula({ result, roundIndex }: { result: Scenario; roundIndex: number }): ReactElement | null {
  const pane = usePane();
  const isInSheet = usePaneState(isWritten);
  const [found, setFound] = useState<{ formula?: string; fault?: Text }>();
  useEffect(() => {
    let isWanted = isInSheet;
    setFound(undefined);
    if (isWanted) {
      totalFormula(pane).then(
        (formula) => isWanted && setFound({ formula }),
        (error) => isWanted && setFound({ fault: reasonOf(error) }),
      );
    }
    return () => void (isWanted = false);
  }, [pane, isInSheet, result, roundIndex]);
  if (!isInSheet) return <p>{say("Write the groups to the sheet, and their =MDGP.DIVERSITY formula appears here.")}</p>;
  if (!found) return null;
  if (!found.formula) {
    return (
      <p>
        {format(
          found.fault ??
            message(
              "No formula gives this total. Formulas need a list of moderate size, and do not see blank marks, people left out or columns that you corrected.",
            ),
        )}
      </p>
    );
  }
  return (
    <label className="stack tight">
      {say("Copy this into an empty cell:")}
      <textarea
        className="field formula"
        dir="ltr"
        rows={3}
        readOnly
        value={found.formula}
        onFocus={({ target }) => target.select()}
      />
    </label>
  );
}
