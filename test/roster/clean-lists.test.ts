import { Random } from "../../src/solver/random";
import { range, read } from "../support/data";

const GIVEN = "Ana Ben Max Mark Máximo Jo Li Soma Mia Ned Élodie Nan Anne-Marie Tong Ed Kai Min Zoë Omar Ivy".split(
  " ",
);
const FAMILY = [
  "Ash",
  "van der Berg",
  "O'Neil",
  "de la Cruz Ortega",
  "Ng",
  "Mean",
  "Page",
  "Kind",
  "SMITH",
  "Sum",
  "Lee Jr.",
  "Dell",
];

/** A tidy list of random shape, in which every row under the header is a person. */
function tidyList(random: Random): any[][] {
  const count = 4 + random.below(random.pick([6, 40]));
  const given = () => random.pick(GIVEN);
  const family = () => random.pick(FAMILY);
  const labels = random.pick<[string, (person: number) => unknown][]>([
    [["Name", () => `${given()} ${family()}`]],
    [["Name", given]],
    [
      ["Surname", family],
      ["First name", given],
    ],
    [
      ["No", (person) => person + 1],
      ["Name", () => `${family()}, ${given()}`],
    ],
    [["ID", (person) => 5000 + 13 * person]],
    [],
  ]);
  const attributes = range(1 + random.below(5)).map((at): [string, () => unknown] => [
    `Quol ${at}`,
    random.pick([
      () => random.below(100),
      () => 2 + random.below(4),
      () => random.below(200) / 10,
      () => random.pick(["F", "M"]),
      () => random.pick(["Good", "Average", "Poor"]),
    ]),
  ]);
  const gaps = labels.length > 0 ? random.pick([0, 0, 2]) : 0;
  return [
    [...labels, ...attributes].map(([header]) => header),
    ...range(count).map((person) => [
      ...labels.map(([, cellOf]) => cellOf(person)),
      ...attributes.map(([, cellOf]) => (random.below(10) < gaps ? random.pick(["", "", "absent"]) : cellOf())),
    ]),
  ];
}

test("nobody is dropped from a tidy list without a question, and questions are rare", () => {
  const lists = range(200).map((seed) => tidyList(new Random(seed + 1)));
  const rosters = lists.map((rows) => read(rows, { kind: "attributes" }));
  const asks = ({ doubts }) => doubts.some(({ about }) => about === "row");
  const wrong = rosters.filter((roster, at) => roster.rows.length !== lists[at].length - 1);
  expect(wrong.filter((roster) => !asks(roster)).map(({ grid }) => grid.values)).toEqual([]);
  expect(rosters.filter(asks).length).toBeLessThan(0.1 * lists.length);
});
