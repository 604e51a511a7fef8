import { writeCsv } from "../../src/common/write-csv";
import { groupMessages, groupPages, messagesHandout, personCards } from "../../src/report/handouts/for-groups";
import { handoutSheet } from "../../src/report/handouts/handout";
import { headPage } from "../../src/report/handouts/head-page";
import { emailColumn, guessIdColumn, importFiles } from "../../src/report/handouts/imports";
import { IMPORT_SYSTEMS } from "../../src/report/handouts/systems";
import { makePlan } from "../../src/planner/plan";
import { DEFAULT_REQUEST } from "../../src/planner/request";
import { findGroups } from "../../src/planner/result";
import { findColumn } from "../../src/roster/names";
import { classRows, groupsOf, range, read, session } from "../support/data";

/** Made-up people. Every cell that must stay with the teacher holds "secret", or is a mark of 9000 or more. */
function people(count: number): any[][] {
  const rows = classRows(count).slice(1);
  return [
    ["Name", "Parent email", "Email", "Secret mark", "Secret support", "Secret note"],
    ...rows.map(([name], at) => [
      ...[name, `secret${at}@example.org`, `p${at}@example.edu`],
      ...[9000.5 + (at % 7), `secret-${"ab"[at % 2]}`, `a secret about number ${at}`],
    ]),
  ];
}
const quickly = (rows, groups: number, more = {}) => groupsOf(rows, { sizes: { groups }, seconds: 0.02, ...more });
const rules = [{ kind: "spread", column: "Secret support" }];

test("no hand-out holds a column that was not picked, on a page, on a sheet or in a link", async () => {
  const result = await quickly(people(12), 3, { rules, rounds: 2, roles: ["Chair", "Scribe"] });
  const { roster } = result.plan;
  const messages = groupMessages(result, 0, emailColumn(roster));
  const handouts = [groupPages(result, 0, []), personCards(result, ["One", "Two"]), messagesHandout(messages)];
  const uploads = IMPORT_SYSTEMS.map((system) => importFiles(system, result, 0, guessIdColumn(system, roster), "C1"));
  for (const shared of [...handouts, ...handouts.map((handout) => handoutSheet(handout).entries), messages]) {
    const text = JSON.stringify(shared);
    expect(text).not.toMatch(/secret|900\d/i);
    expect([...roster.names, "Chair"].filter((name) => !text.includes(name))).toEqual([]);
  }
  expect(JSON.stringify(uploads)).not.toMatch(/secret|900\d\./i);

  const picked = JSON.stringify(groupPages(result, 0, [findColumn(roster, "Secret note")]));
  expect(picked.match(/a secret about/g)).toHaveLength(12);
  expect(picked).not.toMatch(/secret[-\d]|900\d|Secret (mark|support)/);
});

test("on a sheet, each group starts a page", async () => {
  const { entries, layout } = handoutSheet(groupPages(await quickly(people(12), 3), 0, []));
  expect([0, ...layout.print!.pageStarts!].map((row) => entries[row][0])).toEqual(["Group 1", "Group 2", "Group 3"]);
});

test("the head's page names no hidden column, even where a cost quotes its line", async () => {
  const roster = read(people(12), {}, { hiddenColumns: new Set([4]) });
  const request = { ...DEFAULT_REQUEST, sizes: { groups: 3 }, seconds: 0.02, rules } as any;
  const result = await findGroups(makePlan(roster, request), session);
  const text = JSON.stringify(headPage(result, 0, { costs: [{ percent: 2, text: "Secret support would gain" }] }));
  expect(text).toMatch(/Kept: a rule on a hidden column.*2%/);
  expect(text).not.toMatch(/secret[- ](support|a|b)/i);
});

test("with many groups, the head's page gives each figure's range", async () => {
  const result = await quickly(people(40), 10);
  const means = result.rounds[0].members.map((own) => own.reduce((sum, at) => sum + 9000.5 + (at % 7), 0) / 4);
  const { rows } = headPage(result, 0, {}).parts.find(({ title }) => title === "Balance")!;
  const shown = rows
    .find(([title]) => title.startsWith("Secret mark"))![1]
    .replaceAll(",", "")
    .split(" – ");
  expect([+shown[0], +shown.at(-1)!]).toEqual([Math.min(...means), Math.max(...means)]);
});

test("users' text stays text in a mail link and in a csv file", async () => {
  const rows = people(4);
  rows[1].splice(0, 3, "Ann &bcc=x@example.org #1 \ud83d", "", "a?cc=b&c@example.edu");
  const result = await quickly(rows, 2, { names: ["=1+1", 'R&D, "50%"'] });
  const emails = findColumn(result.plan.roster, "Email");
  for (const { link, subject, addresses, body } of groupMessages(result, 0, emails)) {
    const { pathname, searchParams, hash } = new URL(link!.href);
    expect([pathname.split(",").map(decodeURIComponent), hash, addresses.length]).toEqual([addresses, "", 2]);
    expect([...searchParams]).toEqual([
      ["subject", subject],
      ["body", body.replaceAll("\n", "\r\n").replace("\ud83d", "")],
    ]);
  }
  const csv = new TextDecoder().decode(writeCsv(importFiles("zoom", result, 0, emails).files[0].rows));
  expect(
    csv
      .split("\r\n")
      .slice(1, 5)
      .map((line) => line.replace(/,[^,]*$/, "")),
  ).toEqual([...Array(2).fill(`"'=1+1"`), ...Array(2).fill('"R&D, ""50%"""')]);
});

test.each([
  [10, true],
  [120, false],
  [240, undefined],
])("a mail link for half of %i people stays under 1,600 characters", async (count, hasBody) => {
  const result = await quickly(people(count), 2);
  const [{ link, addresses }] = groupMessages(result, 0, emailColumn(result.plan.roster));
  expect([link?.hasBody, addresses.length, (link?.href.length ?? 0) < 1_600]).toEqual([hasBody, count / 2, true]);
});

test("an ID keeps its digits, and whoever has none is set apart", async () => {
  const ids = [...range(9).map((at) => 2_200_100 + at), "", "n/a", "#N/A"];
  const rows = classRows(12).map(([name], at) => [name, ["Student ID", ...ids][at]]);
  for (const [format, first] of [
    ["#,##0", "2200100"],
    ["00000000", "02200100"],
  ]) {
    const roster = read(rows, {}, { formats: rows.map(() => [undefined, format]) });
    const result = await findGroups(makePlan(roster, { ...DEFAULT_REQUEST, sizes: { groups: 3 } }), session);
    const { files, skipped } = importFiles("canvas", result, 0, guessIdColumn("canvas", roster));
    expect([skipped, files[0].rows.length]).toEqual([[9, 10, 11], 10]);
    expect(files[0].rows).toContainEqual(["", first, "", `Group ${result.rounds[0].assignment[0] + 1}`]);
  }
});

test("two people with one ID are refused by their cells", async () => {
  const ids = ["Student ID", ...range(12).map((at) => `s${2_200_100 + (at === 7 ? 2 : at)}`)];
  const roster = read(classRows(12).map(([name], at) => [name, ids[at]]));
  const result = await findGroups(makePlan(roster, { ...DEFAULT_REQUEST, sizes: { groups: 3 } }), session);
  expect(() => importFiles("canvas", result, 0, roster.columns[1])).toThrow('B4 and B9 both hold "s2200102"');
});

test("Zoom's limit on rooms is a refusal", async () => {
  const result = await quickly(people(202), 101);
  expect(() => importFiles("zoom", result, 0, emailColumn(result.plan.roster))).toThrow(/at most 100 rooms/);
});
