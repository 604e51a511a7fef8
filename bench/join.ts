// Joins made-up answers to a made-up list of 20,000, by name alone, with a tenth of the names misspelt.
import { planAnswers } from "../src/join/cells";
import { matchTable } from "../src/join/match";
import { acceptClear, pairUp } from "../src/join/settle";
import { readRoster } from "../src/roster/read";
import { madeUpForm } from "../test/join/made-up-form";

const people = Number(process.argv[2] ?? 20_000);
function cpuMilliseconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

for (const hasEmails of [false, true]) {
  const cells = madeUpForm(1, { people, misspelt: 0.1, hasEmails });
  const start = cpuMilliseconds();
  const [list, roster] = [cells.list, cells.form].map((values) => readRoster({ top: 0, left: 0, values }));
  const read = cpuMilliseconds();

  // The pane paints after each 40 ms of steps, so the longest such stretch is how long it may stand still.
  const steps = matchTable(list, { name: "Form", roster });
  let step = steps.next();
  let longest = cpuMilliseconds() - read;
  while (!step.done) {
    const [before, until] = [cpuMilliseconds(), performance.now() + 40];
    while (!step.done && performance.now() < until) step = steps.next();
    longest = Math.max(longest, cpuMilliseconds() - before);
  }
  const pairing = pairUp(step.value, acceptClear);
  const answers = planAnswers(step.value, pairing).at(-1)!.values.slice(1);
  const wrong = answers.filter((answer, person) => answer !== null && !String(answer).startsWith(`p${person} `));
  console.log(
    `${people} people by ${hasEmails ? "email and name" : "name"}: ${(read - start).toFixed(0)} ms of CPU to read, ` +
      `${(cpuMilliseconds() - read).toFixed(0)} ms to join, longest pause ${longest.toFixed(0)} ms. ` +
      `${pairing.rowOf.size} matched, ${pairing.open.length} to settle, ${pairing.strangers.length} fit nobody, ${wrong.length} wrong.`,
  );
}
