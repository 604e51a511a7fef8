import { act, contentOf } from "../../src/taskpane/whiteboard/actions";
import { makeGroups } from "../../src/taskpane/state/make";
import { leaveDesks, sitDown } from "../state/desk";
import { classRows } from "../support/data";

afterEach(leaveDesks);

const FIRST_NAMES = classRows(12)
  .slice(1)
  .map(([name]) => [name.split(" ")[0]]);
const namesIn = ({ groups }) => groups.map(({ pupils }) => pupils.map(({ name }) => name));

async function atWhiteboard(rows, setup) {
  const desk = await sitDown(rows, setup);
  await makeGroups(desk.pane);
  return { pane: desk.pane, shown: () => contentOf(desk.state) };
}

test("from first names alone: taps take people out and move nobody, Shuffle leaves them out, and a tap brings one back", async () => {
  const { pane, shown } = await atWhiteboard(FIRST_NAMES, { size: "3" });
  const first = shown();
  expect(namesIn(first).flat().sort()).toEqual(FIRST_NAMES.flat().sort());

  const gone = [first.groups[0].pupils[0], first.groups[1].pupils[0]];
  const names = gone.map(({ name }) => name).sort();
  await Promise.all(gone.map(({ row }) => act(pane, { kind: "away", row })));
  expect(namesIn(shown())).toEqual(namesIn(first).map((group) => group.filter((name) => !names.includes(name))));
  expect(shown().away.map(({ name }) => name)).toEqual(names);

  const before = namesIn(shown());
  await act(pane, { kind: "shuffle" });
  const shuffled = namesIn(shown());
  expect([...shuffled].sort()).not.toEqual([...before].sort());
  expect(shuffled.flat().sort()).toEqual(before.flat().sort());

  await act(pane, { kind: "back", row: gone[0].row });
  expect(namesIn(shown()).map((group) => group.filter((name) => name !== gone[0].name))).toEqual(shuffled);
  expect([namesIn(shown()).flat().length, shown().away, shown().needsTeacher]).toEqual([11, [gone[1]], false]);
});

test("it has each group's roles, and nothing else of the list", async () => {
  const rows = classRows(9).map((row, at) => [...row, at === 0 ? "Support" : ["Dyslexia", "Anxiety"][at % 2]]);
  const { pane, shown } = await atWhiteboard(rows, { size: "3", roles: "Chair, Scribe" });
  const roles = shown().groups.map(({ pupils }) => pupils.flatMap(({ role }) => role ?? []).sort());
  expect(roles).toEqual(Array(3).fill(["Chair", "Scribe"]));
  expect(JSON.stringify(shown())).not.toMatch(/Dyslexia|Anxiety|Support|Maths|\d\d/);

  const [first, ...others] = shown().groups;
  await act(pane, { kind: "away", row: first.pupils.find(({ role }) => role === "Chair")!.row });
  expect(shown().groups.slice(1)).toEqual(others);
  expect(
    shown()
      .groups[0].pupils.map(({ role }) => role)
      .sort(),
  ).toEqual(["Chair", "Scribe"]);
});

test("the last two groups stay", async () => {
  const { pane, shown } = await atWhiteboard(FIRST_NAMES.slice(0, 4), { size: "2" });
  for (const { row } of shown().groups[0].pupils) await act(pane, { kind: "away", row });
  expect([namesIn(shown()).map(({ length }) => length), shown().needsTeacher]).toEqual([[1, 2], true]);
});
