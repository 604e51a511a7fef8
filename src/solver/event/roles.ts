import { sequence } from "../lists";
import type { Random } from "../random";

export const NO_ROLE = -1;

/**
 * Each person's role in each round. A group hands out the first roles, as far as its members go. A person's k-th turn at
 * a role costs k, as does their k-th turn at any, and chains of exchanges are made until none lowers that cost.
 * `rounds` holds the members of each round's groups, and `earlier` the roles of earlier rounds.
 */
export function shareRoles(
  rounds: number[][][],
  roleCount: number,
  count: number,
  earlier: Int32Array[],
  random: Random,
): Int32Array[] {
  const order = random.shuffle(sequence(count));
  const lots = new Int32Array(count);
  order.forEach((person, lot) => (lots[person] = lot));
  const turns = sequence(roleCount).map(() => new Int32Array(count));
  const allTurns = new Int32Array(count);
  const addTurn = (person: number, role: number, change: number): void => {
    if (role === NO_ROLE) return;
    turns[role][person] += change;
    allTurns[person] += change;
  };
  for (const roles of earlier) roles.forEach((role, person) => addTurn(person, role, 1));

  const groupsOf = rounds.map(() => Array<number[]>(count));
  const roles = rounds.map((groups, round) => {
    const own = new Int32Array(count).fill(NO_ROLE);
    for (const people of groups) {
      const waiting = [...people].sort((a, b) => allTurns[a] - allTurns[b] || lots[a] - lots[b]);
      for (const person of people) groupsOf[round][person] = people;
      waiting.slice(0, roleCount).forEach((person, role) => addTurn(person, (own[person] = role), 1));
    }
    return own;
  });

  /** Passes turns at one role along chains of group mates, who hand back the other. It says whether any helped. */
  const passOn = (given: number, taken: number): boolean => {
    const surplus = (person: number): number =>
      turns[given][person] + (taken === NO_ROLE ? allTurns[person] : -turns[taken][person]);
    const surpluses = Int32Array.from(lots, (_, person) => surplus(person));
    // Whoever a fruitless search has reached is of no use to those with a smaller surplus.
    const cameFrom = new Map<number, { giver: number; round: number } | undefined>();
    let hasHelped = false;
    for (const first of [...order].sort((a, b) => surpluses[b] - surpluses[a])) {
      if (cameFrom.has(first)) continue;
      const reached = [first];
      cameFrom.set(first, undefined);
      let last: number | undefined;
      for (const giver of reached) {
        if (surplus(first) - surplus(giver) > 2) {
          last = giver;
          break;
        }
        roles.forEach((own, round) => {
          for (const mate of own[giver] === given ? groupsOf[round][giver] : []) {
            if (own[mate] !== taken || cameFrom.has(mate)) continue;
            cameFrom.set(mate, { giver, round });
            reached.push(mate);
          }
        });
      }
      if (last === undefined) continue;
      for (let person = last, link = cameFrom.get(last); link; person = link.giver, link = cameFrom.get(person)) {
        [roles[link.round][link.giver], roles[link.round][person]] = [taken, given];
      }
      for (const [person, change] of [[first, -1] as const, [last, 1] as const]) {
        addTurn(person, given, change);
        addTurn(person, taken, -change);
      }
      for (const person of reached) cameFrom.delete(person);
      hasHelped = true;
    }
    return hasHelped;
  };

  // A chain that helps one way round is found from its other end too, so each pair of roles is tried in one order.
  const pairs = sequence(roleCount).flatMap((given) => sequence(given + 1).map((taken) => [given, taken - 1]));
  while (pairs.filter(([given, taken]) => passOn(given, taken)).length > 0);
  return roles;
}
