// Rounds through the whole command: the table of records, and long or large schedules.
import { pairCount, sequence, sum } from "../src/solver/lists";
import { Random } from "../src/solver/random";
import { markdownTable } from "./compare";
import { runCommand } from "./requests-command";
import { RECORDS, timesMet } from "./rounds-records";

const CASES: [people: number, flags: string][] = [
  ...RECORDS.map(([people, size, rounds]): [number, string] => [people, `--size ${size} --rounds ${rounds}`]),
  [32, "--size 4 --rounds 8"],
  [32, "--size 4 --rounds 8 --spread Gender"],
  [30, "--size 4 --rounds 9"],
  [30, "--size 5 --rounds 52"],
  [200, "--groups 2 --rounds 20 --seconds 1"],
  [400, "--size 4 --rounds 52"],
];

const random = new Random(1);
const rows = CASES.map(([people, flags]) => {
  const list = sequence(people).map((person) => [
    `Person ${person}`,
    "FM"[person % 2],
    random.below(100),
    random.below(100),
  ]);
  const { rounds, seconds, cpuSeconds } = runCommand([["Name", "Gender", "Maths", "Reading"], ...list], flags);
  const times = timesMet(rounds!.map(({ assignment }) => assignment));
  console.error(`${people} people, ${flags}`);
  const worst = times.reduce((most, met) => Math.max(most, met));
  return [people, flags, sum(times.map(pairCount)), worst, `${seconds.toFixed(1)} s`, `${cpuSeconds.toFixed(1)} s`];
});
console.log(markdownTable(["People", "Flags", "Cost of repeats", "Most meetings of a pair", "Time", "CPU time"], rows));
