// Three common requests through the whole command, on ten made-up lists each.
import { sequence, sum } from "../src/solver/lists";
import { markdownTable } from "./compare";
import { classPlacement, meetingTimes, projectAllocation } from "./requests-cases";
import { runCommand } from "./requests-command";

const SEEDS = sequence(10).map((index) => index + 1);

function row(request: string, trials: { isMet: boolean; seconds: number }[], remark = ""): string[] {
  const met = sum(trials.map(({ isMet }) => +isMet));
  return [
    request,
    `${met} of ${trials.length}`,
    `${Math.max(...trials.map(({ seconds }) => seconds)).toFixed(1)} s`,
    remark,
  ];
}

const classes = SEEDS.map((seed) => {
  const { rows, flags, wishFlags, friendless, brokenRules } = classPlacement(seed);
  const { assignment, diversity, seconds } = runCommand(rows, `${flags} ${wishFlags}`);
  const loss = 1 - diversity / runCommand(rows, flags).diversity;
  return { isMet: friendless(assignment) + brokenRules(assignment) === 0, seconds, loss };
});
const projects = SEEDS.map((seed) => {
  const { rows, flags, cost, leastCost } = seed % 2 ? projectAllocation(seed, 15, 15) : projectAllocation(seed, 10, 18);
  const { assignment, groups, seconds } = runCommand(rows, flags);
  return { isMet: cost(assignment.map((group) => groups[group - 1].name)) === leastCost(), seconds };
});
const teams = SEEDS.map((seed) => {
  const { rows, flags, teamsWithNoTime } = meetingTimes(seed);
  const { assignment, seconds } = runCommand(rows, flags);
  return { isMet: teamsWithNoTime(assignment) === 0, seconds };
});

const worstLoss = (100 * Math.max(...classes.map(({ loss }) => loss))).toFixed(3);
console.log(
  markdownTable(
    ["Request", "Lists", "Slowest", "Diversity"],
    [
      row("Everybody has a friend", classes, `at most ${worstLoss}% below the run without wishes`),
      row("Choices equal the optimum", projects),
      row("Every team can meet", teams),
    ],
  ),
);
