// Three common requests through the whole command, on ten made-up lists each.
import { sequence, sum } from "../src/solver/lists";
import { markdownTable } from "./compare";
import { classPlacement, meetingTimes, projectAllocation } from "./requests-cases";
import { type Answer, runCommand } from "./requests-command";

const SEEDS = sequence(10).map((index) => index + 1);

function row(request: string, trials: { isMet: boolean; answer: Answer }[], remark = ""): string[] {
  const most = (key: "seconds" | "cpuSeconds"): string =>
    `${Math.max(...trials.map(({ answer }) => answer[key])).toFixed(1)} s`;
  return [
    request,
    `${sum(trials.map(({ isMet }) => +isMet))} of ${trials.length}`,
    most("seconds"),
    most("cpuSeconds"),
    remark,
  ];
}

const classes = SEEDS.map((seed) => {
  const { rows, flags, wishFlags, friendless, brokenRules } = classPlacement(seed);
  const answer = runCommand(rows, `${flags} ${wishFlags}`);
  const loss = 1 - answer.diversity / runCommand(rows, flags).diversity;
  return { isMet: friendless(answer.assignment) + brokenRules(answer.assignment) === 0, answer, loss };
});
const projects = SEEDS.map((seed) => {
  const { rows, flags, cost, leastCost } = seed % 2 ? projectAllocation(seed, 15, 15) : projectAllocation(seed, 10, 18);
  const answer = runCommand(rows, flags);
  return { isMet: cost(answer.assignment.map((group) => answer.groups[group - 1].name)) === leastCost(), answer };
});
const teams = SEEDS.map((seed) => {
  const { rows, flags, teamsWithNoTime } = meetingTimes(seed);
  const answer = runCommand(rows, flags);
  return { isMet: teamsWithNoTime(answer.assignment) === 0, answer };
});

const worstLoss = (100 * Math.max(...classes.map(({ loss }) => loss))).toFixed(3);
console.log(
  markdownTable(
    ["Request", "Lists", "Slowest", "Most CPU time", "Diversity"],
    [
      row("Everybody has a friend", classes, `at most ${worstLoss}% below the run without wishes`),
      row("Choices equal the optimum", projects),
      row("Every team can meet", teams),
    ],
  ),
);
