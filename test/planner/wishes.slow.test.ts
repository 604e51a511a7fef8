import { solveHere } from "../support/command";
import { fixture, run } from "./run";

const shortOf = ({ unmet }, wish) => unmet.find((own) => own.wish === wish)?.people.length ?? 0;

test("wishes of lower rank cost nobody a friend or a choice", async () => {
  const result = await run(
    "choices-friends.csv",
    `--min 5 --max 9 --columns Gender,Dept,Maths,Reading --friends "Friend 1,Friend 2,Friend 3" --spread Gender,Dept
     --choices "Choice 1,Choice 2,Choice 3" --no-lone EAL=Yes --prefer-together Likes --prefer-apart Dislikes --alike Zone --seed 90`,
  );
  expect(["spread", "friends", "choices"].map((wish) => shortOf(result, wish))).toEqual([0, 0, 0]);
});

test("no more lack a friend than the rules make", async () => {
  const result = await run(
    "languages.csv",
    '--names A,B,C,D --not-in "Not in" --friends Friends --spread Gender,Level',
  );
  expect(shortOf(result, "friends")).toBe(2);
});

test("the Projects sample gives each team its share of each department, whatever its size", async () => {
  const choices = "First choice,Second choice,Third choice";
  const { assignment, groups, people } = await solveHere(
    "examples/projects.csv",
    ...["--min", "4", "--max", "8", "--choices", choices, "--spread", "Department"],
  );
  const rows = fixture("../../../examples/projects.csv");
  const departments = people.map(({ row }) => rows[row - 1][1]);
  for (const department of new Set(departments)) {
    const holders = assignment.filter((_, person) => departments[person] === department);
    groups.forEach(({ size }, group) => {
      const share = (holders.length * size) / people.length;
      expect(Math.abs(holders.filter((own) => own === group + 1).length - share)).toBeLessThan(1);
    });
  }
});
