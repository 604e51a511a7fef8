import { counted, formatNumber, listed, semicolonList } from "../../common/words";
import { readMulti } from "../../roster/columns/levels";
import { keyOf, meansNoMark } from "../../roster/columns/text";
import { findColumn, shownText } from "../../roster/names";
import type { Column } from "../../roster/roster";
import { NO, YES } from "../../roster/words/cells";
import { isOneOf, wordsOf } from "../../roster/words/lexicon";
import { agreeing } from "../wording";
import { defineForm } from "./form";
import type { Demand, RuleKind } from "./kind";

/** `times` are the names of the times. Those of a hidden column are private. */
type Free = Demand<"shared-time"> & { times: string[]; isPrivate: boolean };

const MOST_GROUPS_LISTED = 12;
const NEVER = /^(no|none|never|busy|unavailable|not (available|free)|nein|non)$/i;
const ALWAYS = /^(any|all)( ?(time|day)s?)?$|^(always|whenever|flexible)$/i;
const TICK = /^(x|1|ok|free|available|[✓✔☑])$/i;
const CROSS = /^[0✗✘☐]$/;
const [isYesWord, isNoWord] = [isOneOf(YES), isOneOf(NO)];

const byColumn = defineForm({
  kind: "free",
  way: "By column",
  fields: [{ key: "columns", label: "Columns", hint: "Their cells list the times that suit." }],
  flag: { name: "free", help: "give each group a time that suits all" },
  describe: ({ columns }) => `A time to meet, from ${listed(columns)}`,
});

export const free: RuleKind<typeof byColumn, Free> = {
  id: "free",
  title: "A time to meet",
  sort: "wish",
  wish: "free",
  hint: "As many groups as possible have a time that suits all.",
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
      const names = listed(never.map((person) => roster.names[person]));
      notes.push(`${names} ${agreeing(never.length, "is", "are")} free at none of the times.`);
    }
    return [{ kind: "shared-time", free, times, isPrivate: columns.some(({ isHidden }) => isHidden) }];
  },

  answer({ own: [{ demand }], members }, words) {
    if (demand.free.every(({ length }) => length === 0)) {
      return [{ text: "Nobody gave a free time.", isMet: true, people: [] }];
    }
    const shared = members.map((people) => sharedTimes(demand, people));
    const without = [...members.keys()].filter((group) => shared[group]?.length === 0);
    const having = members.length - without.length;
    const tally =
      without.length === 0
        ? "Every group has a time that suits all."
        : `${formatNumber(having)} of ${counted(members.length, "group")} ${agreeing(having, "has", "have")} a time that suits all; ${words.groups(without)} ${agreeing(without.length, "does", "do")} not.`;
    const each = shared.flatMap((times, group) =>
      times?.length === 0 ? [] : [`${words.group(group)}: ${times ? listed(times, 3) : "any time"}`],
    );
    const text = demand.isPrivate || each.length === 0 ? tally : `${tally} ${semicolonList(each, MOST_GROUPS_LISTED)}.`;
    return [{ text, isMet: without.length === 0, people: without.flatMap((group) => members[group]) }];
  },

  compare: (demand, before, after, words) =>
    after.members.flatMap((people, group) => {
      if (people === before.members[group]) return [];
      const [had, has] = [before.members[group], people].map((inside) => sharedTimes(demand, inside)?.length !== 0);
      const text = `${words.group(group)} would have ${has ? "a" : "no"} time that suits all`;
      return had === has ? [] : [{ text, isWon: has }];
    }),
};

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
