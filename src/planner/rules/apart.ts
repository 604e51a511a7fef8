import { listIn } from "../../common/maps";
import { message } from "../../common/message";
import { constraintKindOf } from "../../solver/constraints/registry";
import { leadersOf } from "../../solver/lists";
import { LINK_COLUMN, SEVERAL_PEOPLE, defineForm, peopleOrNobody } from "./form";
import type { ConstraintOf, RuleKind } from "./kind";
import { linkedBy, linkedSets } from "./links";

const byName = defineForm({
  kind: "apart",
  fields: [SEVERAL_PEOPLE],
  describe: ({ people }) => message("Keep {people} apart", { people: peopleOrNobody(people) }),
});

const byColumn = defineForm({
  kind: "apart-column",
  fields: [LINK_COLUMN],
  flag: { name: "apart", help: "separate people who share a tag, or name one another" },
  describe: ({ column }) => message("Keep people apart as {column} says", { column }),
});

export const apart: RuleKind<typeof byName | typeof byColumn, ConstraintOf<"apart">> = {
  id: "apart",
  title: message("Keep apart"),
  sort: "rule",
  hint: message("No two of them share a group."),
  forms: [byName, byColumn],
  cellsHold: "names or tags",

  read(rules, context) {
    const sets = linkedSets(rules, context, "rule");
    for (const { people } of sets) context.needs.quotas.push({ people, most: 1 });
    return sets.map((set) => ({ kind: "apart", ...set }));
  },

  describe: ({ people }, words, shortfall) =>
    shortfall && people.length > 2
      ? message("{people} apart (not {some})", { people: words.people(people), some: words.people(shortfall.people) })
      : message("{people} apart", { people: words.people(people) }),

  explain(conflict, _constraint, words) {
    const people = words.people(conflict.people, 8);
    switch (conflict.kind) {
      case "together-and-apart":
        return message("{people} must be both together and apart.", { people });
      case "apart-but-pinned":
        return message("{people} must be apart, but are pinned to {group}.", {
          people,
          group: words.group(conflict.group),
        });
      case "too-many-apart":
        return message(
          "{count, plural, one {# person} other {# people}} must be apart, but there {limit, plural, one {is # group} other {are # groups}}: {people}.",
          { people, count: conflict.people.length, limit: conflict.limit },
        );
    }
  },

  personal: linkedBy("keepFrom", "ruled"),
};

/** Whether the rules keep two people apart, directly or through those whom they must be with. */
export function keptApartBy(constraints: ConstraintOf[], count: number): (first: number, second: number) => boolean {
  const leaders = leadersOf(
    constraints.map((rule) => constraintKindOf(rule).binds?.(rule) ?? []),
    count,
  );
  const rulesOf = new Map<number, ConstraintOf[]>();
  for (const rule of constraints) {
    if (rule.kind === "apart") for (const person of rule.people) listIn(rulesOf, leaders[person]).push(rule);
  }
  return (first, second) => !!rulesOf.get(leaders[first])?.some((rule) => rulesOf.get(leaders[second])?.includes(rule));
}
