import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { counted, listed, quoted } from "../../common/words";
import { usePane, usePaneState } from "../context";
import { Banner } from "../controls";
import { newcomersIn, placeNewcomers } from "../state/newcomers";

const MOST_NAMED = 2;

/** Nothing, unless some people of a grouped list have no group. */
export function NewcomersOffer(): ReactElement | null {
  const pane = usePane();
  const newcomers = usePaneState(newcomersIn);
  const roster = usePaneState(({ source }) => source?.roster);
  if (!newcomers || !roster) return null;
  const { people, column } = newcomers;
  const who =
    roster.isNamed && people.length <= MOST_NAMED
      ? listed(people.map((person) => roster.names[person]))
      : counted(people.length, "person");
  return (
    <Banner
      intent="info"
      action={
        <Button size="small" onClick={() => placeNewcomers(pane)}>
          Place them, and move nobody
        </Button>
      }
    >
      {who} {people.length === 1 ? "has" : "have"} no group in the column {quoted(column)}.
    </Banner>
  );
}
