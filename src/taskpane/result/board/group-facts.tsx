import type { ReactElement } from "react";
import { say } from "../../../common/language";
import { formatFixed } from "../../../common/words";
import type { Round } from "../../../planner/model";
import { meanDistanceIn } from "../../../planner/result";

/** The sum that adds up to the total. It grows with a group's size, so the bar goes by the pair, where `fullBar` fills it. */
export function Diversity({ round, group, fullBar }: { round: Round; group: number; fullBar: number }): ReactElement {
  const [diversity, mean] = [round.diversities[group], meanDistanceIn(round, group)];
  return (
    <>
      <dt>{say("Diversity")}</dt>
      <dd
        className="diversity"
        title={say("The distances between all its pairs, added up: {mean} for each pair.", {
          mean: formatFixed(mean, 2),
        })}
      >
        <span className="meter">
          <i style={{ width: `${Math.max(0, (100 * mean) / (fullBar || 1))}%` }} />
        </span>
        <span>{formatFixed(diversity, Math.abs(diversity) < 1000 ? 1 : 0)}</span>
      </dd>
    </>
  );
}
