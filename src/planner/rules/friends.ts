import { formatNumber, listed, semicolonList } from "../../common/words";
import { findColumn } from "../../roster/names";
import type { Roster } from "../../roster/roster";
import { leadersOf } from "../../solver/lists";
import { type Wording, agreeing } from "../wording";
import { defineForm } from "./form";
import type { Demand, RuleKind, Verdict } from "./kind";
import { NamingColumn } from "./mentions";
import { type Remark, asNotes } from "./remarks";

const MOST_NAMED = 20;

const byName = defineForm({
  kind: "friends",
  way: "By name",
  fields: [{ key: "people", label: "People", hint: "First the person, then their friends.", least: 2 }],
  describe: ({ people: [person = "Nobody", ...named] }) =>
    `${person} with ${named.length > 1 ? "one of " : ""}${listed(named) || "nobody"}`,
});

const byColumn = defineForm({
  kind: "friends-columns",
  way: "By column",
  fields: [{ key: "columns", label: "Columns", hint: "Their cells hold names, emails or IDs." }],
  flag: { name: "friends", help: "give everybody one of those whom they named" },
  describe: ({ columns }) => `A friend each, from ${listed(columns)}`,
});

export const friends: RuleKind<typeof byName | typeof byColumn, Demand<"friends">> = {
  id: "friends",
  title: "A friend each",
  sort: "wish",
  wish: "friends",
  hint: "As many as possible are with one of those whom they named.",
  forms: [byName, byColumn],

  read(rules, { roster, notes }) {
    const named = roster.rows.map(() => new Set<number>());
    const columns = rules.flatMap((rule) => ("columns" in rule ? rule.columns : []));
    for (const [person, friend] of readFriends(roster, columns, notes)) named[person].add(friend);
    for (const rule of rules) {
      if ("people" in rule) for (const friend of rule.people.slice(1)) named[rule.people[0]].add(friend);
    }
    return [{ kind: "friends", named: named.map((others, person) => [...others].filter((other) => other !== person)) }];
  },

  answer(verdict, words) {
    const [{ demand, shortfall }] = verdict.own;
    const people = shortfall?.people ?? [];
    const asking = demand.named.filter(({ length }) => length > 0).length;
    if (asking === 0) return [{ text: "Nobody named a friend who is in this list.", isMet: true, people }];
    const among = asking === demand.named.length ? "" : " who named somebody in the list";
    const having = asking - people.length;
    const tally =
      people.length > 0
        ? `${formatNumber(having)} of ${among ? "the " : ""}${formatNumber(asking)}${among} ${agreeing(having, "has", "have")} a friend; ${words.people(people, MOST_NAMED)} ${agreeing(people.length, "does", "do")} not.`
        : asking === 1
          ? `The one${among} has a friend.`
          : `All ${formatNumber(asking)}${among} have a friend.`;
    return [{ text: [tally, ...reasonsAgainst(verdict, words)].join(" "), isMet: people.length === 0, people }];
  },

  compare(_demand, before, after, words) {
    const [was, is] = [before, after].map(({ shortfall }) => new Set(shortfall?.people));
    const [losing, winning] = [
      [...is].filter((person) => !was.has(person)),
      [...was].filter((person) => !is.has(person)),
    ];
    return [
      ...(losing.length > 0 ? [{ text: `${words.people(losing)} would have no friend`, isWon: false }] : []),
      ...(winning.length > 0 ? [{ text: `${words.people(winning)} would have a friend`, isWon: true }] : []),
    ];
  },

  tie: ({ named }, person, ties) => void ties.friends.push(...named[person]),
};

/** Pairs of a person and somebody whom they named. A name that is not exactly one person's is a note. */
function readFriends(roster: Roster, names: string[], notes: string[]): [number, number][] {
  const columns = [...new Set(names.map((name) => findColumn(roster, name)))];
  return NamingColumn.readAll(roster, columns).flatMap((cells) => {
    const remarks: Remark[] = [];
    const pairs = cells.mentions.flatMap((mention) => {
      const people = cells.directory.matches(mention.text);
      if (people.length === 1) return mention.holders.map((holder): [number, number] => [holder, people[0]]);
      const isAbsent = people.length === 0 && cells.namesAbsentee(mention);
      remarks.push(() => (isAbsent ? `${cells.cite(mention)} is in a hidden or skipped row.` : cells.remark(mention)));
      return [];
    });
    notes.push(...asNotes(cells.column, remarks));
    return pairs;
  });
}

/** The rules that keep people from a friend whom they named. Those who have no other come first. */
function reasonsAgainst({ own, all, assignment, sectionOf }: Verdict<Demand<"friends">>, words: Wording): string[] {
  const [{ demand, shortfall }] = own;
  const { named } = demand;
  const friendless = new Set(shortfall?.people);
  const leaders = leadersOf(
    all.flatMap((rule) => (rule.kind === "together" ? [rule.people] : [])),
    named.length,
  );
  const apartRules = named.map(() => new Set<Demand>());
  for (const rule of all) {
    if (rule.kind === "apart") for (const person of rule.people) apartRules[leaders[person]].add(rule);
  }
  const outranked = [...named.keys()]
    .sort((a, b) => +friendless.has(b) - +friendless.has(a))
    .flatMap((person) => {
      const barred = named[person].filter(
        (friend) =>
          assignment[friend] !== assignment[person] &&
          [...apartRules[leaders[person]]].some((rule) => apartRules[leaders[friend]].has(rule)),
      );
      return barred.length > 0 ? [`${words.people([person])} named ${words.people(barred)}`] : [];
    });
  const cutOff = [...friendless].filter(
    (person) => sectionOf && named[person].every((friend) => sectionOf[friend] !== sectionOf[person]),
  );
  return [
    ...(outranked.length > 0 ? [`A keep-apart rule outranks a friend wish: ${semicolonList(outranked, 6)}.`] : []),
    ...(cutOff.length > 0 ? [`${words.people(cutOff)} named only friends in another section.`] : []),
  ];
}
