// How long the default run takes, and how close a tenth of a second comes. `npm run bench:short -- 1` takes one seed.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { sequence } from "../src/solver/lists";
import { Random } from "../src/solver/random";
import { markdownTable, mean, percentBelow } from "./compare";
import { type Rows, nameOf } from "./requests-cases";
import { runCommand } from "./requests-command";

const SEEDS = sequence(Number(process.argv[2] ?? 3)).map((index) => index + 1);
const random = new Random(1);

/** Marks that go up and down with one ability, as real ones do. */
function marksOf(count: number): number[] {
  const bell = (): number => random.next() + random.next() + random.next() - 1.5;
  const ability = bell();
  return sequence(count).map(() => Math.round(55 + 20 * ability + 18 * bell()));
}

const yearGroup: Rows = readFileSync(join(__dirname, "../examples/year-group.csv"), "utf8")
  .trim()
  .split(/\r?\n/)
  .slice(1)
  .map((line) => line.split(","));

const TIMES = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"].flatMap((day) => [`${day} am`, `${day} pm`]);
const course: Rows = [
  ["Name", "Section", "Gender", "Free", ..."Quiz Lab Homework Reading Project Exam".split(" ")],
  ...sequence(240).map((person) => [
    nameOf(person),
    `Lab ${1 + (person % 8)}`,
    random.next() < 0.3 ? "Woman" : "Man",
    random
      .shuffle([...TIMES])
      .slice(0, 5 + random.below(4))
      .join(";"),
    ...marksOf(6),
  ]),
];

const school: Rows = [
  ["Name", "Gender", "Home", "Support", "Maths", "Reading", "Science", "Age", "Absences"],
  ...sequence(1000).map((person) => [
    nameOf(person),
    random.pick(["F", "M"]),
    random.pick(["North", "South", "East", "West"]),
    random.next() < 0.2 ? "Yes" : "No",
    ...marksOf(3),
    11 + random.below(6),
    Math.floor(-5 * Math.log(random.next())),
  ]),
];

const JOBS: [string, Rows, string][] = [
  [
    "The year group sample: friends, apart, two spreads",
    yearGroup,
    '--groups 4 --friends "Friend 1,Friend 2,Friend 3" --apart "Keep from" --spread Gender,Support',
  ],
  [
    "240 students in 8 sections: no lone woman, a time to meet",
    course,
    "--min 4 --max 5 --within Section --no-lone Gender=Woman --free Free",
  ],
  ["1,000 pupils in fives, 8 columns", school, "--size 5"],
];

const rows = JOBS.map(([title, list, flags]) => {
  const [full, short] = ["", "--seconds 0.1"].map((limit) =>
    SEEDS.map((seed) => runCommand(list, `${flags} --seed ${seed} ${limit}`)),
  );
  const diversity = mean(full.map((answer) => answer.diversity));
  return [
    title,
    `${mean(full.map(({ seconds }) => seconds)).toFixed(2)} s`,
    `${mean(full.map(({ cpuSeconds }) => cpuSeconds)).toFixed(2)} s`,
    diversity.toFixed(1),
    `${percentBelow(mean(short.map((answer) => answer.diversity)), diversity).toFixed(2)}%`,
    short.map(({ checks }) => checks?.filter(({ kept }) => !kept).length ?? "?").join(" "),
  ];
});
console.log(markdownTable(["Job", "Default", "CPU", "Diversity", "Less in 0.1 s", "Wishes unmet in 0.1 s"], rows));
