import { apart, preferApart } from "./apart";
import { atLeast } from "./at-least";
import { atMost } from "./at-most";
import { choices } from "./choices";
import { fairShare } from "./fair-share";
import { friends } from "./friends";
import type { ConstraintKind } from "./kind";
import { maxMoves } from "./max-moves";
import { noLone } from "./no-lone";
import { notIn } from "./not-in";
import { oddGroup } from "./odd-group";
import { pin } from "./pin";
import { repeats } from "./repeats";
import { sections } from "./sections";
import { sharedTime } from "./shared-time";
import { sizeBounds } from "./size-bounds";
import { spread } from "./spread";
import { preferTogether, together } from "./together";

/** The kinds that a problem lists in its `rules`. */
const LISTED = {
  together,
  apart,
  pin,
  "not-in": notIn,
  spread,
  "no-lone": noLone,
  "at-least": atLeast,
  "at-most": atMost,
  "max-moves": maxMoves,
  "shared-time": sharedTime,
  friends,
  choices,
  "prefer-together": preferTogether,
  "prefer-apart": preferApart,
  "odd-group": oddGroup,
  "fair-share": fairShare,
};

/** The kinds that follow from its bounds, sections and earlier rounds. */
const IMPLIED = { sizes: sizeBounds, sections, repeats };

type Listed = (typeof LISTED)[keyof typeof LISTED];
type RuleOf<Kind> = Kind extends ConstraintKind<infer Rule, unknown> ? Rule : never;
type ConflictOf<Kind> = Kind extends { conflicts?(...input: never[]): Iterable<infer Conflict> } ? Conflict : never;

export type Rule = RuleOf<Listed>;
export type Constraint = Rule | RuleOf<(typeof IMPLIED)[keyof typeof IMPLIED]>;
export type RuleConflict = ConflictOf<Listed>;

const KINDS = { ...LISTED, ...IMPLIED };

export function kindOf({ kind }: Pick<Constraint, "kind">): ConstraintKind<Constraint, RuleConflict> {
  return KINDS[kind] as ConstraintKind<Constraint, RuleConflict>;
}
