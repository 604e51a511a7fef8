import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { format } from "../../common/language";
import type { Doubt } from "../../roster/roster";
import { usePane, usePaneState } from "../context";
import { usePaged } from "../controls";
import { acceptOffer, offersIn } from "../state/rules";
import { changeReading } from "../state/source";

const DOUBTS_AT_FIRST = 3;

/** Guesses that may be wrong, each settled by one click. */
export function Doubts({ doubts }: { doubts: Doubt[] }): ReactElement | null {
  const pane = usePane();
  const [shown, more] = usePaged(doubts, DOUBTS_AT_FIRST);
  if (doubts.length === 0) return null;
  return (
    <section className="card stack doubts" aria-label="Please check">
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

/** Wishes that the columns plainly hold. */
export function Offers(): ReactElement | null {
  const pane = usePane();
  const offers = offersIn(usePaneState((state) => state));
  if (offers.length === 0) return null;
  return (
    <ul className="stack tight" aria-label="Suggestions">
      {offers.map((offer) => (
        <li key={format(offer.text)} className="wrap offer">
          <span>{format(offer.text)}</span>
          <Button size="small" onClick={() => acceptOffer(pane, offer)}>
            {format(offer.action)}
          </Button>
        </li>
      ))}
    </ul>
  );
}
