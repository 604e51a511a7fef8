import { Clock12Regular, Warning12Regular } from "@fluentui/react-icons";
import type { ReactElement } from "react";
import { format, say } from "../../../common/language";
import { listOf } from "../../../common/message";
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

/** The times that suit all of a group. */
export function MeetingTime({ times }: { times: string[] }): ReactElement {
  return times.length === 0 ? (
    <p className="meets fault">
      <Warning12Regular />
      <span>{say("No time suits all")}</span>
    </p>
  ) : (
    <p className="meets" title={say("All are free: {times}", { times: listOf(times, Infinity, "semicolon") })}>
      <Clock12Regular />
      <span>{format(listOf(times, 2, "or"))}</span>
    </p>
  );
}
