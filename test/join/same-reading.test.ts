import { readFileSync } from "node:fs";
import { gridOf } from "../../src/files/book";
import { openFile } from "../../src/files/open";
import { usedColumns } from "../../src/roster/roster";
import { leaveDesks, sitDown } from "../state/desk";
import { solveHere } from "../support/command";

afterEach(leaveDesks);

test.each([
  ["reading/skip-changes-columns.csv", [{ column: "Status", value: "left" }], 1],
  ["jobs/course-grades.csv", [], 25],
])("the pane and the command mix %s on the same columns, with the same weights", async (file, leftOutValues, least) => {
  const path = `test/fixtures/${file}`;
  const desk = await sitDown(gridOf((await openFile(readFileSync(path), path)).sheets[0]).values, { leftOutValues });
  await desk.idle();
  const skips = leftOutValues.flatMap(({ column, value }) => ["--skip", `${column}=${value}`]);
  const { columns, people } = await solveHere(path, "--groups", "2", "--seconds", "0.02", ...skips);
  expect(columns.length).toBeGreaterThanOrEqual(least);
  expect([desk.roster.names, usedColumns(desk.roster).map(({ name, weight }) => [name, weight])]).toEqual([
    people.map(({ name }) => name),
    columns.map(({ name, weight }) => [name, weight]),
  ]);
});
