import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { solveHere } from "../support/command";
import { classRows, withColumn } from "../support/data";

export const NAMES = classRows(200)
  .slice(1)
  .map(([name]) => name);
/** A list with names, and these columns. */
export const listOf = (count: number, columns: Record<string, (person: number) => unknown>) =>
  Object.entries(columns).reduce(
    (rows, [header, cellOf]) => withColumn(rows, header, cellOf),
    [["Name"], ...NAMES.slice(0, count).map((name) => [name])],
  );
export const score = (person) => 40 + ((person * person * 7 + person * 31) % 59);

type List = string | any[][];

const pathOf = (name: string) => join("test/fixtures/groups", name);

async function solveRows(rows: any[][], words: string[]) {
  const folder = mkdtempSync(join(tmpdir(), "mdgp-planner-"));
  const path = join(folder, "list.csv");
  const field = (cell) => (/[,"\n]/.test(String(cell)) ? `"${cell.replaceAll('"', '""')}"` : cell);
  writeFileSync(path, rows.map((row) => row.map(field).join(",")).join("\n"));
  return solveHere(path, ...words).finally(() => rmSync(folder, { recursive: true }));
}

/** A fixture's rows. None of them has a quoted field. */
export const fixture = (name: string) =>
  readFileSync(pathOf(name), "utf8")
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(","));

/**
 * Does what `mdgp solve LIST FLAGS --json` does, in this thread. To the JSON it adds `teams`: each
 * group's people, as objects with the list's headers for keys; and `teamsByRound`.
 */
export async function run(list: List, flags: string): Promise<any> {
  const words = (flags.match(/"[^"]*"|\S+/g) ?? []).map((word) => word.replaceAll('"', ""));
  const json = await (typeof list === "string" ? solveHere(pathOf(list), ...words) : solveRows(list, words));
  const rows = typeof list === "string" ? fixture(list) : list;
  const records = json.people.map(({ row }) => Object.fromEntries(rows[0].map((key, at) => [key, rows[row - 1][at]])));
  const teamsOf = ({ assignment }) =>
    json.groups.map((_, group) => records.filter((_, person) => assignment[person] === group + 1));
  return {
    ...json,
    records,
    teams: teamsOf(json),
    teamsByRound: (json.rounds ?? [json]).map(teamsOf),
    names: json.groups.map(({ name }) => name),
    sizes: json.groups.map(({ size }) => size).sort((a, b) => b - a),
  };
}

export const refusal = (kind: string, words: string | RegExp) => ({
  kind,
  message: typeof words === "string" ? expect.stringContaining(words) : expect.stringMatching(words),
});
export const total = (numbers: any[]) => numbers.reduce((sum, number) => sum + Number(number), 0);
export const totals = (teams, column) => teams.map((team) => total(team.map((person) => person[column])));
export const counts = (teams, column, value) =>
  teams.map((team) => team.filter((person) => String(person[column]) === value).length);
export const gap = (numbers: number[]) => Math.max(...numbers) - Math.min(...numbers);
export const teamOf = (teams, name) => teams.findIndex((team) => team.some(({ Name }) => Name === name));

/** How many rounds each pair shares, for the pairs that share any. */
export function meetings(teamsByRound): Map<string, number> {
  const times = new Map();
  for (const team of teamsByRound.flat()) {
    team.forEach((first, at) =>
      team.slice(at + 1).forEach((second) => {
        const pair = `${first.Name}+${second.Name}`;
        times.set(pair, (times.get(pair) ?? 0) + 1);
      }),
    );
  }
  return times;
}
