// Plain, slow definitions to check the product against. They follow the manual's words, and share no code with it.
import type { Problem } from "../../src/solver/problem";

const total = (values: number[]) => values.reduce((all, value) => all + value, 0);

export function sizesOf(labels: Iterable<unknown>): number[] {
  const all = [...labels];
  return [...new Set(all)].map((label) => all.filter((other) => other === label).length).sort((a, b) => b - a);
}

export function diversity(
  distance: (i: number, j: number) => number,
  labels: ArrayLike<unknown>,
  only?: unknown,
): number {
  let result = 0;
  for (let i = 0; i < labels.length; i++) {
    for (let j = 0; j < i; j++) {
      if (labels[i] === labels[j] && (only === undefined || labels[i] === only)) result += distance(i, j);
    }
  }
  return result;
}

/** The "standard" distance over some columns of a table with no header and no blanks. */
export function standardDistance(rows: any[][], columns: number[]) {
  const count = rows.length;
  const terms = columns.map((column) => {
    const cells = rows.map((row) => row[column]);
    if (typeof cells[0] === "number") {
      const mean = total(cells) / count;
      const variance = total(cells.map((cell) => (cell - mean) ** 2)) / (count - 1);
      return (i, j) => (cells[i] - cells[j]) ** 2 / variance;
    }
    const share = total(cells.map((cell) => cells.filter((other) => other !== cell).length)) / (count * (count - 1));
    return (i, j) => (cells[i] === cells[j] ? 0 : 2 / share);
  });
  return (i: number, j: number) => Math.sqrt(total(terms.map((term) => term(i, j))));
}

type Groups = ArrayLike<number>;

const upTo = (length: number) => Array.from({ length }, (_, index) => index);
const pairsOf = (people: number[]) => people.flatMap((a, index) => people.slice(0, index).map((b) => [b, a]));
const howMany = <T>(items: T[], holds: (item: T, index: number) => unknown) => items.filter(holds).length;
const membersIn = ({ bounds }: Problem, groups: Groups) =>
  bounds.map((_, group) => upTo(groups.length).filter((person) => groups[person] === group));

/** People as plain vectors. Each value of a category gets an axis, so that two values lie as far apart as they cost. */
function vectorsOf({ count, width, coordinates, mismatchCosts }: any): number[][] {
  const numeric = width - mismatchCosts.length;
  const rows: number[][] = upTo(count).map((person) => [...coordinates.slice(person * width, (person + 1) * width)]);
  return rows.map((row) => [
    ...row.slice(0, numeric),
    ...mismatchCosts.flatMap((cost, index) =>
      [...new Set(rows.map((other) => other[numeric + index]))].map((code) =>
        code === row[numeric + index] ? Math.sqrt(cost / 2) : 0,
      ),
    ),
  ]);
}

function tableOf(distances: any): number[][] {
  const people = upTo(distances.count);
  if (distances.kind === "matrix") return people.map((a) => people.map((b) => distances.values[a * people.length + b]));
  const vectors = vectorsOf(distances);
  return vectors.map((a) => vectors.map((b) => Math.sqrt(total(a.map((value, axis) => (value - b[axis]) ** 2)))));
}

/** `average` divides each group's sum by its size, and `even` does so with squared distances. Alike columns count against. */
function objectiveOf({ distances, alike, objective }: any): (members: number[][]) => number {
  const [mixed, close] = [tableOf(distances), alike && tableOf(alike)];
  const worth = (distance = 0) => (objective === "even" ? distance * Math.abs(distance) : distance);
  return (members) =>
    total(
      members.map(
        (people) =>
          total(pairsOf(people).map(([a, b]) => worth(mixed[a][b]) - worth(close?.[a][b]))) /
          (objective === "total" ? 1 : people.length || 1),
      ),
    );
}

export function valueOf(problem: any, groups: Groups): number {
  return objectiveOf(problem)(membersIn(problem, groups));
}

/** The sum of squares between the groups: how unequal their means are. A matrix has no means. */
export function unevennessOf(problem: Problem, groups: Groups): number {
  if (problem.distances.kind === "matrix") return 0;
  const vectors = vectorsOf(problem.distances);
  const mean = (people: number[], axis: number) => total(people.map((person) => vectors[person][axis])) / people.length;
  const everybody = upTo(groups.length);
  return total(
    membersIn(problem, groups).flatMap((people) =>
      vectors[0].map((_, axis) => people.length * (mean(people, axis) - mean(everybody, axis)) ** 2),
    ),
  );
}

/** How many pairs of group mates have met before. */
export function repeatsOf(groups: Groups, earlier: Groups[]): number {
  return diversity((i, j) => +earlier.some((round) => round[i] >= 0 && round[i] === round[j]), groups);
}

/** Whether together rules, one after another, or pins to one group leave the two no choice but to meet. */
export function areForcedTogether({ rules }: Pick<Problem, "rules">, a: number, b: number): boolean {
  const links = rules.flatMap((rule: any) =>
    rule.kind === "together" ? [rule.people] : rule.kind === "pin" ? [[...rule.people, `group ${rule.group}`]] : [],
  );
  const reached = new Set<unknown>([a]);
  for (const from of reached) for (const link of links) if (link.includes(from)) link.forEach((to) => reached.add(to));
  return reached.has(b);
}

function fitsLayout({ bounds, sections }: Problem, groups: Groups, members: number[][]): boolean {
  return (
    total(members.map(({ length }) => length)) === groups.length &&
    bounds.every(({ min, max }, group) => members[group].length >= min && members[group].length <= max) &&
    members.every((people, group) => people.every((person) => sections?.ofPerson[person] === sections?.ofGroup[group]))
  );
}

/** How many pairs, people or places a rule falls short by. A wish gives 0. */
function breachOf(rule: any, { sections }: Problem, groups: Groups, members: number[][]): number {
  const counts = members.map((people) => howMany(people, (person) => rule.people?.includes(person)));
  switch (rule.kind) {
    case "together":
      return howMany(pairsOf(rule.people), ([a, b]) => groups[a] !== groups[b]);
    case "apart":
      return howMany(pairsOf(rule.people), ([a, b]) => groups[a] === groups[b]);
    case "pin":
      return rule.people.length - counts[rule.group];
    case "not-in":
      return howMany<number>(rule.people, (person) => rule.groups.includes(groups[person]));
    case "no-lone":
      return howMany(counts, (count) => count === 1);
    case "at-least":
      return total(counts.map((count) => Math.max(0, rule.count - count)));
    case "at-most":
      return total(counts.map((count) => Math.max(0, count - rule.count)));
    case "same":
      return howMany(members.flatMap(pairsOf), ([a, b]) => rule.labels[a] !== rule.labels[b]);
    case "max-moves":
      return Math.max(0, howMany<number>([...rule.home], (home, at) => home >= 0 && home !== groups[at]) - rule.limit);
    case "spread": {
      // Between groups of one size and section, counts differ by at most one. Evening them out one by one parts pairs.
      const arePeers = (a, b) =>
        members[a].length === members[b].length && sections?.ofGroup[a] === sections?.ofGroup[b];
      for (let parted = 0; ;) {
        const uneven = pairsOf(upTo(counts.length)).find(
          ([a, b]) => arePeers(a, b) && Math.abs(counts[a] - counts[b]) > 1,
        );
        if (!uneven) return parted;
        const [fewer, more] = uneven.sort((a, b) => counts[a] - counts[b]);
        parted += --counts[more] - counts[fewer]++;
      }
    }
    default:
      return 0;
  }
}

export function isFeasible(problem: Problem, groups: Groups): boolean {
  const members = membersIn(problem, groups);
  return (
    fitsLayout(problem, groups, members) &&
    problem.rules.every((rule) => breachOf(rule, problem, groups, members) === 0)
  );
}

/** Each wish's costs, in the usual order of the wishes. A wish's later costs break ties on its earlier ones. */
function wishCosts(problem: Problem, groups: Groups, members: number[][]): Record<string, number[]> {
  const { rules, sections, earlierRounds } = problem;
  const over = (kind: string, cost: (rule: any) => number) =>
    total(rules.filter((rule) => rule.kind === kind).map(cost));
  const canMeet = (free: number[][], people: number[]) => {
    const answers = people.map((person) => free[person]).filter((times) => times.length > 0);
    return answers.length === 0 || answers[0].some((time) => answers.every((times) => times.includes(time)));
  };
  const ranks = ({ ranked, costs }): number[] =>
    ranked.flatMap((chosen, person) => {
      const position = chosen.indexOf(groups[person]);
      return chosen.some((group) => group >= 0) ? [costs?.[person][position] ?? position] : [];
    });
  const histories = (earlierRounds.length > 0 ? members.flatMap(pairsOf) : [])
    .map(([a, b]) => ({
      a,
      b,
      met: upTo(earlierRounds.length).filter(
        (at) => earlierRounds[at][a] >= 0 && earlierRounds[at][a] === earlierRounds[at][b],
      ),
    }))
    .filter(({ a, b, met }) => met.length > 0 && !areForcedTogether(problem, a, b));
  const offShare = (kind: number[], people: number[], group: number) => {
    const section = upTo(groups.length).filter((person) => sections?.ofPerson[person] === sections?.ofGroup[group]);
    const share = (howMany(section, (person) => kind.includes(person)) * people.length) / section.length;
    return howMany(people, (person) => kind.includes(person)) - share;
  };
  const wholePeopleOff = ({ people: kind }) =>
    total(members.map((people, group) => Math.floor(Math.abs(offShare(kind, people, group)))));
  return {
    "share-bounds": [over("fair-share", wholePeopleOff)],
    "shared-time": [over("shared-time", ({ free }) => howMany(members, (people) => !canMeet(free, people)))],
    friends: [
      over("friends", ({ named }) =>
        howMany<number[]>(
          named,
          (list, person) => list.length > 0 && list.every((other) => groups[other] !== groups[person]),
        ),
      ),
    ],
    choices: [
      over("choices", (rule) => howMany(ranks(rule), (rank) => rank < 0)),
      over("choices", (rule) => total(ranks(rule).filter((rank) => rank >= 0))),
    ],
    pairs: [
      over("prefer-together", ({ people }) => howMany(pairsOf(people), ([a, b]) => groups[a] !== groups[b])) +
        over("prefer-apart", ({ people }) => howMany(pairsOf(people), ([a, b]) => groups[a] === groups[b])),
    ],
    // A pair's k-th repeat costs k; then the worst count; then how lately they met.
    repeats: [
      total(histories.map(({ met }) => met.length)),
      Math.max(0, ...histories.map(({ met }) => met.length)),
      total(histories.map(({ met }) => 1 + Math.max(...met))),
    ],
    shares: [
      over("fair-share", (rule) => total(members.map((people, group) => offShare(rule.people, people, group) ** 2))),
    ],
    moves: [
      over("fewest-moves", ({ home }) => howMany<number>([...home], (own, at) => own >= 0 && own !== groups[at])),
    ],
  };
}

/** All that counts, by name and in order of rank. Less is better, so the objective is negated. */
export type Standing = Record<string, number>;

function costsOf(problem: Problem, groups: Groups, members: number[][]): Standing {
  const wishes = wishCosts(problem, groups, members);
  const standing: Standing = { rules: total(problem.rules.map((rule) => breachOf(rule, problem, groups, members))) };
  const order = [...new Set(["share-bounds", ...(problem.wishOrder ?? []), ...Object.keys(wishes)])];
  // Nobody is moved for a fraction of a share, unless shares were put above another wish.
  if (order.at(-2) === "shares") order.splice(-2, 2, "moves", "shares");
  for (const wish of order) {
    wishes[wish].forEach((cost, level) => (standing[level ? `${wish}, tie ${level}` : wish] = cost));
  }
  return standing;
}

/** Undefined where the sizes or the sections do not hold, or a rule does not and there is no best effort. */
export function standingOf(problem: Problem, groups: Groups): Standing | undefined {
  const members = membersIn(problem, groups);
  if (!(problem.bestEffort ? fitsLayout(problem, groups, members) : isFeasible(problem, groups))) return undefined;
  const unevenness = unevennessOf(problem, groups);
  return { ...costsOf(problem, groups, members), objective: -valueOf(problem, groups), unevenness };
}

/** The first thing on which two standings differ by more than rounding, with the first's excess there. */
export function firstDifference(first: Standing, second: Standing): { on: string; by: number } | undefined {
  const isApart = (on: string) => Math.abs(first[on] - second[on]) > 1e-11 * Math.max(1, Math.abs(first[on]));
  const on = Object.keys(first).find(isApart);
  return on === undefined ? undefined : { on, by: first[on] - second[on] };
}

/** Every grouping that keeps the sizes and the sections. */
export function everyGrouping(problem: Problem): number[][] {
  const { distances, bounds, sections } = problem;
  let partial: number[][] = [[]];
  for (const person of upTo(distances.count)) {
    const open = upTo(bounds.length).filter((group) => sections?.ofGroup[group] === sections?.ofPerson[person]);
    partial = partial.flatMap((groups) =>
      open
        .filter((group) => howMany(groups, (other) => other === group) < bounds[group].max)
        .map((group) => [...groups, group]),
    );
  }
  return partial.filter((groups) =>
    bounds.every(({ min }, group) => howMany(groups, (other) => other === group) >= min),
  );
}

/** The best of every grouping; undefined where there is none. */
export function bruteForce(problem: Problem) {
  const objective = objectiveOf(problem);
  let best: { groups: number[]; standing: Standing } | undefined;
  for (const groups of everyGrouping(problem)) {
    const members = membersIn(problem, groups);
    if (!problem.bestEffort && problem.rules.some((rule) => breachOf(rule, problem, groups, members) > 0)) continue;
    const standing: Standing = { ...costsOf(problem, groups, members), objective: -objective(members) };
    if (best && (firstDifference(standing, best.standing)?.by ?? 0) > 0) continue;
    standing.unevenness = unevennessOf(problem, groups);
    if (!best || (firstDifference(standing, best.standing)?.by ?? 0) < 0) best = { groups, standing };
  }
  return best && { ...best, repeats: repeatsOf(best.groups, problem.earlierRounds), value: -best.standing.objective };
}

/**
 * Whether some rounds keep what spans them: people are placed just when they take part, in groups of that round's
 * sizes; each group has a host who is with it whenever both are there; and nobody else is in a group twice.
 */
export function keepsEvent({ frames, hosts, rotates }: any, rounds: Groups[]): boolean {
  const people = upTo(rounds[0].length);
  const groups = upTo(frames[0].bounds.length);
  const fits = frames.every(
    (frame, round) =>
      people.every((person) => rounds[round][person] >= 0 === frame.people.includes(person)) &&
      frame.bounds.every(({ min, max }, group) => {
        const size = howMany(people, (person) => rounds[round][person] === group);
        return size >= min && size <= max;
      }),
  );
  const holds = (group: number): boolean => {
    const running = rounds.filter((_, round) => frames[round].bounds[group].max > 0);
    const returning = people.filter((person) => howMany(running, (round) => round[person] === group) > 1);
    if (!hosts) return !rotates || returning.length === 0;
    const stays = (host: number) => running.every((round) => round[host] === group || round[host] < 0);
    const standsIn = (person: number, host: number) =>
      hosts.includes(person) && howMany(running, (round) => round[person] === group && round[host] >= 0) <= 1;
    return (
      running.every((round) => hosts.some((host) => round[host] === group)) &&
      hosts.some(
        (host) => stays(host) && (!rotates || returning.every((person) => person === host || standsIn(person, host))),
      )
    );
  };
  return fits && groups.every(holds);
}

/** Over all rounds: the seats that are none of a chooser's choices, the sum of ranks, and 1 + 2 + … for a pair's repeats. */
export function eventStandingOf({ problem }: any, rounds: Groups[]): Standing {
  const ranked: number[][] = problem.rules.find(({ kind }) => kind === "choices")?.ranked ?? [];
  const ranks = rounds.flatMap((round) =>
    ranked.flatMap((chosen, person) =>
      chosen.length > 0 && round[person] >= 0 ? [chosen.indexOf(round[person])] : [],
    ),
  );
  const meetings = pairsOf(upTo(rounds[0].length)).map(([a, b]) =>
    howMany(rounds, (round) => round[a] >= 0 && round[a] === round[b]),
  );
  return {
    choices: howMany(ranks, (rank) => rank < 0),
    ranks: total(ranks.filter((rank) => rank >= 0)),
    repeats: total(meetings.map((times) => (times * (times - 1)) / 2)),
  };
}
