import { type Area, areaAddress, widthOf } from "../common/cells";
import type { CellStyle, Entry, SheetContent, SheetLayout } from "../common/sheet-content";
import { groupTitle } from "../planner/groups";
import { describeUsed } from "../planner/notes";
import { type Result, type Round, meanDistance, meanDistanceIn } from "../planner/result";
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
const DECIMAL = "#,##0.00";
const TITLE: CellStyle = { bold: true, fontSize: 16 };
const HEADING: CellStyle = { bold: true, fontSize: 12 };
const HEADER: CellStyle = { bold: true, fill: "#107C41", fontColor: "#FFFFFF", wrap: true };
const TOTAL: CellStyle = { bold: true, fill: "#E7F4EC" };

/** The formulas for a group's figures. */
export type LiveFormulas = Record<"size" | "diversity", (round: number, group: number) => string>;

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

  /** A header, a row for each group and a total, with `formats` from the second column on. Returns the area of the groups' rows. */
  table(header: string[], rows: Entry[][], formats: string[]): Area {
    const top = this.add([header], HEADER).top;
    const body = this.add(rows.slice(0, -1));
    this.add(rows.slice(-1), TOTAL);
    formats.forEach((numberFormat, at) =>
      this.style({ top, left: at + 1, height: rows.length + 1, width: 1 }, { numberFormat, align: "center" }),
    );
    return body;
  }

  style(area: Area, style: CellStyle): void {
    this.layout.styles.push({ area, style });
  }
}

export function resultSheet(result: Result, source: string, live?: LiveFormulas): SheetContent {
  const sheet = new SheetBuilder();
  const { plan, rounds } = result;
  sheet.add([["Groups"]], TITLE);
  sheet.add([...outcomeNotes(result), ...brokenRules(result).map((rule) => `Not kept: ${rule}`)].map((note) => [note]));
  if (live) sheet.add([["Sizes and scores follow the list. The members and the balance are as they were written."]]);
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

  const width = widthOf(sheet.entries);
  sheet.layout.columnWidths = [22, ...Array<number>(width - 1).fill(16)];
  if (charted && charted.height <= MOST_CHARTED_GROUPS) {
    const place = { top: sheet.entries.length + 1, left: 0, height: 16, width: 5 };
    sheet.layout.chart = {
      title: "Mean distance in each group",
      labels: { ...charted, width: 1 },
      values: { ...charted, left: 3, width: 1 },
      place,
    };
  }
  return sheet;
}

function addGroups(sheet: SheetBuilder, { plan, rounds }: Result, index: number, live?: LiveFormulas): Area {
  const round = rounds[index];
  const first = sheet.entries.length + 2;
  const last = first + round.members.length - 1;
  const figure = (value: number, formula: string | undefined): Entry => (live && formula ? { formula, value } : value);
  const rows = round.members.map((people, group): Entry[] => {
    const row = first + group;
    return [
      groupTitle(plan.groupNames[group]),
      figure(people.length, live?.size(index, group)),
      figure(round.diversities[group], live?.diversity(index, group)),
      figure(meanDistanceIn(round, group), `=C${row}/MAX(1,B${row}*(B${row}-1)/2)`),
      listMembers(people.map((person) => plan.roster.names[person])),
    ];
  });
  const sizes = `B${first}:B${last}`;
  rows.push([
    "Total",
    figure(plan.roster.rows.length, `=SUM(${sizes})`),
    figure(sum(round.diversities), `=SUM(C${first}:C${last})`),
    figure(meanDistance(round), `=C${last + 1}/MAX(1,SUMPRODUCT(${sizes},${sizes}-1)/2)`),
  ]);
  // The members come last, where they run on over empty cells and need no wide column.
  return sheet.table(["Group", "Size", "Diversity", "Mean distance", "Members"], rows, ["0", DECIMAL, DECIMAL]);
}

function listMembers(names: string[]): string {
  const list = names.join(names.some((name) => name.includes(",")) ? "; " : ", ");
  return list.length > MOST_MEMBER_CHARACTERS
    ? "Too many to list here: see the column of groups beside the list."
    : list;
}

function addBalance(sheet: SheetBuilder, { plan }: Result, { members }: Round): void {
  const profiles = usedColumns(plan.roster).map((column) => profileOf(column, members, MOST_LABELS));
  if (profiles.length === 0) return;
  const parts = profiles.flatMap((profile) => {
    const { name, data } = profile.column;
    if ("labels" in profile) {
      return profile.labels.map((label, at) => ({
        header: `${name}: ${label}`,
        format: "0",
        values: profile.counts.map((counts): Entry => counts[at]),
      }));
    }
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
  const titles = [...plan.groupNames.map(groupTitle), "Whole roster"];
  const rows = titles.map((title, row) => [title, ...parts.map(({ values }) => values[row])]);
  sheet.table(
    ["Group", ...parts.map(({ header }) => header)],
    rows,
    parts.map(({ format }) => format),
  );
}

function meanFormat({ data }: Column): string {
  const unit = data.type === "number" ? data.unit : undefined;
  return unit === "date" ? "yyyy-mm-dd" : unit === "percent" ? "0%" : DECIMAL;
}

function settingsOf({ plan, history }: Result, source: string): Entry[][] {
  const { roster, request, problem } = plan;
  const columns = describeUsed(roster);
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
