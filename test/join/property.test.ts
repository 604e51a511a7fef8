import { finish } from "../../src/common/steps";
import { planAnswers } from "../../src/join/cells";
import { matchTable } from "../../src/join/match";
import { type Choose, acceptClear, pairUp } from "../../src/join/settle";
import { range, read } from "../support/data";
import { madeUpForm } from "./made-up-form";

const [first, last] = (process.env.SEEDS ?? "1-24").split("-").map(Number);
const PEOPLE = 60;
const authorOf = (answer: string) => Number(answer.slice(1).split(" ")[0]);

function joined(seed: number) {
  const options = {
    people: PEOPLE,
    misspelt: 0.25,
    isCrowded: seed % 4 > 0,
    hasEmails: seed % 3 === 0,
    isUntidy: true,
  };
  const { list, form } = madeUpForm(seed, options);
  const matching = finish(matchTable(read(list), { name: "Form", roster: read(form) }));
  const answerIn = (row: number) => form[row].at(-1)!;
  /** What lands beside each person of the list. */
  const answers = (choose: Choose) =>
    planAnswers(matching, pairUp(matching, choose))
      .find(({ header }) => header === "Answer")!
      .values.slice(1) as (string | null)[];
  return { form, matching, answerIn, answers };
}
const misplaced = (answers: (string | null)[]) =>
  answers.filter((answer, person) => answer !== null && authorOf(answer) !== person);

test("on forms with misspellings, swapped parts, namesakes, outsiders and second submissions, no answer lands on the wrong person", () => {
  const found = { unasked: 0, accepted: 0, authors: 0 };
  for (const seed of range(last - first + 1).map((at) => first + at)) {
    const { form, matching, answerIn, answers } = joined(seed);
    const unasked = answers(() => undefined);
    expect([seed, misplaced(unasked)]).toEqual([seed, []]);

    // An outsider whose name is one letter from a pupil's is the user's to refuse, which is why accepted names are listed.
    const accepted = answers((match) => (authorOf(answerIn(match.row)) < PEOPLE ? acceptClear(match) : null));
    expect([seed, misplaced(accepted)]).toEqual([seed, []]);

    // Once the user has settled every doubt truly, each person has their latest answer.
    const settled = answers(({ row }) => (authorOf(answerIn(row)) < PEOPLE ? authorOf(answerIn(row)) + 1 : null));
    const latest = range(PEOPLE).map(
      (person) =>
        form
          .slice(1)
          .map((row) => row.at(-1)!)
          .filter((answer) => authorOf(answer) === person)
          .sort()
          .at(-1) ?? null,
    );
    expect([seed, matching.rows.length, settled]).toEqual([seed, form.length - 1, latest]);
    found.unasked += unasked.filter(Boolean).length;
    found.accepted += accepted.filter(Boolean).length;
    found.authors += latest.filter(Boolean).length;
  }
  // A join that matched nobody would misplace nothing.
  expect(found.unasked / found.authors).toBeGreaterThan(0.7);
  expect(found.accepted / found.authors).toBeGreaterThan(0.85);
});
