import { InputError } from "../common/errors";
import type { EventRequest, RoundPlan } from "../planner/event-request";
import { parseNames } from "../planner/group-names";
import type { Flags } from "./options";
import { quote } from "./quote";

const SIZE_FLAGS = ["groups", "size", "min", "max", "sizes"] as const;

/** What the flags ask across rounds, and how many there are. */
export function eventIn(flags: Flags): EventRequest & { rounds: number } {
  const roundPlans = flags.roundSizes === undefined ? undefined : parseRoundSizes(flags.roundSizes);
  const rival = roundPlans && SIZE_FLAGS.find((flag) => flags[flag] !== undefined);
  if (rival) throw new InputError(`--round-sizes gives every round its size, so leave out --${rival}.`, "sizes");
  const rounds = roundPlans?.length ?? flags.rounds;
  if (flags.rounds > 1 && flags.rounds !== rounds) {
    throw new InputError(`--rounds asks for ${flags.rounds}, but --round-sizes lists ${rounds}. Leave out --rounds.`);
  }
  if (flags.rotate && rounds === 1 && !("avoid" in flags)) {
    throw new InputError("--rotate needs several rounds. Add --rounds, --round-sizes or --avoid.");
  }
  const roles = flags.roles === undefined ? undefined : parseNames(flags.roles);
  return { rounds, roundPlans, rotate: flags.rotate, roles };
}

/** Reads "6,4,10" or "Morning:6,Lunch:4". A name may hold colons, as a time does. */
function parseRoundSizes(text: string): RoundPlan[] {
  const parts = parseNames(text);
  return (parts.length > 0 ? parts : [text]).map((part) => {
    const [, name, size] = /^(?:(.*)[:=])?\s*(\d+)$/.exec(part) ?? [];
    if (!(Number(size) >= 1)) {
      const reason = `--round-sizes needs a size for each round, such as 6,4,10 or Morning:6,Lunch:4, but got ${quote(part)}.`;
      throw new InputError(reason, "sizes");
    }
    return { name: name?.trim() || undefined, sizes: { size: Number(size) } };
  });
}
