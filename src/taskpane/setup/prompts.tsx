import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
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
        <div key={text} role="group" aria-label={text} className="stack tight">
          <p>{text}</p>
          <div className="wrap">
            {answers.map(({ label, change }) => (
              <Button key={label} size="small" onClick={() => changeReading(pane, change)}>
                {label}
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
        <li key={offer.text} className="wrap offer">
          <span>{offer.text}</span>
          <Button size="small" onClick={() => acceptOffer(pane, offer)}>
            {offer.action}
          </Button>
        </li>
      ))}
    </ul>
  );
}
