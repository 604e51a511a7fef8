import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { format, say } from "../../common/language";
import type { Doubt } from "../../roster/roster";
import { usePane } from "../context";
import { usePaged } from "../controls";
import { changeReading } from "../state/source";

const DOUBTS_AT_FIRST = 3;

/** Guesses that may be wrong, each settled by one click. */
export function Doubts({ doubts }: { doubts: Doubt[] }): ReactElement | null {
  const pane = usePane();
  const [shown, more] = usePaged(doubts, DOUBTS_AT_FIRST);
  if (doubts.length === 0) return null;
  return (
    <section className="card stack doubts" aria-label={say("Please check")}>
      {shown.map(({ text, answers }) => (
        <div key={format(text)} role="group" aria-label={format(text)} className="stack tight">
          <p>{format(text)}</p>
          <div className="wrap">
            {answers.map(({ label, change }) => (
              <Button key={format(label)} size="small" onClick={() => changeReading(pane, change)}>
                {format(label)}
              </Button>
            ))}
          </div>
        </div>
      ))}
      {more}
    </section>
  );
}
