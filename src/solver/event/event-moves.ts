import { NO_GROUP } from "../model";
import type { Random } from "../random";
import type { EventStep, LiveRound } from "./event-state";

/** The most people who take two rounds' groups in the other order in one move. */
const LONGEST_CHAIN = 6;

const isPinned = ({ generator }: LiveRound, row: number): boolean => generator.unitOf[row].pinnedTo !== NO_GROUP;

/** The person's row in a round, if they take part and can move by themselves. */
function freeRow(round: LiveRound, person: number): number | undefined {
  const row = round.rowOf.get(person);
  const isFree = row !== undefined && round.generator.unitOf[row].people.length === 1 && !isPinned(round, row);
  return isFree ? row : undefined;
}

/** Some people change places within a round. */
export function drawExchange(round: LiveRound): EventStep[] {
  const move = round.generator.draw(round.state);
  const hasPinned = (rows: number[]): boolean => rows.some((row) => isPinned(round, row));
  return move && !hasPinned(move.going) && !hasPinned(move.coming) ? [{ round, move }] : [];
}

/** Two whole groups change places, and leave their hosts behind. */
export function drawRenaming(round: LiveRound): EventStep[] {
  const move = round.generator.drawRenaming(round.state);
  const unpinned = (rows: number[]): number[] => rows.filter((row) => !isPinned(round, row));
  return move ? [{ round, move: { ...move, going: unpinned(move.going), coming: unpinned(move.coming) } }] : [];
}

/** Two people change places in every round in which both can. */
export function drawSeatSwap(rounds: LiveRound[], random: Random): EventStep[] {
  const { people } = random.pick(rounds);
  const [first, second] = [random.pick(people), random.pick(people)];
  return rounds.flatMap((round) => {
    const [going, coming] = [freeRow(round, first), freeRow(round, second)];
    if (going === undefined || coming === undefined) return [];
    const [from, to] = [round.state.groupOf[going], round.state.groupOf[coming]];
    return from === to ? [] : [{ round, move: { from, to, going: [going], coming: [coming] } }];
  });
}

/**
 * A Kempe chain: somebody takes the groups of two rounds in the other order, then one whose place they take does so,
 * and so on. Everybody keeps their groups, and so their choices. A chain that does not close changes some sizes.
 */
export function drawReordering(first: LiveRound, second: LiveRound, random: Random): EventStep[] {
  const groupIn = ({ state, groups, rowOf }: LiveRound, person: number): number =>
    groups[state.groupOf[rowOf.get(person)!]];
  const steps: EventStep[] = [];
  const chain = [random.pick(first.people)];
  const opened = groupIn(first, chain[0]);
  for (const person of chain) {
    const [early, late] = [groupIn(first, person), groupIn(second, person)];
    for (const [round, group] of [[first, late] as const, [second, early] as const]) {
      const [row, to] = [freeRow(round, person), round.numberOf.get(group)];
      if (row === undefined || to === undefined || early === late) return [];
      steps.push({ round, move: { from: round.state.groupOf[row], to, going: [row], coming: [] } });
    }
    const joined = first.numberOf.get(late)!;
    const others = first.mates[joined].filter((other) => !chain.includes(other) && freeRow(first, other) !== undefined);
    const hasRoom = first.mates[joined].length < first.problem.bounds[joined].max;
    if (late === opened || chain.length === LONGEST_CHAIN || others.length === 0) break;
    if (hasRoom && random.below(2) === 0) break;
    const closing = others.filter((other) => groupIn(second, other) === opened);
    chain.push(random.pick(closing.length > 0 && random.below(2) === 0 ? closing : others));
  }
  return steps;
}
