import type { Grid } from "../../src/common/cells";
import type { Random } from "../../src/solver/random";
import { classRows, range } from "../support/data";
import { type Cell, type MemorySheet, MemoryWorkbook } from "../support/memory-workbook";

/** A rule as the user meant it, on the people's true identities. */
export interface MeantRule {
  kind: "together" | "apart" | "pin" | "not-in";
  people: number[];
  group?: string;
}

const ROOM_FOR_GROUPS = 3;

/** A list, and who truly stands in each of its rows, which the add-in is never told. */
export class List {
  rules: MeantRule[] = [];
  readonly width: number;
  /** A person is known by a cell of theirs that is never edited, and that moves with their row. */
  private readonly identities: Cell[];
  readonly top: number;

  constructor(
    readonly sheet: MemorySheet,
    rows: any[][],
    hasHeader: boolean,
    readonly start: number,
    readonly left: number,
  ) {
    sheet.put(hasHeader ? rows : rows.slice(1), start, left);
    this.top = start + +hasHeader;
    this.width = rows[0].length;
    this.identities = rows.slice(1).map((_, at) => sheet.cells[this.top + at][left]!);
  }

  get rows() {
    return this.identities.map((_, at) => this.top + at);
  }

  /** Sheet row to person. */
  seating() {
    return new Map(this.rows.map((row) => [row, this.identities.indexOf(this.sheet.cells[row][this.left]!)]));
  }

  /** Each column of groups, as every person's cell in it. */
  rounds() {
    const seating = [...this.seating()].sort(([, a], [, b]) => a - b);
    const columns = range(this.isLast ? 30 : ROOM_FOR_GROUPS).map((offset) => this.left + this.width + offset);
    const all = columns.map((column) => [column, seating.map(([row]) => this.sheet.value(row, column))] as const);
    return new Map(all.filter(([, cells]) => cells.some((cell) => cell !== "")));
  }

  /** Types somebody under the list. */
  add(row: any[]) {
    const at = this.top + this.rows.length;
    this.sheet.put([row.slice(-this.width)], at, this.left);
    this.identities.push(this.sheet.cells[at][this.left]!);
  }

  /** Its cells, with the groups beside them. */
  snapshot() {
    const { values } = this.sheet;
    return values
      .slice(this.start, this.top + this.rows.length)
      .map((row) => range(this.width + ROOM_FOR_GROUPS).map((at) => row[this.left + at] ?? ""));
  }

  sort(random: Random) {
    const [column, way] = [random.below(this.width + 1), random.pick([1, -1])];
    // Further than the room for groups, where nothing else stands.
    const width = this.isLast ? 40 : this.width + ROOM_FOR_GROUPS;
    this.sheet.sort((a, b) => way * String(a[column] ?? "").localeCompare(String(b[column] ?? "")), {
      top: this.top,
      left: this.left,
      height: this.rows.length,
      width,
    });
  }

  isLast = true;
}

/** One list or two, with names, namesakes or no names, on a workbook that remembers who stood where at each reading. */
export function furnish(random: Random) {
  const book = new MemoryWorkbook();
  const layout = random.pick(["one", "beside", "below", "stacked", "two sheets"]);
  const naming = random.pick(["names", "namesakes", "no names"]);
  const hasHeader = !["one", "two sheets"].includes(layout) || random.below(4) > 0;
  const rowsOf = (skip: number) => {
    const [header, ...all] = classRows(40, 1 + random.below(1e6));
    const people = all.slice(skip, skip + 6 + random.below(4));
    // No two rows are identical, since nothing could then tell their people apart.
    people.forEach((row, at) => (row[3] = Math.floor(row[3]) + (at + 1) / 10 + skip / 1000));
    if (naming === "namesakes") people[3][0] = people[1][0];
    return [header, ...people].map((row) => (naming === "no names" ? row.slice(1) : row));
  };
  const lists = [new List(book.active, rowsOf(0), hasHeader, 0, 0)];
  if (layout === "beside") {
    lists[0].isLast = false;
    lists.push(new List(book.active, rowsOf(20), true, 0, lists[0].width + ROOM_FOR_GROUPS));
  } else if (layout === "below") {
    const [header, ...people] = rowsOf(20);
    lists.push(new List(book.active, [["Pupil", "Sex", "Art", "Music"].slice(-header.length), ...people], true, 14, 0));
  } else if (layout === "stacked") {
    // With the same headers, only a selection tells the two apart.
    lists.push(new List(book.active, rowsOf(20), true, lists[0].rows.at(-1)! + 2, 0));
    book.selected = { top: 0, left: 0, height: lists[0].rows.length + 1, width: lists[0].width };
  } else if (layout === "two sheets") lists.push(new List(book.add("Other"), rowsOf(20), hasHeader, 0, 0));

  const seatings = new WeakMap<Grid["values"], Map<List, Map<number, number>>>();
  const readGrid = book.readGrid.bind(book);
  book.readGrid = async (id) => {
    const grid = await readGrid(id);
    seatings.set(grid.values, new Map(lists.map((list) => [list, list.seating()])));
    return grid;
  };
  /** The true identity of each person of a roster. */
  const identify = (list: List, { grid, rows }) => rows.map((row) => seatings.get(grid.values)!.get(list)!.get(row)!);
  return {
    book,
    lists,
    identify,
    isStacked: layout === "stacked",
    setting: `${layout}, ${naming}, ${hasHeader ? "a" : "no"} header`,
  };
}

/** `groupOf` gives each person's group by the name that it was made with. */
export function breaks({ kind, people, group }: MeantRule, groupOf: (person: number) => string): boolean {
  const groups = people.map(groupOf);
  if (kind === "pin" || kind === "not-in") return groups.some((own) => (own === group) !== (kind === "pin"));
  return new Set(groups).size !== (kind === "apart" ? people.length : 1);
}
