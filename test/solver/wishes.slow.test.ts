// Requests that an integer program or a planted answer has solved. `npm run bench:planted` tries longer lists.
import { plantedRequest } from "../../bench/planted-cases";
import { inlineRunner } from "../../src/solver/inline-runner";
import { run } from "../planner/run";
import { hurriedRunner, session } from "../support/data";

beforeEach(() => (session.runner = hurriedRunner(1)));
afterAll(() => (session.runner = hurriedRunner()));

const FRIENDS = '--friends "Friend 1,Friend 2,Friend 3"';
/** Those who named somebody, and are with none of them. */
function friendless(teams, friendsOf): number {
  const isAlone = (person, team) =>
    friendsOf(person).some(Boolean) && !team.some(({ Name }) => friendsOf(person).includes(Name));
  return teams.flatMap((team) => team.filter((person) => isAlone(person, team))).length;
}

test.each(["", "--no-lone EAL=Yes --prefer-together Likes --prefer-apart Dislikes --alike Zone --seed 90"])(
  "100 people all get a friend and one of their choices, with two spreads and the flags '%s'",
  async (more) => {
    const { teams, groups } = await run(
      "choices-friends.csv",
      `--min 5 --max 9 --columns Gender,Dept,Maths,Reading ${FRIENDS} --choices "Choice 1,Choice 2,Choice 3" --spread Gender,Dept ${more}`,
    );
    const three = (person, word) => [1, 2, 3].map((at) => person[`${word} ${at}`]);
    expect(friendless(teams, (person) => three(person, "Friend"))).toBe(0);
    expect(teams.flatMap((team, at) => team.filter((one) => !three(one, "Choice").includes(groups[at].name)))).toEqual(
      [],
    );
  },
);

test("where languages bar groups, only the 2 who must go without a friend", async () => {
  session.runner = inlineRunner;
  const { teams } = await run(
    "languages.csv",
    '--names A,B,C,D --not-in "Not in" --friends Friends --spread Gender,Level',
  );
  expect(friendless(teams, ({ Friends }) => Friends.split(";"))).toBe(2);
});

test("friends hold on a list too long for a matrix", async () => {
  const { rows, flags, peopleWithUnmetWish } = plantedRequest({ count: 2_010, size: 30, hasChoices: false }, 1);
  const { assignment } = await run(rows, flags);
  expect(peopleWithUnmetWish(assignment.map(String))).toBeLessThanOrEqual(2_010 / 200);
});
