import { NO_ROLE, shareRoles } from "../../src/solver/event/roles";
import { solveEvent } from "../../src/solver/event/solve-event";
import { inlineRunner } from "../../src/solver/inline-runner";
import { Random } from "../../src/solver/random";
import { Interruption } from "../../src/solver/runner";
import { range } from "../support/data";
import { eventStandingOf, everyGrouping, firstDifference, keepsEvent } from "../support/oracle";
import { randomProblem } from "../support/problems";

const SEEDS = Number(process.env.ENUMERATION_SEEDS ?? 1);
const COUNT = 6;

/** Two rounds of six people, with any of: absences, a round of fewer groups, hosts, rotation, choices, a pair kept apart. */
function smallEvent(seed: number): any {
  const random = new Random(seed);
  const sometimes = (chance: number) => random.next() < chance;
  const frames = range(2).map(() => {
    const people = range(COUNT).filter(() => !sometimes(0.08));
    const groups = random.pick([2, 3, 3]);
    const [min, max] = [Math.floor(people.length / groups), Math.ceil(people.length / groups)];
    return { people, bounds: range(3).map((group) => (group < groups ? { min, max } : { min: 0, max: 0 })) };
  });
  const some = (count: number, most: number) => random.shuffle(range(count)).slice(0, most);
  const hosts = sometimes(0.4) ? some(COUNT, random.pick([3, 4])) : undefined;
  const rules: any[] = hosts ? [{ kind: "at-least", people: hosts, count: 1 }] : [];
  if (!hosts && sometimes(0.7)) {
    rules.push({ kind: "choices", ranked: range(COUNT).map(() => some(3, random.below(4))) });
  }
  if (sometimes(0.4)) rules.push({ kind: "apart", people: some(COUNT, 2) });
  const bounds = range(3).map(() => ({ min: 0, max: 3 }));
  const problem = { ...randomProblem(seed, COUNT, 3), bounds, rules };
  return { problem, frames, hosts, rotates: sometimes(0.6), earlierSeats: [] };
}

const keepsApart = ({ problem }, round: ArrayLike<number>) =>
  problem.rules.every(
    ({ kind, people }) => kind !== "apart" || round[people[0]] < 0 || round[people[0]] !== round[people[1]],
  );

function bestOf(event: any) {
  const [firsts, seconds] = event.frames.map(({ people, bounds }) =>
    everyGrouping({ distances: { count: people.length }, bounds } as any)
      .map((groups) => range(COUNT).map((person) => groups[people.indexOf(person)] ?? -1))
      .filter((round) => keepsApart(event, round)),
  );
  let best;
  for (const rounds of firsts.flatMap((first) => seconds.map((second) => [first, second]))) {
    if (!keepsEvent(event, rounds)) continue;
    const standing = eventStandingOf(event, rounds);
    if (!best || (firstDifference(standing, best)?.by ?? 0) < 0) best = standing;
  }
  return best;
}

test("under any mix of absences, sizes, hosts, rotation and choices, the rounds are as good as enumeration's", async () => {
  const faults: string[] = [];
  for (let seed = 1, checked = 0; checked < 40 * SEEDS; seed++) {
    const event = smallEvent(seed);
    const best = event.frames.every(({ people }) => people.length >= 4) && bestOf(event);
    if (!best) continue;
    checked++;
    const search = async (effort: number) =>
      (await solveEvent(event, { method: "auto", seed, effort }, inlineRunner)).rounds;
    // The default effort takes seconds, so it is spent only where a very short search falls behind.
    let rounds = await search(0.03);
    if (firstDifference(eventStandingOf(event, rounds), best)) rounds = await search(1);
    const gap = firstDifference(eventStandingOf(event, rounds), best);
    if (!keepsEvent(event, rounds) || !rounds.every((round) => keepsApart(event, round))) {
      faults.push(`seed ${seed}: a rule is broken`);
    } else if (gap) faults.push(`seed ${seed}: ${gap.on} by ${gap.by}`);
  }
  expect(faults).toEqual([]);
});

test("a search that is stopped while the rounds are annealed still has them all, within the rules", async () => {
  const frame = { people: range(12), bounds: range(3).map(() => ({ min: 4, max: 4 })) };
  const event = { problem: randomProblem(1, 12, 3), frames: [frame, frame, frame], rotates: true, earlierSeats: [] };
  const runner: any = {
    width: 1,
    run: (name, ...rest) =>
      name === "annealEvent" ? Promise.reject(new Interruption()) : (inlineRunner.run as any)(name, ...rest),
  };
  const { rounds, interruption } = await solveEvent(event, { method: "auto", seed: 1, effort: 0.02 }, runner);
  expect([interruption instanceof Interruption, keepsEvent(event, rounds)]).toEqual([true, true]);
});

test("in any groups of one size, everybody's turns at a role and at all roles differ by one at most", () => {
  for (const seed of range(60)) {
    const random = new Random(seed);
    const [size, groupCount, roundCount] = [2 + random.below(4), 1 + random.below(5), 1 + random.below(7)];
    const [count, roleCount] = [size * groupCount, 1 + random.below(size)];
    const rounds = range(roundCount).map(() => {
      const people = random.shuffle(range(count));
      return range(groupCount).map((group) => people.slice(group * size, (group + 1) * size));
    });
    const roles = shareRoles(rounds, roleCount, count, [], random);
    const spread = (counts: (role: number) => boolean) => {
      const turns = range(count).map((person) => roles.filter((own) => counts(own[person])).length);
      return Math.max(...turns) - Math.min(...turns);
    };
    const spreads = [
      spread((role) => role !== NO_ROLE),
      ...range(roleCount).map((one) => spread((role) => role === one)),
    ];
    expect({ seed, uneven: spreads.filter((gap) => gap > 1) }).toEqual({ seed, uneven: [] });
    rounds.forEach((groups, round) => {
      const held = groups.map((people) => people.map((person) => roles[round][person]).filter((role) => role >= 0));
      expect(held.map((own) => own.sort())).toEqual(groups.map(() => range(roleCount)));
    });
  }
});
