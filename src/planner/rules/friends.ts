import { type Message, listOf, message } from "../../common/message";
import { findColumn } from "../../roster/names";
import type { Wording } from "../wording";
import { keptApartBy } from "./apart";
import { PEOPLE, columnsField, defineForm } from "./form";
import type { ConstraintOf, KindAudit, RuleKind } from "./kind";
import { settleMentions } from "./settle-names";

const MOST_NAMED = 20;

const byName = defineForm({
  kind: "friends",
  fields: [{ ...PEOPLE, hint: message("First the person, then their friends."), least: 2 }],
  describe: ({ people: [person, ...named] }) =>
    message("Try to put {person} with {friends}", {
      person: person ?? message("nobody"),
      friends: named.length > 0 ? listOf(named, 6, "or") : message("nobody"),
    }),
});

const byColumn = defineForm({
  kind: "friends-columns",
  fields: [columnsField(message("Their cells hold names, emails or IDs."))],
  flag: { name: "friends", help: "give everybody one of those whom they named" },
  describe: ({ columns }) => message("Give everybody a friend, from {columns}", { columns: listOf(columns) }),
});

export const friends: RuleKind<typeof byName | typeof byColumn, ConstraintOf<"friends">> = {
  id: "friends",
  title: message("A friend each"),
  sort: "wish",
  wish: "friends",
  hint: message("As many as possible are with one of those whom they named."),
  forms: [byName, byColumn],
  cellsHold: "names",

  read(rules, context) {
    const { roster } = context;
    const named = roster.rows.map(() => new Set<number>());
    const columns = rules
      .flatMap((rule) => ("columns" in rule ? rule.columns : []))
      .map((name) => findColumn(roster, name));
    for (const { holders, person } of settleMentions(context, [...new Set(columns)], friends)) {
      for (const holder of holders) named[holder].add(person!);
    }
    for (const rule of rules) {
      if ("people" in rule) for (const friend of rule.people.slice(1)) named[rule.people[0]].add(friend);
    }
    return [{ kind: "friends", named: named.map((others, person) => [...others].filter((other) => other !== person)) }];
  },

  report(audit, words) {
    const [{ constraint, shortfall }] = audit.own;
    const people = shortfall?.people ?? [];
    const asking = constraint.named.filter(({ length }) => length > 0).length;
    if (asking === 0) return [{ text: message("Nobody named a friend who is in this list."), isMet: true, people }];
    const details = reasonsAgainst(audit, words);
    const isEverybody = asking === constraint.named.length;
    if (people.length === 0) {
      const text = isEverybody
        ? message("All {asking, number} have a friend.", { asking })
        : message(
            "{asking, plural, =1 {The one who named somebody in the list has} other {All # who named somebody in the list have}} a friend.",
            { asking },
          );
      return [{ text, details, isMet: true, people }];
    }
    const counts = { having: asking - people.length, asking };
    const tally = isEverybody
      ? message("{having, number} of {asking, number} {having, plural, one {has} other {have}} a friend", counts)
      : message(
          "{having, number} of the {asking, number} who named somebody in the list {having, plural, one {has} other {have}} a friend",
          counts,
        );
    const text = message("{tally}; {names} {count, plural, one {does} other {do}} not.", {
      tally,
      names: words.people(people, MOST_NAMED),
      count: people.length,
    });
    return [{ text, summary: message("{text}.", { text: tally }), details, isMet: false, people }];
  },

  compare(_constraint, before, after, words) {
    const [was, is] = [before, after].map(({ shortfall }) => new Set(shortfall?.people));
    const losing = words.people([...is].filter((person) => !was.has(person)));
    const winning = words.people([...was].filter((person) => !is.has(person)));
    return [
      ...(losing.items.length > 0
        ? [{ text: message("{people} would have no friend", { people: losing }), isWon: false }]
        : []),
      ...(winning.items.length > 0
        ? [{ text: message("{people} would have a friend", { people: winning }), isWon: true }]
        : []),
    ];
  },

  personal: {
    people: ({ named }) => [...named.keys()].filter((person) => named[person].length > 0),
    relate: ({ named }, person, own) => void own.friends.push(...named[person]),
  },
};

/** The rules that keep people from a friend whom they named. Those who have no other come first. */
function reasonsAgainst(
  { own, all, assignment, sectionOf }: KindAudit<ConstraintOf<"friends">>,
  words: Wording,
): Message[] {
  const [{ constraint, shortfall }] = own;
  const { named } = constraint;
  const friendless = new Set(shortfall?.people);
  const areKeptApart = keptApartBy(all, named.length);
  const outranked = [...named.keys()]
    .sort((a, b) => +friendless.has(b) - +friendless.has(a))
    .flatMap((person) => {
      const barred = named[person].filter(
        (friend) => assignment[friend] !== assignment[person] && areKeptApart(person, friend),
      );
      const values = { name: words.personNames[person], friends: words.people(barred) };
      return barred.length > 0 ? [message("{name} named {friends}", values)] : [];
    });
  const cutOff = [...friendless].filter(
    (person) => sectionOf && named[person].every((friend) => sectionOf[friend] !== sectionOf[person]),
  );
  return [
    ...(outranked.length > 0
      ? [message("A keep-apart rule outranks a friend wish: {cases}.", { cases: listOf(outranked, 6, "semicolon") })]
      : []),
    ...(cutOff.length > 0
      ? [message("{people} named only friends in another section.", { people: words.people(cutOff) })]
      : []),
  ];
}
