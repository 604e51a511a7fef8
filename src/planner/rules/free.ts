import { finding, listOf, message } from "../../common/message";
import { readMulti } from "../../roster/columns/levels";
import { keyOf, meansNoMark } from "../../roster/columns/text";
import { findColumn, shownText } from "../../roster/names";
import type { Column } from "../../roster/roster";
import { NO, YES } from "../../roster/words/cells";
import { isOneOf, wordsOf } from "../../roster/words/lexicon";
import { columnsField, defineForm } from "./form";
import type { ConstraintOf, RuleKind } from "./kind";

/** `times` are the names of the times. Those of a hidden column are private. */
type Free = ConstraintOf<"shared-time"> & { times: string[]; isPrivate: boolean };

export interface GroupTimes {
  times: string[][];
  /** Whether they come from a hidden column, and so belong on nothing that is handed out. */
  isPrivate: boolean;
}

const MOST_GROUPS_LISTED = 12;
const NEVER = /^(no|none|never|busy|unavailable|not (available|free)|nein|non)$/i;
const ALWAYS = /^(any|all)( ?(time|day)s?)?$|^(always|whenever|flexible)$/i;
const TICK = /^(x|1|ok|free|available|[✓✔☑])$/i;
const CROSS = /^[0✗✘☐]$/;
const [isYesWord, isNoWord] = [isOneOf(YES), isOneOf(NO)];

const byColumn = defineForm({
  kind: "free",
  fields: [columnsField(message("Their cells list the times that suit."))],
  flag: { name: "free", help: "give each group a time that suits all" },
  describe: ({ columns }) => message("Give each group a time to meet, from {columns}", { columns: listOf(columns) }),
});

export const free: RuleKind<typeof byColumn, Free> = {
  id: "free",
  title: message("A time to meet"),
  sort: "wish",
  wish: "free",
  hint: message("As many groups as possible have a time that suits all."),
  forms: [byColumn],

  read(rules, { roster, notes }) {
    const columns = [...new Set(rules.flatMap((rule) => rule.columns.map((name) => findColumn(roster, name))))];
    const times: string[] = [];
    const free = roster.rows.map((): number[] => []);
    const answered = new Set<number>();
    for (const column of columns) {
      const { labels, chosen } = readTimes(column, columns.length > 1);
      chosen.forEach((codes, person) => {
        if (!codes) return;
        answered.add(person);
        free[person].push(...codes.map((code) => times.length + code));
      });
      times.push(...labels);
    }
    // To the search an empty list suits any time, so those who can never come get a time that nobody else has.
    const never = [...answered].filter((person) => free[person].length === 0).sort((a, b) => a - b);
    for (const person of never) free[person].push(times.length);
    if (never.length > 0) {
      const text = message("{people} {count, plural, one {is} other {are}} free at none of the times.", {
        people: listOf(never.map((person) => roster.names[person])),
        count: never.length,
      });
      notes.push(finding("never-free", text, { people: never, columns: columns.map(({ name }) => name) }));
    }
    return [{ kind: "shared-time", free, times, isPrivate: columns.some(({ isHidden }) => isHidden) }];
  },

  report({ own: [{ constraint }], members }, words) {
    if (constraint.free.every(({ length }) => length === 0)) {
      return [{ text: message("Nobody gave a free time."), isMet: true, people: [] }];
    }
    const shared = members.map((people) => sharedTimes(constraint, people));
    const without = [...members.keys()].filter((group) => shared[group]?.length === 0);
    const each = shared.flatMap((times, group) =>
      times?.length === 0
        ? []
        : [
            message("{group}: {times}", {
              group: words.group(group),
              times: times ? listOf(times, 3) : message("any time"),
            }),
          ],
    );
    const list = message("{text}.", { text: listOf(each, MOST_GROUPS_LISTED, "semicolon") });
    const details = constraint.isPrivate || each.length === 0 ? [] : [list];
    const people = without.flatMap((group) => members[group]);
    if (without.length === 0) {
      return [{ text: message("Every group has a time that suits all."), details, isMet: true, people }];
    }
    const tally = message(
      "{having, number} of {all, plural, one {# group} other {# groups}} {having, plural, one {has} other {have}} a time that suits all",
      { having: members.length - without.length, all: members.length },
    );
    const text = message("{tally}; {names} {count, plural, one {does} other {do}} not.", {
      tally,
      names: words.groups(without),
      count: without.length,
    });
    return [{ text, summary: message("{text}.", { text: tally }), details, isMet: false, people }];
  },

  compare: (constraint, before, after, words) =>
    after.members.flatMap((people, group) => {
      if (people === before.members[group]) return [];
      const [had, has] = [before.members[group], people].map((inside) => sharedTimes(constraint, inside)?.length !== 0);
      if (had === has) return [];
      const text = has
        ? message("{group} would have a time that suits all", { group: words.group(group) })
        : message("{group} would have no time that suits all", { group: words.group(group) });
      return [{ text, isWon: has }];
    }),
};

/** The times that suit all of each group. Undefined where none were asked for. */
export function timesOfGroups(constraints: ConstraintOf[], members: number[][]): GroupTimes | undefined {
  const own = constraints.find((constraint): constraint is Free => constraint.kind === "shared-time");
  return own && { times: members.map((people) => sharedTimes(own, people) ?? own.times), isPrivate: own.isPrivate };
}

/** Undefined where any time suits them all. */
function sharedTimes({ free, times }: Free, people: number[]): string[] | undefined {
  const lists = people.map((person) => free[person]).filter(({ length }) => length > 0);
  return lists[0]?.filter((time) => lists.every((list) => list.includes(time))).flatMap((time) => times[time] ?? []);
}

/** A column's times, and which of them each person can make; undefined for a blank. A column of ticks is one time. */
function readTimes(column: Column, isOneOfSeveral: boolean): { labels: string[]; chosen: (number[] | undefined)[] } {
  const cells = column.cells.map((cell, person) =>
    typeof cell === "string" ? cell.trim() : shownText(column, person),
  );
  const isBlank = (cell: string): boolean => !NEVER.test(cell) && (keyOf(cell) === "" || meansNoMark(cell));
  const isNo = (cell: string): boolean => NEVER.test(cell) || CROSS.test(cell) || isNoWord(wordsOf(cell));
  if (cells.every((cell) => isBlank(cell) || isNo(cell) || TICK.test(cell) || isYesWord(wordsOf(cell)))) {
    return { labels: [column.name], chosen: cells.map((cell) => (isBlank(cell) ? undefined : isNo(cell) ? [] : [0])) };
  }
  const { levels, choices } = readMulti(
    cells.map((cell) => (isBlank(cell) || NEVER.test(cell) || ALWAYS.test(cell) ? "" : cell)),
  );
  return {
    labels: levels.map(({ label }) => (isOneOfSeveral ? `${column.name} ${label}` : label)),
    chosen: cells.map((cell, person) =>
      isBlank(cell) ? undefined : ALWAYS.test(cell) ? [...levels.keys()] : choices[person],
    ),
  };
}
