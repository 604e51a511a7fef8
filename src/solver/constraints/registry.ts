import { apartKind, preferApartKind } from "./apart";
import { atLeastKind } from "./at-least";
import { atMostKind } from "./at-most";
import { choicesKind } from "./choices";
import { fairShareKind } from "./fair-share";
import { fewestMovesKind } from "./fewest-moves";
import { friendsKind } from "./friends";
import type { ConstraintKind } from "./kind";
import { maxMovesKind } from "./max-moves";
import { noLoneKind } from "./no-lone";
import { notInKind } from "./not-in";
import { oddGroupKind } from "./odd-group";
import { pinKind } from "./pin";
import { repeatsKind } from "./repeats";
import { sameKind } from "./same";
import { sectionsKind } from "./sections";
import { sharedTimeKind } from "./shared-time";
import { sizeBoundsKind } from "./size-bounds";
import { spreadKind } from "./spread";
import { preferTogetherKind, togetherKind } from "./together";

/** The kinds that a problem lists in its `rules`. */
const LISTED = {
  together: togetherKind,
  apart: apartKind,
  pin: pinKind,
  "not-in": notInKind,
  spread: spreadKind,
  "no-lone": noLoneKind,
  "at-least": atLeastKind,
  "at-most": atMostKind,
  same: sameKind,
  "max-moves": maxMovesKind,
  "shared-time": sharedTimeKind,
  friends: friendsKind,
  choices: choicesKind,
  "prefer-together": preferTogetherKind,
  "prefer-apart": preferApartKind,
  "odd-group": oddGroupKind,
  "fair-share": fairShareKind,
  "fewest-moves": fewestMovesKind,
};

/** The kinds that follow from its bounds, sections and earlier rounds. */
const IMPLIED = { sizes: sizeBoundsKind, sections: sectionsKind, repeats: repeatsKind };

type Listed = (typeof LISTED)[keyof typeof LISTED];
type RuleOf<Kind> = Kind extends ConstraintKind<infer Rule, unknown> ? Rule : never;
type ConflictOf<Kind> = Kind extends { conflicts?(...input: never[]): Iterable<infer Conflict> } ? Conflict : never;

export type Rule = RuleOf<Listed>;
export type Constraint = Rule | RuleOf<(typeof IMPLIED)[keyof typeof IMPLIED]>;
export type RuleConflict = ConflictOf<Listed>;

const KINDS = { ...LISTED, ...IMPLIED };

export function constraintKindOf({ kind }: Pick<Constraint, "kind">): ConstraintKind<Constraint, RuleConflict> {
  return KINDS[kind] as ConstraintKind<Constraint, RuleConflict>;
}
