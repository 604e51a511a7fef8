// Planted requests through the whole command. `npm run bench:planted -- 3` takes three seeds in place of ten.
import { sequence, sum } from "../src/solver/lists";
import { markdownTable } from "./compare";
import { PLANTINGS, plantedRequest } from "./planted-cases";
import { runCommand } from "./requests-command";

const SEEDS = sequence(Number(process.argv[2] ?? 10)).map((index) => index + 1);
const GOAL = 1 / 200;

const rows = PLANTINGS.map((planting) => {
  const trials = SEEDS.map((seed) => {
    const { rows, flags, peopleWithUnmetWish } = plantedRequest(planting, seed);
    const { assignment, groups, seconds } = runCommand(rows, flags);
    return { unmet: peopleWithUnmetWish(assignment.map((group) => groups[group - 1].name)), seconds };
  });
  const { count, size, hasChoices } = planting;
  const unmet = trials.map((trial) => trial.unmet);
  const share = sum(unmet) / (count * SEEDS.length);
  if (share > GOAL) process.exitCode = 1;
  return [
    `${count} people in groups of ${size}, with friends${hasChoices ? " and choices" : ""}`,
    `${(100 * share).toFixed(2)}%`,
    unmet.join(" "),
    `${Math.max(...trials.map(({ seconds }) => seconds)).toFixed(1)} s`,
  ];
});
console.log(markdownTable(["Request", "People with an unmet wish", "By seed", "Slowest"], rows));
