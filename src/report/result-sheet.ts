import { type Area, areaAddress } from "../common/cells";
import type { CellStyle, Entry, SheetContent, SheetLayout } from "../common/sheet-content";
import { groupTitle } from "../planner/groups";
import { type Result, type Round, meanDistance } from "../planner/result";
import { describeBounds, describeSizes } from "../planner/sizes";
import { RESULT_SHEET_MARK } from "../roster/choose-sheet";
import { type Column, usedColumns } from "../roster/roster";
import { sum } from "../solver/problem";
import { profileOf } from "./balance";
import { brokenRules, compareWithLots, outcomeNotes } from "./sentences";

/** The version of this sheet's layout, which the sheet states among its settings. */
const SHEET_FORMAT = 1;
const MOST_LABELS = 12;
const MOST_CHARTED_GROUPS = 60;
const MOST_LISTED_RULES = 200;
/** A cell holds 32,767 characters. Longer lists are in the Group column anyway. */
const MOST_MEMBER_CHARACTERS = 30_000;
const MEMBERS_WIDTH = 60;
const TITLE: CellStyle = { bold: true, fontSize: 16 };
const HEADING: CellStyle = { bold: true, fontSize: 12 };
const HEADER: CellStyle = { bold: true, fill: "#107C41", fontColor: "#FFFFFF", wrap: true };
const TOTAL: CellStyle = { bold: true, fill: "#E7F4EC" };

/** The formula for a group's diversity, or with no group for the total. */
export type LiveFormula = (round: number, group?: number) => string;

class SheetBuilder {
  readonly entries: Entry[][] = [];
  readonly layout: SheetLayout = { styles: [], columnWidths: [] };

  /** Returns the area that the rows took. */
  add(rows: Entry[][], style?: CellStyle): Area {
    const area = { top: this.entries.length, left: 0, height: rows.length, width: rows[0]?.length ?? 0 };
    for (const row of rows) this.entries.push(row);
    if (style) this.style(area, style);
    return area;
  }

  heading(text: string): void {
    this.add([[]]);
    this.add([[text]], HEADING);
  }

  /** A header, a row for each group and a total. Returns the area of the groups' rows. */
  table(header: string[], rows: Entry[][], formats: (string | undefined)[]): Area {
    const top = this.add([header], HEADER).top;
    const body = this.add(rows.slice(0, -1));
    this.add(rows.slice(-1), TOTAL);
    formats.forEach((numberFormat, left) => {
      if (numberFormat) this.style({ top, left, height: rows.length + 1, width: 1 }, { numberFormat, align: "right" });
    });
    return body;
  }

  style(area: Area, style: CellStyle): void {
    this.layout.styles.push({ area, style });
  }
}

export function resultSheet(result: Result, source: string, live?: LiveFormula): SheetContent {
  const sheet = new SheetBuilder();
  const { plan, rounds } = result;
  sheet.add([["Groups"]], TITLE);
  sheet.add([...outcomeNotes(result), ...brokenRules(result).map((rule) => `Not kept: ${rule}`)].map((note) => [note]));
  let charted: Area | undefined;
  rounds.forEach((round, index) => {
    if (rounds.length > 1) sheet.heading(`Round ${index + 1}`);
    sheet.add([
      [[`${describeSizes(round.members.map(({ length }) => length))}.`, compareWithLots(plan, round)].join(" ").trim()],
      [],
    ]);
    const body = addGroups(sheet, result, index, live);
    charted ??= body;
    addBalance(sheet, result, round);
  });
  sheet.heading("Settings");
  sheet.style({ ...sheet.add(settingsOf(result, source)), left: 1, width: 1 }, { align: "left" });
  if (plan.notes.length > 0) {
    sheet.heading("Notes");
    sheet.add(plan.notes.map((note) => [note]));
  }

  const width = sheet.entries.reduce((widest, row) => Math.max(widest, row.length), 0);
  sheet.layout.columnWidths = [20, MEMBERS_WIDTH, ...Array<number>(width - 2).fill(14)];
  if (charted && charted.height <= MOST_CHARTED_GROUPS) {
    const place = { top: sheet.entries.length + 1, left: 0, height: 16, width: 5 };
    sheet.layout.chart = {
      title: "Mean distance in each group",
      labels: { ...charted, width: 1 },
      values: { ...charted, left: 4, width: 1 },
      place,
    };
  }
  return sheet;
}

function addGroups(sheet: SheetBuilder, { plan, rounds }: Result, index: number, live?: LiveFormula): Area {
  const round = rounds[index];
  const firstRow = sheet.entries.length + 2;
  const diversity = (value: number, group?: number): Entry => (live ? { formula: live(index, group), value } : value);
  const rows = round.members.map((people, group): Entry[] => {
    const names = people
      .map((person) => plan.roster.names[person])
      .join(people.some((person) => plan.roster.names[person].includes(",")) ? "; " : ", ");
    const mean = meanDistance({ members: [people], diversities: [round.diversities[group]] });
    const row = firstRow + group;
    return [
      groupTitle(plan.groupNames[group]),
      names.length > MOST_MEMBER_CHARACTERS
        ? "Too many to list here: see the column of groups beside the list."
        : names,
      people.length,
      diversity(round.diversities[group], group),
      live && people.length > 1 ? { formula: `=D${row}/(C${row}*(C${row}-1)/2)`, value: mean } : mean,
    ];
  });
  rows.push(["Total", "", plan.roster.rows.length, diversity(sum(round.diversities)), meanDistance(round)]);
  const body = sheet.table(["Group", "Members", "Size", "Diversity", "Mean distance"], rows, [
    undefined,
    undefined,
    "0",
    "#,##0.00",
    "#,##0.00",
  ]);
  sheet.style({ ...body, left: 1, width: 1 }, { wrap: true });
  return body;
}

function addBalance(sheet: SheetBuilder, { plan }: Result, { members }: Round): void {
  const profiles = usedColumns(plan.roster).map((column) => profileOf(column, members, MOST_LABELS));
  if (profiles.length === 0) return;
  const parts = profiles.flatMap((profile) => {
    const { name, data } = profile.column;
    if ("labels" in profile)
      return profile.labels.map((label, at) => ({
        header: `${name}: ${label}`,
        format: "0",
        values: profile.counts.map((counts): Entry => counts[at]),
      }));
    const scale = data.type === "ordered" ? `, 1 = ${data.levels[0]?.label}` : "";
    return [
      {
        header: `${name} (mean${scale})`,
        format: meanFormat(profile.column),
        values: profile.means.map((mean): Entry => (Number.isNaN(mean) ? "" : mean)),
      },
    ];
  });
  sheet.heading("Balance");
  // The second column is as wide as the lists of members above it, so it holds no figures.
  const rows = [...plan.groupNames.map(groupTitle), "Whole roster"].map((title, row) => [
    title,
    "",
    ...parts.map(({ values }) => values[row]),
  ]);
  sheet.table(["Group", "", ...parts.map(({ header }) => header)], rows, [
    undefined,
    undefined,
    ...parts.map(({ format }) => format),
  ]);
}

function meanFormat({ data }: Column): string {
  const unit = data.type === "number" ? data.unit : undefined;
  return unit === "date" ? "yyyy-mm-dd" : unit === "percent" ? "0%" : "#,##0.00";
}

function settingsOf({ plan, history }: Result, source: string): Entry[][] {
  const { roster, request, problem } = plan;
  const columns = usedColumns(roster).map(({ name, weight }) => (weight === 1 ? name : `${name} × ${weight}`));
  const byColumn = request.rules.flatMap((rule) =>
    rule.kind === "within"
      ? [`within each ${rule.column}`]
      : rule.kind === "avoid"
        ? [`avoid the pairs of ${rule.column}`]
        : [],
  );
  const rules = [...byColumn, ...problem.rules.map(({ text }) => text)];
  return [
    [
      "List",
      `${source}, ${areaAddress({ ...roster.area, top: Math.max(0, roster.area.top), left: Math.max(0, roster.area.left) })}`,
    ],
    ["Read as", roster.kind],
    ...(roster.kind === "attributes"
      ? [
          ["Columns", columns.join(", ").slice(0, MOST_MEMBER_CHARACTERS)],
          ["Scale", request.scale],
        ]
      : []),
    ["Sizes", describeBounds(problem.bounds, roster.rows.length)],
    ...(request.from === undefined ? [] : [["Started from", request.from]]),
    ...rules.slice(0, MOST_LISTED_RULES).map((rule) => ["Rule", rule]),
    ...(rules.length > MOST_LISTED_RULES ? [["Further rules", rules.length - MOST_LISTED_RULES]] : []),
    ["Objective", request.objective],
    ["Method", request.method],
    ["Seed", request.seed],
    [
      "Search",
      [request.seconds === undefined ? "fixed amount of work" : `${request.seconds} s`, ...history].join(", "),
    ],
    [RESULT_SHEET_MARK, SHEET_FORMAT],
  ];
}
