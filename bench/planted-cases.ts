// Made-up lists for which groups exist that meet every wish, and a check of an answer that shares no code with the product.
import { sequence } from "../src/solver/lists";
import { Random } from "../src/solver/random";
import { type Rows, drawDistinct, marks, nameOf } from "./requests-cases";

export interface Planting {
  count: number;
  size: number;
  hasChoices: boolean;
}

export const PLANTINGS: Planting[] = [
  { count: 100, size: 6, hasChoices: true },
  { count: 500, size: 30, hasChoices: false },
  { count: 3000, size: 30, hasChoices: false },
];

/**
 * People are dealt into hidden groups that share out gender and support. One of each person's three friends is in
 * their hidden group, and one of their three choices is that group. The other two are drawn, and the rows are shuffled.
 */
export function plantedRequest(
  { count, size, hasChoices }: Planting,
  seed: number,
): { rows: Rows; flags: string; peopleWithUnmetWish(groups: string[]): number } {
  const random = new Random(seed);
  const people = sequence(count);
  const teams = sequence(Math.round(count / size)).map((team) => `Team ${team + 1}`);
  const traits = people.map(() => [random.pick(["F", "M"]), random.next() < 0.2 ? "Yes" : "No"]);
  // In this order each gender and those with support are a run, so dealing in turn shares out all of them.
  const runs = ["F,No", "F,Yes", "M,Yes", "M,No"];
  const dealt = random.shuffle([...people]).sort((a, b) => runs.indexOf(`${traits[a]}`) - runs.indexOf(`${traits[b]}`));
  const hidden: number[] = [];
  dealt.forEach((person, turn) => (hidden[person] = turn % teams.length));

  const threeWith = (planted: number, limit: number, barred = planted): number[] => {
    const drawn = drawDistinct(4, () => random.below(limit)).filter((other) => other !== planted && other !== barred);
    return random.shuffle([planted, ...drawn.slice(0, 2)]);
  };
  const friends = people.map((person) => {
    const mates = people.filter((other) => other !== person && hidden[other] === hidden[person]);
    return threeWith(random.pick(mates), count, person);
  });
  const choices = people.map((person) =>
    hasChoices ? threeWith(hidden[person], teams.length).map((team) => teams[team]) : [],
  );
  const [friendColumns, choiceColumns] = ["Friend", "Choice"].map((word) => [1, 2, 3].map((at) => `${word} ${at}`));
  return {
    rows: [
      ["Name", "Gender", "Support", "Maths", "Reading", ...friendColumns, ...(hasChoices ? choiceColumns : [])],
      ...people.map((person) => [
        nameOf(person),
        ...traits[person],
        ...marks(random),
        ...friends[person].map(nameOf),
        ...choices[person],
      ]),
    ],
    flags: [
      `--groups ${teams.length} --columns Gender,Support,Maths,Reading --spread Gender,Support --seed ${seed}`,
      `--friends "${friendColumns}"`,
      hasChoices ? `--choices "${choiceColumns}"` : "",
    ].join(" "),
    peopleWithUnmetWish: (groups) =>
      people.filter(
        (person) =>
          friends[person].every((other) => groups[other] !== groups[person]) ||
          (hasChoices && !choices[person].includes(groups[person])),
      ).length,
  };
}
