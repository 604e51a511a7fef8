import { type Text, message } from "../../common/message";
import { findColumn, labelsIn } from "../../roster/names";
import type { Column, Roster } from "../../roster/roster";
import type { SizeRequest } from "../sizes";
import { atLeast } from "./at-least";
import { atMost } from "./at-most";
import { columnField, defineForm } from "./form";
import type { ConstraintOf, ConstraintWording, RuleKind } from "./kind";
import { spread } from "./spread";
import { type Value, describeValue, valuesOf } from "./values";

type Sharing = ConstraintOf<"at-least" | "at-most" | "spread"> & { about: Text };

const byColumn = defineForm({
  kind: "jigsaw",
  fields: [columnField(message("The earlier groups."))],
  describe: ({ column }) => message("Give each group somebody from each group in {column}", { column }),
});

const wordingOf = ({ kind }: Sharing): ConstraintWording =>
  ({ "at-least": atLeast, "at-most": atMost, spread })[kind] as ConstraintWording;

export const jigsaw: RuleKind<typeof byColumn, Sharing> = {
  id: "jigsaw",
  title: message("One from each earlier group"),
  sort: "rule",
  comparesGroups: true,
  hint: message("A jigsaw: the members of each earlier group go to different new ones, as far as they go round."),
  forms: [byColumn],

  read(rules, { roster }) {
    const sets = rules.flatMap(({ at, ...rule }) => {
      const column = findColumn(roster, rule.column);
      return earlierGroups(column).map((value) => ({
        people: value.people,
        about: describeValue(column, value),
        stated: [at],
      }));
    });
    return ({ count, sections }) =>
      sets.flatMap((set): Sharing[] => {
        // A count would bind the groups of other sections too.
        if (sections.length > 1) return [{ kind: "spread", ...set }];
        const share = set.people.length / count;
        const most: Sharing = { kind: "at-most", ...set, count: Math.ceil(share) };
        return share < 1 ? [most] : [{ kind: "at-least", ...set, count: Math.floor(share) }, most];
      });
  },

  describe: (constraint, ...rest) => wordingOf(constraint).describe!(constraint, ...rest),
  explain: (conflict, constraint, words) => wordingOf(constraint).explain?.(conflict, constraint, words),
};

function earlierGroups(column: Column): Value[] {
  return valuesOf(labelsIn(column)).filter(({ key }) => key !== "");
}

/** As many new groups as the smallest earlier group has members, so that each gets one from every group. */
export function jigsawSizes(roster: Roster, column: string): SizeRequest {
  const sizes = earlierGroups(findColumn(roster, column)).map(({ people }) => people.length);
  return { groups: Math.max(2, Math.min(...sizes, roster.rows.length)) };
}
